#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# into-kernel.sh TREE: add the driver to a kernel source tree, or update it there.

set -e

top=$(dirname "$0")/../..
aux=$1/drivers/auxdisplay

if [ $# != 1 ] || ! grep -qs '^endif # AUXDISPLAY' "$aux/Kconfig"; then
	echo "usage: into-kernel.sh <kernel source tree>" >&2
	exit 2
fi

# A file that has not changed keeps its time, and so is not compiled again.
(cd "$top/drivers/auxdisplay" &&
	find ws0010 -name '*.[ch]' ! -name '*.mod.c' -o -name Kconfig -o -name Makefile) |
	while read -r file; do
		install -CDm 644 "$top/drivers/auxdisplay/$file" "$aux/$file"
	done

grep -q ws0010/ "$aux/Kconfig" ||
	sed -i '/^endif # AUXDISPLAY/i source "drivers/auxdisplay/ws0010/Kconfig"\n' "$aux/Kconfig"
# shellcheck disable=SC2016 # for make to expand
grep -q ws0010/ "$aux/Makefile" || sed -i '$a obj-$(CONFIG_WS0010) += ws0010/' "$aux/Makefile"

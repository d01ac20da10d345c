#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# into-kernel.sh TREE: add the driver and its kselftests to a kernel source tree, or update them.

set -e

top=$(dirname "$0")/../..
aux=$1/drivers/auxdisplay
selftests=$1/tools/testing/selftests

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

if [ ! -e "$selftests/lib.mk" ]; then
	echo "into-kernel.sh: $1 has no kselftest, so the tests are left out" >&2
	exit 0
fi

from=$top/tools/testing/selftests/auxdisplay
to=$selftests/auxdisplay
files=$(cd "$from" && printf '%s\n' Makefile config settings .gitignore ./*.[ch] lib/*.[ch])

# Their Makefile builds every file that it finds, so remove what an earlier release put there.
[ ! -e "$to/.copied" ] || grep -vxF "$files" "$to/.copied" | (cd "$to" && xargs -r rm -f --)
for file in $files; do
	install -CDm 644 "$from/$file" "$to/$file"
done
echo "$files" >"$to/.copied"

grep -qx 'TARGETS += auxdisplay' "$selftests/Makefile" ||
	sed -i '/^TARGETS += arm64$/a TARGETS += auxdisplay' "$selftests/Makefile"

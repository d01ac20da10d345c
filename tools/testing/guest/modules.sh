#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# modules.sh KERNEL WHAT...: build modules for a guest, and print their paths.
#
#   own      the driver
#   kernel   the driver with CHARLCD=kernel, and charlcd.ko
#   kunit    the driver's KUnit tests
#   panel    the emulated panel
#   hd44780  mainline's driver, unmodified, as a peer and an oracle

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/lib.sh"

kernel=$1
use_architecture_of "$kernel"
need "gcc-${CROSS_COMPILE%-}" make
[[ $kernel != debian-* && $kernel != armhf-* ]] || need pahole
headers=$("$GUEST/kernel.sh" "$kernel")/build

# build WHAT DIRECTORY
build() {
	local dir=$2 source

	case $1 in
	own | kernel)
		stage "$dir" "$TOP" Kbuild drivers
		kbuild "$kernel" "$dir" CHARLCD="$1"
		;;
	kunit)
		stage "$dir" "$TOP" Kbuild drivers
		# shellcheck disable=SC2046 # a list of words
		kbuild "$kernel" "$dir" CONFIG_WS0010_KUNIT_TEST=m \
			$(grep -oP '^export \KCONFIG_WS0010\w*' "$TOP/Kbuild" | sed 's/$/=/')
		;;
	panel)
		stage "$dir" "$TOP/tools/testing/panel" .
		kbuild "$kernel" "$dir"
		;;
	hd44780)
		source=$("$GUEST/kernel.sh" source)/drivers/auxdisplay
		stage "$dir" "$source" charlcd.{c,h} hd44780.c hd44780_common.{c,h}
		echo 'obj-m := charlcd.o hd44780_common.o hd44780.o' >"$dir/Kbuild"
		kbuild "$kernel" "$dir"
		;;
	*)
		die "no such modules: $1"
		;;
	esac
}

for what in "${@:2}"; do
	dir=$BUILD/modules/$kernel-$what
	case $what in
	panel) sources=("$TOP/tools/testing/panel") ;;
	hd44780) sources=() ;;
	*) sources=("$TOP"/{Kbuild,drivers}) ;;
	esac
	if_changed "$dir/stamp" "$GUEST/modules.sh" "$headers/Module.symvers" "${sources[@]}" -- \
		build "$what" "$dir"
	find "$dir" -name "*.ko"
done

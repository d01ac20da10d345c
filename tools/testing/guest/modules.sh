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
need gcc-aarch64-linux-gnu make
[[ $kernel != debian-* ]] || need pahole

build() {
	local dir=$BUILD/modules/$kernel-$1 source

	case $1 in
	own | kernel)
		stage "$dir" "$TOP" Kbuild drivers
		kbuild "$kernel" "$dir" CHARLCD="$1"
		;;
	kunit)
		stage "$dir" "$TOP" Kbuild drivers
		kbuild "$kernel" "$dir" CONFIG_WS0010_KUNIT_TEST=m \
			CONFIG_WS0010= CONFIG_WS0010_GPIO= CONFIG_WS0010_SPI=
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
	find "$dir" -name "*.ko"
}

for what in "${@:2}"; do
	locked "modules-$kernel-$what" build "$what"
done

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The driver built into a kernel, with its own front end chosen in Kconfig

# shellcheck source=tools/testing/install/lib.sh
. "$(dirname "$0")/lib.sh"

prepare() {
	need make qemu-system-arm device-tree-compiler cpio libc6-dev-arm64-cross libfdt-dev
	SOURCE=$("$GUEST/kernel.sh" source)
	OBJECTS=$("$GUEST/kernel.sh" plain)/build
	locked busybox unpack arm64 "$CACHE/busybox" busybox-static
}

set_up() {
	tools/packaging/into-kernel.sh "$SOURCE"
}

# configure OPTION...: set these, and leave the driver's other options to their defaults.
configure() {
	cd "$OBJECTS"
	sed -i '/AUXDISPLAY\|WS0010\|CHARLCD/d' .config
	printf 'CONFIG_%s=y\n' AUXDISPLAY WS0010_GPIO "$@" >>.config
	cleanly make olddefconfig
}

the_kernels_core_is_the_default() {
	configure
	grep -x CONFIG_WS0010_FRONT_KERNEL=y .config
	grep -x CONFIG_CHARLCD=y .config
}

builds_in_without_that_core() {
	configure WS0010_FRONT_OWN
	cleanly make -j"$JOBS" Image
	grep -w ws0010_parse System.map
	! grep -w charlcd_register System.map || die "the kernel's core is built in too"
}

# The display probes as the panel's module loads, so bind it again once that is wired.
takes_two_openers_ansi_and_an_unbind() {
	add_first_row /tmp/root
	make -C dts O=/tmp
	dtparam /tmp/ws0010-gpio.dtbo /tmp/display.dtbo
	# shellcheck disable=SC2016 # for the guest's shell
	"$GUEST/boot.sh" -m '' -t 120 -r /tmp/root -o /tmp/display.dtbo \
		-k "$OBJECTS/arch/arm64/boot/Image" plain '
		cd /sys/bus/platform/drivers/ws0010-gpio
		sleep 1
		exec 3>/dev/lcd
		echo auxdisplay >unbind
		if echo gone >&3; then exit 1; fi
		panel=/sys/kernel/debug/lcdsim/0
		echo pi_wiring=4 cold recount >$panel/control
		echo auxdisplay >bind
		exec 3>/dev/lcd
		printf "\033[1;3H\033[1mHello" >/dev/lcd
		[ "$(first-row <$panel/state)" = "  Hello         " ]'
}

run_in_sandbox own-front the_kernels_core_is_the_default builds_in_without_that_core \
	takes_two_openers_ansi_and_an_unbind

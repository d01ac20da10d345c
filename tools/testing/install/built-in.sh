#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# For the jobs that build the driver into the plain kernel. Source it after lib.sh.

# Set SOURCE and OBJECTS, and get what a boot needs.
prepare_kernel() {
	need make qemu-system-arm device-tree-compiler cpio libc6-dev-arm64-cross libfdt-dev
	# shellcheck disable=SC2034 # for the jobs
	SOURCE=$("$GUEST/kernel.sh" source)
	OBJECTS=$("$GUEST/kernel.sh" plain)/build
	locked busybox unpack arm64 "$CACHE/busybox" busybox-static
}

# boot_built_in SCRIPT: run it in that kernel, with a display on the shipped GPIO overlay.
boot_built_in() {
	add_first_row /tmp/root
	make -C dts O=/tmp
	dtparam /tmp/ws0010-gpio.dtbo /tmp/display.dtbo
	"$GUEST/boot.sh" -m '' -t 120 -r /tmp/root -o /tmp/display.dtbo \
		-k "$OBJECTS/arch/arm64/boot/Image" plain "$1"
}

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# For the jobs that build the driver into the plain kernel. Source it after lib.sh.

# Set SOURCE and OBJECTS, and get what a boot needs.
prepare_kernel() {
	need make qemu-system-arm device-tree-compiler cpio libc6-dev-arm64-cross libfdt-dev rsync
	# shellcheck disable=SC2034 # for the jobs
	SOURCE=$("$GUEST/kernel.sh" source)
	OBJECTS=$("$GUEST/kernel.sh" plain)/build
	locked busybox unpack arm64 "$CACHE/busybox" busybox-static
	add_timeout "$BUILD/kselftest-root"
}

# boot_built_in SCRIPT: run it in that kernel, with a display on the shipped GPIO overlay.
boot_built_in() {
	add_first_row /tmp/root
	make -C dts O=/tmp
	dtparam /tmp/ws0010-gpio.dtbo /tmp/display.dtbo
	"$GUEST/boot.sh" -m '' -t 120 -r /tmp/root -o /tmp/display.dtbo \
		-k "$OBJECTS/arch/arm64/boot/Image" plain "$1"
}

# Install the tree's collection for the guest, as for a board.
installs_the_kselftests() {
	cleanly make -j"$JOBS" -C "$SOURCE/tools/testing/selftests" TARGETS=auxdisplay O=/tmp/cross \
		USERLDFLAGS=-static KSFT_INSTALL_PATH="$BUILD/kselftest-root/kselftest" install
	printf 'auxdisplay:%s\n' lcd-test ws0010-test |
		diff - "$BUILD/kselftest-root/kselftest/kselftest-list.txt"
}

# kselftests_pass PANEL PARAMETER...: with those settings of the panel and of the GPIO overlay
kselftests_pass() {
	make -C dts O=/tmp
	dtparam /tmp/ws0010-gpio.dtbo /tmp/display.dtbo "${@:2}"
	"$GUEST/boot.sh" -m '' -t 300 -r "$BUILD/kselftest-root" -o /tmp/display.dtbo \
		-k "$OBJECTS/arch/arm64/boot/Image" plain "
		cd /sys/bus/platform/drivers/ws0010-gpio
		sleep 1
		echo auxdisplay >unbind
		echo $1 cold >/sys/kernel/debug/lcdsim/0/control
		echo auxdisplay >bind
		/kselftest/run_kselftest.sh" | tee /tmp/results
	grep -x 'ok 1 selftests: auxdisplay: lcd-test' /tmp/results
	! grep 'not ok' /tmp/results || die "those failed"
}

kselftests_pass_on_a_write_only_lcd() {
	kselftests_pass 'ks0066 pi_wiring=4' controller=hd44780
	grep 'display.panel_needs_no_recovery # SKIP the bus is write-only' /tmp/results
}

kselftests_pass_on_a_readable_oled() {
	kselftests_pass 'ws0010 pi_wiring=4 pi_rw' pin_rw=16 readable
	grep 'ok [0-9]* display.panel_needs_no_recovery$' /tmp/results
}

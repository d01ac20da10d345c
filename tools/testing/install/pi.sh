#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The package's modules and overlay on QEMU's Raspberry Pi 3, with Debian's kernel and device
# tree, and so with the real pinctrl-bcm2835. Nothing can be wired to that machine's pins.
# So QEMU traces the writes to them, and the emulated panel is given those afterwards.
# Then, where a panel can be wired, an ordinary user runs the package's lcdctl test.

# shellcheck source=tools/testing/install/lib.sh
. "$(dirname "$0")/lib.sh"

KERNEL='debian-6.12'
WORK=$BUILD/pi
ROOT=$WORK/root
TEXT="Hello from a Pi!"

need make kmod pahole dpkg-dev device-tree-compiler gcc libc6-dev libfdt-dev \
	gcc-aarch64-linux-gnu libc6-dev-arm64-cross
fetch_udev
locked gpiod unpack arm64 "$CACHE/gpiod" libgpiod-dev
debian=$("$GUEST/kernel.sh" $KERNEL)
release=$(ls "$debian/lib/modules")

# DKMS cannot build for another architecture, so this does its part.
package_builds_for_the_pi() {
	local source gpiod=$CACHE/gpiod/usr

	rm -rf "$WORK"
	copy_project "$WORK/project"
	cleanly make -C "$WORK/project" deb GPIOD_CFLAGS="-isystem $gpiod/include" \
		GPIOD_LIBS="$gpiod/lib/aarch64-linux-gnu/libgpiod.a"
	dpkg-deb -x "$WORK"/project/build/*_arm64.deb "$WORK/package"
	source=$(echo "$WORK"/package/usr/src/ws0010-*)
	kbuild $KERNEL "$source"

	# The watchdog is what turns this machine off.
	find "$source" "$debian/lib/modules" \( -path "$source/*.ko" -o -name 'bcm2835_wdt.ko*' \) \
		-exec install -Dt "$ROOT/lib/modules/$release" {} +
	cp "$debian/lib/modules/$release"/modules.{builtin*,order} "$ROOT/lib/modules/$release"
	depmod -b "$ROOT" "$release"
}

# The bell marks, in the trace, the moment before shutting down blanks the display.
overlay_binds_to_the_pis_gpio() {
	dtparam "$WORK/package/usr/share/ws0010/overlays/ws0010-gpio.dtbo" "$WORK/display.dtbo"
	"$GUEST/boot.sh" -p "$WORK/trace" -m '' -t 400 -r "$ROOT" -o "$WORK/display.dtbo" $KERNEL "
		modprobe bcm2835_wdt
		modprobe \$(cat /sys/bus/platform/devices/auxdisplay/modalias)
		for try in \$(seq 30); do [ -c /dev/lcd ] || sleep 1; done
		ls /sys/bus/platform/drivers/pinctrl-bcm2835/*.gpio/consumer:platform:auxdisplay
		printf '\\f$TEXT' >/dev/lcd
		printf '\\a\\n'
		sleep 1"
}

panel_shows_the_text() {
	local root=$WORK/replay bell='addr 0x3f201000 value 0x7 '

	add_first_row "$root"
	gcc -Wall -Werror -I"$INSTALL/../panel" -o "$WORK/pi-edges" "$INSTALL/pi-edges.c"
	grep -q "$bell" "$WORK/trace"
	sed "/$bell/q" "$WORK/trace" | "$WORK/pi-edges" >"$root/edges"
	"$GUEST/boot.sh" -m '' -r "$root" plain "
		cd /sys/kernel/debug/lcdsim/0
		echo ws0010 bus=0 cols=16 rows=2 cold recount >control
		dd if=/edges of=replay bs=4k
		first-row <state | grep -x '$TEXT'"
}

# The tests that are left out are not answered from the glass, and run as root.
a_member_of_lcd_gets_each_verdict() {
	local root=$WORK/installed

	mkdir -p "$root/modules"
	cp -a "$WORK"/package/usr "$root"
	rm -r "$root/usr/src"
	cp "$ROOT/lib/modules/$release"/ws0010*.ko "$root/modules"
	cp "$INSTALL/member-guest.sh" "$root"
	add_udev "$root"
	PROGRAM=/member-guest.sh "$GUEST/selftests.sh" -m '' -r "$root" $KERNEL \
		'lcdctl-test !*.answers_may* !*.another_display* !*.with_*'
}

run_tests pi package_builds_for_the_pi overlay_binds_to_the_pis_gpio panel_shows_the_text \
	a_member_of_lcd_gets_each_verdict

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Debian's own LCDd, dialog, watch, tput, udev and systemd, on Debian's kernel and an emulated 20x4

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/../guest/lib.sh"

HERE=$TOP/tools/testing/terminal
OUT=$BUILD/terminal
ROOT=$OUT/root
PACKAGES=$CACHE/terminal-programs
SYSTEM=$OUT/system
KERNEL=debian-6.12
TRIPLET=aarch64-linux-gnu

# The guest is busybox, which has commands of the same names. These come first in its PATH.
add_programs() {
	mkdir -p "$ROOT"/{debian,lib,usr/lib/{locale,"$TRIPLET"/lcdproc}}
	cp "$PACKAGES"/{bin/udevadm,usr/bin/{dialog,tput,watch},usr/sbin/LCDd} "$ROOT/debian"
	ln -s udevadm "$ROOT/debian/systemd-udevd"
	cp -a "$PACKAGES"/{,usr/}lib/$TRIPLET/*.so* "$ROOT/lib"
	cp "$PACKAGES/usr/lib/$TRIPLET/lcdproc/curses.so" "$ROOT/usr/lib/$TRIPLET/lcdproc"
	cp -a "$PACKAGES/usr/lib/locale/C.utf8" "$ROOT/usr/lib/locale"
	cp -a "$PACKAGES/lib/terminfo" "$ROOT/lib"
	tic -x -o "$ROOT/lib/terminfo" "$TOP/tools/packaging/ws0010.terminfo"
}

# The guest would load what is in /modules before the panel is wired.
add_driver() {
	mkdir -p "$ROOT/driver"
	"$GUEST/modules.sh" $KERNEL own | xargs cp -t "$ROOT/driver"
	quietly make -C "$TOP/dts" O="$OUT"
	dtparam "$OUT/ws0010-gpio.dtbo" "$OUT/display.dtbo" display_width=20 display_height=4
	dtparam "$OUT/ws0010-gpio.dtbo" "$OUT/front.dtbo" display_width=20 display_height=4 label=front
}

# A second root, to lay over the first. systemd boots it, and runs the guest's usual init
# as a service.
add_systemd() {
	local units=$SYSTEM/etc/systemd/system

	cp -a "$CACHE/systemd" "$SYSTEM"
	rm -r "${SYSTEM:?}/usr/share" "$SYSTEM"/lib/systemd/system/sysinit.target.wants/*.mount
	install -D "$PACKAGES/usr/sbin/LCDd" "$SYSTEM/usr/sbin/LCDd"
	install -Dm 644 -t "$SYSTEM/lib/systemd/system" "$PACKAGES/lib/systemd/system/lcdproc.service"
	install -Dm 644 -t "$SYSTEM/etc/udev/rules.d" "$TOP/tools/packaging/60-ws0010.rules"
	cp "$HERE/systemd-guest.sh" "$SYSTEM"
	printf '%s\n' root:x:0:0::/:/bin/sh nobody:x:65534:65534::/:/bin/false >"$SYSTEM/etc/passwd"
	printf '%s\n' root:x:0: lcd:x:100: >"$SYSTEM/etc/group"
	touch "$SYSTEM"/etc/{machine-id,os-release}
	mkdir -p "$units" "$SYSTEM"/{tmp,var/tmp,usr/local/bin}
	cat >"$units/tests.service" <<-EOF
		[Unit]
		After=systemd-udev-trigger.service
		[Service]
		ExecStart=/init
	EOF
	chmod -R go+rX "$ROOT" "$SYSTEM"
}

need make gcc libc6-dev libfdt-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross ncurses-bin
locked terminal-programs unpack arm64 "$PACKAGES" lcdproc dialog procps ncurses-bin ncurses-base \
	udev libc6 libc-bin libncurses6 libncursesw6 libtinfo6 libacl1 libblkid1 libcap2 libkmod2 \
	liblzma5 libpcre2-8-0 libselinux1 libssl3 libzstd1
locked systemd unpack arm64 "$CACHE/systemd" systemd libsystemd-shared udev dash coreutils \
	libapparmor1 libattr1 libaudit1 libcap-ng0 libcrypt1 libgcrypt20 libgpg-error0 libip4tc2 \
	liblz4-1 libmount1 libpam0g libseccomp2

rm -rf "$ROOT" "$SYSTEM"
add_programs
add_driver
$TRIPLET-gcc -Wall -Werror -I"$HERE/../panel" -o "$ROOT/debian/shown-rows" "$HERE/shown-rows.c"
cp -r "$HERE/guest.sh" "$TOP"/Documentation/{examples,terminal.rst} \
	"$TOP/tools/packaging/60-ws0010.rules" "$ROOT"
"$GUEST/boot.sh" -m '' -t 300 -r "$ROOT" -o "$OUT/display.dtbo" $KERNEL 'sh /guest.sh' ||
	failures=1

add_systemd
"$GUEST/boot.sh" -m '' -t 600 -r "$ROOT" -r "$SYSTEM" -o "$OUT/front.dtbo" \
	-a 'rdinit=/lib/systemd/systemd systemd.unit=tests.service systemd.show_status=no' \
	$KERNEL 'sh /systemd-guest.sh'
[ "$failures" = 0 ]

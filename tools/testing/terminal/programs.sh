#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Debian's own LCDd, dialog, watch, tput and udev, on Debian's kernel and an emulated 20x4

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/../guest/lib.sh"

HERE=$TOP/tools/testing/terminal
OUT=$BUILD/terminal
ROOT=$OUT/root
PACKAGES=$CACHE/terminal-programs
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
}

need make gcc libc6-dev libfdt-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross ncurses-bin
locked terminal-programs unpack arm64 "$PACKAGES" lcdproc dialog procps ncurses-bin ncurses-base \
	udev libc6 libc-bin libncurses6 libncursesw6 libtinfo6 libacl1 libblkid1 libcap2 libkmod2 \
	liblzma5 libpcre2-8-0 libselinux1 libssl3 libzstd1

rm -rf "$ROOT"
add_programs
add_driver
$TRIPLET-gcc -Wall -Werror -I"$HERE/../panel" -o "$ROOT/debian/shown-rows" "$HERE/shown-rows.c"
cp -r "$HERE/guest.sh" "$TOP"/Documentation/{examples,terminal.rst} \
	"$TOP/tools/packaging/60-ws0010.rules" "$ROOT"
"$GUEST/boot.sh" -m '' -t 300 -r "$ROOT" -o "$OUT/display.dtbo" $KERNEL 'sh /guest.sh'

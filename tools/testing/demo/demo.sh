#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# demo.sh [shell|text|svg]: the driver in Debian's arm64 kernel, on an emulated 20x4 OLED.
#
#   shell   a shell below the live panel; the default on a terminal
#   text    write a sample and print the panel; fails unless the display is right
#   svg     the same, as a picture

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/../guest/lib.sh"

DEMO=$TOP/tools/testing/demo
OUT=$BUILD/demo
KERNEL=debian-6.12

# Busybox's shell echoes '?' for all that lies past the Latin letters, so the demo has bash.
add_shell() {
	local root=$OUT/root packages=$CACHE/demo-shell

	unpack arm64 "$packages" bash-static libc-bin ncurses-base
	install -D "$packages/bin/bash-static" "$root/bin/bash"
	(cd "$packages" && cp -au --parents usr/lib/locale/C.utf8 lib/terminfo/l/linux "$root")
}

add_lcdctl() {
	local gpiod=$CACHE/gpiod/usr

	locked gpiod unpack arm64 "$CACHE/gpiod" libgpiod-dev
	quietly make -C "$TOP/tools/lcdctl" O="$OUT/root/bin" CFLAGS=-O1 LDFLAGS='-static -s' \
		GPIOD_CFLAGS="-isystem $gpiod/include" \
		GPIOD_LIBS="$gpiod/lib/aarch64-linux-gnu/libgpiod.a"
}

make_root() {
	local root=$OUT/root

	mkdir -p "$root"/{bin,driver}
	quietly make -j"$JOBS" -C "$DEMO" O="$OUT"
	quietly make -C "$TOP/dts" O="$OUT"
	dtparam "$OUT/ws0010-gpio.dtbo" "$OUT/demo.dtbo" \
		display_width=20 display_height=4 pin_rw=16 readable

	# The guest would load what is in /modules before the panel is wired.
	"$GUEST/modules.sh" $KERNEL own | xargs cp -ut "$root/driver"
	cp -ru "$DEMO"/{start,font.txt,welcome.txt} "$DEMO/../panel/roms.txt" \
		"$TOP/Documentation/examples" "$root"
}

# boot COMMAND OPTION...
boot() {
	"$GUEST/boot.sh" -m '' -r "$OUT/root" -o "$OUT/demo.dtbo" "${@:2}" $KERNEL "$1"
}

# Here rather than in the guest, so that it is done however QEMU ends.
reset_terminal() {
	stty "$settings"
	printf '\e[?6l\e[?7h\e[r\e[m\e[?25h\e[999H\n'
}

mode=text
[ ! -t 0 ] || [ ! -t 1 ] || mode=shell
mode=${1:-$mode}
[[ $mode =~ ^(shell|text|svg)$ ]] || die "usage: demo.sh [shell|text|svg]"

need make gcc libc6-dev libfdt-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross pahole \
	qemu-system-arm device-tree-compiler cpio
"$GUEST/kernel.sh" $KERNEL >/dev/null
say "building the driver and the viewer"
locked demo make_root
say "building the emulated panel"
"$GUEST/modules.sh" $KERNEL panel >/dev/null
say "booting Debian's arm64 kernel in QEMU"

if [ "$mode" = shell ]; then
	locked demo add_shell
	locked demo add_lcdctl
	read -r rows columns < <(stty size)
	settings=$(stty -g)
	trap reset_terminal EXIT
	boot "/start shell $((rows ? rows : 24)) $((columns ? columns : 80))" -i
else
	# Keep the kernel's messages out of the output. Its warnings still fail the run.
	boot "/start $mode" -t 120 -a loglevel=1 | sed '/^guest: exit 0$/,$d'
fi

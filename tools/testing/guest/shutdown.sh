#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The one test that outlasts its guest: what the panel shows once Linux has gone

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/lib.sh"

need device-tree-compiler
COMMON='compatible = "samsung,ks0066"; display-width-chars = <16>; display-height-chars = <2>;'
CELLS='#address-cells = <1>; #size-cells = <0>;'

# lines LABEL RS E DB4 DB5 DB6 DB7 BACKLIGHT
lines() {
	echo "rs-gpios = <&$1 $2 0>; enable-gpios = <&$1 $3 0>; backlight-gpios = <&$1 $8;
		data-gpios = <&$1 $4 0>, <&$1 $5 0>, <&$1 $6 0>, <&$1 $7 0>;"
}

# expander COMPATIBLE LINES
expander() {
	echo "&i2c_arm { $CELLS chip: gpio@27 { compatible = \"$1\"; reg = <0x27>;
		gpio-controller; #gpio-cells = <2>; }; }; &{/} { display { $COMMON $2 }; };"
}

# In each guest, panels 1 and 2 are a 40x4 and panel 3 a plain one. Panel 0 is on the host given.
OTHERS="&{/} {
	display-1 { compatible = \"samsung,ks0066\";
		display-width-chars = <40>; display-height-chars = <4>;
		$(lines panel1 8 '10 0>, <&panel1 14' 4 5 6 7 '12 0>') };
	display-3 { $COMMON $(lines panel3 8 10 4 5 6 7 '12 0>') }; };"

# is_left MODE SETTINGS NODE: each panel says how it was left, as its own driver shuts down.
is_left() {
	local root=$BUILD/shutdown log panel
	local -A left=([blank]='dark at shutdown: backlight 0, text ""'
		[keep]='lit at shutdown: backlight 1, text "Safe to unplug ')

	mkdir -p "$root"
	echo "/dts-v1/; /plugin/; $3 $OTHERS" | dtc -q -o "$root/node.dtbo"
	log=$("$GUEST/boot.sh" -a loglevel=7 -r "$root" plain "
		cd /sys/kernel/debug
		echo $2 >lcdsim/0/control
		echo ks0066 cols=40 >lcdsim/2/control
		echo ks0066 cols=40 lower=2 >lcdsim/1/control
		echo ks0066 >lcdsim/3/control
		dd if=/node.dtbo of=overlays/add bs=64k
		for lcd in /dev/lcd*; do
			printf 'Hello\n\nHello' >\$lcd
			[ $1 = blank ] || echo $1 >/sys/class/misc/\${lcd##*/}/device/on_shutdown
		done
		for panel in 0 1 2 3; do
			grep -q Hello lcdsim/\$panel/state
		done
		for lcd in /dev/lcd*; do
			printf '\fSafe to unplug\e[3HSafe to unplug' >\$lcd
		done")
	grep 'at shutdown' <<<"$log"
	for panel in 0 1 2 3; do
		grep -qF "panel-$panel: ${left[$1]}" <<<"$log"
	done
}

# A last message, too long for its row, over a display that sleeps
a_notice_is_kept_lit_and_at_its_start() {
	local root=$BUILD/shutdown log

	mkdir -p "$root"
	echo "/dts-v1/; /plugin/; &{/} { display { $COMMON $(lines panel3 8 10 4 5 6 7 '12 0>') }; };" |
		dtc -q -o "$root/node.dtbo"
	log=$("$GUEST/boot.sh" -a loglevel=7 -r "$root" plain "
		echo ks0066 >/sys/kernel/debug/lcdsim/3/control
		dd if=/node.dtbo of=/sys/kernel/debug/overlays/add bs=64k
		cd /sys/class/misc/lcd/device
		echo keep >on_shutdown
		echo request >wake_on
		echo marquee >line_overflow
		echo 1 >idle_timeout_s
		sleep 2
		grep -qx 1 asleep
		printf '\e[LT60;Safe to unplug the power now' >/dev/lcd
		sleep 3
		grep -q '^o unplug\|^ unplug\|^to unplug' screen")
	grep 'at shutdown' <<<"$log"
	grep -qF 'panel-3: lit at shutdown: backlight 1, text "Safe to unplug t' <<<"$log"
}

# board NAME SETTINGS NODE
board() {
	check "shutdown.dark.$1" is_left blank "${@:2}"
	check "shutdown.kept.$1" is_left keep "${@:2}"
}

check shutdown.a_notice_is_kept_lit_and_at_its_start a_notice_is_kept_lit_and_at_its_start
board spi bus=2 "&spi0 { $CELLS display@0 { ${COMMON/samsung,ks0066/winstar,ws0010} reg = <0>;
	spi-max-frequency = <1000000>; backlight-gpios = <&gpio 12 0>; }; };"
board backpack 'ks0066 floats=1 backpack' "&i2c_arm { $CELLS display@27 { $COMMON reg = <0x27>; }; };"
board st7032 st7032 "&i2c_arm { $CELLS display@3e { ${COMMON/samsung,ks0066/sitronix,st7032}
	reg = <0x3e>; sitronix,booster; reset-gpios = <&gpio 11 1>; backlight-gpios = <&gpio 12 0>; }; };"
board us2066 us2066 "&i2c_arm { $CELLS display@3c { ${COMMON/samsung,ks0066/solomon,ssd1311}
	reg = <0x3c>; backlight-gpios = <&gpio 12 0>; }; };"
board mcp23008 'ks0066 board=2 backpack' \
	"$(expander microchip,mcp23008 "$(lines chip 1 2 3 4 5 6 '7 0>')")"
board rgb-plate 'ks0066 board=3 backpack' \
	"$(expander microchip,mcp23017 "$(lines chip 15 13 12 11 10 9 '6 1>')")"
[ "$failures" = 0 ]

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The one test that outlasts its guest: what the panel shows once Linux has gone

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/lib.sh"

need device-tree-compiler
COMMON='compatible = "winstar,ws0010"; backlight-gpios = <&gpio 12 0>;
	display-width-chars = <16>; display-height-chars = <2>;'

# dark BUS NODE: the panel says how it was left, as its own driver shuts down.
dark() {
	local root=$BUILD/shutdown log

	mkdir -p "$root"
	echo "/dts-v1/; /plugin/; $2" | dtc -q -o "$root/node.dtbo"
	log=$("$GUEST/boot.sh" -a loglevel=7 -r "$root" plain "
		echo bus=$1 >/sys/kernel/debug/lcdsim/0/control
		dd if=/node.dtbo of=/sys/kernel/debug/overlays/add bs=64k
		echo Hello >/dev/lcd
		grep -q Hello /sys/kernel/debug/lcdsim/0/state")
	grep 'at shutdown' <<<"$log"
	grep -q 'dark at shutdown' <<<"$log"
}

check "dark at shutdown, on GPIO" dark 0 "&{/} { display { $COMMON
	data-gpios = <&gpio 4 0>, <&gpio 5 0>, <&gpio 6 0>, <&gpio 7 0>;
	rs-gpios = <&gpio 8 0>; enable-gpios = <&gpio 10 0>; }; };"
check "dark at shutdown, on SPI" dark 2 "&spi0 { #address-cells = <1>; #size-cells = <0>;
	display@0 { $COMMON reg = <0>; spi-max-frequency = <1000000>; }; };"
[ "$failures" = 0 ]

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The one test that outlasts its guest: what the panel shows once Linux has gone

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/lib.sh"

need device-tree-compiler make
quietly make -C "$TOP/dts" O="$BUILD/shutdown"

# dark OVERLAY SETTINGS: the panel says how it was left, as its own driver shuts down.
dark() {
	local log

	log=$("$GUEST/run.sh" -a loglevel=7 -r "$BUILD/shutdown" plain "
		echo $2 >/sys/kernel/debug/lcdsim/0/control
		cat /ws0010-$1.dtbo >/sys/kernel/debug/overlays/add
		sleep 1
		echo Hello >/dev/lcd
		grep -q Hello /sys/kernel/debug/lcdsim/0/state")
	grep 'at shutdown' <<<"$log"
	grep -q 'dark at shutdown' <<<"$log"
}

check "dark at shutdown, on SPI" dark spi bus=2
check "dark at shutdown, on GPIO" dark gpio \
	"unwire line6=0x10 line13=0x20 line19=0x40 line26=0x80 line20=0x100 line21=0x400"
exit "$failures"

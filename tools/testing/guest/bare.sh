#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The driver builds, loads and works on a kernel that has no I2C, LEDs or backlight devices.
# That kernel has 1000 ticks a second, so the worker's times are tested on it too.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/lib.sh"

lacks_them() {
	! grep -E '^CONFIG_(I2C|LEDS_CLASS|BACKLIGHT_CLASS_DEVICE)=' \
		"$("$GUEST/kernel.sh" bare)/build/.config"
}

check bare.the_kernel_lacks_them lacks_them
"$GUEST/selftests.sh" bare "protocol.the_backlight* buses.shows*0216HZ.6800-4.* \
	deadlines.*.ks0066 deadlines.a_long* deadlines.a_slow*"
[ "$failures" = 0 ]

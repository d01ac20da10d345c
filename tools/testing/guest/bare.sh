#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The driver builds, loads and works on a kernel that has no I2C, LEDs or backlight devices.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/lib.sh"

lacks_them() {
	! grep -E '^CONFIG_(I2C|LEDS_CLASS|BACKLIGHT_CLASS_DEVICE)=' \
		"$("$GUEST/kernel.sh" bare)/build/.config"
}

check bare.the_kernel_lacks_them lacks_them
"$GUEST/selftests.sh" bare 'protocol.the_backlight* buses.shows*0216HZ.6800-4.*'
[ "$failures" = 0 ]

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Some selftests of each kind in the debug kernel. It is five times slower than the plain
# one, which runs them all, so of a long table it gets only some rows.

patterns=(
	'buses.sh*0420DZW*readable buses.a_run* buses.a_host*readable*'
	'backlight 40x4.*ks0066 backpack.new* backpack.*.smbus*'
	'healing.a_[lb]*ks0066-8 healing.text*spi healing.the_s*ks0066 healing.a_fail*'
	'healing.an_e*backpack* healing.an_e*mcp23008 healing.a_w*ws0010-4'
	'readings.*all-ones power.*vdd start.[!f]* nodes.an_o*'
	'device refresh docs sysfs.[!e]* protocol.[!e]* text.[!ea]*'
	'marquee.when_nothing* marquee.moving*'
)
exec "$(dirname "$0")/selftests.sh" -t 2400 debug "${patterns[*]}"

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl.sh [PATTERN]: test what lcdctl does with no GPIO here, and the rest in a
# guest. PATTERN chooses among the tests of test-lcdctl*.c and test-pin-pwm.c.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/guest/lib.sh"

SOURCE=$TOP/tools/lcdctl
WORK=$BUILD/lcdctl-test
GPIOD2=$CACHE/gpiod-2
PATH=$WORK/host:$PATH

BELL='..#..\n.###.\n.###.\n.###.\n#####\n.....\n..#..\n.....\n'
BELL_ESCAPE=$'\e[LG0040e0e0e1f000400;'

build() {
	make -C "$SOURCE" CFLAGS='-O2 -Werror' "$@"
}

build_for_host() {
	build O="$WORK/host" CROSS_COMPILE= \
		CFLAGS='-O1 -g -Werror -fsanitize=address,undefined -fno-sanitize-recover=all'
}

# build_for_guest NAME LIBGPIOD
build_for_guest() {
	build O="$WORK/$1" LDFLAGS='-static -s' GPIOD_CFLAGS="-isystem $2/usr/include" \
		GPIOD_LIBS="$2/usr/lib/aarch64-linux-gnu/libgpiod.a"
	install -Dp "$WORK/$1/lcdctl" "$WORK/root/bin/$1"
}

# fails STATUS MESSAGE COMMAND...: and it must leave standard output empty.
fails() {
	local status=0 message

	message=$("${@:3}" 2>&1 >"$WORK/output") || status=$?
	echo "status $status: $message"
	[[ $status = "$1" && $message = *"$2"* && ! -s $WORK/output ]]
}

glyph() {
	printf %b "$1" | lcdctl glyph "${@:2}"
}

# The dot keeps a newline at the end from being dropped.
is_bell() {
	[ "$(glyph "$1" && echo .)" = "$BELL_ESCAPE." ]
}

is_bell_in() {
	printf %b "\xef\xbb\xbf${BELL//\\n/\\r\\n}" | iconv -f UTF-8 -t "$1" >"$WORK/drawing"
	[ "$(lcdctl glyph "$WORK/drawing")" = "$BELL_ESCAPE" ]
}

spelled_on_a_terminal() {
	printf %b "$BELL" >"$WORK/drawing"
	[ "$(script -qec "lcdctl glyph --slot 7 '$WORK/drawing'" /dev/null </dev/null)" = \
		'\033[LG7040e0e0e1f000400;'$'\r' ]
}

to_a_full_disk() {
	glyph "$BELL" >/dev/full
}

version_is_the_packages() {
	[ "$(lcdctl --version)" = "lcdctl $(sed -n 's/^PACKAGE_VERSION=//p' "$TOP/dkms.conf" | tr -d '"')" ]
}

version_is_the_drivers() {
	grep -F "MODULE_VERSION(\"$(lcdctl --version | cut -d' ' -f2)\")" \
		"$TOP/drivers/auxdisplay/ws0010/probe.c"
}

manual_is_clean() {
	[ -z "$(man --warnings -l "$SOURCE/lcdctl.1" 2>&1 >/dev/null | tee /dev/stderr)" ]
}

options_are_documented() {
	local help manual options option

	help=$(lcdctl check --help)
	manual=$(sed 's/\\-/-/g; s/\\f.//g' "$SOURCE/lcdctl.1")
	options=$(grep -rohP '"\K[a-z0-9-]+(?=", (no|required)_argument)' "$SOURCE")
	for option in $options; do
		echo "--$option"
		grep -qwe "--$option" <<<"$help"
		grep -qwe "--$option" <<<"$manual"
	done
}

# on_the_bus OVERLAY: what it adds to an I2C bus, less values that are the driver's defaults
on_the_bus() {
	fdtoverlay -i "$WORK/base.dtb" -o "$WORK/merged.dtb" "$1"
	dtc -qs -O dts "$WORK/merged.dtb" | sed -n '/^\ti2c-1 {/,/^\t};/p' |
		grep -vE 'phandle|contrast = <0x7f>'
}

# lcdctl and ws0010-native-i2c each have a table of the modules.
modules_agree_with_the_overlay() {
	local ours theirs module

	locked dtparam build_dtparam
	make -s -C "$TOP/dts" O="$WORK" "$WORK/ws0010-native-i2c.dtbo"
	dtc -@ -o "$WORK/base.dtb" "$TOP/tools/testing/lint/base.dts"

	ours=$({ lcdctl overlay --module list 2>&1 || true; } | awk '/^ / { print $1 }')
	theirs=$(grep -m1 '"reg:0{' "$TOP/dts/ws0010-native-i2c-overlay.dts" | grep -oP '[\w-]+(?==)')
	diff <(echo "$ours") <(echo "$theirs")
	for module in $ours; do
		echo "$module"
		sed 's/\\-/-/g' "$SOURCE/lcdctl.1" | grep -w "$module"
		lcdctl overlay --i2c i2c1 --module "$module" | dtc -q -@ -o "$WORK/ours.dtbo"
		dtparam "$WORK/ws0010-native-i2c.dtbo" "$WORK/theirs.dtbo" "module=$module"
		on_the_bus "$WORK/ours.dtbo" >"$WORK/ours.dts"
		on_the_bus "$WORK/theirs.dtbo" | diff - "$WORK/ours.dts"
	done
}

need gcc libc6-dev make pkg-config libgpiod-dev man-db bsdutils device-tree-compiler libfdt-dev
need gcc-aarch64-linux-gnu libc6-dev-arm64-cross
locked gpiod unpack arm64/trixie "$GPIOD2" libgpiod-dev
quietly build_for_host
quietly build_for_guest lcdctl-gpiod2 "$GPIOD2"

check missing-libgpiod fails 2 'install libgpiod-dev' \
	build -s O="$WORK/none" GPIOD_CFLAGS=-nostdinc
check libgpiod-2-is-used grep -q gpiod_chip_request_lines "$WORK/root/bin/lcdctl-gpiod2"
check version version_is_the_packages
check version-of-the-driver version_is_the_drivers
check manual manual_is_clean
check options-are-documented options_are_documented
check modules-agree-with-the-overlay modules_agree_with_the_overlay

check glyph is_bell "$BELL"
check glyph.cr-lf is_bell "${BELL//\\n/\\r\\n}"
check glyph.cr is_bell "${BELL//\\n/\\r}"
check glyph.byte-order-mark is_bell "\xef\xbb\xbf$BELL"
check glyph.blank-lines is_bell "\n \t\n${BELL//\\n/\\n\\n}"
check glyph.no-last-newline is_bell "${BELL%\\n}"
check glyph.other-dots is_bell ' 0 0 1 0 0 \n-XXX-\n_xxx_\n.***.\xc2\xa0\n#####\n.....\n..#..\n.....'
check glyph.utf-16le is_bell_in UTF-16LE
check glyph.utf-16be is_bell_in UTF-16BE
check glyph.terminal spelled_on_a_terminal
check glyph.narrow fails 1 ':3: a row needs 5 dots, and this has 4' glyph '.....\r\n\r\n####\r\n'
check glyph.wide fails 1 ':1: a row needs 5 dots, and this has 6' glyph ".$BELL"
check glyph.short fails 1 'needs 8 rows, and this has 7' glyph "${BELL#*\\n}"
check glyph.tall fails 1 'needs 8 rows, and this has 16' glyph "$BELL$BELL"
check glyph.empty fails 1 'needs 8 rows, and this has 0' glyph ''
check glyph.stray-letter fails 1 ":2: dot 3 is 'q'" glyph '.....\n..q..\n'
check glyph.null-byte fails 1 ':1: dot 2 is not plain ASCII' glyph '.\x00...\n'
check glyph.endless fails 1 'too long' lcdctl glyph /dev/zero
check glyph.no-file fails 3 "$WORK/absent" lcdctl glyph "$WORK/absent"
check glyph.full-disk fails 3 'cannot write' to_a_full_disk

# A check that is wrongly accepted must not reach this machine's own GPIOs.
while IFS='|' read -r name status message arguments; do
	# shellcheck disable=SC2086 # a list of words
	check "refuses.$name" fails "$status" "$message" \
		lcdctl ${arguments/#check/check --chip /dev/null} </dev/null
done <<'END'
no-command|2|name a command|
unknown-command|2|no command "draw"|draw
unknown-option|2|--colour|check --colour
slot-8|2|from 0 to 7|glyph --slot 8
two-files|2|one file|glyph a b
stray-word|2|only options|check 20x4
five-data-lines|2|4 or 8 numbers|check --data 1,2,3,4,5
empty-number|2|not a number|check --data 1,,3,4
pin-by-name|2|not a number|check --rs GPIO7
pin-twice|2|GPIO 21 cannot be both RS and E|check --rs 21
two-buses|2|--en does not go with the 8080 bus|check --en 5 --wr 7
lcd-on-serial|2|only the 6800 bus|check --controller ks0066 --cs 7
unknown-controller|2|ws0010, ks0066 or hd44780|check --controller st7920
nothing-to-read-by|2|needs --rw|check --readable
nothing-to-read-by-8080|2|needs --rd|check --readable --bus 8080
half-a-size|2|such as 20x4|check --size 20
40x4|2|at most 40x2 or 20x4|check --size 40x4
e2-on-two-rows|2|--en2 needs a --size with 4 rows|check --en2 27
e2-on-8080|2|--en2 does not go with the 8080 bus|check --size 40x4 --en2 27 --wr 16
supply-on-a-taken-pin|2|both RS and the supply|check --vdd 20
polarity-of-nothing|2|--vdd-active-low needs --vdd|check --vdd-active-low
label-for-check|2|are for overlay|check --gpio pio
address-with-no-bus|2|need --i2c|check --address 0x27
address-of-an-eeprom|2|a PCF8574 is at|check --i2c /dev/null --address 0x50
empty-address|2|a PCF8574 is at|check --i2c /dev/null --address=
unknown-pinout|2|common or mjkdz|check --i2c /dev/null --pinout other
pin-on-a-backpack|2|--rs does not go with a backpack|check --i2c /dev/null --rs 1
serial-backpack|2|only the 6800 bus|check --i2c /dev/null --bus serial
short-strobe|2|from 500 to 1000000|check --strobe-time-ns 499
strobe-on-serial|2|6800 and 8080 buses on GPIOs|check --cs 7 --strobe-time-ns 500
strobe-on-a-backpack|2|6800 and 8080 buses on GPIOs|check --i2c /dev/null --strobe-time-ns 500
unknown-module|2|aqm0802|check --i2c /dev/null --module aqm0803
module-with-no-bus|2|only through --i2c|check --module grove
module-of-another-chip|2|is aip31068|check --i2c /dev/null --module grove --controller st7032
module-on-a-backpack|2|is st7032|check --i2c /dev/null --module aqm0802 --controller hd44780
reading-a-grove|2|never read|check --i2c /dev/null --module grove --readable
module-elsewhere|2|at 0x3c to 0x3d|check --i2c /dev/null --controller ssd1311 --address 3e
module-with-a-pinout|2|do not go with|check --i2c /dev/null --module grove --pinout common
module-with-pins|2|--rs does not go with the st7036|check --i2c /dev/null --controller st7036 --rs 1
three-row-glass|2|20 columns and 2 rows|check --i2c /dev/null --controller st7036 --size 16x3
too-much-contrast|2|takes 0 to 63|check --i2c /dev/null --module aqm0802 --contrast 64
contrast-of-a-grove|2|no contrast|check --i2c /dev/null --module grove --contrast 1
contrast-on-gpios|2|with an I2C port|check --contrast 1
reset-on-gpios|2|--reset need --i2c|check --reset 4
regulator-of-an-lcd|2|--io-5v does not go|check --i2c /dev/null --module aqm1602-5v --io-5v
split-oled|2|--buffer-width does not go|check --i2c /dev/null --module so1602 --buffer-width 8
not-a-bus|3|not an I2C bus|check --i2c /dev/null
overlay-for-nothing|2|needs --gpio|overlay
overlay-for-a-path|2|not a device-tree label|overlay --gpio /soc/gpio
overlay-for-no-bus|2|found no node|overlay --i2c /dev/null
overlay-of-four-cells|2|from 2 to 3|overlay --gpio pio --gpio-cells 4
test-of-two|2|one device|test /dev/null /dev/null
test-with-an-option|2|--size|test --size 20x4
test-of-nothing|3|there is no /dev/null.absent|test /dev/null.absent
test-of-a-folder|3|is not a device|test /
test-of-another-device|3|not a character display|test /dev/null
report-of-something|2|no arguments|report all
overlapping-rows|2|from 16 to 24|check --size 16x4 --buffer-width 8
not-a-chip|3|not a GPIO chip|check
END

# shellcheck source=tools/testing/debian-trees.sh
. "$TOP/tools/testing/debian-trees.sh"

"$GUEST/selftests.sh" -r "$WORK/root" plain "${1:-lcdctl* pin-pwm}"
[ "$failures" = 0 ]

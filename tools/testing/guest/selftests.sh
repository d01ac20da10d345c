#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# selftests.sh [OPTION]... KERNEL PATTERN: run the selftests that match, in a
# guest. The options are those of boot.sh; PATTERN is a list of shell patterns,
# as runner.c of the selftests takes them.
# PROGRAM=ws0010-bench runs the benchmark's cases instead. With no argument, it only builds.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/lib.sh"

name=''
[ $# -lt 2 ] || name=${*: -2:1}
use_architecture_of "$name"
TRIPLET=${CROSS_COMPILE%-}
COLLECTION=$TOP/tools/testing/selftests/auxdisplay
OUT=$BUILD/selftests$SUFFIX
ROOT=$OUT/root

# The guest's /kselftest is laid out as a kernel tree's "make install" would.
add_collection() {
	local make=(make -s -C "$COLLECTION" OUTPUT="$OUT") installed=$ROOT/kselftest files
	local flags=-Werror

	# QEMU 7.2 spoils an LDRD that overwrites its own base, if its second word faults.
	[ "$ARCH" != arm ] || flags+=" -mfix-cortex-m3-ldrd"
	files=$("$TOP/tools/testing/kselftest-files.sh")
	quietly "${make[@]}" -j"$JOBS" USERCFLAGS="$flags" USERLDFLAGS='-static -s'
	install -Dt "$installed" "$files/run_kselftest.sh"
	install -Dt "$installed/kselftest" "$files"/kselftest/*.sh
	install -Dt "$installed/auxdisplay" "$OUT"/{lcd-test,ws0010-test} "$COLLECTION/settings"
	"${make[@]}" emit_tests COLLECTION=auxdisplay >"$installed/kselftest-list.txt"
	ln -sf /kselftest/auxdisplay/ws0010-test "$ROOT/bin"
	add_timeout "$ROOT"
}

# The tests write their device-tree nodes as text, so the guest needs dtc.
add_tools() {
	local packages=$CACHE/dtc$SUFFIX gpiod=$CACHE/gpiod$SUFFIX/usr

	unpack_for_guest dtc device-tree-compiler libc6 libyaml-0-2
	unpack_for_guest brightnessctl brightnessctl
	unpack_for_guest libfdt libfdt-dev
	unpack_for_guest gpiod libgpiod-dev
	mkdir -p "$ROOT"/{bin,lib,docs}
	cp -uL "$packages/usr/bin/dtc" "$CACHE/brightnessctl$SUFFIX/usr/bin/brightnessctl" "$ROOT/bin"
	cp -uL "$packages/lib/$TRIPLET"/{ld-linux*,libc.so.6,libm.so.6} \
		"$packages/usr/lib/$TRIPLET/libyaml-0.so.2" "$ROOT/lib"

	add_collection
	quietly make -j"$JOBS" -C "$GUEST" O="$OUT" LIBFDT="$CACHE/libfdt$SUFFIX/usr"
	quietly make -C "$TOP/tools/lcdctl" O="$ROOT/bin" CFLAGS='-O2 -Werror' LDFLAGS='-static -s' \
		GPIOD_CFLAGS="-isystem $gpiod/include" \
		GPIOD_LIBS="$gpiod/lib/$TRIPLET/libgpiod.a"
	quietly make -C "$TOP/dts" O="$ROOT/dts"
	cp -u "$TOP/tools/testing/panel/roms.txt" "$ROOT"
	cp -ru "$TOP/Documentation/examples" "$ROOT"
	cp -u "$TOP/README.md" "$TOP"/Documentation/{*.rst,ABI/testing/*} "$ROOT/docs"
}

# sigrok's public-domain display/hd44780 dumps, if someone has put them here
add_captures() {
	local file name

	for file in "${WS0010_CAPTURES:-$TOP/../shared/captures}"/*.sr; do
		name=${file##*/}
		name=$ROOT/captures/${name%.sr}
		[[ -e $file && ! -e $name ]] || continue
		need unzip
		mkdir -p "$ROOT/captures"
		unzip -p "$file" 'logic-1-*' |
			"$OUT/capture-edges" "$(unzip -p "$file" metadata)" >"$name.part"
		mv "$name.part" "$name"
	done
}

# add_drivers KERNEL_FOLDER ROOT: Debian has as modules what the small kernels have built in.
add_drivers() {
	local name file number=10

	rm -rf "$2/modules"
	mkdir -p "$2/modules/kernel"
	for name in fixed spi-bitbang spi-gpio i2c-dev leds-gpio ledtrig-timer gpio-pcf857x; do
		file=$(find "$1"/{,usr/}lib/modules -name "$name.ko*" 2>/dev/null || true)
		[ -z "$file" ] || xzcat -f "$file" >"$2/modules/kernel/$number-$name.ko"
		number=$((number + 1))
	done
}

need gcc libc6-dev "gcc-$TRIPLET" "libc6-dev-$GUEST_ARCH-cross" make device-tree-compiler xz-utils
if_changed "$OUT/stamp" "$TOP"/{README.md,Documentation,dts,tools} -- add_tools
locked captures add_captures
[ $# != 0 ] || exit 0

roots=(-r "$ROOT")
if [[ $name = debian-* || $name = armhf-* || $name = newest ]]; then
	kernel=$("$GUEST/kernel.sh" "$name")
	drivers=$OUT/drivers-$name
	if_changed "$drivers.stamp" "$0" "$kernel/Image" -- add_drivers "$kernel" "$drivers"
	roots+=(-r "$drivers")
fi
"$GUEST/boot.sh" "${roots[@]}" "${@:1:$#-1}" "set -f; ${PROGRAM:-ws0010-test} ${*: -1}"

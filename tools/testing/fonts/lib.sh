# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What this folder's scripts share

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../guest/lib.sh"

FONTS=$TOP/tools/testing/fonts

# build PROGRAM: make $BUILD/fonts/PROGRAM.
build() {
	need clang make
	mkdir -p "$BUILD/fonts"
	quietly make -s -j"$JOBS" -C "$FONTS" O="$BUILD/fonts" "$BUILD/fonts/$1" \
		KSRC="$("$GUEST/kernel.sh" source)" KDIR="$("$GUEST/kernel.sh" host)/build"
}

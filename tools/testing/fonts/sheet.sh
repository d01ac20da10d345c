#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# sheet.sh [SAMPLES]: draw every drawing to drawings.png, and the lines of SAMPLES, by
# default samples.txt, to samples.png. Both go to build/fonts.

# shellcheck source=tools/testing/fonts/lib.sh
. "$(dirname "$0")/lib.sh"

# picture NAME [SAMPLES]
picture() {
	local file=$BUILD/fonts/$1.png

	"$BUILD/fonts/sheet" "$TOP/tools/testing/demo/font.txt" "${@:2}" |
		pamenlarge 4 | pnmtopng >"$file"
	say "wrote $file"
}

need netpbm
build sheet
picture drawings
picture samples "${1:-$FONTS/samples.txt}"

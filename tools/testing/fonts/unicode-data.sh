#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Check currency signs, and the other forms of plainer characters, against Unicode's own data.

# shellcheck source=tools/testing/fonts/lib.sh
. "$(dirname "$0")/lib.sh"

locked unicode unpack arm64 "$CACHE/unicode" unicode-data
build unicode-data
"$BUILD/fonts/unicode-data" <"$CACHE/unicode/usr/share/unicode/UnicodeData.txt"

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# picture.sh [FILE]: draw the demo's sample, by default to Documentation/demo.svg.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/../guest/lib.sh"

file=${1:-$TOP/Documentation/demo.svg}
picture=$("$TOP/tools/testing/demo/demo.sh" svg) || die "the demo failed:"$'\n'"$picture"
echo "$picture" >"$file"
say "wrote $file"

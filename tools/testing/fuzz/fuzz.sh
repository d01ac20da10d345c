#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# fuzz.sh [SECONDS]: fuzz the driver's own text path in user space; default 60.
# What the fuzzer learns is kept for the next run, as is an input that fails.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/../guest/lib.sh"

[[ ${1:-60} =~ ^[1-9][0-9]*$ ]] || die "SECONDS must be a number above 0, not '$1'"
need clang libclang-rt-dev make

work=$BUILD/fuzz
mkdir -p "$work/corpus"
quietly make -s -j"$JOBS" -C "$TOP/tools/testing/fuzz" O="$work" \
	KSRC="$("$GUEST/kernel.sh" source)" KDIR="$("$GUEST/kernel.sh" host)/build"

fuzz() {
	"$work/fuzz" -max_total_time="$1" -timeout=10 -max_len=6000 -verbosity=0 \
		-print_final_stats=1 -artifact_prefix="$work/" \
		-dict="$TOP/tools/testing/fuzz/words.txt" "$work/corpus" 2>"$work/log" ||
		{ tail -n 40 "$work/log" && false; }
	runs=$(sed -n 's/^stat::number_of_executed_units: *//p' "$work/log")
	[ "$runs" -gt 100 ]
}

check "fuzz for ${1:-60} s" fuzz "${1:-60}"
sed -n 's/^stat::number_of_executed_units: */# inputs: /p' "$work/log"
[ "$failures" = 0 ]

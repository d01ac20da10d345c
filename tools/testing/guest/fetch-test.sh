#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# fetch() in lib.sh, given a command that stalls or fails as apt-get can

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/lib.sh"

export WS0010_FETCH_SECONDS=1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# try_with SCRIPT: that is what each try runs, with its number in $try.
try_with() {
	: >"$work/tries"
	fetch sh -c "echo >>'$work/tries'; try=\$(wc -l <'$work/tries'); $1"
}

tries_were() {
	[ "$(wc -l <"$work/tries")" = "$1" ]
}

a_success_is_not_repeated() {
	try_with true
	tries_were 1
}

a_stall_is_cut_short_and_tried_again() {
	# shellcheck disable=SC2016 # for that script
	try_with '[ $try != 1 ] || sleep 60'
	tries_were 2
}

the_third_failure_ends_it_with_the_reason() {
	refuses "no route" try_with 'echo no route; exit 100'
	tries_were 3
}

run_tests fetch a_success_is_not_repeated a_stall_is_cut_short_and_tried_again \
	the_third_failure_ends_it_with_the_reason

# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For tests that are shell scripts in a guest, where this is /results.sh

die() {
	echo "# $*"
	exit 1
}

# run_tests SUITE SET_UP FUNCTION...: run each after SET_UP, until its first error.
run_tests() {
	suite=$1 set_up=$2 status=0
	shift 2
	for name; do
		(
			set -e
			$set_up
			$name
		)
		# shellcheck disable=SC2181 # in a condition, set -e would do nothing
		[ $? = 0 ] || { printf 'not ' && status=1; }
		echo "ok $suite.$name"
	done
	[ $status = 0 ]
}

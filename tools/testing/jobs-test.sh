#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The file "jobs", its runner, and the selftests' patterns: no test may drop out unseen.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/guest/lib.sh"
# shellcheck source=tools/testing/job-list.sh
. "$TOP/tools/testing/job-list.sh"

CORE_ONLY=device.the_kernels_core_cannot_be_read

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# One guest answers all the questions about patterns. Each answer follows "= QUESTION".
ask_the_guest() {
	local name every='' all=''

	for name in "${job_names[@]}"; do
		every+=" ${patterns[$name]}"
		[[ ${marks[$name]} != -- || ${when[$name]} = named ]] || all+=" --except ${patterns[$name]}"
	done
	PROGRAM="ask() { echo \"= \$1\"; shift; ws0010-test \"\$@\" && echo passed || echo status \$?; }
		ask stale --list $every
		ask left --list * $all
		ask typo sysfs.the_defaults sysfs.no_such_test
		ask except --list docs --except docs !*README*
		ask none sysfs.the_defaults --except sysfs
		ask skips $CORE_ONLY
		ask every --list
		ask star --list *
		umount /sys/kernel/debug
		ask no_panel
		echo" "$GUEST/selftests.sh" debian-6.12 '=' >"$work/answers"
}

# answer QUESTION
answer() {
	sed -n "/^= $1\$/,/^=/p" "$work/answers" | grep -v '^=\|^TAP\|^# Totals'
}

each_pattern_of_each_job_matches_a_test() {
	answer stale | grep -v '^# test ' | diff - <(printf '%s\n' 1..0 passed)
}

each_selftest_is_in_a_job_of_all() {
	answer left | diff - <(printf '%s\n' 1..0 passed)
}

a_pattern_that_matches_nothing_fails_though_another_passes() {
	answer typo | diff - <(printf '%s\n' 1..2 \
		'not ok 1 sysfs.no_such_test # no test matches this pattern' \
		'ok 2 sysfs.the_defaults' 'status 1')
}

what_another_job_passes_over_is_kept() {
	answer except | diff - <(printf '%s\n' 1..0 \
		'# test docs.the_commands_do_what_the_page_says.README.md' passed)
}

a_job_with_no_test_left_says_so() {
	answer none | diff - <(printf '%s\n' 1..0 passed)
	FIRST='echo 1..0; :' pretend "$TOP/tools/testing/run-jobs.sh" quick again |
		grep 'skip  quick  *other jobs run all of its tests'
}

a_run_that_skips_every_test_exits_as_kselftest_wants() {
	answer skips | diff - <(printf '%s\n' 1..1 \
		"ok 1 # SKIP $CORE_ONLY: needs the kernel's charlcd core" 'status 4')
}

no_pattern_is_every_test() {
	answer every | diff - <(answer star)
	answer every | grep -Fx "# test $CORE_ONLY"
}

with_no_panel_the_suite_is_skipped() {
	answer no_panel | diff - <(printf '%s\n' '1..0 # SKIP there is no emulated panel' 'status 4')
}

# pretend COMMAND...: with jobs that only say what they were given
pretend() {
	cat >"$work/jobs" <<-END
		quick	usual	${FIRST:-echo ok} -- a
		b/one	long	echo ok -- b.1
		b/two	long	echo ok -- a b
		again	long	echo ok ++ a
		others	long	echo ok -- *
		extra	named	false
	END
	WS0010_JOBS=$work/jobs WS0010_BUILD=$work/build "$@"
}

# was_given JOB PATTERNS
was_given() {
	echo "ok $2" | diff - "$work/build/logs/$1.log"
}

ci_runs_each_test_once_and_counts_them_all() {
	[ "$(pretend "$TOP/.ci/run" | tail -n 1)" = "5 passed, 0 failed" ]
	was_given b-two "a b --except a $NO_EXPANDERS --except b.1"
	was_given again a
	was_given others "* --except a $NO_EXPANDERS --except b.1 --except a b"
}

ci_fails_if_make_test_does() {
	FIRST=false refuses "FAIL  quick" pretend "$TOP/.ci/run"
	[ "$(FIRST=false pretend "$TOP/.ci/run" 2>&1 | tail -n 1)" = "4 passed, 1 failed" ]
}

a_job_asked_for_by_name_runs_all_its_tests() {
	[ "$(pretend "$TOP/tools/testing/run-jobs.sh" b | tail -n 1)" = "2 passed, 0 failed" ]
	was_given b-two "a b --except b.1"
}

released_names_still_work() {
	local pair

	for pair in healing:recovery quick/healing:quick/recovery kernel-healing:kernel-recovery \
		rewrite:upkeep quick/rewrite:quick/upkeep readings:odd-modules \
		sweep-sample:every-fault-sample sweep/timed:every-fault/lcd \
		'sweep:every-fault/lcd every-fault/ws0010 every-fault/others' \
		busy:load 'refresh.a_shift*:updates.a_shift*' 'native.a_rewrite*:native.a_rewrite*'; do
		[ "$(choose_jobs "${pair%:*}" && echo "${chosen[*]}")" = "${pair#*:}" ]
	done
}

no_first_letter_chooses_a_test() {
	! grep -E '\.(\[|[a-z]\*)' <<<"${patterns[*]}"
}

make_test_says_what_all_adds() {
	pretend "$TOP/tools/testing/run-jobs.sh" >"$work/said"
	grep -F '"make test T=all" adds' "$work/said"
	[ "$(tail -n 1 "$work/said")" = "1 passed, 0 failed" ]
}

ask_the_guest || die "$(cat "$work/answers")"
run_tests jobs each_pattern_of_each_job_matches_a_test each_selftest_is_in_a_job_of_all \
	a_pattern_that_matches_nothing_fails_though_another_passes \
	what_another_job_passes_over_is_kept a_job_with_no_test_left_says_so \
	a_run_that_skips_every_test_exits_as_kselftest_wants no_pattern_is_every_test \
	with_no_panel_the_suite_is_skipped \
	ci_runs_each_test_once_and_counts_them_all ci_fails_if_make_test_does \
	a_job_asked_for_by_name_runs_all_its_tests released_names_still_work \
	no_first_letter_chooses_a_test make_test_says_what_all_adds

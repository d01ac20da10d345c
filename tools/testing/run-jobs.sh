#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# run-jobs.sh [--sum] [NAME]...: run jobs of the file "jobs", which says what they are.
#
#   no NAME  the usual ones
#   long     the long ones, less the selftests that the usual ones run
#   all      both
#   --sum    run nothing, but count what those jobs last gave
#
# A NAME that is no job's is a pattern for selftests.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/guest/lib.sh"
# shellcheck source=tools/testing/job-list.sh
. "$TOP/tools/testing/job-list.sh"

LOGS=$BUILD/logs
PROGRESS_SECONDS=15

log_of() {
	echo "$LOGS/${1//\//-}.log"
}

# Results at the left margin count; KUnit's cases are indented, under their suite's.
results() {
	grep -shE '^ *(not )?ok ' "$@" | grep -vE '^ok [0-9]+ ws0010-' || true
}

# counts SEPARATOR: sum up the results on standard input. It fails unless some passed and
# none failed.
counts() {
	awk -v separator="$1" '
		/^ *not ok/ { failed++; next }
		/# SKIP/ { skipped++; next }
		{ passed++ }
		END {
			if (skipped)
				printf "%d skipped%s", skipped, separator
			printf "%d passed, %d failed\n", passed, failed
			exit failed || !passed
		}'
}

# The lines that lead up to each failure
failure() {
	grep -v '^ *ok ' "$1" | grep -B 20 '^ *not ok ' | tail -n 100
}

# A job that fails, or that runs no test and does not say why, is a failed test itself.
run_job() {
	local name=$1 log start=$SECONDS status=0 summary reason=''

	log=$(log_of "$name")
	(cd "$TOP/tools/testing" && bash -fc "${commands[$name]}") >"$log" 2>&1 </dev/null || status=$?
	if ! summary=$(results "$log" | counts ', ') || [ "$status" != 0 ]; then
		[ "$status" != $SKIPPED ] || reason=$(sed -n '$s/.* # SKIP //p' "$log")
		[ "$status" != 0 ] || ! grep -qx '1\.\.0' "$log" || reason="other jobs run all of its tests"
		[ -n "$reason" ] || grep -q '^ *not ok ' "$log" ||
			echo "not ok $name: exit status $status; $summary" >>"$log"
	fi

	if grep -q '^ *not ok ' "$log"; then
		echo "FAIL  $name, in $log:"$'\n'"$(failure "$log")"
	elif [ ${#chosen[@]} = 1 ]; then
		results "$log"
	elif [ -n "$reason" ]; then
		printf 'skip  %-16s %s\n' "$name" "$reason"
	else
		printf 'ok    %-16s %4d s  %s\n' "$name" $((SECONDS - start)) "$summary"
	fi
}

# wait_for_fewer_than COUNT: of running jobs. A longer run reports less often.
wait_for_fewer_than() {
	while [ "$(jobs -rp | wc -l)" -ge "$1" ]; do
		sleep 0.5
		((SECONDS >= next_report)) || continue
		say "$(results "${logs[@]}" | wc -l) tests so far, in $((SECONDS - began)) s"
		next_report=$((SECONDS + PROGRESS_SECONDS + (SECONDS - began) / 20))
	done
}

# Ask for the password now, and keep it fresh, so that no job has to ask later.
ask_for_root() {
	say "sudo is used for two things: to install missing packages, and for the sandbox in which"
	say "the install jobs run. Without it, those jobs are skipped."
	command -v sudo >/dev/null && sudo true || return 0
	(while sleep 30 && kill -0 $$ && sudo -n true; do :; done &) >/dev/null 2>&1
}

# a_job_uses WORD
a_job_uses() {
	local name

	for name in "${chosen[@]}"; do
		[[ " ${commands[$name]} " != *" $1 "* ]] || return 0
	done
	return 1
}

# Build what the jobs share here, where its progress shows.
prepare() {
	local kernel builds=() build unpacking

	[[ $UID = 0 || " ${chosen[*]}" != *" install-"* ]] || ask_for_root

	if a_job_uses debian-6.12 || a_job_uses guest/by-name.sh; then
		need make gcc libc6-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross ccache pahole \
			qemu-system-arm device-tree-compiler cpio xz-utils
		"$TOP/tools/testing/kselftest-files.sh" >/dev/null &
		unpacking=$!
		"$GUEST/kernel.sh" debian-6.12 >/dev/null
		say "building the driver and the emulated panel"
		"$GUEST/modules.sh" debian-6.12 own panel >/dev/null
		wait "$unpacking"
		say "building the tests"
		"$GUEST/selftests.sh"
	fi

	# Together, they leave no processor idle while one of them is configured or linked.
	for kernel in plain debug; do
		a_job_uses $kernel || continue
		"$GUEST/kernel.sh" $kernel >/dev/null &
		builds+=($!)
	done
	for build in "${builds[@]}"; do
		wait "$build"
	done
}

sum_up() {
	local log

	for log in "${logs[@]}"; do
		[ -e "$log" ] || echo "not ok: there is no $log"
		results "$log"
	done | counts "; the logs in $LOGS say why"$'\n'
}

run_all() {
	local name

	mkdir -p "$LOGS"
	rm -f "${logs[@]}"
	prepare
	began=$SECONDS next_report=$((SECONDS + PROGRESS_SECONDS))
	for name in "${chosen[@]}"; do
		wait_for_fewer_than "$JOBS"
		run_job "$name" &
	done
	wait_for_fewer_than 1
}

sum_only=''
[ "${1:-}" != --sum ] || { sum_only=yes && shift; }
choose_jobs "$@"
logs=()
for name in "${chosen[@]}"; do
	logs+=("$(log_of "$name")")
done

[ -n "$sum_only" ] || run_all
[ $# != 0 ] || cat <<'END'

"make test T=all" adds the GPIO expanders, every fault at every transfer, KASAN and lockdep,
32-bit ARM, the comparison with mainline's driver, KUnit, the fuzzer, the linters and
installing. It builds kernels, and the first time takes over half an hour.

END
sum_up

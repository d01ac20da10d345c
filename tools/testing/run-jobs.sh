#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# run-jobs.sh [NAME]...: run the usual jobs of the file "jobs", or those named. "all" adds
# the long ones to the usual ones. A NAME that is no job's is a pattern for selftests,
# which run in the debug kernel.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/guest/lib.sh"

LOGS=$BUILD/logs
declare -A commands
names=()

while read -r name when command; do
	[[ -n $name && $name != '#'* ]] || continue
	commands[$name]=$command
	[[ $when = usual || $when/$* = long/all ]] || continue
	names+=("$name")
done <"$TOP/tools/testing/jobs"
[[ $* = "" || $* = all ]] || names=("$@")

# Results at the left margin count; KUnit's cases are indented, under their suite's.
results() {
	grep -E '^ *(not )?ok ' "$1" | grep -vE '^ok [0-9]+ ws0010-' || true
}

# counts: sum up the results on standard input. It fails unless some passed and none failed.
counts() {
	awk '
		/^ *not ok/ { failed++; next }
		/# SKIP/ { skipped++; next }
		{ passed++ }
		END {
			printf "%d passed, %d failed", passed, failed
			print skipped ? ", " skipped " skipped" : ""
			exit failed || !passed
		}'
}

# The lines that lead up to each failure
failure() {
	grep -v '^ *ok ' "$1" | grep -B 20 '^ *not ok ' | tail -n 100
}

# A job that fails, or that runs no test and does not say why, is a failed test itself.
run_job() {
	local name=$1 log=$LOGS/$1.log start=$SECONDS status=0 summary reason=''

	(cd "$TOP/tools/testing" &&
		bash -fc "${commands[$name]:-guest/selftests.sh debug \"\$0\"}" "$name") \
		>"$log" 2>&1 </dev/null || status=$?
	if ! summary=$(results "$log" | counts) || [ "$status" != 0 ]; then
		[ "$status" != $SKIPPED ] || reason=$(sed -n '$s/.* # SKIP //p' "$log")
		[ -n "$reason" ] || grep -q '^ *not ok ' "$log" ||
			echo "not ok $name: exit status $status; $summary" >>"$log"
	fi

	if grep -q '^ *not ok ' "$log"; then
		echo "FAIL  $name, in $log:"$'\n'"$(failure "$log")"
	elif [ ${#names[@]} = 1 ]; then
		results "$log"
	elif [ -n "$reason" ]; then
		printf 'skip  %-14s %s\n' "$name" "$reason"
	else
		printf 'ok    %-14s %4d s  %s\n' "$name" $((SECONDS - start)) "$summary"
	fi
}

# Ask for the password now, and keep it fresh, so that no job has to ask later.
ask_for_root() {
	say "sudo is used for two things: to install missing packages, and for the sandbox in which"
	say "the install jobs run. Without it, those jobs are skipped."
	command -v sudo >/dev/null && sudo true || return 0
	(while sleep 30 && kill -0 $$ && sudo -n true; do :; done &) >/dev/null 2>&1
}

[[ $UID = 0 || " ${names[*]}" != *" install-"* ]] || ask_for_root
rm -rf "$LOGS"
mkdir -p "$LOGS"

# Build these here, where their progress shows. Together, they leave no processor idle
# while one of them is configured or linked.
if [[ $* = "" || $* = all ]]; then
	"$GUEST/kernel.sh" plain >/dev/null &
	"$GUEST/kernel.sh" debug >/dev/null
	wait $!
fi

for name in "${names[@]}"; do
	while [ "$(jobs -rp | wc -l)" -ge "$JOBS" ]; do
		wait -n || true
	done
	run_job "$name" &
done
wait

for name in "${names[@]}"; do
	results "$LOGS/$name.log"
done | counts

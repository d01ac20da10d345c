# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Reading the file "jobs", and sharing the selftests out among its jobs.

# Debian's kernel has no driver for these GPIO expanders, so the usual jobs pass them over.
NO_EXPANDERS='!*expander* !*pcf8574* !*mcp230* !*plate* !*adafruit*'

# Suites and jobs that were released under another name, which T= still takes
RENAMED=(sweep/timed:every-fault/lcd sweep:every-fault healing:recovery rewrite:upkeep
	readings:odd-modules busy:load refresh:updates)

job_names=()
declare -A when commands marks patterns

read_jobs() {
	local name kind command words

	# shellcheck disable=SC2162 # a backslash continues a line
	while read name kind command; do
		[[ -n $name && $name != '#'* ]] || continue
		[[ $kind =~ ^(usual|long|named)$ ]] || die "the job $name is not usual, long or named"
		[ -z "${when[$name]:-}" ] || die "there are two jobs called $name"
		job_names+=("$name")
		when[$name]=$kind commands[$name]=$command marks[$name]='' patterns[$name]=''
		[[ $command =~ ^(.*)\ (--|\+\+)\ (.*)$ ]] || continue

		commands[$name]=${BASH_REMATCH[1]} marks[$name]=${BASH_REMATCH[2]}
		read -ra words <<<"${BASH_REMATCH[3]}"
		patterns[$name]=${words[*]}
		[ "$kind" != usual ] || patterns[$name]+=" $NO_EXPANDERS"
	done <"${WS0010_JOBS:-$TOP/tools/testing/jobs}"
}

# present_name NAME: of a job, or of a pattern for selftests
present_name() {
	local pair

	for pair in "${RENAMED[@]}"; do
		[[ $1 =~ ^(quick/|kernel-)?${pair%:*}($|[^a-z_]) ]] || continue
		echo "${1/"${pair%:*}"/${pair#*:}}"
		return
	done
	echo "$1"
}

# choose_jobs [NAME]...: set "chosen", and give each command its patterns.
choose_jobs() {
	local name wanted found taken='' taken_here=''

	chosen=()
	for wanted in "${@:-usual}"; do
		wanted=$(present_name "$wanted") found=''
		for name in "${job_names[@]}"; do
			[[ $wanted = "$name" || $wanted = "${name%/*}" ||
				($wanted = "${when[$name]}" && $wanted != named) ||
				($wanted = all && ${when[$name]} != named) ]] || continue
			[[ " ${chosen[*]} " = *" $name "* ]] || chosen+=("$name")
			found=yes
		done
		[ -z "$found" ] || continue
		chosen+=("$wanted")
		commands[$wanted]="guest/by-name.sh ${wanted@Q}"
	done

	# A job that is asked for by name leaves its tests only to others that were. But one that
	# names every test is there for what is left over.
	for name in "${job_names[@]}"; do
		wanted=${patterns[$name]}
		[ -n "$wanted" ] || continue
		if [[ ${marks[$name]} = -- && ${when[$name]} != named ]]; then
			[[ " $* " =~ \ (all|long)\  || $wanted = '*' ]] && wanted+=$taken || wanted+=$taken_here
			taken+=" --except ${patterns[$name]}"
			[[ " ${chosen[*]} " != *" $name "* ]] || taken_here+=" --except ${patterns[$name]}"
		fi
		commands[$name]+=" ${wanted@Q}"
	done
}

read_jobs

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# by-name.sh PATTERN: run the selftests that match. Those of "make test" run on Debian's
# kernel, as they do there. The plain kernel is built only if there are others.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tools/testing/job-list.sh
. "$TOP/tools/testing/job-list.sh"

usual='' status=0
for name in "${job_names[@]}"; do
	[ "${when[$name]}${marks[$name]}" != usual-- ] || usual+=" --except ${patterns[$name]}"
done

list=$("$GUEST/selftests.sh" debian-6.12 "--list $1 $usual") || { echo "$list" && exit 1; }
others=$(sed -n 's/^# test //p' <<<"$list" | tr '\n' ' ')

"$GUEST/selftests.sh" debian-6.12 "$1 --except $others" || status=1
[ -z "$others" ] || "$GUEST/selftests.sh" -t 4800 -m 'own hd44780' plain "$others" || status=1
exit $status

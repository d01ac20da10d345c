#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# sweep.sh [STEP]: the fault sweep, at each transfer, or at one in every STEP

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/lib.sh"

export PROGRAM="SWEEP_STEP=${1:-1} ws0010-test"
status=0

# Only a fast processor sends an LCD its data on a measured time.
"$GUEST/selftests.sh" -c 0 plain 'sweep.*.ks0066-6800-4' || status=1
"$GUEST/selftests.sh" -t 4800 -c 3 plain \
	'sweep.*.ws0010-* sweep.*.ks0066-[!6]* sweep.*.ks0066-6800-8' || status=1
exit $status

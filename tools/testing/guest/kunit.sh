#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The KUnit suites, which run as their module loads and report in the kernel's log

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/lib.sh"

"$GUEST/boot.sh" -m kunit debug "
	dmesg -c >/dev/null
	insmod /modules/ws0010-kunit.ko
	dmesg | sed 's/^[^]]*] //'
	! dmesg | grep -q 'not ok'"

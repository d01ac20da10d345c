#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# newest.sh [PATTERN]: the selftests on the arm64 kernel of Debian unstable, whichever that is
# today. The modules are built with that release's compiler, and any warning fails.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/lib.sh"

# Debian builds no GPIO driver for the PCF8574, so leave out whatever needs that.
PATTERN=${1:-device protocol sysfs text buses.*6800* buses.*8080* buses.*spi*}

need bubblewrap
reason=$(bwrap --bind / / --proc /proc true 2>&1) ||
	skip_job "this machine forbids the namespace for the compiler: $reason" newest
kernel=$("$GUEST/kernel.sh" newest)
echo "# Linux ${kernel##*/newest-}"

check newest.builds "$GUEST/modules.sh" newest own panel
[ "$failures" = 0 ]
"$GUEST/selftests.sh" -t 3600 newest "$PATTERN"

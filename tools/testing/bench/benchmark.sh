#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# benchmark.sh [PATTERN]: the benchmark; Documentation/benchmark.rst has its method.
# It fails if our driver leaves the display wrong, but never for being slow.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/../guest/lib.sh"

PROGRAM=ws0010-bench "$GUEST/selftests.sh" -t 3600 -a slab_nomerge -m 'own hd44780' \
	plain "${1:-speed cost}" | sed -un 's/^| \?//p; /^\(#\|not ok\)/p'

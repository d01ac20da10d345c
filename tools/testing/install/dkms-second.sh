#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The upgrades of dkms.sh, from the second release

from=second
# shellcheck source=tools/testing/install/dkms.sh
. "$(dirname "$0")/dkms.sh"

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The upgrades of dkms.sh, from the third release

from=third
# shellcheck source=tools/testing/install/dkms.sh
. "$(dirname "$0")/dkms.sh"

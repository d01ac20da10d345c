#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# python.sh [PATTERN]: the selftests that need Debian's own Python in the guest

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/../guest/lib.sh"

ROOT=$BUILD/python
PACKAGES=$CACHE/python
PYTHON=python3.11

locked python unpack arm64 "$PACKAGES" $PYTHON-minimal lib$PYTHON-{minimal,stdlib} \
	libc6 libexpat1 zlib1g

rm -rf "$ROOT"
mkdir -p "$ROOT"/{lib,usr/{bin,lib}}
cp "$PACKAGES/usr/bin/$PYTHON" "$ROOT/usr/bin/python3"
cp -a "$PACKAGES/usr/lib/$PYTHON" "$ROOT/usr/lib"
cp -L "$PACKAGES"/lib/aarch64-linux-gnu/{ld-linux-aarch64.so.1,lib{c,m}.so.6,lib{expat,z}.so.1} \
	"$ROOT/lib"
"$GUEST/selftests.sh" -r "$ROOT" debian-6.12 "${1:-python}"

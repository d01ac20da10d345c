#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The linters on all code, and the type checkers on the driver

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/../guest/lib.sh"

need perl python3-ply python3-git shellcheck sparse gcc-aarch64-linux-gnu make
SOURCE=$("$GUEST/kernel.sh" source)
cd "$TOP"

# sources TEST...: the project's files that pass find's tests
sources() {
	find .ci Documentation drivers dts tools -type f ! -name '*.mod.c' "$@" | sort
}

# It is slow, so a file that has passed is known by its hash. The compatibles are
# documented here, and it looks for them only in the kernel's tree.
checkpatch() {
	local passed=$BUILD/checkpatch file mark status=0

	mkdir -p "$passed"
	for file in $(sources \( -name '*.[ch]' -o -name '*.dts' -o -name Kconfig \)); do
		mark=$passed/$(cat "$TOP/tools/testing/lint/code.sh" "$file" | sha256sum | cut -c1-32)
		[ -e "$mark" ] || { "$SOURCE/scripts/checkpatch.pl" --strict --terse --show-types \
			--no-summary --root "$SOURCE" --ignore UNDOCUMENTED_DT_STRING --file "$file" &&
			touch "$mark"; } || status=1
	done
	return $status
}

shell_scripts() {
	sources -exec grep -lE '^(#!/bin/.*sh|# shellcheck shell=.*)$' {} + | xargs shellcheck -x
}

# A script has its line second, after the interpreter's.
licence_lines() {
	local file status=0

	for file in Kbuild Makefile dkms.conf $(sources ! -name '*.txt' ! -path '*/ABI/*'); do
		head -n 2 "$file" | grep -q SPDX-License-Identifier: || { echo "$file" && status=1; }
	done
	return $status
}

# types FRONT: only a build from nothing shows every warning.
types() {
	local dir=$BUILD/lint-$1

	rm -rf "$dir"
	stage "$dir" "$TOP" Kbuild drivers
	kbuild plain "$dir" CHARLCD="$1" W=1 C=1
}

check checkpatch checkpatch
check shellcheck shell_scripts
check "SPDX lines" licence_lines
check "sparse and W=1" types own
check "sparse and W=1, CHARLCD=kernel" types kernel
exit "$failures"

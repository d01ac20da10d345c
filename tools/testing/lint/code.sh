#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The linters on all code, and the type checkers on the driver and the emulated panel.
# Each works on the tree in the current folder, so planted-faults.sh can test it.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/../guest/lib.sh"

need perl shellcheck sparse gcc-aarch64-linux-gnu make
SOURCE=$("$GUEST/kernel.sh" source)
# checkpatch and shellcheck are slow, so what has passed them is known by its hash.
PASSED=$CACHE/lint-passed
mkdir -p "$PASSED"
cd "$TOP"

hash_of_input() {
	sha256sum | cut -c1-32
}

# sources TEST...: the project's files that pass find's tests
sources() {
	find .ci Documentation drivers dts tools -type f ! -name '*.mod.c' "$@" | sort
}

# harness.h must name a test more than once to define it. It and lcd-device.h must spell out
# attributes that the kernel has macros for, since Linux 6.1's kselftest.h lacks those.
checkpatch() {
	local tree=$PWD files file mark options status=0

	files=$(sources \( -name '*.[ch]' -o -name '*.dts*' -o -name Kconfig \))
	cd "$PASSED"
	for file in $files; do
		options=(--strict --terse --show-types --no-summary --no-tree --file)
		[[ $file != */harness.h ]] ||
			options+=(--ignore "MACRO_ARG_REUSE,PREFER_DEFINED_ATTRIBUTE_MACRO")
		[[ $file != */lcd-device.h ]] || options+=(--ignore PREFER_DEFINED_ATTRIBUTE_MACRO)
		mark=$({ echo "$file ${options[*]}" && cat "$tree/$file"; } | hash_of_input)
		if [ -e "$mark" ] || "$SOURCE/scripts/checkpatch.pl" "${options[@]}" "$tree/$file"; then
			touch "$mark"
		else
			status=1
		fi
	done
	return "$status"
}

# The scripts source one another, so here one hash stands for them all.
shell_scripts() {
	local files mark

	files=$(sources -exec grep -lE '^(#!/bin/.*sh|# shellcheck shell=.*)$' {} +)
	mark=$PASSED/$({ shellcheck --version && xargs sha256sum <<<"$files"; } | hash_of_input)
	[ -e "$mark" ] || { xargs shellcheck -x <<<"$files" && touch "$mark"; }
}

# A script has its line second, after the interpreter's.
licence_lines() {
	local file status=0

	for file in Kbuild Makefile dkms.conf $(sources ! -name '*.txt' ! -path '*/ABI/*'); do
		head -n 2 "$file" | grep -q SPDX-License-Identifier: || { echo "$file" && status=1; }
	done
	return "$status"
}

# types FRONT PATH...: only a build from nothing shows every warning.
types() {
	local dir=$BUILD/lint-modules

	rm -rf "$dir"
	stage "$dir" "$PWD" "${@:2}"
	kbuild plain "$dir" CHARLCD="$1" W=1 C=1
}

panel_types() {
	cd tools/testing/panel
	types own .
}

check checkpatch checkpatch
check shellcheck shell_scripts
check "SPDX lines" licence_lines
check "sparse and W=1" types own Kbuild drivers
check "sparse and W=1, CHARLCD=kernel" types kernel Kbuild drivers
check "sparse and W=1, the emulated panel" panel_types
# shellcheck source=tools/testing/lint/planted-faults.sh
. "$TOP/tools/testing/lint/planted-faults.sh"
[ "$failures" = 0 ]

# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the tests of installing share.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../guest/lib.sh"

INSTALL=$TOP/tools/testing/install
SANDBOX=/run/ws0010-sandbox
# Every test builds from nothing. ccache makes that quick, and repeats any warning.
export CCACHE_DIR=$CACHE/ccache-$UID CCACHE_MAXSIZE=1G PATH=/usr/lib/ccache:$PATH
export CCACHE_SLOPPINESS=include_file_ctime,include_file_mtime
export LC_ALL=C

# manual SECTION [N]: the section's first literal block in installing.rst, or its Nth.
manual() {
	awk -v title="$1" -v wanted="${2:-1}" '
		/^====*$/ { here = last == title; block = 0 }
		/^[^ ]/ { literal = /::$/; block += literal }
		here && literal && block == wanted && sub(/^  /, "") { print; found = 1 }
		{ last = $0 }
		END { exit !found }' "$TOP/Documentation/installing.rst" ||
		die "installing.rst has no block ${2:-1} under '$1'"
}

# follow SECTION [N]: run that block.
follow() {
	local commands

	commands=$(manual "$@")
	cleanly bash -ec "$commands"
}

# cleanly COMMAND...: it succeeds, and warns of nothing. DKMS makes readelf warn
# about Debian's own vmlinux, whatever the module.
cleanly() {
	local output

	output=$("$@" 2>&1) || die "$output"$'\n'"failed: $*"
	output=${output//"readelf: Warning: Section '.comment' was not dumped"/}
	! grep -iwE 'warning|error|deprecated' <<<"$output" || die "not clean: $*"
}

# copy_project FOLDER: the checkout as it stands, without what git ignores
copy_project() {
	mkdir -p "$1"
	tar -C "$TOP" -c --exclude=./build --exclude=.git --exclude='*.o' --exclude='*.ko' \
		--exclude='*.mod*' --exclude='.*.cmd' --exclude=modules.order \
		--exclude=Module.symvers . | tar -C "$1" -x --no-same-owner
}

# add_first_row ROOT: the program that reads a panel, for a guest
add_first_row() {
	mkdir -p "$1/bin"
	aarch64-linux-gnu-gcc -static -s -I"$INSTALL/../panel" -o "$1/bin/first-row" \
		"$INSTALL/first-row.c"
}

# in_sandbox: start this script again on a throwaway copy of the machine.
in_sandbox() {
	local sudo=()

	[ ! -d "$SANDBOX/after" ] || return 0
	need ccache
	[ "$UID" = 0 ] || sudo=(sudo "WS0010_CACHE=$CACHE" "WS0010_BUILD=$BUILD")
	exec "${sudo[@]}" unshare --mount --net --pid --kill-child "$INSTALL/sandbox.sh" "${0##*/}"
}

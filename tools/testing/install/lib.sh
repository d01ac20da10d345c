# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the tests of installing share.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../guest/lib.sh"

INSTALL=$TOP/tools/testing/install
SANDBOX=/run/ws0010-sandbox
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

# modules_of OPTION: the driver's modules that the option, a regular expression, chooses
modules_of() {
	sed -nE "/KUNIT/d; s/^obj-.\(($1)\) \+= (.*)\.o$/\2/p" \
		"$TOP/drivers/auxdisplay/ws0010/Makefile"
}

module_names() {
	modules_of '\w+'
}

overlay_names() {
	basename -s -overlay.dts "$TOP"/dts/*-overlay.dts
}

# add_first_row ROOT: the program that reads a panel, for a guest
add_first_row() {
	mkdir -p "$1/bin"
	aarch64-linux-gnu-gcc -static -s -I"$INSTALL/../panel" -o "$1/bin/first-row" \
		"$INSTALL/first-row.c"
}

fetch_udev() {
	locked udev unpack arm64 "$CACHE/udev" udev libc6 libc-bin libacl1 libblkid1 libcap2 \
		libkmod2 liblzma5 libpcre2-8-0 libselinux1 libssl3 libzstd1
}

# add_udev ROOT: Debian's, for a guest
add_udev() {
	local from=$CACHE/udev

	mkdir -p "$1"/{bin,lib/udev/rules.d}
	cp "$from"/{bin/udevadm,usr/bin/getent} "$1/bin"
	cp -a "$from"/{,usr/}lib/aarch64-linux-gnu/*.so* "$1/lib"
	cp "$from/lib/udev/rules.d/80-drivers.rules" "$1/lib/udev/rules.d"
	ln -s udevadm "$1/bin/systemd-udevd"
}

# run_in_sandbox SUITE FUNCTION...: as run_tests, on a throwaway copy of the machine. The
# script starts again in there. Its prepare() runs here, to fetch what the sandbox cannot,
# and then there, followed by its set_up().
run_in_sandbox() {
	local sandbox=(unshare --mount --net --pid --kill-child "$INSTALL/sandbox.sh") names reason

	if [ -d "$SANDBOX/after" ]; then
		prepare
		use_ccache
		set_up
		run_tests "$@"
		return
	fi

	names=("${@:2}")
	names=("${names[@]/#/$1.}")
	if [ "$UID" != 0 ]; then
		sudo -n true 2>/dev/null || skip_job "the sandbox needs root, by sudo" "${names[@]}"
		sandbox=(sudo -n env "WS0010_CACHE=$CACHE" "WS0010_BUILD=$BUILD" "${sandbox[@]}")
	fi
	mkdir -p "$BUILD/sandbox" "$CACHE/ccache"
	reason=$("${sandbox[@]}" 2>&1) ||
		skip_job "this machine forbids the sandbox: ${reason%%$'\n'*}" "${names[@]}"
	need ccache
	prepare
	exec "${sandbox[@]}" "${0##*/}"
}

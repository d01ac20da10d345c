#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The driver in a kernel's own build. The sandbox keeps the cached source and the
# plain kernel's objects as they are, and lets the build start from them.

# shellcheck source=tools/testing/install/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tools/testing/install/built-in.sh
. "$(dirname "$0")/built-in.sh"

prepare() {
	need kmod
	prepare_kernel
}

set_up() {
	ln -s "$SOURCE" ~/linux
	ln -s "$OBJECTS" ~/linux-build
}

SECTION="In a kernel tree"

# configure y|m
configure() {
	manual "$SECTION" 2 | sed "/WS0010/s/=y/=$1/" >/tmp/fragment
	cd "$OBJECTS"
	sed -i '/AUXDISPLAY\|WS0010\|CHARLCD/d' .config
	cat /tmp/fragment >>.config
	cleanly make olddefconfig
	! grep -vxFf .config /tmp/fragment || die "the kernel refused those"
}

builds_as_yocto_and_buildroot_would() {
	cleanly make -C "$OBJECTS" INSTALL_MOD_PATH=~/board modules_install
	follow "Yocto and Buildroot"
	modprobe -d ~/board -S "$(ls ~/board/lib/modules)" --show-depends spi:ws0010 |
		grep -F /ws0010-spi.ko
}

is_added_once() {
	refuses usage tools/packaging/into-kernel.sh /tmp
	follow "$SECTION"
	follow "$SECTION"
	[ "$(cat ~/linux/drivers/auxdisplay/{Kconfig,Makefile} | grep -c ws0010/)" = 2 ]
}

# The modules that the manual's options choose
chosen() {
	modules_of "CONFIG_WS0010|$(cut -d= -f1 /tmp/fragment | paste -sd'|')"
}

builds_as_modules() {
	configure m
	cleanly make -j"$JOBS" modules
	for name in $(chosen); do
		ls "drivers/auxdisplay/ws0010/$name.ko"
	done
	modinfo -F depends drivers/auxdisplay/ws0010/ws0010.ko | grep -w charlcd
}

builds_in() {
	configure y
	cleanly make -j"$JOBS" Image
	for name in $(chosen); do
		grep -qazF "${name//-/_}.license=" modules.builtin.modinfo
	done
}

# The display probes as the panel's module loads, so bind it again once that is wired.
built_in_shows_text() {
	# shellcheck disable=SC2016 # for the guest's shell
	boot_built_in '
		cd /sys/bus/platform/drivers/ws0010-gpio
		sleep 1
		echo auxdisplay >unbind
		panel=/sys/kernel/debug/lcdsim/0
		echo pi_wiring=4 cold recount >$panel/control
		echo auxdisplay >bind
		echo Hello >/dev/lcd
		sleep 2
		[ "$(first-row <$panel/state)" = "Hello           " ]'
}

run_in_sandbox in-tree builds_as_yocto_and_buildroot_would is_added_once builds_as_modules \
	builds_in built_in_shows_text

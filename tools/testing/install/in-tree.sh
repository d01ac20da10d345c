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
	[ "$(grep -cx 'TARGETS += auxdisplay' ~/linux/tools/testing/selftests/Makefile)" = 1 ]
}

an_update_removes_only_its_own_old_tests() {
	local ours=tools/testing/selftests/auxdisplay

	touch $ours/test-old.c ~/linux/$ours/notes.c
	follow "$SECTION"
	rm $ours/test-old.c
	ls ~/linux/$ours/test-old.c
	follow "$SECTION"
	[[ ! -e ~/linux/$ours/test-old.c && -e ~/linux/$ours/notes.c ]]
}

# With this machine's compiler, and in the tree itself. The sandbox has no /sys, so no display.
kselftests_skip_with_no_display() {
	local make=(env -u ARCH -u CROSS_COMPILE make -C tools/testing/selftests TARGETS=auxdisplay)

	cd ~/linux
	cleanly "${make[@]}" -j"$JOBS"
	"${make[@]}" run_tests | cat >/tmp/results
	"${make[@]}" install
	tools/testing/selftests/kselftest_install/run_kselftest.sh | cat >>/tmp/results
	for _ in run_tests install; do
		printf 'ok %s # SKIP\n' '1 selftests: auxdisplay: lcd-test' \
			'2 selftests: auxdisplay: ws0010-test'
	done | diff - <(grep -E '^(not )?ok ' /tmp/results)

	"${make[@]}" clean
	[ -z "$(find tools/testing/selftests/auxdisplay -name '*.o' -o -name '*-test')" ]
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

run_in_sandbox in-tree builds_as_yocto_and_buildroot_would is_added_once \
	an_update_removes_only_its_own_old_tests kselftests_skip_with_no_display builds_as_modules \
	builds_in built_in_shows_text installs_the_kselftests kselftests_pass_on_a_write_only_lcd \
	kselftests_pass_on_a_readable_oled

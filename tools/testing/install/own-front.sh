#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The driver built into a kernel, with its own front end chosen in Kconfig

# shellcheck source=tools/testing/install/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tools/testing/install/built-in.sh
. "$(dirname "$0")/built-in.sh"

prepare() {
	prepare_kernel
}

set_up() {
	tools/packaging/into-kernel.sh "$SOURCE"
}

# configure OPTION...: set these, and leave the driver's other options to their defaults.
configure() {
	cd "$OBJECTS"
	sed -i '/AUXDISPLAY\|WS0010\|CHARLCD/d' .config
	printf 'CONFIG_%s=y\n' AUXDISPLAY WS0010_GPIO "$@" >>.config
	cleanly make olddefconfig
}

the_kernels_core_is_the_default() {
	configure
	grep -x CONFIG_WS0010_FRONT_KERNEL=y .config
	grep -x CONFIG_CHARLCD=y .config
}

builds_in_without_that_core() {
	configure WS0010_FRONT_OWN
	cleanly make -j"$JOBS" Image
	grep -w ws0010_parse System.map
	! grep -w charlcd_register System.map || die "the kernel's core is built in too"
}

# The display probes as the panel's module loads, so bind it again once that is wired.
takes_two_openers_ansi_and_an_unbind() {
	# shellcheck disable=SC2016 # for the guest's shell
	boot_built_in '
		cd /sys/bus/platform/drivers/ws0010-gpio
		sleep 1
		exec 3>/dev/lcd
		echo auxdisplay >unbind
		if echo gone >&3; then exit 1; fi
		panel=/sys/kernel/debug/lcdsim/0
		echo pi_wiring=4 cold recount >$panel/control
		echo auxdisplay >bind
		exec 3>/dev/lcd
		printf "\033[1;3H\033[1mHello" >/dev/lcd
		[ "$(first-row <$panel/state)" = "  Hello         " ]'
}

the_kselftests_config_is_taken_whole() {
	local wanted=$SOURCE/tools/testing/selftests/auxdisplay/config

	cd "$OBJECTS"
	"$SOURCE/scripts/kconfig/merge_config.sh" -m -O /tmp .config "$wanted"
	cleanly make KCONFIG_CONFIG=/tmp/.config olddefconfig
	! grep ^CONFIG "$wanted" | grep -vxFf /tmp/.config || die "the kernel refused those"
}

run_in_sandbox own-front the_kernels_core_is_the_default builds_in_without_that_core \
	takes_two_openers_ansi_and_an_unbind installs_the_kselftests \
	kselftests_pass_on_a_write_only_lcd kselftests_pass_on_a_readable_oled \
	the_kselftests_config_is_taken_whole

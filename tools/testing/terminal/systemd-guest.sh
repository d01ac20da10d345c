#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# In a guest that Debian's systemd has booted: the units of terminal.rst.

PANEL=/sys/kernel/debug/lcdsim/0
DRIVER=/sys/bus/platform/drivers/ws0010-gpio

# shellcheck source=tools/testing/guest/results.sh
. /results.sh

# soon COMMAND...: it succeeds within ten seconds.
soon() {
	for _ in $(seq 20); do
		! "$@" || return 0
		sleep 0.5
	done
	journalctl -n 20 | sed 's/^/# /'
	die "not so: $*"
}

shows() {
	/debian/shown-rows <$PANEL/state | grep -q "$1"
}

# is STATE UNIT
is() {
	[ "$(systemctl is-active "$2")" = "$1" ]
}

# block START: the page's literal block whose first line starts so
block() {
	sed -n "/^  $1/,/^[^ ]/s/^  //p" /terminal.rst | grep .
}

bind() {
	echo auxdisplay >$DRIVER/bind
}

unbind() {
	[ ! -e $DRIVER/auxdisplay ] || echo auxdisplay >$DRIVER/unbind
	soon is inactive dev-lcd.device
	udevadm settle
}

each_name_of_a_display_is_a_unit() {
	bind
	for unit in dev-lcd.device dev-lcd0.device 'dev-lcd\x2dfront.device'; do
		soon is active "$unit"
	done
}

the_status_screen_runs_whenever_the_display_is_there() {
	commands=$(block 'sudo install')
	sh -ec "$(echo "$commands" | sed 's/^sudo //; s,Documentation/,/,')"
	trap 'systemctl -q disable --now lcd-status' EXIT
	for _ in 1 2; do
		soon is inactive lcd-status
		[ ! -e /dev/lcd ]
		bind
		soon shows '/load .*/up 0d'
		systemctl stop lcd-status
		soon shows '^[ /]*$'
		systemctl start lcd-status
		soon shows '/load .*/up 0d'
		unbind
	done
}

lcdproc_waits_for_the_display() {
	mkdir /etc/systemd/system/lcdproc.service.d
	block '\[Unit]' >/etc/systemd/system/lcdproc.service.d/override.conf
	systemctl daemon-reload
	systemctl start --no-block lcdproc
	trap 'systemctl stop lcdproc' EXIT
	sleep 5
	[ ! -e /dev/lcd ] || die "it has written already"
	bind
	soon shows 'LCDproc Server'
}

# Here udev has the limits that its unit sets, and the rule runs Debian's own commands.
a_script_that_starts_early_reaches_the_display() {
	for name in lcd lcd0 lcd-front; do
		while :; do
			printf '\fvia %s' $name >/dev/$name || true
			sleep 0.1
		done 2>/dev/null &
		trap 'kill $!' EXIT
		soon test -f /dev/$name
		bind
		soon shows "^via $name/"
		kill $!
		trap - EXIT
		unbind
		[ ! -e /dev/$name ]
	done
}

cp /examples/LCDd.conf /etc
echo ws0010 cols=20 rows=4 fold=20 pi_wiring=4 cold >$PANEL/control
insmod /driver/ws0010.ko
insmod /driver/ws0010-gpio.ko

run_tests systemd unbind each_name_of_a_display_is_a_unit \
	the_status_screen_runs_whenever_the_display_is_there lcdproc_waits_for_the_display \
	a_script_that_starts_early_reaches_the_display

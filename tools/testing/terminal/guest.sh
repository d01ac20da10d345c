#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# In the guest: run the commands of terminal.rst, and judge by what the panel shows.

PANEL=/sys/kernel/debug/lcdsim/0
SETTINGS=/sys/class/misc/lcd/device

# shellcheck source=tools/testing/guest/results.sh
. /results.sh

# shows TEXT: within ten seconds, in the form that shown-rows gives
shows() {
	for _ in $(seq 20); do
		[ "$(shown-rows <$PANEL/state)" != "$1" ] || return 0
		sleep 0.5
	done
	die "the panel shows '$(shown-rows <$PANEL/state)', and should show '$1'"
}

# manual START: the page's command that starts so
manual() {
	grep -m 1 "^  $1" /terminal.rst || die "terminal.rst has no '$1'" >&2
}

# follow START: run that command. Busybox's shell would prefer its own commands to Debian's.
follow() {
	command=$(manual "$1")
	eval "$(echo "$command" | sed 's,^ *watch,/debian/watch,')"
}

# start START: the same in the background, until the test ends
start() {
	command=$(manual "$1")
	eval "exec /debian/${command#  } 2>/tmp/said &"
	server=$!
	trap 'kill $server; wait $server || true' EXIT
}

tput_with_the_consoles_entry_leaves_no_gap() {
	export TERM=linux
	{ tput bold && printf Hot && tput sgr0 && printf ' 41C'; } >/dev/lcd
	shows 'Hot 41C///'
}

tput_moves_and_erases() {
	follow '{ tput'
	shows '/     Hello//'
}

tput_rs1_undoes_a_killed_programs_modes() {
	printf 'old\033[L<\033[LS\033[LL\033[LB\033[L-\033[Ld' >/dev/lcd
	tput rs1 >/dev/lcd
	printf 'new' >/dev/lcd
	shows 'new///'
}

# ncurses has to take care over the last column, and most of all over the last cell.
dialog_draws_its_box_in_every_mode() {
	for mode in clip:restart wrap:scroll marquee:scroll; do
		echo "${mode%:*}" >$SETTINGS/line_overflow
		echo "${mode#*:}" >$SETTINGS/page_overflow
		follow 'dialog .*--infobox'
		sleep 3
		shows '@------------------@/@ Backup is done   @/@                  @/@------------------@'
		[ "$(sed -n '1p; $p' /dev/lcd)" = "┌──────────────────┐
└──────────────────┘" ] || die "$(cat /dev/lcd)"
		[ "$(cat $SETTINGS/line_overflow)" = "${mode%:*}" ]
		printf '\f' >/dev/lcd
	done
}

watch_follows_a_file() {
	printf '%s\n' one 0123456789abcdefghij three 'the last cell is:  1' >/tmp/status
	start watch
	shows 'one/0123456789abcdefghij/three/the last cell is:  1'
	for digit in 2 3; do
		printf '%s\n' 1 "0123456789abcdefghi$digit" 3 "the last cell is:  $digit" >/tmp/status
		shows "1/0123456789abcdefghi$digit/3/the last cell is:  $digit"
	done
}

lcdd_shows_a_clients_screen() {
	start LCDd
	sleep 2
	mkfifo /tmp/client
	nc 127.0.0.1 13666 </tmp/client >/tmp/replies &
	exec 3>/tmp/client
	printf '%s\n' hello 'screen_add s' 'screen_set s -priority foreground' \
		'widget_add s top string' 'widget_add s end string' 'widget_add s bar hbar' \
		'widget_set s top 1 1 "Now playing"' 'widget_set s bar 1 3 25' \
		'widget_set s end 16 4 12:45' >&3
	shows 'Now playing//=====/               12:45'
	printf '%s\n' 'widget_set s end 16 4 12:46' 'widget_set s top 3 2 Paused' >&3
	shows '/  Paused/=====/               12:46'
	grep -q 'wid 20 hgt 4' /tmp/replies
}

expect_the_rules_settings() {
	udevadm settle
	[ "$(cat $SETTINGS/line_overflow $SETTINGS/scroll_step_ms | xargs)" = "marquee 250" ] ||
		die "the rule has not set the display up $1"
}

a_udev_rule_makes_settings_last() {
	mkdir -p /run /etc/udev/rules.d
	cp /60-ws0010.rules /examples/61-lcd-settings.rules /etc/udev/rules.d
	systemd-udevd --daemon
	udevadm trigger --action=add --subsystem-match=platform
	expect_the_rules_settings "that was bound before udev started"

	device=$(realpath $SETTINGS)
	driver=$(realpath $SETTINGS/driver)
	echo "${device##*/}" >"$driver/unbind"
	echo "${device##*/}" >"$driver/bind"
	expect_the_rules_settings "as it was bound"
}

the_group_may_read_the_node_by_each_of_its_names() {
	printf Hello >/dev/lcd
	for node in /dev/lcd /dev/lcd0 /dev/lcd-auxdisplay; do
		su member -c "cat $node" | grep -q '^Hello' || die "a member cannot read $node"
		! su nobody -s /bin/sh -c "cat $node" 2>/dev/null || die "anyone can read $node"
	done
	find $SETTINGS/ -maxdepth 1 -type f -perm -600 ! -name uevent ! -name driver_override \
		! -group lcd | { ! grep . || die "the rule leaves those out"; }
}

reset_display() {
	echo clip >$SETTINGS/line_overflow
	echo restart >$SETTINGS/page_overflow
	printf '\f\033[?25l' >/dev/lcd
}

export PATH="/debian:$PATH" LANG=C.UTF-8
mkdir -p /etc
printf '%s\n' root:x:0:0::/:/bin/sh nobody:x:65534:65534::/:/bin/false \
	member:x:1:1::/:/bin/sh >/etc/passwd
printf '%s\n' root:x:0: lcd:x:100:member >/etc/group
chmod 755 /
cp /examples/LCDd.conf /etc
ip link set lo up
echo ws0010 cols=20 rows=4 fold=20 pi_wiring=4 cold >$PANEL/control
insmod /driver/ws0010.ko
insmod /driver/ws0010-gpio.ko
sleep 2
follow 'export TERM'

run_tests terminal reset_display tput_with_the_consoles_entry_leaves_no_gap tput_moves_and_erases \
	tput_rs1_undoes_a_killed_programs_modes \
	dialog_draws_its_box_in_every_mode watch_follows_a_file lcdd_shows_a_clients_screen \
	a_udev_rule_makes_settings_last the_group_may_read_the_node_by_each_of_its_names

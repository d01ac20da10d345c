#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# udev-guest.sh PREFIX: in the guest, with the driver installed but not loaded, and
# Debian's udev. Panel 0 is on SPI, and panel 1 on the GPIO overlay's default pins.
# Panel 2 is wired likewise, and has a hit,hd44780 node.

PANELS=/sys/kernel/debug/lcdsim
DEVICES="/sys/bus/spi/devices/spi*.0 /sys/bus/platform/devices/auxdisplay"
RULE=/etc/udev/rules.d/60-ws0010.rules

# shellcheck source=tools/testing/guest/results.sh
. /results.sh

# as USER COMMAND
as() {
	su "$1" -c "$2" >/dev/null 2>&1
}

node_of() {
	echo "/dev/$(ls "$1/misc")"
}

# The "add" that loads a module causes further events.
settle() {
	udevadm settle
	udevadm settle
}

# tell_drivers bind|unbind
tell_drivers() {
	echo spi0.0 >"/sys/bus/spi/drivers/ws0010-spi/$1"
	echo auxdisplay >"/sys/bus/platform/drivers/ws0010-gpio/$1"
}

rebind() {
	tell_drivers unbind
	tell_drivers bind
	settle
}

announce_devices() {
	udevadm trigger --action=add --subsystem-match=platform --subsystem-match=spi \
		--subsystem-match=misc
	settle
}

only_the_group_has_access() {
	for device in $DEVICES; do
		node=$(node_of "$device")
		as member "echo >$node" || die "a member cannot write to $node"
		! as other "echo >$node" || die "anyone can write to $node"
		as member "cat $device/screen" || die "a member cannot read $device/screen"
		! as other "cat $device/screen" || die "anyone can read $device/screen"

		# Whatever root may set, so that a new attribute cannot be missed in the rule
		find "$device/" -maxdepth 1 -type f -perm -600 ! -name uevent \
			! -name driver_override >/tmp/settings
		grep -q geometry /tmp/settings
		while read -r file; do
			value=$(cat "$file")
			as member "echo $value >$file" || die "a member cannot set $file"
			! as other "echo $value >$file" || die "anyone can set $file"
		done </tmp/settings
		! as member ": >$device/driver_override" || die "a member can change the driver"
	done
}

bind_without_the_rule() {
	mv $RULE /tmp
	udevadm control --reload
	rebind
	mv "/tmp/${RULE##*/}" $RULE
	for device in $DEVICES; do
		! as member "cat $device/screen" || die "screen is open without the rule"
	done
}

modules_load_by_alias() {
	! grep ws0010 /proc/modules || die "loaded already"
	announce_devices
	for device in $DEVICES; do
		[ -c "$(node_of "$device")" ]
	done
}

text_shows_on_spi_and_gpio() {
	panel=0
	for device in $DEVICES; do
		as member "printf '\\fHello $panel' >$(node_of "$device")"
		row=$(first-row <$PANELS/$panel/state)
		[ "$row" = "Hello $panel         " ] || die "panel $panel shows '$row'"
		panel=$((panel + 1))
	done
}

each_display_has_a_lasting_name() {
	[ "$(realpath /dev/lcd0)" = /dev/lcd ]
	for device in $DEVICES; do
		link=/dev/lcd-$(cat "$device"/misc/*/label)
		[ "$(realpath "$link")" = "$(node_of "$device")" ] || die "$link is wrong"
	done
}

rule_acts_on_bind() {
	rebind
	only_the_group_has_access
}

rule_acts_on_displays_bound_before_udev() {
	bind_without_the_rule
	udevadm control --reload
	announce_devices
	only_the_group_has_access
}

installing_applies_the_rule_at_once() {
	bind_without_the_rule
	/setup.sh add-group
	settle
	only_the_group_has_access
}

# Each name becomes a plain file, as it does when a script writes too early at boot.
write_before_binding() {
	names=$(echo /dev/lcd*)
	tell_drivers unbind
	settle
	for name in $names; do
		echo early >"$name"
		[ -f "$name" ]
	done
	tell_drivers bind
	settle
}

displays_work() {
	text_shows_on_spi_and_gpio
	each_display_has_a_lasting_name
	only_the_group_has_access
}

an_early_write_does_no_harm() {
	write_before_binding
	displays_work
	rebind
	displays_work
}

# Its number could be given to another device.
a_node_that_the_rule_made_goes_with_its_display() {
	write_before_binding
	udevadm trigger --action=change --subsystem-match=misc
	tell_drivers unbind
	settle
	left=$(find /dev -name '*lcd*')
	tell_drivers bind
	settle
	[ -z "$left" ] || die "these are left: $left"
}

the_manuals_rule_takes_over_mainlines_node() {
	device=/sys/bus/platform/devices/auxdisplay3
	[ ! -e $device/driver ]
	echo ks0066 pi_wiring=4 cold >$PANELS/2/control
	rmmod ws0010-gpio
	grep 'ATTR{driver_override}' /other-boards.rst >"${RULE%/*}/61-lcd.rules"
	udevadm control --reload
	udevadm trigger --action=add $device
	settle
	as member "echo Mainline >$(node_of $device)"
	[ "$(first-row <$PANELS/2/state)" = "Mainline        " ]
}

# The I2C adapter leads to panel 0 as well, so this comes last.
the_manuals_rule_adds_a_backpack() {
	echo spi0.0 >/sys/bus/spi/drivers/ws0010-spi/unbind
	echo ks0066 bus=0 floats=1 backpack recount >$PANELS/0/control
	sed -n '/ATTR{new_device}/s/i2c-tiny-usb/lcdsim/p' /other-boards.rst >"${RULE%/*}/61-lcd.rules"
	udevadm control --reload
	udevadm trigger --action=add --subsystem-match=i2c
	settle
	as member "echo Backpack >$(node_of /sys/bus/i2c/devices/*-0027)"
	[ "$(first-row <$PANELS/0/state)" = "Backpack        " ]
}

mkdir -p /run
chmod 755 /
printf '%s\n' root:x:0:0::/:/bin/sh member:x:1:1::/:/bin/sh other:x:2:2::/:/bin/sh >/etc/passwd
printf '%s\n' root:x:0: lcd:x:100:member >/etc/group
echo bus=2 cold >$PANELS/0/control
echo pi_wiring=4 cold >$PANELS/1/control
systemd-udevd --daemon

run_tests "$1" : modules_load_by_alias text_shows_on_spi_and_gpio each_display_has_a_lasting_name \
	rule_acts_on_bind rule_acts_on_displays_bound_before_udev \
	installing_applies_the_rule_at_once an_early_write_does_no_harm \
	a_node_that_the_rule_made_goes_with_its_display the_manuals_rule_takes_over_mainlines_node \
	the_manuals_rule_adds_a_backpack

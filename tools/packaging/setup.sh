#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The steps of installing that are more than placing a file, for both the Makefile
# and the package. With DESTDIR set, the running system is left alone.
#
#   setup.sh add-modules RELEASE FILE...
#   setup.sh remove-modules           from every kernel
#   setup.sh add-overlays FOLDER      copy FOLDER's overlays to a Pi's boot partition
#   setup.sh remove-overlays FOLDER
#   setup.sh add-group                make the group, and apply the udev rule
#   setup.sh remove-group
#   setup.sh remove-dkms              every version, from every kernel, and its source

set -e

GROUP=lcd
# Present if the group was made here, and so may be deleted here.
MADE_GROUP=/var/lib/ws0010-made-group
# Deleted whole, so nothing else may live in it.
MODULES=updates/ws0010

# A staging folder has no index to update, but a whole root does.
index_modules() {
	[ ! -e "$DESTDIR/lib/modules/$1/modules.dep" ] || depmod -b "$DESTDIR/" "$1"
}

add_modules() {
	release=$2
	shift 2
	rm -rf "$DESTDIR/lib/modules/$release/$MODULES"
	install -Dm 644 -t "$DESTDIR/lib/modules/$release/$MODULES" "$@"
	index_modules "$release"
}

remove_modules() {
	for kernel in "$DESTDIR"/lib/modules/*; do
		[ -d "$kernel/$MODULES" ] || continue
		rm -r "${kernel:?}/$MODULES"
		rmdir --ignore-fail-on-non-empty "$kernel/updates"
		index_modules "${kernel##*/}"
	done
}

# Print nothing on a machine that is no Raspberry Pi.
firmware_overlays() {
	if [ -n "$OVERLAYDIR" ]; then
		echo "$DESTDIR$OVERLAYDIR"
	elif [ -d "$DESTDIR/boot/firmware/overlays" ]; then
		echo "$DESTDIR/boot/firmware/overlays"
	elif [ -d "$DESTDIR/boot/overlays" ]; then
		echo "$DESTDIR/boot/overlays"
	fi
}

# The partition is FAT, which refuses the links, owners and modes of dpkg and install.
add_overlays() {
	target=$(firmware_overlays)
	if [ -n "$target" ]; then
		mkdir -p "$target"
		cp "$1"/*.dtbo "$target"
	elif [ -z "$DESTDIR" ]; then
		echo "There is no Raspberry Pi boot partition. The overlays are in $1."
	fi
}

remove_overlays() {
	target=$(firmware_overlays)
	[ -n "$target" ] || return 0
	for file in "$1"/*.dtbo; do
		[ ! -e "$file" ] || rm -f "$target/${file##*/}"
	done
}

# Fail if udev is not running, as in a chroot.
reload_udev() {
	[ -e /run/udev/control ] && udevadm control --reload
}

add_group() {
	if ! getent group $GROUP >/dev/null; then
		groupadd --system $GROUP
		touch $MADE_GROUP
		echo "To let a user write to the displays: sudo usermod -aG $GROUP <user>"
	fi
	if reload_udev; then
		udevadm trigger --subsystem-match=misc --sysname-match='lcd*'
		udevadm trigger --property-match='DRIVER=ws0010-*'
	fi
}

# Members are the administrator's work, which a reinstall should not lose.
remove_group() {
	reload_udev || true
	[ -e $MADE_GROUP ] || return 0
	rm $MADE_GROUP
	entry=$(getent group $GROUP) || return 0
	if [ -n "${entry##*:}" ] || ! groupdel $GROUP; then
		echo "The group $GROUP is in use, and stays."
	fi
}

remove_dkms() {
	for source in "$DESTDIR"/usr/src/ws0010-[0-9]*; do
		[ -d "$source" ] || continue
		version=${source##*/ws0010-}
		if [ -z "$DESTDIR" ] && [ -d "/var/lib/dkms/ws0010/$version" ]; then
			dkms remove -m ws0010 -v "$version" --all
		fi
		if [ -e "$source/.git" ] || [ "$(realpath "$source")" = "$(pwd -P)" ]; then
			echo "$source is someone's working copy, and stays."
		else
			rm -r "$source"
		fi
	done
}

case $1 in
add-modules) add_modules "$@" ;;
remove-modules) remove_modules ;;
add-overlays) add_overlays "$2" ;;
remove-overlays) remove_overlays "$2" ;;
add-group) [ -n "$DESTDIR" ] || add_group ;;
remove-group) [ -n "$DESTDIR" ] || remove_group ;;
remove-dkms) remove_dkms ;;
*)
	echo "setup.sh: no such step: $1" >&2
	exit 2
	;;
esac

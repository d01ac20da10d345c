#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The steps of installing that are more than placing a file, for both the Makefile
# and the package. With DESTDIR set, the running system is left alone.
#
#   setup.sh add-modules RELEASE FILE...
#   setup.sh remove-modules [RELEASE] from that kernel, or from every one
#   setup.sh add-overlays FILE...     copy them to a Pi's boot partition
#   setup.sh remove-overlays FILE...  remove those of the same names from there
#   setup.sh add-group                make the group, and apply the udev rule
#   setup.sh remove-group

set -e
umask 022

GROUP=lcd
# Present if the group was made here, and so may be deleted here.
MADE_GROUP=/var/lib/ws0010-made-group
MODULES=updates/ws0010
# Ubuntu's flash-kernel adds the overlays in here to those of each new kernel.
FLASH_KERNEL=$DESTDIR/etc/flash-kernel

# put FOLDER FILE...: no file there is replaced until all have been copied, so a full disk
# leaves the old ones whole. A Pi's boot partition is FAT, which refuses owners and modes.
put() {
	folder=$1
	shift
	mkdir -p "$folder"
	part=$(mktemp -d "$folder/.ws0010-XXXXXX")
	for file; do
		cat "$file" >"$part/${file##*/}" || { rm -r "$part" && exit 1; }
	done
	mv "$part"/* "$folder"
	rmdir "$part"
}

# A staging folder has no index to update, but a whole root does.
index_modules() {
	[ ! -e "$DESTDIR/lib/modules/$1/modules.dep" ] || depmod -b "$DESTDIR/" "$1"
}

# delete_modules FOLDER [FILE]...: ours, but for those named like a FILE
delete_modules() {
	folder=$1
	shift
	for module in "$folder"/ws0010*.ko "$folder/charlcd.ko"; do
		case " $(printf '/%s ' "$@")" in
		*"/${module##*/} "*) ;;
		*) rm -f "$module" ;;
		esac
	done
}

add_modules() {
	release=$1
	shift
	put "$DESTDIR/lib/modules/$release/$MODULES" "$@"
	delete_modules "$DESTDIR/lib/modules/$release/$MODULES" "$@"
	index_modules "$release"
}

remove_modules() {
	for kernel in "$DESTDIR"/lib/modules/${1:-*}; do
		[ -d "$kernel/$MODULES" ] || continue
		delete_modules "$kernel/$MODULES"
		rmdir --ignore-fail-on-non-empty "$kernel/$MODULES"
		index_modules "${kernel##*/}"
	done
}

# Print the folders that a Raspberry Pi's firmware may read overlays from. Ubuntu 25.10
# and later have one for each kernel that they keep. Debian 12 has none until it is made.
firmware_folders() {
	boot=$DESTDIR/boot/firmware
	if [ -d "$boot/current/overlays" ]; then
		find "$boot" -mindepth 2 -maxdepth 2 -type d -name overlays |
			grep -E '/(old|current|new)/overlays$'
	elif [ -d "$boot/overlays" ] || [ -e "$boot/config.txt" ]; then
		echo "$boot/overlays"
	elif [ -d "$DESTDIR/boot/overlays" ]; then
		echo "$DESTDIR/boot/overlays"
	fi
}

overlay_folders() {
	if [ -n "$OVERLAYDIR" ]; then
		echo "$DESTDIR$OVERLAYDIR"
	elif firmware_folders | grep . && [ -d "$FLASH_KERNEL" ]; then
		echo "$FLASH_KERNEL/dtbs/overlays"
	fi
}

add_overlays() {
	if [ -z "$(overlay_folders)$DESTDIR" ]; then
		echo "There is no Raspberry Pi boot partition. The overlays are in ${1%/*}."
	fi
	overlay_folders | while read -r target; do
		put "$target" "$@"
	done
}

remove_overlays() {
	overlay_folders | while read -r target; do
		for file; do
			rm -f "$target/${file##*/}"
		done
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

step=$1
shift
case $step in
add-modules) add_modules "$@" ;;
remove-modules) remove_modules "$@" ;;
add-overlays) add_overlays "$@" ;;
remove-overlays) remove_overlays "$@" ;;
add-group) [ -n "$DESTDIR" ] || add_group ;;
remove-group) [ -n "$DESTDIR" ] || remove_group ;;
*)
	echo "setup.sh: no such step: $step" >&2
	exit 2
	;;
esac

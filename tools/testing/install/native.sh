#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make, make install and make uninstall, for the running kernel

# shellcheck source=tools/testing/install/machine.sh
. "$(dirname "$0")/machine.sh"
# shellcheck source=tools/testing/install/systems.sh
. "$INSTALL/systems.sh"

STAGE="/tmp/a staging folder"

prepare() {
	prepare_machine
	locked raspi-firmware unpack "$HOST/bookworm" "$CACHE/raspi-firmware" raspi-firmware
	SOURCE=$("$GUEST/kernel.sh" source)
}

set_up() {
	set_up_machine
}

missing_headers_name_the_package() {
	refuses "apt install linux-headers-$OLD" make
	refuses "Check KDIR" make KDIR=/tmp
}

builds() {
	add_kernel "$OLD"
	add_kernel "$NEW"
	mkdir /lib/modules/{"$OLD","$NEW"}/updates
	changes >/tmp/fresh
	follow Building
	module_names | xargs -I{} ls drivers/auxdisplay/ws0010/{}.ko
	has_overlays build/dts
	ls build/bin/*/lcdctl
	git status --porcelain | diff /dev/null -
}

installs_in_destdir_alone() {
	cleanly make install DESTDIR="$STAGE" PREFIX=/usr UDEVDIR=/lib/udev/rules.d
	{
		module_names | sed "s|.*|644 lib/modules/$OLD/updates/ws0010/&.ko|"
		overlay_names | sed 's|.*|644 usr/share/ws0010/overlays/&.dtbo|'
		printf '%s\n' "644 lib/udev/rules.d/60-ws0010.rules" "644 etc/terminfo/w/ws0010" \
			"644 usr/share/man/man1/lcdctl.1" "755 usr/bin/lcdctl"
	} | sort | diff - <(find "$STAGE" ! -type d -printf '%m %P\n' | sort)
	is_fresh
}

installs() {
	follow "For one kernel"
	loads "$OLD" updates/ws0010
	has_the_rest /usr/local /etc/udev/rules.d
}

a_full_disk_leaves_the_old_modules() {
	local folder=/lib/modules/$OLD/updates/ws0010

	mount -t tmpfs -o size=8k none "$folder"
	echo old >"$folder/ws0010.ko"
	(refuses "No space left" make install-modules) && cp -r "$folder" /tmp/after
	umount "$folder"
	[ "$(ls -A /tmp/after) $(cat /tmp/after/ws0010.ko)" = "ws0010.ko old" ]
}

uninstalls_from_destdir_alone() {
	changes >/tmp/installed
	cleanly make uninstall DESTDIR="$STAGE" PREFIX=/usr UDEVDIR=/lib/udev/rules.d
	find "$STAGE" ! -type d -o -name '*ws0010*' | diff /dev/null -
	changes | diff /tmp/installed -
}

installs_with_the_kernels_charlcd() {
	boot "$NEW"
	refuses "name one with KSRC=" make CHARLCD=kernel
	refuses "own or kernel" make CHARLCD=kernal
	ln -s "$SOURCE" ~/linux
	follow "The kernel's charlcd core"
	loads "$NEW" updates/ws0010
	modprobe -S "$NEW" --show-depends ws0010 | grep -F /charlcd.ko
}

uninstall_removes_all_but_the_users_files() {
	local others=("/lib/modules/$OLD/updates/ws0010/notes"
		{/usr/local/share/ws0010,/boot/firmware}/overlays/ws0010-mine.dtbo)

	touch "${others[@]}"
	follow "For one kernel" 2
	rm "${others[@]}"
	cleanly make uninstall
	is_fresh
}

a_group_with_members_stays() {
	make install-udev
	follow "The lcd group"
	make uninstall
	id -nG root | grep -w lcd
}

a_group_from_before_stays() {
	gpasswd -d root lcd
	make install-udev
	make uninstall
	getent group lcd
}

clean_leaves_nothing() {
	cleanly make clean
	git ls-files --others | diff /dev/null -
}

run_in_sandbox native missing_headers_name_the_package each_system_gets_its_own_advice \
	a_kernel_that_can_have_no_headers_is_named_only_while_it_runs builds \
	installs_in_destdir_alone installs a_full_disk_leaves_the_old_modules \
	uninstalls_from_destdir_alone installs_with_the_kernels_charlcd \
	uninstall_removes_all_but_the_users_files secure_boot_is_explained \
	overlays_last_on_debian overlays_last_on_ubuntu a_group_with_members_stays \
	a_group_from_before_stays clean_leaves_nothing

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make, make install and make uninstall, for the running kernel

# shellcheck source=tools/testing/install/lib.sh
. "$(dirname "$0")/lib.sh"
SOURCE=$("$GUEST/kernel.sh" source)
# shellcheck source=tools/testing/install/machine.sh
. "$INSTALL/machine.sh"

STAGE="/tmp/a staging folder"

missing_headers_name_the_package() {
	refuses "apt install linux-headers-$OLD" make
	refuses "linux-headers-rpi-v8" make KVER=6.12.47+rpt-rpi-v8
	refuses "Check KDIR" make KDIR=/tmp
}

builds() {
	add_kernel "$OLD"
	add_kernel "$NEW"
	changes >/tmp/fresh
	follow Building
	ls drivers/auxdisplay/ws0010/ws0010{,-gpio,-spi}.ko build/dts/*.dtbo build/bin/*/lcdctl
	git status --porcelain | diff /dev/null -
}

installs_in_destdir_alone() {
	cleanly make install DESTDIR="$STAGE" PREFIX=/usr UDEVDIR=/lib/udev/rules.d
	printf '%s\n' "644 lib/modules/$OLD/updates/ws0010/ws0010"{,-gpio,-spi}.ko \
		"644 usr/share/ws0010/overlays/ws0010-"{gpio,i2c,spi,spi-gpio}.dtbo \
		"644 lib/udev/rules.d/60-ws0010.rules" "644 usr/share/man/man1/lcdctl.1" \
		"755 usr/bin/lcdctl" | sort | diff - <(find "$STAGE" ! -type d -printf '%m %P\n' | sort)
	changes | diff /tmp/fresh -
}

installs() {
	follow "For one kernel"
	loads "$OLD" updates/ws0010
	has_the_rest /usr/local /etc/udev/rules.d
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

uninstall_leaves_nothing() {
	follow "For one kernel" 2
	changes | diff /tmp/fresh -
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

run_tests native missing_headers_name_the_package builds installs_in_destdir_alone installs \
	uninstalls_from_destdir_alone installs_with_the_kernels_charlcd uninstall_leaves_nothing \
	a_group_with_members_stays a_group_from_before_stays clean_leaves_nothing

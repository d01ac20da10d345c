#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# DKMS, from a clone and from the package. The clone is gone when a new kernel comes.

# shellcheck source=tools/testing/install/machine.sh
. "$(dirname "$0")/machine.sh"

# built_for RELEASE
built_for() {
	local log=(/var/lib/dkms/ws0010/*/"$1"/*/log/make.log)

	dkms status -k "$1" | grep ': installed$'
	loads "$1" updates/dkms
	grep 'CC .*/probe.o' "${log[@]}"
	cleanly cat "${log[@]}"
}

a_new_kernel_gets_the_modules() {
	mv ~/ws0010 ~/away
	trap 'mv ~/away ~/ws0010' EXIT
	add_kernel "$NEW"
	built_for "$NEW"
}

is_fresh() {
	changes | diff /tmp/fresh -
	dkms status | diff /dev/null -
}

start_with_the_old_kernel() {
	local headers=(/usr/src/linux-headers-6.12*)

	rm -r "/lib/modules/$NEW" "/boot/config-$NEW" "${headers[@]}"
}

clone_replaces_a_plain_install() {
	start_with_the_old_kernel
	install -D /dev/null "/lib/modules/$OLD/updates/ws0010/ws0010.ko"
	follow DKMS
	built_for "$OLD"
	has_the_rest /usr/local /etc/udev/rules.d
	[ ! -e "/lib/modules/$OLD/updates/ws0010" ]
	refuses "make uninstall" make install
}

clone_follows_a_new_kernel() {
	a_new_kernel_gets_the_modules
}

too_old_a_kernel_is_refused() {
	refuses BUILD_EXCLUSIVE dkms build "$(dkms status -k "$OLD" | cut -d, -f1)" -k 5.10.0 \
		--kernelsourcedir "/usr/src/linux-headers-$OLD"
}

clone_leaves_nothing() {
	cleanly make uninstall
	is_fresh
}

package_installs_with_no_headers() {
	start_with_the_old_kernel
	sed -i 's/^PACKAGE_VERSION=.*/PACKAGE_VERSION="0.0.1"/' dkms.conf
	cleanly make deb
	git checkout dkms.conf
	mv build/*.deb /tmp/older.deb

	mv "/lib/modules/$OLD/build" /tmp/headers
	cleanly dpkg -i /tmp/older.deb
	mv /tmp/headers "/lib/modules/$OLD/build"
	[ "$(dkms status)" = "ws0010/0.0.1: added" ]
}

package_upgrades() {
	follow "A Debian package"
	built_for "$OLD"
	has_the_rest /usr /usr/lib/udev/rules.d
	! dkms status | grep -F /0.0.1 || die "the older version is still there"
	dpkg --verify ws0010-dkms | diff /dev/null -
	refuses "apt remove ws0010-dkms" make install
	refuses "apt remove ws0010-dkms" make uninstall
}

package_follows_a_new_kernel() {
	a_new_kernel_gets_the_modules
}

package_leaves_nothing() {
	follow "A Debian package" 2
	is_fresh
}

# What removal must come back to
add_kernel "$OLD"
add_kernel "$NEW"
changes >/tmp/fresh
run_tests dkms clone_replaces_a_plain_install clone_follows_a_new_kernel \
	too_old_a_kernel_is_refused clone_leaves_nothing package_installs_with_no_headers \
	package_upgrades package_follows_a_new_kernel package_leaves_nothing

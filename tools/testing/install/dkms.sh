#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# DKMS, from a clone and from the package, each as an upgrade from the last release.

# shellcheck source=tools/testing/install/machine.sh
. "$(dirname "$0")/machine.sh"

case ${from:-} in
first) LAST_COMMIT=fb08a28 LAST_VERSION=0.1.0 ;;
second) LAST_COMMIT=154c51f LAST_VERSION=0.2.0 ;;
third) LAST_COMMIT=f624912 LAST_VERSION=0.3.0 ;;
*) LAST_COMMIT=1e39ed9 LAST_VERSION=0.4.0 ;;
esac
LAST=$CACHE/release-$LAST_VERSION.tar
SOURCE=/usr/src/ws0010-$VERSION
# A kernel whose headers are not installed
BARE=6.1.0-1-bare
# One for which there are none, as rpi-update leaves behind
UNPACKAGED=6.6.20-v8+
# Headers whose kernel is not installed
NO_IMAGE=6.1.0-2-no-image

# A shallow clone, or an archive, does not have the last release.
save_last_release() {
	[ -e "$LAST" ] || ! git -C "$TOP" cat-file -e $LAST_COMMIT 2>/dev/null ||
		{ git -C "$TOP" archive $LAST_COMMIT >"$LAST.part" && mv "$LAST.part" "$LAST"; }
}

# DKMS itself is installed only in the sandbox.
prepare() {
	prepare_machine
	need dpkg-dev patch lsb-release openssl
	locked dkms download "$HOST" "$CACHE/dkms-package" dkms
	locked release save_last_release
}

set_up() {
	set_up_machine
	quietly dpkg -i "$CACHE"/dkms-package/*.deb
	install -D /dev/null /lib/modules/$BARE/modules.builtin
	install -D /dev/null /lib/modules/$UNPACKAGED/modules.builtin
	add_kernel "$OLD"
	add_kernel "$NEW"
	changes >/tmp/fresh
	remove_new_kernel
}

remove_new_kernel() {
	[ ! -d "/var/lib/dkms/ws0010/$VERSION/$NEW" ] || dkms remove "ws0010/$VERSION" -k "$NEW"
	rm -r "/lib/modules/$NEW"
}

enter_last_release() {
	[ -e "$LAST" ] || skip "this checkout's history lacks the last release"
	mkdir -p ~/last
	cd ~/last || exit
	[ -e Makefile ] || tar -xf "$LAST"
}

# without_headers RELEASE COMMAND...
without_headers() {
	local status=0

	mv "/lib/modules/$1/build" /tmp/headers
	("${@:2}") || status=$?
	mv /tmp/headers "/lib/modules/$1/build"
	return $status
}

# built_for RELEASE
built_for() {
	local log=(/var/lib/dkms/ws0010/"$VERSION/$1"/*/log/make.log)

	[ "$(dkms status -k "$1" | grep -F "$1")" = "ws0010/$VERSION, $1, $(uname -m): installed" ]
	loads "$1" updates/dkms
	grep 'CC .*/probe.o' "${log[@]}"
	cleanly cat "${log[@]}"
}

has_the_last_release() {
	dkms status | grep "^ws0010/$LAST_VERSION, $OLD, .*: installed$"
}

# changes_nothing COMMAND...
changes_nothing() {
	changes >/tmp/before
	"$@"
	changes | diff /tmp/before -
}

last_release_installs_by_make() {
	enter_last_release
	cleanly make install-dkms
	has_the_last_release
}

# Until the test ends
break_the_source() {
	find drivers -name '*.c' -exec sed -i '1a #include "planted.h"' {} +
	trap 'git checkout -q .' EXIT
}

a_failed_build_changes_nothing() {
	break_the_source
	changes_nothing refuses "planted.h: No such file" make install-dkms
}

a_kernel_with_no_headers_keeps_the_last_release() {
	[ -d /usr/src/ws0010-$LAST_VERSION ] || skip "the last release is not installed"
	without_headers "$OLD" changes_nothing refuses "install linux-headers-$OLD" make install-dkms

	mv /var/lib/dkms/ws0010 /tmp/registered
	add_kernel "$NEW"
	mv /tmp/registered /var/lib/dkms/ws0010
	without_headers "$OLD" make install-dkms KVER="$NEW" | grep "$OLD keeps the modules"
	built_for "$NEW"
	has_the_last_release
}

upgrade_by_make_reaches_every_kernel() {
	[ -d "/lib/modules/$NEW" ] || add_kernel "$NEW"
	install -D /dev/null "/lib/modules/$OLD/updates/ws0010/ws0010.ko"
	mkdir /lib/modules/$NO_IMAGE
	ln -s "/usr/src/linux-headers-$OLD" /lib/modules/$NO_IMAGE/build
	manual DKMS | bash -e 2>&1 | tee /tmp/output
	rm -r /lib/modules/$NO_IMAGE
	cleanly cat /tmp/output
	[ "$(grep -c '^Building module' /tmp/output)" = 2 ]
	find . -name '*.ko' | diff /dev/null -
	grep "headers of Linux $BARE are not installed" /tmp/output
	! grep -F $UNPACKAGED /tmp/output || die "that kernel is not running"
	built_for "$OLD"
	built_for "$NEW"
	has_the_rest /usr/local /etc/udev/rules.d
	[[ ! -e /lib/modules/$OLD/updates/ws0010 && ! -e /usr/src/ws0010-$LAST_VERSION ]]
	refuses "make uninstall" make install
	remove_new_kernel
}

too_old_a_kernel_is_refused() {
	refuses BUILD_EXCLUSIVE dkms build "ws0010/$VERSION" -k 5.10.0 \
		--kernelsourcedir "/usr/src/linux-headers-$OLD"
}

# The clone is gone by then. Only make's view of the options changes, so ccache still helps.
a_new_kernel_without_i2c_gets_the_other_modules() {
	local headers=("$CACHE"/linux-headers-*/usr/src/linux-headers-"$NEW") name
	local configs=("${headers[0]}"/{.config,include/config/auto.conf})

	mv ~/ws0010 ~/away
	trap 'mv ~/away ~/ws0010' EXIT
	sed -i.saved '/^CONFIG_I2C=/d' "${configs[@]}"
	add_kernel "$NEW"
	dkms status -k "$NEW" | grep ': installed$'
	for name in $(module_names); do
		[[ $name = *-i2c ]] || echo "$name.ko"
	done | sort | diff - <(ls "/lib/modules/$NEW/updates/dkms")
	remove_new_kernel
	printf '%s\n' "${configs[@]}" | xargs -I{} mv {}.saved {}
}

a_patched_source_is_not_overwritten() {
	echo "# mine" >>"$SOURCE/Kbuild"
	changes_nothing refuses "$SOURCE/Kbuild" make install-dkms
}

uninstall_keeps_the_users_files() {
	echo mine >"$SOURCE/notes"
	cp -a "$SOURCE" "$SOURCE.orig"
	cp -a "$SOURCE" /tmp/copy
	install -D /dev/null /usr/src/ws0010-2024-notes/todo
	git clone -q . /usr/src/ws0010-$LAST_VERSION

	cleanly make uninstall
	dkms status | diff /dev/null -
	diff -r /tmp/copy "$SOURCE.orig"
	git -C /usr/src/ws0010-$LAST_VERSION status --porcelain | diff /dev/null -
	rm "$SOURCE"/{Kbuild,notes} /usr/src/ws0010-2024-notes/todo
	rmdir "$SOURCE" /usr/src/ws0010-2024-notes
	rm -r "$SOURCE.orig" /usr/src/ws0010-$LAST_VERSION
}

uninstall_knows_the_last_releases_source() {
	local folder=/usr/src/ws0010-$LAST_VERSION

	enter_last_release
	cleanly make install-source
	echo "# mine" >>$folder/Kbuild
	cleanly make -C ~/ws0010 uninstall
	[ "$(ls -A $folder)" = Kbuild ]

	# An unpacked archive has those same files.
	tar -C $folder -xf "$LAST"
	cleanly make -C ~/ws0010 uninstall
	tar -C $folder -df "$LAST"
	rm -r $folder
}

a_clone_where_dkms_looks_is_used_and_kept() {
	cp -a . "$SOURCE"
	changes_nothing refuses "Move that folder away" make install-dkms
	cleanly make -C "$SOURCE" install-dkms
	built_for "$OLD"
	cleanly make -C "$SOURCE" uninstall
	git -C "$SOURCE" status --porcelain | diff /dev/null -
	rm -r "$SOURCE"
}

# With both kernels, as at the start
leaves_nothing() {
	[ -d "/lib/modules/$NEW" ] || add_kernel "$NEW"
	is_fresh
	dkms status | diff /dev/null -
}

make_leaves_nothing() {
	leaves_nothing
	remove_new_kernel
}

last_release_installs_by_package() {
	enter_last_release
	cleanly make deb
	cleanly dpkg -i build/*.deb
	has_the_last_release
}

# The package 0.1.0 removes its modules before ours has a say, and builds them again.
a_failed_upgrade_leaves_the_last_package_working() {
	[ -d /usr/src/ws0010-$LAST_VERSION ] || skip "the last release is not installed"
	break_the_source
	cleanly make deb
	cp build/*.deb /tmp/broken.deb
	refuses "planted.h: No such file" dpkg -i /tmp/broken.deb
	[ "$(dpkg-query -Wf '${Version} ${Status}' ws0010-dkms)" = "$LAST_VERSION install ok installed" ]
	has_the_last_release
	ls "/lib/modules/$OLD/updates/dkms/ws0010.ko" /boot/firmware/overlays/ws0010-gpio.dtbo
}

upgrade_by_package() {
	follow "A Debian package"
	built_for "$OLD"
	has_the_rest /usr /usr/lib/udev/rules.d
	[[ ! -e /var/lib/dkms/ws0010/$LAST_VERSION && ! -e /usr/src/ws0010-$LAST_VERSION ]]
	dpkg --verify ws0010-dkms | diff /dev/null -
	refuses "apt remove ws0010-dkms" make install
	refuses "apt remove ws0010-dkms" make uninstall
}

a_refused_upgrade_of_this_package_changes_nothing() {
	without_headers "$OLD" changes_nothing refuses "would lose the driver" dpkg -i build/*.deb
	[ ! -e /tmp/broken.deb ] ||
		changes_nothing refuses "planted.h: No such file" dpkg -i /tmp/broken.deb
	built_for "$OLD"
}

# With no headers nothing is built, which keeps this quick.
a_later_package_replaces_this_one() {
	sed -i '/^PACKAGE_VERSION=/s/".*"/"99.0"/' dkms.conf
	trap 'git checkout -q .; rm -f build/*_99.0_*.deb; boot "$OLD"' EXIT
	cleanly make deb
	boot "$BARE"
	without_headers "$OLD" dpkg -i build/*_99.0_*.deb
	[ "$(dkms status)" = "ws0010/99.0: added" ]
	[[ ! -e $SOURCE && ! -e /lib/modules/$OLD/updates/dkms/ws0010.ko ]]
}

package_has_what_its_pages_link_to() {
	local links

	cd /usr/share/doc/ws0010-dkms || exit
	links=$(grep -ohP '<\K[^<>:#]+(?=(#[^>]*)?>`_)' ./*.rst)
	xargs ls -d <<<"$links"
}

package_leaves_nothing() {
	follow "A Debian package" 2
	leaves_nothing
	remove_new_kernel
}

package_waits_for_headers() {
	without_headers "$OLD" dpkg -i build/*.deb >/tmp/output 2>&1
	grep "apt install linux-headers-$OLD" /tmp/output
	grep "$BARE was skipped" /tmp/output
	[ "$(dkms status)" = "ws0010/$VERSION: added" ]
	cleanly /etc/kernel/header_postinst.d/dkms "$OLD"
	built_for "$OLD"
}

if [ -n "${from:-}" ]; then
	run_in_sandbox "dkms-$from" last_release_installs_by_make upgrade_by_make_reaches_every_kernel \
		uninstall_knows_the_last_releases_source make_leaves_nothing \
		last_release_installs_by_package \
		a_failed_upgrade_leaves_the_last_package_working upgrade_by_package
	exit
fi

run_in_sandbox dkms last_release_installs_by_make a_failed_build_changes_nothing \
	a_kernel_with_no_headers_keeps_the_last_release upgrade_by_make_reaches_every_kernel \
	too_old_a_kernel_is_refused a_new_kernel_without_i2c_gets_the_other_modules \
	a_patched_source_is_not_overwritten uninstall_keeps_the_users_files \
	uninstall_knows_the_last_releases_source a_clone_where_dkms_looks_is_used_and_kept \
	make_leaves_nothing last_release_installs_by_package \
	a_failed_upgrade_leaves_the_last_package_working upgrade_by_package \
	a_refused_upgrade_of_this_package_changes_nothing package_has_what_its_pages_link_to \
	a_later_package_replaces_this_one package_leaves_nothing package_waits_for_headers

# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A sandbox that passes for a Raspberry Pi with no kernel yet, on this machine's
# architecture. OLD and NEW are the releases of Debian's 6.1 and 6.12.

# shellcheck source=tools/testing/install/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

unset ARCH CROSS_COMPILE
HOST=$(dpkg --print-architecture)
VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$TOP/dkms.conf")

# fetch_headers FOLDER METAPACKAGE
fetch_headers() {
	local parts='^linux-(headers|kbuild)' headers

	[ ! -d "$1" ] || return 0
	headers=$(depends "$HOST" "$2" "$parts")
	# shellcheck disable=SC2046 # a list of words
	unpack "$HOST" "$1" "$headers" $(depends "$HOST" "$headers" "$parts")
}

# release METAPACKAGE
release() {
	local dir=$CACHE/$1

	locked "$1" fetch_headers "$dir" "$1"
	basename "$dir"/usr/src/linux-headers-*-"$HOST" | cut -d- -f3-
}

# add_kernel RELEASE: as its packages would, down to the hook that DKMS has in them
add_kernel() {
	local headers=("$CACHE"/linux-headers-*/usr/src/linux-headers-"$1")

	ln -sf "${headers[0]%/*}"/linux-headers-* /usr/src
	cp "/usr/src/linux-headers-$1/.config" "/boot/config-$1"
	mkdir "/lib/modules/$1"
	ln -s "/usr/src/linux-headers-$1" "/lib/modules/$1/build"
	touch "/lib/modules/$1"/modules.{order,builtin,builtin.modinfo}
	depmod "$1"
	[ ! -e /etc/kernel/header_postinst.d/dkms ] || cleanly /etc/kernel/header_postinst.d/dkms "$1"
}

# boot RELEASE
boot() {
	echo "$1" >/run/release
}

# changes: all that differs from the real machine, but for logs, caches and backups
changes() {
	local file

	find "$SANDBOX/after" -mindepth 1 -printf '%P\n' | sort |
		grep -vE '^var/(log|cache|lib/(apt|dpkg|dkms/mok))|^etc/([a-z]*-|\.pwd\.lock)$' |
		while read -r file; do
			if [ -f "/$file" ]; then
				cmp -s "/$file" "$SANDBOX/before/$file" || md5sum "/$file"
			elif [ -L "/$file" ] || [ -e "/$file" ]; then
				[ -e "$SANDBOX/before/$file" ] || echo "/$file"
			else
				echo "deleted /$file"
			fi
		done
}

# loads RELEASE FOLDER: FOLDER has every module, and a device's alias leads to those.
loads() {
	local from=/lib/modules/$1/$2 name bus
	local -A aliases=([gpio]='of:NauxdisplayT(null)Cwinstar,ws0010' [spi]=spi:ws0010)

	for name in $(module_names); do
		[[ $(modinfo -k "$1" -n "$name") = "$from/$name.ko"* ]]
		[[ $(modinfo -k "$1" -F vermagic "$name") = "$1 "* ]]
	done
	for bus in gpio spi; do
		modprobe -S "$1" --show-depends "${aliases[$bus]}" | tee /tmp/depends
		grep -qF "$from/ws0010.ko" /tmp/depends
		grep -qF "$from/ws0010-$bus.ko" /tmp/depends
	done
}

# has_overlays FOLDER
has_overlays() {
	local name

	for name in $(overlay_names); do
		fdtget "$1/$name.dtbo" / compatible
	done
}

# has_the_rest PREFIX UDEVDIR
has_the_rest() {
	has_overlays /boot/firmware/overlays
	[ "$("$1/bin/lcdctl" --version)" = "lcdctl $VERSION" ]
	[ "$(tput -T ws0010 el)" = $'\e[K' ]
	ls "$1"/share/man/man1/lcdctl.1*
	cmp "$TOP/tools/packaging/60-ws0010.rules" "$2/60-ws0010.rules"
	getent group lcd
}

is_fresh() {
	changes | diff /tmp/fresh -
}

prepare_machine() {
	# shellcheck disable=SC2046 # a list of words
	need $(manual Building | sed -n 's/^sudo apt install //p') kmod pahole git
	OLD=$(release "linux-headers-$HOST")
	# shellcheck disable=SC2034 # for the tests
	NEW=$(release "linux-headers-6.12-$HOST")
}

# It ends in ~/ws0010, a fresh clone.
set_up_machine() {
	mkdir -p /lib/modules /boot/firmware/overlays /etc/udev/rules.d /usr/local/share/man/man1 \
		/etc/terminfo/w
	echo "another overlay" >/boot/firmware/overlays/other.dtbo
	cat >/etc/apt/apt.conf.d/sandbox <<-EOF
		APT::Get::Assume-Yes "true";
		APT::Cmd::Disable-Script-Warning "true";
		DPkg::Path "$PATH";
	EOF
	ln -s /usr/bin/env /usr/local/bin/sudo
	cat >/usr/local/bin/uname <<-'EOF'
		#!/bin/sh
		[ "$*" != -r ] || exec cat /run/release
		exec /bin/uname "$@"
	EOF
	chmod +x /usr/local/bin/uname
	boot "$OLD"

	git init -q
	git add .
	git -c user.name=test -c user.email=test@localhost commit -qm "The checkout as it stands"
	git clone -q "file://$TOP" ~/ws0010
	cd ~/ws0010 || exit
}

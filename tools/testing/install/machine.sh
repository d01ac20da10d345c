# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A sandbox that passes for a Raspberry Pi with no kernel yet, on this machine's
# architecture. OLD and NEW are the releases of Debian's 6.1 and 6.12.

# shellcheck source=tools/testing/install/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

unset ARCH CROSS_COMPILE
HOST=$(dpkg --print-architecture)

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

	ln -s "${headers[0]%/*}"/linux-headers-* /usr/src
	cp "/usr/src/linux-headers-$1/.config" "/boot/config-$1"
	mkdir "/lib/modules/$1"
	ln -s "/usr/src/linux-headers-$1" "/lib/modules/$1/build"
	touch "/lib/modules/$1"/modules.{order,builtin,builtin.modinfo}
	depmod "$1"
	cleanly /etc/kernel/header_postinst.d/dkms "$1"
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

# loads RELEASE FOLDER: each bus's alias leads to our modules, and to those in FOLDER.
loads() {
	local from=/lib/modules/$1/$2 bus
	local -A aliases=([gpio]='of:NauxdisplayT(null)Cwinstar,ws0010' [spi]=spi:ws0010)

	for bus in gpio spi; do
		modprobe -S "$1" --show-depends "${aliases[$bus]}" | tee /tmp/depends
		grep -qF "$from/ws0010.ko" /tmp/depends
		grep -qF "$from/ws0010-$bus.ko" /tmp/depends
		[[ $(modinfo -F vermagic "$from/ws0010-$bus.ko"*) = "$1 "* ]]
	done
}

# has_the_rest PREFIX UDEVDIR
has_the_rest() {
	local source

	for source in "$TOP"/dts/*-overlay.dts; do
		fdtget "/boot/firmware/overlays/$(basename "$source" -overlay.dts).dtbo" / compatible
	done
	"$1/bin/lcdctl" --version
	ls "$1"/share/man/man1/lcdctl.1*
	cmp "$TOP/tools/packaging/60-ws0010.rules" "$2/60-ws0010.rules"
	getent group lcd
}

# shellcheck disable=SC2046 # a list of words
need $(manual Building | sed -n 's/^sudo apt install //p') dkms kmod pahole git
# shellcheck disable=SC2034 # for the tests
{
	OLD=$(release "linux-headers-$HOST")
	NEW=$(release "linux-headers-6.12-$HOST")
}
in_sandbox

mkdir -p /lib/modules /boot/firmware/overlays /etc/udev/rules.d /usr/local/share/man/man1
echo "another overlay" >/boot/firmware/overlays/other.dtbo
cat >/etc/apt/apt.conf.d/sandbox <<EOF
APT::Get::Assume-Yes "true";
APT::Cmd::Disable-Script-Warning "true";
DPkg::Path "$PATH";
EOF
ln -s /usr/bin/env /usr/local/bin/sudo
cat >/usr/local/bin/uname <<'EOF'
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

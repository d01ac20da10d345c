#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Tell the user what is left to do on this kind of system. It changes nothing.
#
#   advice.sh headers RELEASE         how to get a kernel's headers, if they are missing
#   advice.sh other-headers RELEASE   the same, for a kernel that need not be the running one
#   advice.sh config                  where a Raspberry Pi's dtoverlay line goes
#   advice.sh secure-boot dkms|plain  what such modules need, if Secure Boot is on

say() {
	printf '%s\n' "$@"
}

install_these() {
	say "  sudo apt install $*"
}

# A Pi 5 has no 32-bit kernel. A Pi 4 has had none since Raspberry Pi OS 13, and does not
# boot with arm_64bit=0 there.
use_another_pi_system() {
	say "It is a 64-bit kernel, and its headers cannot be installed on this 32-bit system." \
		"Use the 64-bit Raspberry Pi OS."
	if ls -d /lib/modules/*-rpi-v7l >/dev/null 2>&1; then
		say "Or, except on a Pi 5, boot the 32-bit kernel that is installed here:" \
			"add arm_64bit=0 to /boot/firmware/config.txt, and reboot."
	fi
}

# Where a metapackage is named too, it brings the headers with each new kernel.
headers() {
	[ ! -e "/lib/modules/$1/build/include" ] || return 0
	say "The headers of Linux $1 are not installed."
	case $(dpkg --print-architecture 2>/dev/null):$1 in
	armhf:*-v8* | armhf:*-rpi-2712)
		use_another_pi_system
		;;
	*-rpi-*)
		install_these "linux-headers-$1" "linux-headers-rpi-${1##*-rpi-}"
		;;
	*+)
		say "No package has them. If this kernel came from rpi-update, go back to the" \
			"packaged one, and reboot:"
		install_these --reinstall raspi-firmware
		;;
	*-raspi)
		install_these "linux-headers-$1" linux-headers-raspi
		;;
	*-legacy-* | *-current-* | *-edge-* | *-vendor-*)
		# Armbian's release ends with its branch and its family.
		install_these "linux-headers-$(echo "$1" | grep -oE '(legacy|current|edge|vendor)-.*')"
		;;
	*)
		if [ -e /etc/armbian-release ]; then
			# shellcheck source=/dev/null
			. /etc/armbian-release
			install_these "linux-headers-${BRANCH:-current}-$LINUXFAMILY"
		elif echo "$1" | grep -qE -- '-(arm64|armmp|armmp-lpae|amd64|generic)$'; then
			# Debian's and Ubuntu's flavour follows the version and any ABI number.
			install_these "linux-headers-$1" \
				"linux-headers-$(echo "$1" | sed -E 's/^[^-]*(-[0-9][^-]*)?-//')"
		else
			install_these "linux-headers-$1"
		fi
		;;
	esac
}

# Some kernels have no headers to be had. That matters only if such a kernel is running:
# the 32-bit Raspberry Pi OS holds a 64-bit one even on a Pi that can never boot it.
other_headers() {
	case $(dpkg --print-architecture 2>/dev/null):$1 in
	armhf:*-v8* | armhf:*-rpi-2712 | *+)
		[ "$1" = "$(uname -r)" ] || return 0
		;;
	esac
	headers "$1"
}

# Debian's raspi-firmware writes config.txt afresh for each kernel, and names in it the
# file that it appends.
config() {
	custom=/etc/default/raspi-firmware-custom
	if grep -qs "^#.*$custom" /boot/firmware/config.txt; then
		say "This system rewrites config.txt. Put the dtoverlay line in $custom, then run:" \
			"  sudo dpkg-reconfigure raspi-firmware"
	fi
}

secure_boot() {
	mokutil --sb-state 2>/dev/null | grep -q '^SecureBoot enabled' || return 0
	if [ "$1" = plain ]; then
		say "Secure Boot is on, and the kernel will refuse these unsigned modules. DKMS signs them:" \
			"  sudo make install-dkms"
		return
	fi
	key=/var/lib/dkms/mok.pub
	[ -e $key ] || [ ! -e /var/lib/shim-signed/mok/MOK.der ] || key=/var/lib/shim-signed/mok/MOK.der
	mokutil --test-key $key 2>/dev/null | grep -q 'already enrolled' ||
		say "Secure Boot is on. Enrol the key that DKMS signs with, and confirm at the next boot:" \
			"  sudo mokutil --import $key"
}

case $1 in
headers) headers "$2" ;;
other-headers) other_headers "$2" ;;
config) config ;;
secure-boot) secure_boot "$2" ;;
*)
	echo "advice.sh: no such topic: $1" >&2
	exit 2
	;;
esac

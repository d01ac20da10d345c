#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# require.sh WHAT [ARGUMENT]...: fail, and say what to do, if make lacks something.

refuse() {
	printf '%s\n' "$@" >&2
	exit 1
}

case $1 in
headers)
	[ ! -e "$2/include/generated/utsrelease.h" ] || exit 0
	[ "$2" = "/lib/modules/$3/build" ] ||
		refuse "$2 holds neither kernel headers nor a built kernel. Check KDIR."
	refuse "$("${0%/*}/advice.sh" headers "$3")" \
		"For another kernel, give KVER=<release> or KDIR=<folder>."
	;;
have-dtc)
	command -v "${DTC:-dtc}" >/dev/null ||
		refuse "The overlays need dtc:" "  sudo apt install device-tree-compiler"
	;;
have-dkms)
	command -v dkms >/dev/null ||
		refuse "DKMS is not installed:" "  sudo apt install --no-install-recommends dkms"
	;;
no-dkms)
	[ ! -d "$DESTDIR/var/lib/dkms/ws0010" ] ||
		refuse "DKMS builds these modules here. Update them with 'make install-dkms'," \
			"or run 'make uninstall' first."
	;;
no-package)
	[ -z "$DESTDIR" ] || exit 0
	! dpkg-query -Wf '${db:Status-Status}' ws0010-dkms 2>/dev/null |
		grep -qvE 'not-installed|config-files' ||
		refuse "The package ws0010-dkms owns these files. Remove it first:" \
			"  sudo apt remove ws0010-dkms"
	;;
*)
	refuse "require.sh: no such requirement: $1"
	;;
esac

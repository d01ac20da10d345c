#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make selftest", and where it gets kselftest's files. No display of this machine is touched.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/guest/lib.sh"

need make gcc libc6-dev xz-utils
files=$("$TOP/tools/testing/kselftest-files.sh")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mkdir -p "$work"/{bin,linux-source-9.9/tools/testing/selftests}
cp -r "$files"/{lib.mk,kselftest{,.h,_harness.h},run_kselftest.sh} \
	"$work/linux-source-9.9/tools/testing/selftests"
touch "$work/linux-source-9.9/MAINTAINERS"

# pretend_apt PACKAGE...: it has only those, and the last is a small source package.
pretend_apt() {
	local root=$work/package

	mkdir -p "$root"/{DEBIAN,usr/src}
	printf '%s\n' 'Package: linux-source-9.9' 'Version: 1' 'Architecture: all' 'Maintainer: none' \
		'Description: a test' >"$root/DEBIAN/control"
	tar -C "$work" -cJf "$root/usr/src/linux-source-9.9.tar.xz" linux-source-9.9
	chmod -R u=rwX,go=rX "$root"
	dpkg-deb --root-owner-group --build "$root" "$work/source.deb" >/dev/null

	printf '#!/bin/sh\nprintf "%%s\\n" %s\n' "$*" >"$work/bin/apt-cache"
	cat >"$work/bin/apt-get" <<-END
		#!/bin/sh
		echo "\$*" >>"$work/apt.log"
		case "\$*" in *" download linux-source-9.9 "*) cp "$work/source.deb" . ;; esac
	END
	chmod +x "$work"/bin/apt-*
	rm -rf "$work"/{apt.log,cache,out}
}

# selftest VARIABLE=VALUE...: as on a new machine
selftest() {
	env -u ARCH -u CROSS_COMPILE -u KSRC PATH="$work/bin:$PATH" WS0010_CACHE="$work/cache" \
		make -C "$TOP" selftest out="$work/out" DEVICE="$work/no-lcd" "$@" 2>&1
}

ksrc_needs_no_package() {
	pretend_apt
	selftest KSRC="$work/linux-source-9.9" | grep "^1..0 # SKIP no display: $work/no-lcd"
	[ ! -e "$work/apt.log" ]
}

a_wrong_ksrc_is_named() {
	refuses "there is no $work/bin/tools/testing/selftests/lib.mk" selftest KSRC="$work/bin"
}

the_newest_package_is_announced_and_fetched_once() {
	pretend_apt linux-source-6.1 linux-source-9.9
	selftest >"$work/said"
	grep -A 9 "It is fetched" "$work/said" | grep "fetching linux-source-9.9"
	grep "^1..0 # SKIP no display" "$work/said"
	[ -z "$(find "$work/cache" -name MAINTAINERS -o -name '*.deb')" ]

	rm "$work/apt.log"
	selftest | grep "^1..0 # SKIP no display"
	[ ! -e "$work/apt.log" ]
}

with_no_package_it_says_what_to_give_ksrc() {
	pretend_apt
	refuses "Give KSRC=FOLDER" selftest
}

run_tests make-selftest ksrc_needs_no_package a_wrong_ksrc_is_named \
	the_newest_package_is_announced_and_fetched_once with_no_package_it_says_what_to_give_ksrc

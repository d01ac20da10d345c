#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Make a kernel for the guest unless the cache has it, and print its directory.
#
#   kernel.sh source       Debian's 6.12 source tree
#   kernel.sh plain        a small kernel built from it
#   kernel.sh debug        the same with KASAN, lockdep and the rest
#   kernel.sh debian-6.1   Debian's own arm64 kernel; also debian-6.12
#   kernel.sh armhf-6.1    the headers of Debian's 32-bit ARM kernel
#   kernel.sh host         headers for this machine and clang, for the fuzzer
#
# The directory holds Image, and "build" to compile modules against.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/lib.sh"

SOURCE=$CACHE/linux-source-6.12

unpack_source() {
	[ ! -d "$SOURCE" ] || return 0
	need xz-utils
	unpack arm64 "$SOURCE.deb" linux-source-6.12
	tar -C "$SOURCE.deb" -xf "$SOURCE.deb"/usr/src/linux-source-6.12.tar.xz
	mv "$SOURCE.deb/linux-source-6.12" "$SOURCE"
	rm -rf "$SOURCE.deb"
}

# build_small DIRECTORY FRAGMENT...
build_small() {
	local dir=$1 wanted

	[ ! -e "$dir/Image" ] || return 0
	need gcc libc6-dev gcc-aarch64-linux-gnu flex bison bc
	locked source unpack_source
	say "building ${dir##*/}: once only, for some minutes"
	mkdir -p "$dir/build"
	cd "$dir/build"
	quietly make -C "$SOURCE" O="$PWD" tinyconfig
	cat "${@:2}" >>.config
	quietly make olddefconfig
	while read -r wanted; do
		grep -qx "$wanted" .config || die "the kernel refused $wanted"
	done < <(grep -h ^CONFIG "${@:2}")
	quietly make -j"$JOBS" Image modules
	cp arch/arm64/boot/Image "$dir"
}

prepare_host() {
	local make=(make -C "$SOURCE" O="$1/build" ARCH="$(uname -m | sed s/aarch64/arm64/)"
		CROSS_COMPILE= CC=clang)

	[ ! -e "$1/ready" ] || return 0
	need gcc libc6-dev clang flex bison bc
	locked source unpack_source
	quietly "${make[@]}" tinyconfig
	quietly "${make[@]}" -j"$JOBS" prepare0
	touch "$1/ready"
}

# unpack_debian DIRECTORY ARCH METAPACKAGE
unpack_debian() {
	local dir=$1 arch=$2 headers release common kbuild

	[ ! -e "$dir/build" ] || return 0
	headers=$(depends "$arch" "$3" ^linux-headers)
	release=${headers#linux-headers-}
	common=$(depends "$arch" "$headers" common)
	kbuild=$(depends "$arch" "$headers" kbuild)
	rm -rf "$dir"
	if [ "$arch" = arm64 ]; then
		unpack arm64 "$dir" "$headers" "$common" "linux-image-$release"
		ln -s "boot/vmlinuz-$release" "$dir/Image"
	else
		unpack "$arch" "$dir" "$headers" "$common"
	fi
	unpack "$(dpkg --print-architecture)" "$dir/kbuild" "$kbuild"
	cp -a "$dir/kbuild/usr" "$dir"
	rm -rf "$dir/kbuild"
	sed -i "s|/usr/src/|$dir&|" "$dir/usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" "$dir/build"
}

dir=$CACHE/${1:-}
case ${1:-} in
source)
	dir=$SOURCE
	locked source unpack_source
	;;
plain | debug)
	fragments=("$GUEST/plain.config")
	[ "$1" = plain ] || fragments+=("$GUEST/debug.config")
	dir+=-$(grep -hE '^(# )?CONFIG' "${fragments[@]}" | sha256sum | cut -c1-8)
	locked "$1" build_small "$dir" "${fragments[@]}"
	;;
debian-6.1)
	locked "$1" unpack_debian "$dir" arm64 linux-headers-arm64
	;;
debian-6.12)
	locked "$1" unpack_debian "$dir" arm64 linux-headers-6.12-arm64
	;;
armhf-6.1)
	locked "$1" unpack_debian "$dir" armhf linux-headers-armmp
	;;
host)
	locked "$1" prepare_host "$dir"
	;;
*)
	die "no such kernel: '${1:-}'"
	;;
esac
echo "$dir"

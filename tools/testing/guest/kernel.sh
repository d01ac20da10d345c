#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Make a kernel for the guest unless the cache has it, and print its directory.
#
#   kernel.sh source       Debian's 6.12 source tree
#   kernel.sh plain        a small kernel built from it
#   kernel.sh debug        the same with KASAN, lockdep and the rest, at 100 ticks a second
#   kernel.sh bare         plain, less I2C, LEDs and backlights, at 1000 ticks a second
#   kernel.sh debian-6.1   Debian's own arm64 kernel; also debian-6.12
#   kernel.sh newest       the arm64 kernel of Debian unstable, with its compiler
#   kernel.sh armhf-6.1    Debian's 32-bit ARM kernel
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
	XZ_OPT=-T0 tar -C "$SOURCE.deb" -xf "$SOURCE.deb"/usr/src/linux-source-6.12.tar.xz
	mv "$SOURCE.deb/linux-source-6.12" "$SOURCE"
	rm -rf "$SOURCE.deb"
}

# build_small DIRECTORY FRAGMENT...: the last may override the others, and must hold whole.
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
	done < <(grep ^CONFIG "${@: -1}")
	# UBSAN is for the modules under test. In the kernel's own code it would only cost time.
	quietly make -j"$JOBS" UBSAN_SANITIZE=n Image modules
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

# use_32_bit_modpost DIRECTORY PACKAGE: Debian's modpost for a 64-bit machine takes every
# device table to be 64-bit too. So emulate the one for the kernel's own machine.
use_32_bit_modpost() {
	local modpost=usr/lib/$2/scripts/mod/modpost

	unpack armhf "$1/modpost" "$2" libc6
	printf '#!/bin/sh\nexec qemu-arm -L %q %q "$@"\n' "$1/modpost" \
		"$1/modpost/$modpost.real-lsb-32" >"$1/$modpost"
}

# unpack_debian DIRECTORY ARCH METAPACKAGE
unpack_debian() {
	local dir=$1 arch=$2 headers release common kbuild

	[[ ! -e $dir/build || ! -e $dir/Image ]] || return 0
	headers=$(depends "$arch" "$3" ^linux-headers)
	release=${headers#linux-headers-}
	common=$(depends "$arch" "$headers" common)
	kbuild=$(depends "$arch" "$headers" kbuild)
	rm -rf "$dir"
	unpack "$arch" "$dir" "$headers" "$common" "linux-image-$release"
	ln -s "boot/vmlinuz-$release" "$dir/Image"
	unpack "$(dpkg --print-architecture)" "$dir/kbuild" "$kbuild"
	cp -a "$dir/kbuild/usr" "$dir"
	rm -rf "$dir/kbuild"
	[ "$arch" != armhf ] || use_32_bit_modpost "$dir" "$kbuild"
	sed -i "s|/usr/src/|$dir&|" "$dir/usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" "$dir/build"
}

# unpack_tools DIRECTORY PACKAGE...: a root of Debian unstable, with all that they depend on
unpack_tools() {
	local suite deb

	suite=$(dpkg --print-architecture)/unstable
	say "fetching ${*:2}"
	apt_for "$suite" apt-get install -y --download-only --no-install-recommends "${@:2}" \
		base-files bash dash coreutils diffutils findutils grep sed mawk make
	for deb in "$CACHE/apt-$suite"/archives/*.deb; do
		dpkg-deb -x "$deb" "$1"
		rm "$deb"
	done
	ln -sf mawk "$1/usr/bin/awk"
}

# unpack_newest DIRECTORY RELEASE
unpack_newest() {
	local dir=$1 release=$2 suite=arm64/unstable headers=linux-headers-$2 parts kbuild gcc

	[ ! -e "$dir/build" ] || return 0
	parts=$(depends $suite "$headers" '^linux-(headers|base)-'
		depends $suite "linux-image-$release" '^linux-(binary|modules)-')
	kbuild=$(depends $suite "$headers" kbuild)
	gcc=$(depends $suite "$headers" ^gcc)
	rm -rf "$dir"
	# shellcheck disable=SC2086 # a list of words
	unpack $suite "$dir" "$headers" $parts
	unpack_tools "$dir/tools" "$kbuild" "${gcc%-for-host}-aarch64-linux-gnu"
	cp -a "$dir"/tools/usr/lib/linux-kbuild-* "$dir/usr/lib"
	sed -i "s|/usr/src/|$dir&|" "$dir/usr/src/$headers/Makefile"
	ln -s "usr/lib/modules/$release/vmlinuz" "$dir/Image"
	ln -s "usr/src/$headers" "$dir/build"
}

dir=$CACHE/${1:-}
case ${1:-} in
source)
	dir=$SOURCE
	locked source unpack_source
	;;
plain | debug | bare)
	fragments=("$GUEST/plain.config")
	[ "$1" = plain ] || fragments+=("$GUEST/$1.config")
	dir+=-$(grep -hE '^(# )?CONFIG' "${fragments[@]}" | sha256sum | cut -c1-8)
	locked "$1" build_small "$dir" "${fragments[@]}"
	;;
debian-6.1)
	locked "$1" unpack_debian "$dir" arm64 linux-headers-arm64
	;;
debian-6.12)
	locked "$1" unpack_debian "$dir" arm64 linux-headers-6.12-arm64
	;;
newest)
	release=$(depends arm64/unstable linux-headers-arm64 ^linux-headers)
	release=${release#linux-headers-}
	dir+=-$release
	locked "$1" unpack_newest "$dir" "$release"
	;;
armhf-6.1)
	need qemu-user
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

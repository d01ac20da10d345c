#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Cross builds. Those for arm64 are installed in a root, which Debian's kernels boot.

# shellcheck source=tools/testing/install/lib.sh
. "$(dirname "$0")/lib.sh"

need make kmod pahole device-tree-compiler gcc-aarch64-linux-gnu libc6-dev-arm64-cross \
	gcc-arm-linux-gnueabihf gcc libc6-dev libfdt-dev libgpiod-dev
fetch_udev
locked gpiod unpack arm64 "$CACHE/gpiod" libgpiod-dev

use_ccache
# The manual's folders are in the home folder.
export HOME=$BUILD/cross WS0010_CACHE=$CACHE WS0010_BUILD=$BUILD
rm -rf "$HOME"
copy_project ~/ws0010
cd ~/ws0010 || exit

# gpio_overlay FILE PANEL PARAMETER...: as shipped, it is for the first panel.
gpio_overlay() {
	dtparam ~/board/boot/overlays/ws0010-gpio.dtbo "$1" "${@:3}"
	# shellcheck disable=SC2046 # a list of words
	fdtput -ts "$1" /__fixups__ "$2" $(fdtget -ts "$1" /__fixups__ gpio)
	fdtput -d "$1" /__fixups__ gpio
}

load_overlays() {
	dtparam ~/board/boot/overlays/ws0010-spi.dtbo ~/spi.dtbo
	gpio_overlay ~/gpio.dtbo panel1
	gpio_overlay ~/third.dtbo panel2 instance=3
	dtc -q -O dts ~/third.dtbo | sed 's/winstar,ws0010/hit,hd44780/' | dtc -q -o ~/mainline.dtbo
}

# installs KERNEL_FOLDER
installs() {
	local modules=("$1"/lib/modules/*)

	rm -rf ~/board
	ln -sfn "$1/build" ~/headers
	mkdir -p ~/board/{boot/overlays,"lib/modules/${modules[0]##*/}"}
	cp "${modules[0]}"/modules.{builtin*,order} ~/board/lib/modules/*/
	depmod -b ~/board "${modules[0]##*/}"
	(unset ARCH CROSS_COMPILE && follow Building 2)

	add_udev ~/board
	load_overlays
	add_first_row ~/board
	cp tools/packaging/setup.sh Documentation/other-boards.rst "$INSTALL/udev-guest.sh" ~/board
}

lcdctl_is_for_the_target() {
	local gpiod=$CACHE/gpiod/usr

	cleanly make lcdctl CROSS_COMPILE=
	cleanly make install-lcdctl DESTDIR=~/board GPIOD_CFLAGS="-isystem $gpiod/include" \
		GPIOD_LIBS="$gpiod/lib/aarch64-linux-gnu/libgpiod.a"
	readelf -h ~/board/usr/local/bin/lcdctl | grep 'Machine: *AArch64$'
}

# dkms.sh runs the manual's two commands. Here apt says what the first would add to a bare system.
the_readmes_install_fetches_a_compiler_and_no_headers() {
	local words package

	manual DKMS | diff - <(grep -m 1 -A 1 '^sudo apt install' README.md)
	read -ra words < <(manual DKMS)
	# That is apt's default, but not every container's.
	apt_for arm64 apt-get --simulate --install-recommends "${words[@]:2}" >~/plan
	for package in dkms make gcc libc6-dev; do
		grep "^Inst $package " ~/plan
	done
	! grep '^Inst linux-headers' ~/plan || die "those are for a kernel that a Pi does not boot"
}

compiles_for_arm() {
	local kernel

	kernel=$("$GUEST/kernel.sh" armhf-6.1)
	cleanly make modules ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf- KDIR="$kernel/build"
	[ "$(readelf -h drivers/auxdisplay/ws0010/*.ko | grep -c 'Machine: *ARM$')" = \
		"$(module_names | wc -l)" ]
}

for kernel in debian-6.1 debian-6.12; do
	folder=$("$GUEST/kernel.sh" $kernel)
	check "cross.$kernel.installs" installs "$folder"
	"$GUEST/boot.sh" -m '' -t 300 -r ~/board -o ~/gpio.dtbo -o ~/spi.dtbo -o ~/mainline.dtbo \
		$kernel "sh /udev-guest.sh cross.$kernel" || failures=$((failures + 1))
done
run_tests cross lcdctl_is_for_the_target compiles_for_arm \
	the_readmes_install_fetches_a_compiler_and_no_headers

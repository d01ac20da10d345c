# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For native.sh: the advice and the overlays' places, on each kind of system that users run.
# Debian's own hook is run. The other systems are made from the files that mark them.

# stand_in NAME SCRIPT: for the rest of the test, that is what the command does.
stand_in() {
	local folder

	folder=$(mktemp -d)
	printf '#!/bin/sh\n%s\n' "$2" >"$folder/$1"
	chmod +x "$folder/$1"
	PATH=$folder:$PATH
}

# advises RELEASE TEXT [WRONG]: with no headers for that kernel, make says TEXT and not WRONG.
advises() {
	local output

	! output=$(make KVER="$1" 2>&1) || die "make should fail for $1"
	echo "$output"
	[[ $output = *"$2"* && $output != *"${3:-raspberrypi-kernel-headers}"* ]]
}

each_system_gets_its_own_advice() {
	advises 6.12.47+rpt-rpi-v8 "linux-headers-6.12.47+rpt-rpi-v8 linux-headers-rpi-v8"
	advises 6.12.47+rpt-rpi-2712 linux-headers-rpi-2712
	advises 6.18.2-v8-16k+ "--reinstall raspi-firmware"
	advises 6.8.0-1010-raspi "linux-headers-6.8.0-1010-raspi linux-headers-raspi"
	advises 6.1.0-28-armmp-lpae "linux-headers-6.1.0-28-armmp-lpae linux-headers-armmp-lpae"
	advises 6.12.43+deb13-arm64 "linux-headers-6.12.43+deb13-arm64 linux-headers-arm64"
	advises 6.12.35-current-sunxi64 "install linux-headers-current-sunxi64"
	advises 6.16.0-rc3-edge-rockchip64 "install linux-headers-edge-rockchip64"
	printf '%s\n' BRANCH=legacy LINUXFAMILY=meson64 >/etc/armbian-release
	advises 6.1.63-meson64 "install linux-headers-legacy-meson64"
	rm /etc/armbian-release

	stand_in dpkg 'echo armhf'
	advises 6.12.47+rpt-rpi-v7 linux-headers-rpi-v7
	advises 6.12.47+rpt-rpi-v8 "Use the 64-bit Raspberry Pi OS" "apt install"
	advises 6.12.47+rpt-rpi-v8 "Use the 64-bit Raspberry Pi OS" arm_64bit
	mkdir /lib/modules/6.12.47+rpt-rpi-v7l
	advises 6.12.47+rpt-rpi-v8 arm_64bit=0 "apt install"
	rmdir /lib/modules/6.12.47+rpt-rpi-v7l
}

a_kernel_that_can_have_no_headers_is_named_only_while_it_runs() {
	local ask=(tools/packaging/advice.sh other-headers) release

	"${ask[@]}" 6.12.47+rpt-rpi-v8 | grep "apt install"
	stand_in dpkg 'echo armhf'
	"${ask[@]}" 6.12.47+rpt-rpi-v7 | grep "apt install"
	trap 'boot "$OLD"' EXIT
	for release in 6.12.47+rpt-rpi-v8 6.12.47+rpt-rpi-2712 6.18.2-v7+; do
		boot 6.12.47+rpt-rpi-v6
		"${ask[@]}" $release | diff /dev/null -
		boot $release
		"${ask[@]}" $release | grep "headers of Linux $release"
	done
}

secure_boot_is_explained() {
	local advice=tools/packaging/advice.sh

	stand_in mokutil 'echo SecureBoot disabled'
	[ -z "$($advice secure-boot plain && $advice secure-boot dkms)" ]
	stand_in mokutil 'echo SecureBoot enabled'
	$advice secure-boot plain | grep "make install-dkms"
	$advice secure-boot dkms | grep "mokutil --import /var/lib/dkms/mok.pub"
	stand_in mokutil 'echo SecureBoot enabled; echo is already enrolled'
	[ -z "$($advice secure-boot dkms)" ]
}

empty_boot_partition() {
	mount -t tmpfs none /boot
	trap 'umount /boot' EXIT
	mkdir /boot/firmware
}

# update_debians_kernel RELEASE
update_debians_kernel() {
	touch "/boot/vmlinuz-$1" "/boot/initrd.img-$1"
	DEB_MAINT_PARAMS=configure "$CACHE/raspi-firmware/etc/kernel/postinst.d/z50-raspi-firmware"
}

overlays_last_on_debian() {
	empty_boot_partition
	stand_in ischroot true
	echo ROOTPART=/dev/mmcblk0p2 >/etc/default/raspi-firmware
	update_debians_kernel 6.1.0-1-arm64
	make install-overlays | tee /tmp/advice
	grep -F /etc/default/raspi-firmware-custom /tmp/advice
	manual "Debian and Ubuntu on a Pi" | grep -v dpkg-reconfigure | bash -e

	update_debians_kernel 6.1.0-2-arm64
	grep -x kernel=vmlinuz-6.1.0-2-arm64 /boot/firmware/config.txt
	grep -x dtoverlay=ws0010-gpio /boot/firmware/config.txt
	has_overlays /boot/firmware/overlays
	make uninstall
	find /boot -name '*ws0010*' | diff /dev/null -
}

overlays_last_on_ubuntu() {
	local folder

	empty_boot_partition
	mkdir -p /boot/firmware/{current,new}/overlays /etc/flash-kernel/dtbs
	echo os_prefix=current/ >/boot/firmware/config.txt
	make install-overlays | tee /tmp/advice
	! grep raspi-firmware /tmp/advice || die "that advice is for Debian"
	for folder in /boot/firmware/{current,new} /etc/flash-kernel/dtbs; do
		has_overlays "$folder/overlays"
	done

	# The new kernel has booted.
	mv /boot/firmware/{current,old}
	mv /boot/firmware/{new,current}
	make uninstall
	find /boot /etc/flash-kernel -name '*ws0010*' | diff /dev/null -
}

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# boot.sh [OPTION]... KERNEL COMMAND: run a shell command in an arm64 guest.
# KERNEL is a name that kernel.sh knows. The emulated panel is always loaded.
#
#   -m WHAT     modules to load besides, as modules.sh names them; default "own"
#   -r FOLDER   add what FOLDER holds to the guest's root
#   -o DTBO     apply an overlay before booting
#   -k IMAGE    boot this image; KERNEL only says what to build modules for
#   -a WORDS    add to the kernel's command line
#   -s          two processors in real time, not one with counted instructions
#   -t SECONDS  a guest that runs longer has hung; default 600
#   -i          interactive: the terminal is the console, and there is no verdict
#
# It fails if the command does, or if the kernel warns, leaks, crashes or hangs.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/lib.sh"

modules=own roots=() overlays=() image='' words='' limit=600 interactive=''
# One instruction is one nanosecond, and idle time is skipped.
clock=(-icount "shift=0,sleep=off" -rtc clock=vm)
while getopts m:r:o:k:a:st:i option; do
	case $option in
	m) modules=$OPTARG ;;
	r) roots+=("$OPTARG") ;;
	o) overlays+=("$OPTARG") ;;
	k) image=$OPTARG ;;
	a) words=$OPTARG ;;
	s) clock=(-smp 2) ;;
	t) limit=$OPTARG ;;
	i) interactive=yes clock=(-icount "shift=0,sleep=on") ;;
	*) exit 2 ;;
	esac
done
shift $((OPTIND - 1))
[ $# = 2 ] || die "usage: boot.sh [OPTION]... KERNEL COMMAND"

need qemu-system-arm device-tree-compiler cpio
kernel=$("$GUEST/kernel.sh" "$1")
work=$(mktemp -d "$BUILD/guest.XXXXXX")
trap 'rm -rf "$work"' EXIT
qemu=(qemu-system-aarch64 -cpu cortex-a53 -m 1G -nodefaults -display none -no-reboot "${clock[@]}")

make_tree() {
	quietly "${qemu[@]}" -M "virt,dumpdtb=$work/virt.dtb"
	dtc -q -I dtb -O dts "$work/virt.dtb" | cat - "$GUEST/board.dts" |
		dtc -q -@ -o "$work/board.dtb"
	[ ${#overlays[@]} = 0 ] ||
		fdtoverlay -i "$work/board.dtb" -o "$work/board.dtb" "${overlays[@]}"
}

make_root() {
	local root=$work/root folder

	locked busybox unpack arm64 "$CACHE/busybox" busybox-static
	install -D "$CACHE/busybox/bin/busybox" "$root/bin/busybox"
	install "$GUEST/init" "$root"
	mkdir "$root/modules"
	# shellcheck disable=SC2086 # a list of words
	"$GUEST/modules.sh" "$1" panel $modules | xargs cp -t "$root/modules"
	for folder in "${roots[@]}"; do
		cp -a "$folder/." "$root"
	done
	echo "$2" >"$root/command"
	(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$work/initrd"
}

make_tree
make_root "$@"
qemu+=(-M virt -kernel "${image:-$kernel/Image}" -initrd "$work/initrd" -dtb "$work/board.dtb"
	-append "console=ttyAMA0 loglevel=4 panic=-1 oops=panic printk.devkmsg=on $words")

if [ -n "$interactive" ]; then
	"${qemu[@]}" -serial mon:stdio
	exit
fi

timeout --foreground "$limit" "${qemu[@]}" -serial stdio </dev/null |
	sed -u 's/\r$//' | tee "$work/log" || die "the guest hung, or QEMU failed"
grep -qx 'guest: exit 0' "$work/log" || die "the guest failed"

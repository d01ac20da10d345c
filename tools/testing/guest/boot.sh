#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# boot.sh [OPTION]... KERNEL COMMAND: run a shell command in an ARM guest.
# KERNEL is a name that kernel.sh knows. The emulated panel is loaded, except on the Pi.
#
#   -m WHAT     modules to load besides, as modules.sh names them; default "own"
#   -r FOLDER   add what FOLDER holds to the guest's root
#   -o DTBO     apply an overlay before booting
#   -k IMAGE    boot this image; KERNEL only says what to build modules for
#   -a WORDS    add to the kernel's command line
#   -c SHIFT    an instruction takes 2^SHIFT ns; default 0. More makes spin waits cheaper.
#   -f HZ       the rate of the timer behind the clock and the delays; default 62.5 MHz
#   -s          two processors in real time, not one with counted instructions
#   -p TRACE    a Raspberry Pi 3 with KERNEL's own tree, in real time and with no panel;
#               each write to a register goes to the file TRACE
#   -t SECONDS  a guest that runs longer has hung; default 1200
#   -i          interactive: the terminal is the console, and there is no verdict
#
# It fails if the command does, or if the kernel warns, leaks, crashes or hangs.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/lib.sh"

panel=panel modules=own roots=() overlays=() image='' words='' limit=1200 interactive=''
speed=0 timer='' cpus=1 trace=''
while getopts m:r:o:k:a:c:f:sp:t:i option; do
	case $option in
	m) modules=$OPTARG ;;
	r) roots+=("$OPTARG") ;;
	o) overlays+=("$OPTARG") ;;
	k) image=$OPTARG ;;
	a) words=$OPTARG ;;
	c) speed=$OPTARG ;;
	f) timer=,cntfrq=$OPTARG ;;
	s) cpus=2 ;;
	p) trace=$OPTARG cpus=4 panel='' ;;
	t) limit=$OPTARG ;;
	i) interactive=yes ;;
	*) exit 2 ;;
	esac
done
shift $((OPTIND - 1))
[ $# = 2 ] || die "usage: boot.sh [OPTION]... KERNEL COMMAND"

need qemu-system-arm device-tree-compiler cpio
kernel=$("$GUEST/kernel.sh" "$1")
work=$(mktemp -d "$BUILD/guest.XXXXXX")
trap 'rm -rf "$work"' EXIT
use_architecture_of "$1"
qemu=(qemu-system-aarch64 -cpu "cortex-a53$timer")
[ "$ARCH" != arm ] || qemu=(qemu-system-arm -cpu "cortex-a7$timer" -M highmem=off)
qemu+=(-smp "$cpus" -m 1G -nodefaults -display none -no-reboot)
board=$BUILD/boards/$cpus$SUFFIX.dtb

if [ -n "$interactive" ]; then
	qemu+=(-icount "shift=$speed,sleep=on")
elif [ "$cpus" = 1 ]; then
	# Idle time is skipped.
	qemu+=(-icount "shift=$speed,sleep=off" -rtc clock=vm)
fi

make_board() {
	quietly "${qemu[@]}" -M "virt,dumpdtb=$work/virt.dtb"
	dtc -q -I dtb -O dts "$work/virt.dtb" | cat - "$GUEST/board.dts" |
		dtc -q -@ -o "$work/board.dtb"
	mv "$work/board.dtb" "$board"
}

make_tree() {
	if [ -n "$trace" ]; then
		board=$(find "$kernel/usr/lib" -name bcm2837-rpi-3-b.dtb)
	else
		if_changed "$board.stamp" "$GUEST"/{boot.sh,board.dts} "$(command -v "${qemu[0]}")" -- \
			make_board
	fi
	[ ${#overlays[@]} != 0 ] || return 0
	fdtoverlay -i "$board" -o "$work/board.dtb" "${overlays[@]}"
	board=$work/board.dtb
}

make_root() {
	local root=$work/root folder

	unpack_for_guest busybox busybox-static
	install -D "$CACHE/busybox$SUFFIX/bin/busybox" "$root/bin/busybox"
	install "$GUEST"/{init,results.sh} "$root"
	mkdir "$root/modules"
	# shellcheck disable=SC2086 # a list of words
	"$GUEST/modules.sh" "$1" $panel $modules | xargs -r cp -t "$root/modules"
	for folder in "${roots[@]}"; do
		cp -a "$folder/." "$root"
	done
	echo "$2" >"$root/command"
	(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$work/initrd"
}

# QEMU leaves its translated code at each YIELD, and the loop in __delay() has one. On one
# processor that hint does nothing, so a copy of the image has a NOP in place of each. The
# count of instructions, and so the guest's time, stays the same.
drop_yield() {
	perl -0777 -pe 's/\x3f\x20\x03\xd5/$-[0] % 4 ? $& : "\x1f\x20\x03\xd5"/ge' \
		"$kernel/Image" >"$work/Image"
	image=$work/Image
}

# Whenever the guest sleeps, two threads of QEMU wake each other, which is quickest if they
# share a processor. Claim one that no other guest has, until this script ends.
keep_to_one_processor() {
	local cpu

	for ((cpu = 0; cpu < $(nproc --all); cpu++)); do
		exec 7>"$CACHE/.cpu$cpu.lock"
		if flock -n 7 && taskset -c $cpu chrt --batch 0 true 2>/dev/null; then
			qemu=(taskset -c "$cpu" chrt --batch 0 "${qemu[@]}")
			return
		fi
	done
	exec 7>&-
}

make_tree
make_root "$@"
[[ -n $image || $cpus != 1 || $ARCH != arm64 ]] || drop_yield
if [ -n "$trace" ]; then
	# The processors that Linux leaves off spin, so do not give each a thread of its own.
	qemu+=(-M raspi3b -accel "tcg,thread=single")
	qemu+=(-trace memory_region_ops_write -msg timestamp=on -D "$trace")
	words+=" maxcpus=1"
else
	qemu+=(-M virt)
fi
# These save time: QEMU translates a program once for each address that it is loaded at.
words+=" norandmaps cryptomgr.notests"
# With these, Debian's kernel would have QEMU flush its TLB at each system call.
words+=" nokaslr mitigations=off"
qemu+=(-kernel "${image:-$kernel/Image}" -initrd "$work/initrd" -dtb "$board"
	-append "console=ttyAMA0 loglevel=4 panic=-1 oops=panic printk.devkmsg=on $words")

if [ -n "$interactive" ]; then
	"${qemu[@]}" -serial mon:stdio
	exit
fi

[ "$cpus" != 1 ] || keep_to_one_processor
timeout --foreground "$limit" "${qemu[@]}" -serial stdio </dev/null |
	sed -u 's/\r$//' | tee "$work/log" || die "the guest hung, or QEMU failed"
grep -qx 'guest: exit 0' "$work/log" || die "the guest failed"

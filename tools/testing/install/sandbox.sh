#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# sandbox.sh [SCRIPT]: for run_in_sandbox() in lib.sh. Run a script of this folder as root,
# where all that it writes goes to memory. With no script, see whether that is allowed.
#
#   /tmp/project     a copy of the checkout
#   $SANDBOX/before  the machine's own files
#   $SANDBOX/after   those that were written since

# shellcheck source=tools/testing/install/lib.sh
. "$(dirname "$0")/lib.sh"

[ $$ = 1 ] || die "this needs namespaces of its own: run the test's script instead"

work=$BUILD/sandbox
root=$work/root

# overlay FOLDER NAME: FOLDER, at the same place in the sandbox
overlay() {
	mkdir -p "$work/$2" "$work/$2.work" "$root$1"
	mount -t overlay -o "lowerdir=$1,upperdir=$work/$2,workdir=$work/$2.work" none "$root$1"
}

# bind FOLDER PLACE OPTION
bind() {
	mkdir -p "$root$2"
	mount -o "$3" "$1" "$root$2"
}

# Keep what the compiler's cache has gained, but write it as the owner of that cache.
save_ccache() {
	local owner

	[ -d "$work/cache/ccache" ] || return 0
	read -ra owner < <(stat -c 'setpriv --reuid=%u --regid=%g --clear-groups' "$CACHE/ccache")
	(cd "$work/cache/ccache" && find . -type f -name '*[MR]' | tar -cT -) |
		"${owner[@]}" tar -xC "$CACHE/ccache"
	"${owner[@]}" ccache -d "$CACHE/ccache" --cleanup >/dev/null
}

mount -t tmpfs none "$work"
overlay / after
mount -t proc none "$root/proc"
[ $# != 0 ] || exit 0

# No kernels. And with no lists, apt knows only the packages that are installed.
chroot "$root" sh -c 'rm -rf /boot/* /lib/modules /usr/src/* /var/lib/dkms/* \
	/var/lib/apt/lists/* /etc/dpkg/dpkg.cfg.d/* /var/lib/man-db/auto-update'
# kbuild runs nm for each object, and nm takes ten times as long with clang's plug-in.
rm -f "$root"/usr/lib/bfd-plugins/LLVMgold*
mount -t tmpfs none "$root/run"
mount -t tmpfs none "$root/tmp"
overlay "$CACHE" cache
bind /dev /dev rbind
bind / "$SANDBOX/before" bind,ro
bind "$work/after" "$SANDBOX/after" bind,ro
copy_project "$root/tmp/project"
mkdir "$root/tmp/home"

trap save_ccache EXIT
chroot "$root" env -i -C /tmp/project HOME=/tmp/home USER=root WS0010_CACHE="$CACHE" \
	WS0010_BUILD=/tmp/build PATH=/usr/local/bin:/usr/bin:/bin "tools/testing/install/$1"

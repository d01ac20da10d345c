#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# sandbox.sh SCRIPT: for in_sandbox() in lib.sh. Run a script of this folder as root,
# where all that it writes goes to memory, except for the compiler's cache.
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

mkdir -p "$work" "$CCACHE_DIR"
mount -t tmpfs none "$work"
overlay / after
# No kernels. And with no lists, apt knows only the packages that are installed.
chroot "$root" sh -c 'rm -rf /boot/* /lib/modules /usr/src/* /var/lib/dkms/* \
	/var/lib/apt/lists/* /etc/dpkg/dpkg.cfg.d/* /var/lib/man-db/auto-update'
mount -t proc none "$root/proc"
mount -t tmpfs none "$root/run"
mount -t tmpfs none "$root/tmp"
overlay "$CACHE" cache
bind "$CCACHE_DIR" "$CCACHE_DIR" bind
bind /dev /dev rbind
bind / "$SANDBOX/before" bind,ro
bind "$work/after" "$SANDBOX/after" bind,ro
copy_project "$root/tmp/project"
mkdir "$root/tmp/home"

exec chroot "$root" env -i -C /tmp/project HOME=/tmp/home USER=root WS0010_CACHE="$CACHE" \
	WS0010_BUILD=/tmp/build PATH=/usr/local/bin:/usr/bin:/bin "tools/testing/install/$1"

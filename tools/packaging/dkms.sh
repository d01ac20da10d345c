#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Install and remove through DKMS, for the Makefile and the package. Run it in the top folder.
#
#   dkms.sh add-source       put the source in /usr/src, and no more
#   dkms.sh install RELEASE  for every installed kernel that has headers, and for RELEASE
#   dkms.sh try RELEASE      build for those kernels, and install nothing. It fails if a
#                            build does, or if RELEASE has the driver but no headers.
#   dkms.sh remove           every version, from every kernel, and its source
#
# People keep clones, notes and patches in /usr/src. So the source goes there with a list
# of checksums, and a file is deleted or replaced only if it still matches that list.

set -e
umask 022

HERE=tools/packaging
VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' dkms.conf)
SOURCE=$DESTDIR/usr/src/ws0010-$VERSION
TREE=$DESTDIR/var/lib/dkms/ws0010

refuse() {
	printf '%s\n' "$@" "Nothing was changed." >&2
	exit 1
}

source_files() {
	printf '%s\n' dkms.conf Kbuild
	find drivers \( -name Makefile -o -name '*.[ch]' \) ! -name '*.mod.c' ! -path '*/tests/*'
}

# The list has its folder's name, so that a copy of the folder does not pass for ours.
checksums() {
	echo "$1/.${1##*/}.sha256"
}

copy_source() {
	mkdir -p "$1"
	source_files | xargs sha256sum >"$(checksums "$1")"
	source_files | xargs cp --parents --no-preserve=mode -t "$1"
}

# Print the files that were installed in a folder and have not changed since.
our_files() {
	list=$(checksums "$1")
	[ -e "$list" ] || list=$HERE/${1##*/}.sha256
	# A clone or an unpacked archive has the top Makefile, which is never installed.
	if [ -e "$list" ] && [ ! -e "$1/Makefile" ] && [ ! -e "$1/.git" ]; then
		(cd "$1" && LC_ALL=C sha256sum -c 2>/dev/null) <"$list" | sed -n 's/: OK$//p'
	fi
}

remove_source() {
	files=$(our_files "$1")
	[ -n "$files" ] || return 0
	for file in $files; do
		rm "$1/$file"
		[ "$file" = "${file%/*}" ] ||
			(cd "$1" && rmdir -p --ignore-fail-on-non-empty "${file%/*}")
	done
	rm -f "$(checksums "$1")"
	rmdir "$1" 2>/dev/null || echo "$1 stays, with the files that were added or changed there."
}

# A clone that is where DKMS looks for the source is used as it is.
in_place() {
	[ "$(realpath -m "$SOURCE")" = "$(pwd -P)" ]
}

check_room() {
	! in_place || return 0
	ours=$(our_files "$SOURCE")
	for file in $(source_files); do
		[ ! -e "$SOURCE/$file" ] || echo "$ours" | grep -qxF "$file" ||
			refuse "$SOURCE/$file was not installed by make, or has been changed since." \
				"Move that folder away, and try again."
	done
}

add_source() {
	! in_place || return 0
	remove_source "$SOURCE"
	copy_source "$SOURCE"
}

# forget VERSION OPTION...
forget() {
	if [ -e "$TREE/$1/source/dkms.conf" ]; then
		dkms remove -m ws0010 -v "$@"
	else
		echo "DKMS cannot remove ws0010 $1, whose source is gone. Delete $TREE/$1 by hand."
	fi
}

# An older version stays for as long as a kernel with no headers has its modules.
remove_unused_versions() {
	for folder in "$TREE"/[0-9]*; do
		if [ -z "$DESTDIR" ] && [ -d "$folder" ] && [ "$folder" != "$TREE/$VERSION" ] &&
			! ls -d "$folder"/[0-9]* >/dev/null 2>&1; then
			forget "${folder##*/}" --all
		fi
	done
	for folder in "$DESTDIR"/usr/src/ws0010-[0-9]*; do
		[ "$folder" = "$SOURCE" ] || [ -d "$TREE/${folder##*/ws0010-}" ] ||
			remove_source "$folder"
	done
}

has_driver() {
	[ -n "$(find "/lib/modules/$1/updates" -name 'ws0010.ko*' 2>/dev/null)" ]
}

# Headers can be installed without their kernel, whose package brings modules.builtin.
# If that comes later, DKMS builds for it then.
is_wanted() {
	[ -e "/lib/modules/$1/modules.builtin" ] || [ "$1" = "$required" ] || has_driver "$1"
}

# build RELEASE: in a DKMS tree of its own, so that a failure touches nothing that is installed.
build() {
	status=0
	dkms build --sourcetree "$work" --dkmstree "$work" -m ws0010 -v "$VERSION" -k "$1" || status=$?
	case $status in
	0)
		built="$built $1"
		return
		;;
	9 | 77)
		reason="it is older than 6.1, or lacks GPIO, SPI or NLS support"
		;;
	*)
		reason="the build failed" failed=$1
		tail -n 30 "$work/ws0010/$VERSION/build/make.log" >&2 || true
		;;
	esac
	if [ "$1" = "$required" ] || has_driver "$1"; then
		refuse "Linux $1 cannot have this version: $reason."
	fi
	echo "Not installed for Linux $1: $reason." >>"$work/report"
}

build_for_every_kernel() {
	built='' failed=''
	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT
	trap 'exit 1' HUP INT TERM
	touch "$work/report"
	copy_source "$work/ws0010-$VERSION"
	for kernel in /lib/modules/*; do
		release=${kernel##*/}
		is_wanted "$release" || continue
		if [ -e "$kernel/build/include" ]; then
			build "$release"
		else
			$HERE/advice.sh other-headers "$release" >>"$work/report"
			! has_driver "$release" ||
				echo "Linux $release keeps the modules that it has." >>"$work/report"
		fi
	done
}

try_everywhere() {
	required=
	[ -e "/lib/modules/$1/build/include" ] || ! has_driver "$1" ||
		refuse "$($HERE/advice.sh headers "$1")" "That kernel would lose the driver."
	build_for_every_kernel
	[ -z "$failed" ] || refuse "Linux $failed cannot have this version: the build failed."
}

# Give DKMS what was built for a kernel, and then take older versions from that kernel.
install_built() {
	rm -rf "${TREE:?}/$VERSION/$1"
	cp -a "$work/ws0010/$VERSION/$1" "$TREE/$VERSION"
	$HERE/setup.sh remove-modules "$1"
	dkms install --force -m ws0010 -v "$VERSION" -k "$1"
	for folder in "$TREE"/[0-9]*; do
		[ "$folder" = "$TREE/$VERSION" ] || [ ! -d "$folder/$1" ] ||
			forget "${folder##*/}" -k "$1"
	done
}

install_everywhere() {
	required=$1
	check_room
	build_for_every_kernel
	[ -n "$built" ] || refuse "No kernel in /lib/modules has headers."

	# The rest takes seconds, and must not stop halfway.
	trap '' HUP INT TERM
	add_source
	[ -L "$TREE/$VERSION/source" ] || dkms add -m ws0010 -v "$VERSION"
	for release in $built; do
		install_built "$release"
	done
	remove_unused_versions
	printf '\nws0010 %s is installed for Linux%s.\n' "$VERSION" "$built"
	cat "$work/report"
}

remove_everything() {
	for folder in "$TREE"/[0-9]*; do
		[ -n "$DESTDIR" ] || [ ! -d "$folder" ] || forget "${folder##*/}" --all
	done
	for folder in "$DESTDIR"/usr/src/ws0010-[0-9]*; do
		remove_source "$folder"
	done
}

case $1 in
add-source)
	check_room
	add_source
	remove_unused_versions
	;;
install) install_everywhere "$2" ;;
try) try_everywhere "$2" ;;
remove) remove_everything ;;
*)
	echo "dkms.sh: no such step: $1" >&2
	exit 2
	;;
esac

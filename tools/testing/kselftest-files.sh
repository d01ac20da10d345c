#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Print the folder that has kselftest's own files: lib.mk, the headers and the runner. It is
# that of the kernel source tree KSRC, or else is unpacked once from Debian's source package.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/guest/lib.sh"

FOLDER=tools/testing/selftests
FILES=(lib.mk kselftest.h kselftest_harness.h kselftest run_kselftest.sh)
UNPACKED=$CACHE/kselftest
# What the guest's kernels are built from
SOURCE=linux-source-6.12

ask_for_ksrc() {
	die "$1."$'\n'"Give KSRC=FOLDER, the top of a Linux source tree of 6.1 or later, such as an" \
		"unpacked release from kernel.org. It needs no configuring, and only $FOLDER is read."
}

# Print that package if this release has it, and else its newest.
choose_package() {
	local packages

	packages=$(apt_for "$1" apt-cache pkgnames linux-source-)
	grep -Fx $SOURCE <<<"$packages" ||
		grep -xE 'linux-source-[0-9.]+' <<<"$packages" | sort -V | tail -n 1
}

unpack_files() {
	local arch package part=$UNPACKED.part

	[ ! -d "$UNPACKED" ] || return 0
	command -v apt-get >/dev/null || ask_for_ksrc "kselftest's files are needed, and there is no apt"
	say "kselftest's files are in Debian's linux-source package, of about 150 MB. It is fetched"
	say "once, and only those files are kept, in $UNPACKED. KSRC=FOLDER avoids that."
	arch=$(dpkg --print-architecture)
	package=$(choose_package "$arch") || ask_for_ksrc "apt knows of no linux-source package"

	rm -rf "$part"
	(download "$arch" "$part" "$package") || ask_for_ksrc "$package could not be fetched"
	mkdir "$part/files"
	dpkg-deb --fsys-tarfile "$part"/*.deb | tar -xO --wildcards './usr/src/linux-source-*.tar.*' |
		XZ_OPT=-T0 tar -xJ -C "$part/files" --no-same-owner --strip-components=4 \
			--wildcards "${FILES[@]/#/*/$FOLDER/}" ||
		ask_for_ksrc "$package could not be unpacked"
	mv "$part/files" "$UNPACKED"
	rm -rf "$part"
}

if [ -n "${KSRC:-}" ]; then
	for file in "${FILES[@]}"; do
		[ -e "$KSRC/$FOLDER/$file" ] || ask_for_ksrc "there is no $KSRC/$FOLDER/$file"
	done
	realpath "$KSRC/$FOLDER"
elif [[ ! -d $UNPACKED && -d $CACHE/$SOURCE ]]; then
	echo "$CACHE/$SOURCE/$FOLDER"
else
	locked kselftest unpack_files
	echo "$UNPACKED"
fi

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The driver's includes point only down the layers of Documentation/architecture.rst.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/../guest/lib.sh"

DRIVER=$TOP/drivers/auxdisplay/ws0010

# What each folder may include, besides its own files
declare -A ALLOWED=(
	[bus]='bus\.h'
	[front]='charlcd\.h|display\.h|(screen|text)/.*'
	[.]='panel/panel\.h|(screen|text)/.*'
	[panel]='bus\.h|screen/(frame|geometry)\.h|text/.*'
	[screen]='text/.*'
	[text]=''
)

# point_down FOLDER: of a copy of the driver
point_down() {
	local layer file header status=0

	cd "$1"
	for layer in "${!ALLOWED[@]}"; do
		for file in "$layer"/*.[ch]; do
			while read -r header; do
				[[ $header != */* && -e $layer/$header ]] ||
					[[ $header =~ ^(${ALLOWED[$layer]})$ ]] ||
					{ echo "$file includes $header" && status=1; }
			done < <(sed -n 's/^#include "\(.*\)"/\1/p' "$file")
		done
	done
	return "$status"
}

# finds FILE HEADER: a planted include
finds() {
	local copy=$BUILD/layers

	rm -rf "$copy"
	cp -r "$DRIVER" "$copy"
	echo "#include \"$2\"" >>"$copy/$1"
	[ "$(point_down "$copy")" = "$1 includes $2" ]
}

check layers.includes_point_down point_down "$DRIVER"
check layers.finds_an_upward_include finds screen/screen.c panel/panel.h
check layers.finds_a_private_header finds ./sysfs.c panel/controller.h
[ "$failures" = 0 ]

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The driver's includes point only down the layers of Documentation/architecture.rst, and
# no files call each other, even by way of others. The same holds for lcdctl.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/../guest/lib.sh"

DRIVER=$TOP/drivers/auxdisplay/ws0010
LCDCTL=$TOP/tools/lcdctl
COPY=$BUILD/layers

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

# calls FOLDER: print "A B" if file A names a function or a table that file B defines.
# A definition starts in the first column, as the kernel's style has it.
calls() {
	cd "$1"
	# shellcheck disable=SC2016 # for awk
	find . -name '*.c' ! -path './tests/*' -printf '%P\n' | sort | xargs awk '
		{ gsub(/\/\*([^*]|\*[^\/])*\*\//, "") }
		/^[ \t]*\/\*/ || /^[ \t]* \*/ { next }
		/^[a-z]/ && match($0, /ws0010_[a-z0-9_]+(\(|(\[.*\])? =|;)/) {
			name = substr($0, RSTART, RLENGTH)
			sub(/[^a-z0-9_].*/, "", name)
			own[FILENAME, name] = 1
			if ($1 != "static")
				homes[name] = homes[name] " " FILENAME
		}
		{
			gsub(/(struct|enum) ws0010_[a-z0-9_]+/, "")
			for (n = split($0, words, /[^A-Za-z0-9_]+/); n; n--)
				used[FILENAME, words[n]] = 1
		}
		END {
			for (use in used) {
				split(use, part, SUBSEP)
				if (!(use in own))
					for (n = split(homes[part[2]], files); n; n--)
						print part[1], files[n]
			}
		}' | sort -u
}

# call_one_way FOLDER: tsort names the files of any circle.
call_one_way() {
	calls "$1" | tsort >/dev/null
}

# uses FOLDER: of a copy of lcdctl. Print "A B" if A.c or A.h includes B.h. Each of its
# headers declares what the file of that name defines, so this covers the calls too.
uses() {
	local file header

	cd "$1"
	for file in *.c */*.[ch]; do
		while read -r header; do
			[[ $header = */* ]] || header=${file%/*}/$header
			echo "${file%.?} ${header%.h}"
		done < <(sed -n 's/^#include "\(.*\)"/\1/p' "$file")
	done
}

# has_no_circle FOLDER: neither among its files, nor among its folders
has_no_circle() {
	uses "$1" | tsort >/dev/null && uses "$1" | sed 's,/[^ ]*,,g' | tsort >/dev/null
}

# headers_are_their_files FOLDER
headers_are_their_files() {
	local header name status=0

	cd "$1"
	for header in */*.h; do
		while read -r name; do
			grep -qsE "^[a-z].*\<$name\(" "${header%.h}.c" ||
				{ echo "$header declares another file's $name()" && status=1; }
		done < <(grep -oP '^(?!static)[a-z][^(]*?\K\w+(?=\()' "$header")
	done
	return "$status"
}

# plant FILE TEXT [FOLDER]: add it to that file, in a new copy of the driver or of FOLDER.
plant() {
	rm -rf "$COPY"
	cp -r "${3:-$DRIVER}" "$COPY"
	printf '%b\n' "$2" >>"$COPY/$1"
}

# finds FILE HEADER: a planted include
finds() {
	plant "$1" "#include \"$2\""
	[ "$(point_down "$COPY")" = "$1 includes $2" ]
}

# finds_circle FILE FUNCTION: a planted call
finds_circle() {
	plant "$1" "static void planted(void)\n{\n\t$2();\n}"
	refuses "$1" call_one_way "$COPY"
}

# finds_in_lcdctl FILE TEXT MESSAGE TEST
finds_in_lcdctl() {
	plant "$1" "$2" "$LCDCTL"
	refuses "$3" "$4" "$COPY"
}

check layers.includes_point_down point_down "$DRIVER"
check layers.finds_an_upward_include finds screen/screen.c panel/panel.h
check layers.finds_a_private_header finds ./sysfs.c panel/controller.h
check layers.no_files_call_each_other call_one_way "$DRIVER"
check layers.finds_a_call_back finds_circle front/escapes.c ws0010_parse_end
check layers.finds_a_longer_circle finds_circle screen/row.c ws0010_screen_render
check layers.lcdctl_has_no_circle has_no_circle "$LCDCTL"
check layers.lcdctl_shares_no_header headers_are_their_files "$LCDCTL"
check layers.finds_a_circle_of_files finds_in_lcdctl check/lines.c '#include "controller.h"' \
	check/controller has_no_circle
check layers.finds_a_circle_of_folders finds_in_lcdctl common/node.c '#include "check/gpio.h"' \
	common has_no_circle
check layers.finds_a_shared_header finds_in_lcdctl common/cli.h 'int check_main(void);' \
	"another file's check_main" headers_are_their_files
[ "$failures" = 0 ]

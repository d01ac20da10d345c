#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Stands in for the compiler that it is named after; see use_ccache() in lib.sh.
#
# The tests build the same modules in many folders, and ccache takes each folder for a
# different build. So open the folder, and have the compiler reach it by one fixed name.

compiler=/usr/bin/${0##*/}
folder=${KBUILD_EXTMOD:-}
FIXED=/proc/self/fd/8

[[ " $* " = *" -c "*".c " ]] || exec "$compiler" "$@"
[[ $folder = /* && ${*: -1} = "$folder"/* ]] || exec ccache "$compiler" "$@"

exec 8<"$folder"
status=0
messages=$(ccache "$compiler" -fmacro-prefix-map=$FIXED/= "${@//"$folder"/$FIXED}" 2>&1) || status=$?
[ -z "$messages" ] || echo "${messages//$FIXED/"$folder"}" >&2

# kbuild's list of what the object depends on needs the true names.
for argument; do
	list=${argument#-Wp,-MMD,}
	[[ $list != "$argument" && -e $list ]] || continue
	names=$(<"$list")
	echo "${names//$FIXED/"$folder"}" >"$list"
done
exit $status

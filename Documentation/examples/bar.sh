#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# bar.sh [[LABEL=]PERCENT]...: draw a bar on each row. With no arguments, draw anew
# for each line of standard input, which holds the same words. $LCD is the display.
#
#   bar.sh cpu=72 disk=38
#   pv -n image 2>&1 >copy | bar.sh

set -euf
lcd=$(readlink -f "${LCD:-/dev/lcd}")
size=$(cat "/sys/class/misc/${lcd##*/}/device/geometry")
cols=${size%x*}

# blocks DOTS: a cell is five dots wide.
blocks() {
	dots=$1
	while [ "$dots" -ge 5 ]; do
		printf █
		dots=$((dots - 5))
	done
	case $dots in
	1) printf ▏ ;;
	2) printf ▍ ;;
	3) printf ▋ ;;
	4) printf ▊ ;;
	esac
}

# parse WORD: set label and percent. A fraction or a % sign is dropped.
parse() {
	percent=${1##*=}
	label=${1%"$percent"}
	label=${label%=}
	percent=${percent%%[!0-9]*}
	if [ -z "$percent" ]; then
		echo "${0##*/}: '$1' is not PERCENT or LABEL=PERCENT" >&2
		exit 2
	fi
	# The shell would take a leading zero for octal.
	percent=${percent#"${percent%%[!0]*}"}
	percent=$((${#percent} > 2 ? 100 : ${percent:-0}))
}

bars() {
	indent=0
	for word; do
		parse "$word"
		[ -z "$label" ] || [ ${#label} -lt $indent ] || indent=$((${#label} + 1))
	done
	indent=$((indent > cols / 2 ? cols / 2 : indent))

	row=1
	for word; do
		parse "$word"
		printf '\033[%dH%s\033[%dG\033[K' $row "$label" $((indent + 1))
		blocks $(((percent * (cols - indent - 4) * 5 + 50) / 100))
		printf '\033[%dG%3d%%' $((cols - 3)) "$percent"
		row=$((row + 1))
	done
}

draw() {
	screen=$(bars "$@")
	printf '\f%s' "$screen" >"$lcd"
}

if [ $# -gt 0 ]; then
	draw "$@"
else
	while read -r words || [ -n "$words" ]; do
		# shellcheck disable=SC2086 # a list of words
		[ -z "$words" ] || draw $words
	done
fi

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# marquee.sh [-r ROW] [-n TURNS] TEXT...: scroll text through one row, the first by
# default, that many times or until stopped. Text that fits is just shown. The other
# rows are left alone. $LCD is the display.

set -eu
lcd=${LCD:-/dev/lcd}
size=$(cat "/sys/class/misc/${lcd##*/}/device/geometry")
cols=${size%x*} rows=${size#*x}

usage() {
	echo "usage: ${0##*/} [-r ROW] [-n TURNS] TEXT...; ROW is 1 to $rows" >&2
	exit 2
}

row=1 turns=
while getopts r:n: option; do
	case $option:${OPTARG-} in
	r:[1-"$rows"]) row=$OPTARG ;;
	n:*[!0-9]*) usage ;;
	n:?*) turns=$OPTARG ;;
	*) usage ;;
	esac
done
shift $((OPTIND - 1))
[ $# -gt 0 ] || usage

# Not every shell knows UTF-8, so work in bytes. These continue a character.
export LC_ALL=C
tails=$(printf '\200-\277')

# The driver drops what is past the right edge.
show() {
	printf '\033[%dH\033[K%s' "$row" "$text" >"$lcd"
}

rotate() {
	rest=${text#?}
	# shellcheck disable=SC2295 # a range of bytes
	rest=${rest#"${rest%%[!$tails]*}"}
	text=$rest${text%"$rest"}
}

text=$(printf %s "$*" | tr '\1-\37' ' ')
length=$(printf %s "$text" | tr -d "$tails" | wc -c)
show
[ "$length" -gt "$cols" ] || exit 0

text="$text   "
step=0
while [ -z "$turns" ] || [ $((step / (length + 3))) -lt "$turns" ]; do
	sleep 0.3
	rotate
	show
	step=$((step + 1))
done

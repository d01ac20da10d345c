#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# marquee.sh [-r ROW] [-n TURNS] TEXT...: scroll text through one row, the first by
# default. The driver does the moving, so this returns at once; with -n it waits for
# that many turns, and stops the text. Text that fits is just shown. The other rows
# are left alone. $LCD is the display, whose line_overflow stays at marquee.

set -eu
lcd=$(readlink -f "${LCD:-/dev/lcd}")
settings=/sys/class/misc/${lcd##*/}/device
size=$(cat "$settings/geometry")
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

# Not every shell knows UTF-8, so count the bytes that do not continue a character.
export LC_ALL=C
text=$(printf %s "$*" | tr '\1-\37' ' ')
length=$(printf %s "$text" | sed 's/ *$//' | tr -d '\200-\277' | wc -c)

echo marquee >"$settings/line_overflow"
printf '\033[%dH\033[K%s' "$row" "$text" >"$lcd"
[ -n "$turns" ] && [ "$length" -gt "$cols" ] || exit 0

# A turn is a step for each character that the row keeps, and six for the gap and the rest.
ms=$((((length < 256 ? length : 256) + 6) * $(cat "$settings/scroll_step_ms")))
sleep "$(awk -v turns="$turns" -v ms="$ms" 'BEGIN { printf "%.3f", turns * ms / 1000 }')"

# A row that fits stands still.
printf '\033[%d;%dH\033[K' "$row" $((cols + 1)) >"$lcd"

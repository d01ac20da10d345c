#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# clock.sh [SECONDS]: show the time in digits two rows high, for that long or until
# stopped. A display with more rows also shows the date, and one that is smaller than
# 15x2 shows the time in plain digits. $LCD is the display.

set -eu
lcd=$(readlink -f "${LCD:-/dev/lcd}")
size=$(cat "/sys/class/misc/${lcd##*/}/device/geometry")
cols=${size%x*} rows=${size#*x}

case ${1-1} in
'' | *[!0-9]*)
	echo "usage: ${0##*/} [SECONDS]" >&2
	exit 2
	;;
esac

# The digits 0 to 9. ^ is a bar at the top of a cell, _ one at its bottom, and = both.
upper='█^█,^█ ,==█,==█,█_█,█==,█==,^^█,█=█,█=█'
lower='█_█,_█_,█__,__█,  █,__█,█_█,  █,█_█,__█'

# The bars are glyphs 1 to 3. They are defined with each screen, in case another
# program has changed them. The driver sends only what differs.
glyphs() {
	printf '\033[LG%s;' 11f1f000000000000 20000000000001f1f 31f1f000000001f1f
}

# big HALVES D D D D: one row of the four digits, 15 cells wide
big() {
	echo "$1" | awk -F , -v a="$2" -v b="$3" -v c="$4" -v d="$5" \
		'{ printf "%s %s·%s %s", $(a + 1), $(b + 1), $(c + 1), $(d + 1) }' |
		tr '^_=' '\001\002\003'
}

# centre ROW WIDTH: go to where text of that width starts.
centre() {
	printf '\033[%d;%dH' "$1" $((cols > $2 ? (cols - $2) / 2 + 1 : 1))
}

# screen HH MM DATE
screen() {
	if [ "$cols" -lt 15 ] || [ "$rows" -lt 2 ]; then
		centre 1 5
		printf '%s:%s' "$1" "$2"
		return
	fi

	glyphs
	centre 1 15
	big "$upper" "${1%?}" "${1#?}" "${2%?}" "${2#?}"
	centre 2 15
	big "$lower" "${1%?}" "${1#?}" "${2%?}" "${2#?}"
	if [ "$rows" -gt 2 ]; then
		centre "$rows" ${#3}
		printf '%s' "$3"
	fi
}

tick=0
while [ $# = 0 ] || [ $tick -lt "$1" ]; do
	# shellcheck disable=SC2046 # three words
	printf '\f%s' "$(screen $(date '+%H %M %Y-%m-%d'))" >"$lcd"
	tick=$((tick + 1))
	sleep 1
done

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Measure how the driver shows the translations in Debian's packages.
#
#   measure.sh [table]   the table for Documentation/fonts.rst
#   measure.sh check     "ok" or "not ok" for each language and each target
#   measure.sh gaps      the characters that are lost most often

# shellcheck source=tools/testing/fonts/lib.sh
. "$(dirname "$0")/lib.sh"

PACKAGES=(iso-codes libgtk2.0-common)
TEXTS=$CACHE/translations

# each COMMAND: run COMMAND NAME TARGET for each language, with measure's first line in
# counts, and the rest in gaps.
each() {
	local locale target name result

	while read -r locale target name; do
		# iso-codes has links from old names, which would count a text twice.
		result=$(find "$TEXTS/usr/share/locale/$locale" -type f -name '*.mo' | sort |
			xargs "$BUILD/fonts/measure") || die "cannot measure $name"
		read -ra counts <<<"$result"
		gaps=$(sed 1d <<<"$result" | sort -rn)
		"$1" "$name" "$target"
	done < <(grep -v '^#' "$FONTS/languages.txt")
}

row() {
	printf '%-12s %7s %9s %9s %9s %9s\n' "$@"
}

rule() {
	row ============ ======= ========= ========= ========= =========
}

# Shares are rounded down, so 100 means every screen.
table_row() {
	local i shares=()

	for i in 0 3 6 9; do
		shares+=("$((100 * counts[i + 1] / counts[i])) / $((100 * counts[i + 2] / counts[i]))")
	done
	row "$1" "${counts[0]}" "${shares[@]}"
}

no_question_mark() {
	local i

	grep question-mark <<<"$gaps" || true
	for i in 0 3 6 9; do
		[ "${counts[i + 2]}" = "${counts[i]}" ]
	done
}

exact_enough() {
	echo "${counts[7]} of ${counts[6]} are exact"
	head <<<"$gaps"
	[ $((100 * counts[7])) -ge $(($1 * counts[6])) ]
}

check_language() {
	check "$1: no question mark" no_question_mark
	[ "$2" = 0 ] || check "$1: $2% of 16x2 screens exact on a WS0010" exact_enough "$2"
}

list_gaps() {
	[ -z "$gaps" ] || awk -v name="$1" 'NR <= 8 || /question/ { print name ":", $0 }' <<<"$gaps"
}

[[ $# -le 1 && ${1:-table} =~ ^(table|check|gaps)$ ]] || die "usage: ${0##*/} [table|check|gaps]"
locked translations unpack arm64 "$TEXTS" "${PACKAGES[@]}"
build measure

case ${1:-table} in
table)
	rule
	row Language Screens 'LCD 16x2' 'LCD 20x4' 'OLED 16x2' 'OLED 20x4'
	rule
	each table_row
	rule
	;;
check)
	each check_language
	[ "$failures" = 0 ]
	;;
gaps)
	each list_gaps
	;;
esac

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Measure how the driver shows the translations in Debian's packages.
#
#   measure.sh [table]   the table for Documentation/fonts.rst
#   measure.sh all       the same, with a row for each language
#   measure.sh check     "ok" or "not ok" for each language and target, and for that table
#   measure.sh gaps      the characters that are lost most often

# shellcheck source=tools/testing/fonts/lib.sh
. "$(dirname "$0")/lib.sh"

PACKAGES=(iso-codes libgtk2.0-common)
TEXTS=$CACHE/translations
ALPHABETS=(Latin Vietnamese Cyrillic Greek Hebrew)
# Where each of measure's setups starts in counts
SETUPS=(0 3 6 9 12 15)
# The least share of any language, by its alphabet and the setup
declare -A worst

# each COMMAND: run COMMAND NAME TARGET for each language, with measure's first line in
# counts, the rest in gaps, and the percentages of exact screens in shares.
each() {
	local locale target alphabet name result i share

	while read -r locale target alphabet name; do
		# iso-codes has links from old names, which would count a text twice.
		result=$(find "$TEXTS/usr/share/locale/$locale" -type f -name '*.mo' | sort |
			xargs "$BUILD/fonts/measure") || die "cannot measure $name"
		read -ra counts <<<"$result"
		gaps=$(sed 1d <<<"$result" | sort -rn)

		# Shares are rounded down, so 100 means every screen.
		shares=()
		for i in "${SETUPS[@]}"; do
			share=$((100 * counts[i + 1] / counts[i]))
			shares+=("$share")
			[ "$share" -gt "${worst[$alphabet$i]:-100}" ] || worst[$alphabet$i]=$share
		done
		"$1" "$name" "$target"
	done < <(grep -v '^#' "$FONTS/languages.txt")
}

row() {
	printf '%-11s %8s %8s %11s %11s %11s %11s\n' "$@"
}

rule() {
	row =========== ======== ======== =========== =========== =========== ===========
}

# table COMMAND...: the command prints the rows.
table() {
	rule
	row Letters 'LCD 16x2' 'LCD 20x4' 'WS0010 16x2' 'WS0010 20x4' 'US2066 16x2' 'ST7032 16x2'
	rule
	"$@"
	rule
}

language_row() {
	row "$1" "${shares[@]}"
}

alphabet_rows() {
	local alphabet i

	for alphabet in "${ALPHABETS[@]}"; do
		shares=()
		for i in "${SETUPS[@]}"; do
			shares+=("${worst[$alphabet$i]}")
		done
		language_row "$alphabet"
	done
}

manual_has_the_table() {
	table alphabet_rows
	[[ $(<"$TOP/Documentation/fonts.rst") = *"$(table alphabet_rows)"* ]]
}

no_question_mark() {
	local i

	grep question-mark <<<"$gaps" || true
	for i in "${SETUPS[@]}"; do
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

[[ $# -le 1 && ${1:-table} =~ ^(table|all|check|gaps)$ ]] ||
	die "usage: ${0##*/} [table|all|check|gaps]"
locked translations unpack arm64 "$TEXTS" "${PACKAGES[@]}"
build measure

case ${1:-table} in
table)
	each true
	table alphabet_rows
	;;
all)
	table each language_row
	;;
check)
	each check_language
	check "fonts.rst has the table" manual_has_the_table
	[ "$failures" = 0 ]
	;;
gaps)
	each list_gaps
	;;
esac

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# benchmark.sh [-w | PATTERN]: the benchmark; Documentation/benchmark.rst has its method.
# With -w, its figures replace that page's. It fails if our driver leaves the display wrong,
# but never for being slow.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/../guest/lib.sh"

PAGE=$TOP/Documentation/benchmark.rst
# Each part has a guest, and they run side by side. The last has whatever the others lack.
PARTS=('speed.headline speed.frame' 'speed.crowd speed.notice speed.title*' speed.no_newline cost.huge_write '*')

# run PATTERN
run() {
	PROGRAM=ws0010-bench "$GUEST/selftests.sh" -t 3600 -a slab_nomerge -m 'own hd44780' \
		plain "$1" | sed -un '/^# Totals: /d; s/^| \?//p; /^\(#\|not ok\)/p'
}

core_size() {
	local core

	core=$("$GUEST/modules.sh" plain own | grep '/ws0010\.ko$')
	"${CROSS_COMPILE}size" "$core" |
		awk 'NR == 2 { printf "  %-22s %7d\n", "ws0010 code and data", $4 }'
}

# Print each part as soon as those before it have ended.
run_all() {
	local part taken='' shown=0 guests=() status=0

	for part in "${PARTS[@]}"; do
		while [ "$(jobs -rp | wc -l)" -ge "$JOBS" ]; do
			sleep 0.5
			while [ $shown -lt ${#guests[@]} ] && ! kill -0 "${guests[shown]}" 2>/dev/null; do
				cat "$work/$((shown++))"
			done
		done
		run "$part$taken" >"$work/${#guests[@]}" &
		guests+=($!)
		taken+=" --except $part"
	done
	for part in "${!guests[@]}"; do
		wait "${guests[part]}" || status=1
		[ "$part" -lt $shown ] || cat "$work/$part"
	done
	core_size
	return $status
}

# The page has two literal blocks: for the figures before the first blank line, and the rest.
write_page() {
	awk -v figures="$work/figures" '
		/^[^ ]/ { in_block = 0 }
		!in_block { print }
		!in_block && /::$/ {
			in_block = ++blocks
			print ""
			while ((getline line <figures) > 0 && (line != "" || blocks > 1))
				print line == "" ? "" : "  " line
			print ""
		}
		END { exit blocks != 2 }' "$PAGE" >"$work/page" ||
		die "$PAGE must have two blocks for the figures"
	cp "$work/page" "$PAGE"
	say "wrote $PAGE"
}

if [[ $# != 0 && $1 != -w ]]; then
	run "$1"
	exit
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$GUEST/kernel.sh" plain >/dev/null
run_all | tee "$work/figures"
[ $# = 0 ] || write_page

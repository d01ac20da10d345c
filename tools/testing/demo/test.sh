#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The demo without a terminal and on one, and the picture that it makes.

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/../guest/lib.sh"

DEMO=$TOP/tools/testing/demo
export LC_ALL=C.UTF-8
# The first row of the display, from its left edge
HELLO=('│ ⣇⣀⡇⡠⠤⡀⠈⡇ ⠈⡇ ⡠⠤⡀  '
       '│ ⠇ ⠇⠫⠭⠁ ⠣⠄ ⠣⠄⠣⠤⠃  ')
LODZ='│ ⢸⡠ ⡠⠮⡀'
LINUX='│ ⡇  ⠠⡅ ⡤⠤⡀⡄ ⡄⢄⢀⠄'

need tmux
work=$(mktemp -d)
trap 'terminal kill-server 2>/dev/null || true; rm -rf "$work"' EXIT

terminal() {
	tmux -S "$work/socket" -f /dev/null "$@"
}

enter() {
	terminal send-keys -l "$1"
	terminal send-keys Enter
}

# await LINE PATTERN [SECONDS]: until that line of the terminal matches; 1,$ is any.
await() {
	local end=$((SECONDS + ${3:-20}))

	until terminal capture-pane -p | sed -n "$1p" | grep -E -- "$2" >/dev/null; do
		if [ $SECONDS -ge $end ]; then
			terminal capture-pane -p
			die "line $1 should match '$2'"
		fi
		sleep 0.1
	done
}

sees_hello() {
	await 2 "^${HELLO[0]}"
	await 3 "^${HELLO[1]}"
}

prints_the_sample() {
	"$DEMO/demo.sh" </dev/null | tee "$work/text"
	grep -q "^${HELLO[0]}" "$work/text"
	grep -q '^│ ⣿⣿⡇⣿⣿⡇' "$work/text"
}

picture_is_fresh() {
	"$DEMO/picture.sh" "$work/demo.svg"
	cmp "$TOP/Documentation/demo.svg" "$work/demo.svg" || die "run 'make picture'"
}

starts_with_help_and_the_boot_message() {
	terminal new-session -d -x 80 -y 24 -c "$DEMO" "PS1='host> ' sh"
	# shellcheck disable=SC2016 # for the terminal's shell
	enter 'before=$(stty -g); ./demo.sh; echo "status $?"'
	await '1,$' '^demo#' 120
	await 12 '^Above is'
	await 2 "^$LINUX"
}

shows_hello() {
	enter 'echo Hello > /dev/lcd'
	sees_hello
}

# By then the terminal has answered at least one question about its size.
shell_has_the_lines_below() {
	enter 'sleep 1; stty size'
	await '12,$' '^13 80$'
}

# A backspace takes a whole character, and the arrow key brings the line back.
shell_echoes_what_is_typed() {
	local typed='echo Привет Γειά 5€ → ♥ ｱ'

	terminal send-keys -l "clear; ${typed}я"
	await '12,$' "^demo# clear; ${typed}я$"
	terminal send-keys BSpace Enter
	await 12 "^${typed#echo }$"
	terminal send-keys Up
	await 13 "^demo# clear; $typed$"
	terminal send-keys C-u
}

stays_while_the_shell_scrolls() {
	enter 'clear; seq 100'
	await 23 '^100$'
	sees_hello
}

ctrl_c_goes_to_the_guest() {
	enter 'echo asleep; sleep 1000'
	await 23 '^asleep$'
	terminal send-keys C-c
	enter 'uname -m'
	await 23 '^aarch64$'
}

goes_dark() {
	enter "printf '\\e[Ld' > /dev/lcd"
	await 2 '^│ +│$'
	enter "printf '\\e[LD' > /dev/lcd"
	sees_hello
}

names_what_it_cannot_draw() {
	enter "printf '\\nｱ' > /dev/lcd"
	await 7 '^│  ｱ +│$'
}

# "Hello" is at the left edge only once the title has moved.
scrolls_a_title() {
	enter 'clear > /dev/lcd; /examples/marquee.sh Oh Hello, and a long title'
	await 2 '^│ [^⣇]'
	await 2 "^${HELLO[0]}"
	enter 'clear > /dev/lcd; echo Hello > /dev/lcd'
	sees_hello
}

# still_part: the first four cells of each row but the second
still_part() {
	terminal capture-pane -p | sed -nE '2,3s/^(.{14}).*/\1/p; 7,10s/^(.{14}).*/\1/p'
}

second_row_moves() {
	local end=$((SECONDS + 20)) looks=''

	until [ "$(sort -u <<<"$looks" | grep -c '[^│ ]')" -ge 4 ]; do
		[ $SECONDS -lt $end ] || die "the second row does not move: $looks"
		looks+=$(terminal capture-pane -p | sed -n 5p)$'\n'
		sleep 0.1
	done
}

# The host's name needs three glyphs, and its address is a marquee. The notice takes every slot.
a_notice_covers_the_status_screen_and_gives_it_back() {
	local overflow=/sys/class/misc/lcd/device/line_overflow before

	enter "clear > /dev/lcd; echo marquee > $overflow; hostname Łódź"
	enter 'ip() { echo "1: lo inet an-address-that-is-far-too-long/8"; }; export -f ip'
	enter 'bash /examples/status.sh &'
	await 2 "^$LODZ"
	second_row_moves
	before=$(still_part)

	enter "printf '\\e[LT4;Hello  ąčęğłńőř' > /dev/lcd"
	sees_hello
	await 5 '^│ +│$'
	await 9 '^│ +│$'

	await 2 "^$LODZ"
	second_row_moves
	diff <(echo "$before") <(still_part)

	enter "kill \$!; echo clip > $overflow; hostname demo; echo Hello > /dev/lcd"
	sees_hello
}

lcdctl_test_passes() {
	local question

	enter 'clear; lcdctl test; echo "verdict $?"'
	await 2 '^│ (⣿⣿⡇){20} │$'
	for question in 'solid block' 'to spare' 'letter right' 'dot for dot' 'blink' \
		'these letters'{,,,} 'no flicker' 'in order'; do
		await '12,$' "$question.*\]$" 60
		enter y
	done
	await '12,$' '^>$'
	enter 'An emulated 20x4'
	await '12,$' '^verdict 0$'
	sees_hello
}

takes_half_blocks_when_wide() {
	terminal resize-window -x 130 -y 40
	await 3 '^│ █▄▄▄█ ▄▀▀▀▄   █     █   ▄▀▀▀▄ '
}

shows_a_glyph_as_it_is_redefined() {
	enter "printf '\\f\\e[LG01100000000000000;\\0' > /dev/lcd"
	await 2 '^│ ▀   ▀ +│$'
	enter "printf '\\e[LG0000e000000000000;' > /dev/lcd"
	await 2 '^│  ▄▄▄ +│$'
}

shows_cursor_and_blink() {
	enter "printf '\\f\\e[LC' > /dev/lcd"
	await 5 '^│ ▄▄▄▄▄ +│$'
	enter "printf '\\e[LB' > /dev/lcd"
	await 2 '^│ █████ +│$'
	await 2 '^│ +│$'
}

exit_leaves_the_terminal_sane() {
	enter '/examples/status.sh & exit'
	await '1,$' '^status 0$'
	# shellcheck disable=SC2016 # for the terminal's shell
	enter '[ "$(stty -g)" = "$before" ] && seq 100'
	await 1 '^62$'
}

# From the third on, each goes on where the one before has left the terminal.
run_tests demo prints_the_sample picture_is_fresh starts_with_help_and_the_boot_message \
	shows_hello shell_has_the_lines_below shell_echoes_what_is_typed stays_while_the_shell_scrolls \
	ctrl_c_goes_to_the_guest goes_dark names_what_it_cannot_draw scrolls_a_title \
	a_notice_covers_the_status_screen_and_gives_it_back lcdctl_test_passes \
	takes_half_blocks_when_wide \
	shows_a_glyph_as_it_is_redefined shows_cursor_and_blink exit_leaves_the_terminal_sane

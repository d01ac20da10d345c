// SPDX-License-Identifier: GPL-2.0
/* Properties that hold after any byte stream */

#include "rig.h"

#define ROUNDS	60

static size_t random_stream(char *stream)
{
	static const char * const tokens[] = {
		"\n", "\r", "\r\n", "\b", "\t", "\e", "\e[", "\e[L", "\e]", "\a", ";", "1", "25",
		"H", "\e[LL", "\e[LL", "\e[LR", "\e[LC", "\e[Lc", "\e[LB", "\e[Lb", "\e[Lk",
		"\e[Ll", "\e[Lr", "\e[H", "\e[K", "\e[1J", "\e[2;5H", "\e[A", "\e[3D", "\e[31m",
		"\e[Lx7y1;", "\e[Lx44;", "\e[LG5", "1f0a", BELL, "\1", "\5", "text", "more text",
		"ü", "é", "ą", "ć", "ę", "ł", "ń", "ś", "ź", "ż", "č", "€", "▃",
		"\u0301", "\u0308", "ガ", "\u3099", "😀", "“", "\\", "\xe2\x82", "\xdf",
		"\e[L<", "\e[L>", "\e[L>", "\e[LS", "\e[Ls", "\e[Ls", "\e[2@", "\e[m\x0f",
		"д", "λ", "♥", "\u200d", "🇩", "a line that is too long for most displays",
	};
	size_t len = 0;

	if (!pick(4))
		len = sprintf(stream, "\e[L>\e[Ls\f\e[LD\e[LN");
	for (int n = pick(60); n; n--) {
		if (pick(8))
			len += sprintf(stream + len, "%s", tokens[pick(ARRAY_SIZE(tokens))]);
		else
			stream[len++] = pick(256);
	}
	return len;
}

/* Where `screen` names a character of the ROM, the glass must show that very one. */
static void expect_glass_matches_screen(void)
{
	const char *text = attr_get("screen");
	struct lcdsim_state state = panel();

	for (int row = 0; row < state.rows && state.two_lines; row++, text++) {
		for (int col = 0; *text && *text != '\n'; col++) {
			uint32_t ch = utf8_next(&text);
			int code = state.glass[row][col];

			/* A voiced kana may take two cells. */
			if (ch >= 0x3040 && ch < 0x3100) {
				text = strchrnul(text, '\n');
				break;
			}
			if (rom_has(state.rom, ch) ? !rom_shows(state.rom, code, ch) :
			    ch < 0x180 && ch > 0xc0 && code == ' ')
				fail("%d,%d should show U+%04X", col, row, ch);
		}
	}
}

/*
 * Who gets the slots when they run short depends on the frames before, which the two
 * panels do not share. Where only one has a drawing, give it the other's stand-in.
 */
static void allow_for_short_slots(struct lcdsim_state *a, struct lcdsim_state *b)
{
	const char *text = attr_get("screen");
	int cells = 0;

	while (*text) {
		uint32_t ch = utf8_next(&text);

		cells += ch != '\n' && !rom_has(a->rom, ch);
	}

	for (int row = 0; row < a->rows && cells > 8; row++) {
		for (int col = 0; col < a->cols; col++) {
			uint8_t *one = &a->glass[row][col], *other = &b->glass[row][col];

			if (*one < 16 && *other > ' ')
				*one = *other;
			else if (*other < 16 && *one > ' ')
				*other = *one;
		}
	}
}

/* Each mode lasts a few rounds. A marquee is held still, and moved only by shifts. */
static void choose_modes(int round)
{
	static const char * const lines[] = { "clip", "wrap", "marquee" };

	for (int i = 0; i < 2 && round % 5 == 0; i++) {
		use(i);
		attr_set("scroll_step_ms", "0");
		attr_set("line_overflow", lines[round / 5 % 3]);
		attr_set("page_overflow", round / 5 % 2 ? "scroll" : "restart");
	}
}

/* Reset the panel, and have it rewritten once. A display that is off is not rewritten. */
static void draw_from_nothing(void)
{
	if (!panel().lit)
		return;

	recount();
	spoil("cold");
	/* The driver stretches this by what the last rewrite cost, which is much under KASAN. */
	attr_set("check_interval_ms", "100");
	for (int ms = 0; !panel().counts.data; ms += 50, sleep_ms(50))
		expect_le(ms, 10000);
	attr_set("check_interval_ms", "0");
	panel_at_rest();

	/* Until its Function Set, an LCD has one line, and lacks some of the addresses. */
	panel_set("recount");
}

static const struct rig rigs[] = {
	{ "ws0010-16x2", .link = GPIO8, .settings = "line_len=64" },
	{ "ws0010-20x4-readable", .readable = true, .cols = 20, .rows = 4,
	  .properties = "font-table = \"english-russian\";" },
	{ "ks0066-16x4-readable", .ks0066 = true, GPIO8, .readable = true, .rows = 4 },
	{ "ks0066-40x2", .ks0066 = true, GPIO8, .cols = 40 },
};

/*
 * Panel 0 gets each stream in pieces, and is updated between them at random.
 * Panel 1 gets it whole, and is drawn from nothing.
 */
TEST_EACH_OWN(the_glass_is_the_picture_however_the_stream_is_cut, rigs)
{
	rig_up(row);
	use(1);
	RIG(.ks0066 = row->ks0066, .link = GPIO8, .cols = row->cols, .rows = row->rows,
	    .properties = format("%s write-time-us = <0>;", row->properties ?: ""),
	    .settings = "percent=0 power_on_us=0");

	for (int round = 0; round < ROUNDS; round++) {
		struct lcdsim_state cut, whole;
		char stream[2048], *screen;
		size_t len;
		int fd, other;

		seed((row - rigs) * ROUNDS + round);
		context("round %d", round);
		len = random_stream(stream);
		choose_modes(round);

		use(0);
		fd = lcd_open();
		other = lcd_open();
		for (size_t done = 0, piece; done < len; done += piece) {
			piece = 1 + pick(pick(2) ? 3 : 30);
			piece = piece < len - done ? piece : len - done;
			expect_eq(write(fd, stream + done, piece), piece);
			if (!pick(4))
				expect(!fsync(other));
		}
		expect(!close(fd) && !close(other));
		expect_glass_matches_screen();
		screen = attr_get("screen");
		cut = panel_at_rest();

		use(1);
		put_bytes(stream, len);
		draw_from_nothing();
		expect_attr("screen", screen);
		whole = panel();
		allow_for_short_slots(&cut, &whole);
		expect(look_alike(&cut, &whole));
	}
}

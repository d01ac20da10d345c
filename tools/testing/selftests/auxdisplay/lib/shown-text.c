// SPDX-License-Identifier: GPL-2.0
/* Reading the glass: from ROM codes and CGRAM back to text */

#include "rig.h"

#define ROMS		12
#define SUBSCRIPT_0	0x2080

static uint32_t roms[ROMS][256];

static struct alias {
	unsigned int rom, code, ch;
} aliases[1024];
static int nr_aliases;

static struct drawing {
	uint32_t ch;
	uint8_t rows[8];
} drawings[512];
static int nr_drawings;

void roms_load(void)
{
	char *text = read_file("/roms.txt"), *row, *word;

	expect(text);
	while ((row = strsep(&text, "\n"))) {
		bool is_alias = *row == '=';
		unsigned int rom, code = 0;

		if (!*row || *row == '#')
			continue;
		rom = atoi(strtok(row, " ") + is_alias);
		if (!is_alias)
			code = strtoul(strtok(NULL, " "), NULL, 16);

		while ((word = strtok(NULL, " "))) {
			if (is_alias)
				aliases[nr_aliases++] = (struct alias){
					rom, strtoul(word, NULL, 16), strtoul(word + 3, NULL, 16)
				};
			else
				roms[rom][code++] = strtoul(word, NULL, 16);
		}
	}
}

uint32_t rom_char(int rom, int code)
{
	return roms[rom][code];
}

void rom_each(int rom, void (*visit)(int code, uint32_t ch))
{
	for (int code = 0; code < 256; code++)
		if (roms[rom][code])
			visit(code, roms[rom][code]);
	for (int i = 0; i < nr_aliases; i++)
		if (aliases[i].rom == rom)
			visit(aliases[i].code, aliases[i].ch);
}

bool rom_shows(int rom, int code, uint32_t ch)
{
	if (roms[rom][code] == ch)
		return true;

	for (int i = 0; i < nr_aliases; i++)
		if (aliases[i].rom == rom && aliases[i].code == code && aliases[i].ch == ch)
			return true;
	return false;
}

bool rom_has(int rom, uint32_t ch)
{
	for (int code = 0; code < 256; code++)
		if (roms[rom][code] == ch)
			return true;
	for (int i = 0; i < nr_aliases; i++)
		if (aliases[i].rom == rom && aliases[i].ch == ch)
			return true;
	return false;
}

uint32_t utf8_next(const char **text)
{
	uint32_t ch = (uint8_t)*(*text)++;
	int more = ch >= 0xf0 ? 3 : ch >= 0xe0 ? 2 : ch >= 0xc0;

	if (more)
		ch &= 0x3f >> more;
	while (more--)
		ch = ch << 6 | (*(*text)++ & 0x3f);
	return ch;
}

char *utf8(uint32_t ch)
{
	if (ch < 0x80)
		return format("%c", ch);
	if (ch < 0x800)
		return format("%c%c", 0xc0 | ch >> 6, 0x80 | (ch & 0x3f));
	if (ch < 0x10000)
		return format("%c%c%c", 0xe0 | ch >> 12, 0x80 | (ch >> 6 & 0x3f),
			      0x80 | (ch & 0x3f));
	return format("%c%c%c%c", 0xf0 | ch >> 18, 0x80 | (ch >> 12 & 0x3f),
		      0x80 | (ch >> 6 & 0x3f), 0x80 | (ch & 0x3f));
}

void learn_drawings(const char *text)
{
	while (*text) {
		uint32_t ch = utf8_next(&text);
		struct lcdsim_state state = panel();
		struct drawing *drawing = &drawings[nr_drawings];

		if (ch < ' ' || rom_has(state.rom, ch))
			continue;

		put(format("\f%s", utf8(ch)));
		state = panel();
		if (state.glass[0][0] >= 16)
			fail("%s is not drawn", utf8(ch));

		expect(nr_drawings++ < ARRAY_SIZE(drawings));
		drawing->ch = ch;
		memcpy(drawing->rows, state.cgram[state.glass[0][0] % 8], 8);
		if (!memcmp(drawing->rows, "\0\0\0\0\0\0\0", 8))
			fail("%s is drawn blank", utf8(ch));
	}
	put("\f");
}

static bool is_cgram(const struct lcdsim_state *state, int code)
{
	return code < 16 && !(state->not_cgram & BIT(code));
}

char *glass_text(const struct lcdsim_state *state)
{
	char *text = "";

	for (int row = 0; row < state->rows; row++) {
		text = format("%s%s", text, row ? "|" : "");
		for (int col = 0; col < state->cols; col++) {
			int code = state->glass[row][col];
			uint32_t ch = is_cgram(state, code) ? SUBSCRIPT_0 + code % 8 :
							      roms[state->rom][code];

			text = format("%s%s", text, ch ? utf8(ch) : format("<%02x>", code));
		}
	}
	return text;
}

static bool cell_is(const struct lcdsim_state *state, int code, uint32_t ch)
{
	if (!is_cgram(state, code))
		return rom_shows(state->rom, code, ch);

	for (int i = 0; i < nr_drawings; i++)
		if (drawings[i].ch == ch)
			return !memcmp(drawings[i].rows, state->cgram[code % 8], 8);
	return ch == SUBSCRIPT_0 + code % 8;
}

bool glass_is(const struct lcdsim_state *state, const char *text)
{
	for (int row = 0; row < state->rows; row++) {
		for (int col = 0; col < state->cols; col++) {
			uint32_t ch = *text && *text != '|' ? utf8_next(&text) : ' ';

			if (!cell_is(state, state->glass[row][col], ch))
				return false;
		}
		text += *text == '|';
	}
	return state->lit && !*text;
}

static bool shows_cursor(const struct lcdsim_state *state)
{
	return (state->cursor || state->blink) && state->cursor_col >= 0;
}

bool look_alike(const struct lcdsim_state *a, const struct lcdsim_state *b)
{
	if (!a->lit || !b->lit)
		return a->lit == b->lit;
	if (a->rom != b->rom || a->two_lines != b->two_lines || a->tall != b->tall ||
	    shows_cursor(a) != shows_cursor(b) || memcmp(&a->drive, &b->drive, sizeof(a->drive)))
		return false;
	if (shows_cursor(a) && (a->cursor != b->cursor || a->blink != b->blink ||
				a->cursor_col != b->cursor_col || a->cursor_row != b->cursor_row))
		return false;

	for (int row = 0; row < a->rows; row++) {
		for (int col = 0; col < a->cols; col++) {
			int one = a->glass[row][col], other = b->glass[row][col];

			if (is_cgram(a, one) && is_cgram(b, other) ?
			    memcmp(a->cgram[one % 8], b->cgram[other % 8], 8) : one != other)
				return false;
		}
	}
	return true;
}

void expect_glass_at(const char *file, int line, const char *text)
{
	struct lcdsim_state state = panel();

	if (!glass_is(&state, text))
		fail_at(file, line, "panel %d should show \"%s\"", panel_number(), text);
}

int await_glass_at(const char *file, int line, const char *text, int ms)
{
	uint64_t start = now_ns();

	for (;; sleep_ms(20)) {
		struct lcdsim_state state = panel();
		int waited = (now_ns() - start) / 1000000;

		if (glass_is(&state, text))
			return waited;
		if (waited > ms)
			fail_at(file, line, "panel %d should show \"%s\" within %d ms",
				panel_number(), text, ms);
	}
}

void expect_cursor(int col, int row)
{
	struct lcdsim_state state = panel_at_rest();

	if (!shows_cursor(&state) || state.cursor_col != col || state.cursor_row != row)
		fail("a cursor should show at %d,%d", col, row);
}

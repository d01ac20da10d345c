// SPDX-License-Identifier: GPL-2.0
/* From ROM codes, CGRAM and the cursor to the dots that are lit */

#include "view.h"

#define FULL_ROW	(BIT(CELL_WIDTH) - 1)
#define CGRAM_CODES	16
#define UNKNOWN		0xfffd

static struct {
	uint32_t ch;
	uint8_t rows[CELL_HEIGHT];
} font[256] = { { ' ' } };
static int font_size = 1;

static void font_add_names(const char *names)
{
	while (*names) {
		uint32_t ch = utf8_next(&names);

		expect(font_size < ARRAY_SIZE(font));
		if (ch != ' ')
			font[font_size++].ch = ch;
	}
}

void font_load(void)
{
	char *text = read_file("/font.txt"), *line;
	int first = 0, y = 0;

	expect(text);
	while ((line = strsep(&text, "\n"))) {
		if (*line == '=') {
			first = font_size;
			y = 0;
			font_add_names(line + 1);
		} else if (*line && *line != '#') {
			expect(y < CELL_HEIGHT);
			expect_eq(strlen(line), (font_size - first) * PITCH_X - 1);
			for (int x = 0; line[x]; x++)
				if (line[x] == 'X')
					font[first + x / PITCH_X].rows[y] |=
						BIT(CELL_WIDTH - 1 - x % PITCH_X);
			y++;
		}
	}
}

static void draw_code(struct cell *cell, const struct lcdsim_state *state, int code)
{
	uint32_t ch = rom_char(state->rom, code);

	if (code < CGRAM_CODES) {
		memcpy(cell->rows, state->cgram[code % ARRAY_SIZE(state->cgram)], CELL_HEIGHT);
		return;
	}
	for (int i = 0; i < font_size; i++) {
		if (font[i].ch == ch) {
			memcpy(cell->rows, font[i].rows, CELL_HEIGHT);
			return;
		}
	}
	cell->undrawn = ch ?: UNKNOWN;
}

void dots_read(struct dots *dots, bool blink_lit)
{
	struct lcdsim_state state = panel();
	struct cell *cell;

	*dots = (struct dots){
		.cols = state.cols, .width = state.cols * PITCH_X - 1,
		.rows = state.rows, .height = state.rows * PITCH_Y - 1,
	};
	if (!state.lit)
		return;

	for (int row = 0; row < state.rows; row++)
		for (int col = 0; col < state.cols; col++)
			draw_code(&dots->cells[row][col], &state, state.glass[row][col]);
	if (state.cursor_col < 0)
		return;

	cell = &dots->cells[state.cursor_row][state.cursor_col];
	if (state.cursor)
		cell->rows[CELL_HEIGHT - 1] = FULL_ROW;
	if (state.blink && blink_lit) {
		memset(cell->rows, FULL_ROW, CELL_HEIGHT);
		cell->undrawn = 0;
	}
}

bool dot_at(const struct dots *dots, int x, int y)
{
	if (x >= dots->width || y >= dots->height ||
	    x % PITCH_X == CELL_WIDTH || y % PITCH_Y == CELL_HEIGHT)
		return false;

	return dots->cells[y / PITCH_Y][x / PITCH_X].rows[y % PITCH_Y] &
	       BIT(CELL_WIDTH - 1 - x % PITCH_X);
}

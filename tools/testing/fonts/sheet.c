// SPDX-License-Identifier: GPL-2.0
/*
 * sheet FONT [SAMPLES]: write a picture, as PGM, of all the driver's drawings, or
 * of each line of SAMPLES: on the left with a slot for every drawing, and on the
 * right as a row of the usual LCD shows it. FONT is the demo's, for ROM letters.
 */

#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#include "display.h"

#define DOTS_X		5
#define PITCH_X		(DOTS_X + 1)
#define PITCH_Y		(DISPLAY_GLYPH_ROWS + 3)
#define MAX_LINES	128
#define MAX_LINE	512

#define SAMPLE_COLS	32
#define SHEET_COLS	(2 * SAMPLE_COLS + 1)
#define LABEL_COLS	5

/* Braille is computed, so a few patterns stand for all. */
#define BRAILLE_SKIP_FROM	0x2810
#define BRAILLE_SKIP_TO		0x28f8

enum shade { LIT = 0, UNLIT = 228, PAPER = 255 };

static unsigned char font[0x10000][DISPLAY_GLYPH_ROWS];
static bool in_font[0x10000] = { [' '] = true };

static unsigned char picture[MAX_LINES * PITCH_Y][SHEET_COLS * PITCH_X];
static int lines;

static FILE *open_or_die(const char *name)
{
	FILE *stream = fopen(name, "r");

	if (!stream)
		err(1, "%s", name);
	return stream;
}

/* Return: the length of the next line that is no comment, or -1 at the end. */
static int read_line(FILE *stream, unsigned int *text)
{
	char line[MAX_LINE];
	int len;

	do {
		if (!fgets(line, sizeof(line), stream))
			return -1;
	} while (*line == '#');

	len = display_decode(line, strcspn(line, "\n"), text);
	if (len < 0)
		errx(1, "not UTF-8: %s", line);
	return len;
}

static void read_font(FILE *stream)
{
	unsigned int line[MAX_LINE], names[MAX_LINE];
	int len, count = 0, row = 0;

	while ((len = read_line(stream, line)) >= 0) {
		if (*line == '=') {
			count = 0;
			row = 0;
			for (int i = 1; i < len; i++)
				if (line[i] != ' ' && line[i] < 0x10000)
					names[count++] = line[i];
			continue;
		}

		for (int x = 0; x < len && x < count * PITCH_X && row < DISPLAY_GLYPH_ROWS; x++) {
			in_font[names[x / PITCH_X]] = true;
			if (line[x] == 'X')
				font[names[x / PITCH_X]][row] |= 0x10 >> x % PITCH_X;
		}
		row++;
	}
}

static void put_glyph(int col, const unsigned char *rows)
{
	if (lines >= MAX_LINES)
		errx(1, "more than %d lines", MAX_LINES);

	for (int y = 0; y < DISPLAY_GLYPH_ROWS; y++)
		for (int x = 0; x < DOTS_X; x++)
			picture[lines * PITCH_Y + y + 1][col * PITCH_X + x] =
				rows[y] & 0x10 >> x ? LIT : UNLIT;
}

/* A character with no shape in the font, and no drawing, leaves a gap. */
static void put_char(int col, unsigned int ch)
{
	unsigned char rows[DISPLAY_GLYPH_ROWS];

	for (; ch; ch = display_twin(ch)) {
		if (ch < 0x10000 && in_font[ch]) {
			put_glyph(col, font[ch]);
			return;
		}
		if (display_drawing(ch, rows)) {
			put_glyph(col, rows);
			return;
		}
	}
}

/* Each line starts with the code point of its first drawing. */
static void put_drawings(void)
{
	unsigned char rows[DISPLAY_GLYPH_ROWS];
	char label[LABEL_COLS];
	int col = 0;

	for (unsigned int ch = 0; ch < 0x10000; ch++) {
		if (!display_drawing(ch, rows) || (ch >= BRAILLE_SKIP_FROM && ch < BRAILLE_SKIP_TO))
			continue;

		if (!col) {
			snprintf(label, sizeof(label), "%04X", ch);
			for (; col < LABEL_COLS; col++)
				put_char(col, label[col]);
		}
		put_glyph(col, rows);
		col += 2;
		if (col >= SHEET_COLS) {
			col = 0;
			lines++;
		}
	}
	lines += col > 0;
}

static void put_samples(FILE *stream)
{
	struct display_cell cells[SAMPLE_COLS];
	unsigned int line[MAX_LINE];

	for (; read_line(stream, line) >= 0; lines++) {
		display_show(DISPLAY_LCD, SAMPLE_COLS, 1, line, cells);
		for (int col = 0; col < SAMPLE_COLS && cells[col].wanted; col++) {
			put_char(col, cells[col].wanted);
			if (cells[col].rom_char)
				put_char(SAMPLE_COLS + 1 + col, cells[col].rom_char);
			else
				put_glyph(SAMPLE_COLS + 1 + col, cells[col].rows);
		}
	}
}

int main(int argc, char **argv)
{
	if (argc < 2 || argc > 3)
		errx(2, "usage: sheet FONT [SAMPLES]");

	memset(picture, PAPER, sizeof(picture));
	read_font(open_or_die(argv[1]));
	if (argc == 3)
		put_samples(open_or_die(argv[2]));
	else
		put_drawings();

	printf("P5 %zu %d %d\n", sizeof(*picture), lines * PITCH_Y, PAPER);
	fwrite(picture, sizeof(*picture), lines * PITCH_Y, stdout);
	return 0;
}

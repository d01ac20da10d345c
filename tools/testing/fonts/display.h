/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The driver's screen and drawings, for programs on the host. This is included
 * both with the kernel's headers and with the C library's, so it uses neither.
 */

#ifndef DISPLAY_H
#define DISPLAY_H

#define DISPLAY_MAX_CELLS	80
#define DISPLAY_GLYPH_ROWS	8

enum display_kind {
	DISPLAY_LCD,		/* a KS0066U with the usual ROM */
	DISPLAY_WS0010_AUTO,
	DISPLAY_US2066_AUTO,
	DISPLAY_ST7032,		/* with six slots */
	DISPLAY_KINDS
};

enum display_verdict {
	DISPLAY_EXACT,
	DISPLAY_STAND_IN,
	DISPLAY_QUESTION_MARK,
};

/**
 * struct display_cell - one cell of a rendered frame
 * @wanted: the character that the text has there
 * @rom_char: the character of the ROM code that is shown; 0 for a drawing
 * @rows: the drawing
 * @verdict: how well that shows @wanted
 */
struct display_cell {
	unsigned int wanted;
	unsigned int rom_char;
	unsigned char rows[DISPLAY_GLYPH_ROWS];
	enum display_verdict verdict;
};

/*
 * Fill a cleared screen, row after row, from @text, which ends with 0. Return the
 * rest of the text. Cells that the text did not reach have a @wanted of 0.
 */
const unsigned int *display_show(enum display_kind kind, int cols, int rows,
				 const unsigned int *text, struct display_cell *cells);

/* Return: the name of the driver's font table with this number, or NULL past the last. */
const char *display_table_name(unsigned int table);

/*
 * Print @text on one row in that table, and give @shown the character that each
 * cell then has. It ends with 0, and has room for DISPLAY_MAX_CELLS.
 */
void display_print(unsigned int table, const unsigned int *text, unsigned int *shown);

/* Return: 1 if the driver has a drawing of @ch, which goes to @rows, or else 0. */
int display_drawing(unsigned int ch, unsigned char *rows);

/* Return: the character that the driver takes for the same as @ch, or 0. */
unsigned int display_twin(unsigned int ch);

/* Return: the last of the stand-ins for @ch, or @ch if it has none. */
unsigned int display_plainest(unsigned int ch);

/* Decode @len bytes into @text, and end it with 0. Return: its length, or -1 if not UTF-8. */
int display_decode(const char *bytes, int len, unsigned int *text);

#endif

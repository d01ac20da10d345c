/* SPDX-License-Identifier: GPL-2.0 */
/* The viewer. It knows the emulated panel's state, and nothing of the driver. */

#ifndef VIEW_H
#define VIEW_H

#include "rig.h"

#define CELL_WIDTH	5
#define CELL_HEIGHT	8
/* Cells are one dot apart. */
#define PITCH_X		(CELL_WIDTH + 1)
#define PITCH_Y		(CELL_HEIGHT + 1)

struct cell {
	uint8_t rows[CELL_HEIGHT];	/* as in CGRAM */
	uint32_t undrawn;		/* the character, if the font lacks it */
};

struct dots {
	int cols, rows;
	int width, height;		/* in dots */
	struct cell cells[4][40];
};

/* dots.c */
void font_load(void);
/* Look at the panel, in the lit or the dark half of a blink. */
void dots_read(struct dots *dots, bool blink_lit);
bool dot_at(const struct dots *dots, int x, int y);

/* text.c: a style is how many dots a character of the terminal holds */
struct style {
	int across, down;
};

extern const struct style half_blocks, braille;

/* These count the frame. */
int text_columns(const struct dots *dots, const struct style *style);
int text_lines(const struct dots *dots, const struct style *style);
void text_print_line(const struct dots *dots, const struct style *style, int line, bool colour);

/* svg.c */
void svg_print(const struct dots *dots);

/* live.c */
void live_run(char **command);

#endif

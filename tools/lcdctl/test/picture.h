/* SPDX-License-Identifier: GPL-2.0 */
/* A screen of the test, on the display and in the terminal */

#ifndef PICTURE_H
#define PICTURE_H

#include <stddef.h>
#include <stdint.h>

#define SHAPE_ROWS	8

/* What one cell shows, where ASCII cannot say it */
struct shape {
	const char *name;
	uint8_t rows[SHAPE_ROWS];
};

/* Cover the display with a new, blank notice, and fill its rows with @row_text. */
void picture_show(void (*row_text)(int row, char *text));
/* The same for @text in the top row. The terminal shows @drawn, and the display @text. */
void picture_show_line(const char *drawn, const char *text);
/* Light every dot. */
void picture_show_blocks(void);
/* Show the shapes in the top row: as glyphs, or by @text if that is given. */
void picture_show_shapes(const struct shape * const *shapes, int count, const char *text);

#endif

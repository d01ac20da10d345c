/* SPDX-License-Identifier: GPL-2.0 */
/* What characters and escape sequences do. The caller has locked the screen. */

#ifndef _WS0010_ESCAPES_H
#define _WS0010_ESCAPES_H

#include <linux/types.h>

#include "ops.h"

/**
 * struct ws0010_writer - what one open file has done to the screen; written by escapes.c
 * @lcd: the display. What its ops cannot do is asked of its screen directly.
 * @printed: how many characters it has printed; wraps
 * @defined_glyph: it has defined a glyph
 * @after_move: it has moved the cursor, and not printed since
 * @after_cr: that move was one or more carriage returns
 * @cr_x: the cursor's column before them
 * @cr_y: its row
 * @saved_x: the column that ESC 7 saved
 * @saved_y: its row
 * @end_x: the column at which its last write ended
 * @end_y: its row
 */
struct ws0010_writer {
	struct charlcd *lcd;
	unsigned int printed;
	bool defined_glyph;
	bool after_move;
	bool after_cr;
	int cr_x;
	int cr_y;
	int saved_x;
	int saved_y;
	int end_x;
	int end_y;
};

void ws0010_writer_init(struct ws0010_writer *writer, struct charlcd *lcd);
void ws0010_writer_resume(struct ws0010_writer *writer);
void ws0010_writer_pause(struct ws0010_writer *writer);
void ws0010_writer_char(struct ws0010_writer *writer, u32 ch);

/* ESC @final; ESC [ @body, which ends in @final; and ESC [ L @body */
void ws0010_escape_short(struct ws0010_writer *writer, char final);
void ws0010_escape_csi(struct ws0010_writer *writer, const char *body, char final);
void ws0010_escape_lcd(struct ws0010_writer *writer, char *body);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* What characters and escape sequences do. The caller has locked the screen. */

#ifndef _WS0010_ESCAPES_H
#define _WS0010_ESCAPES_H

#include <linux/types.h>

#include "ops.h"

/**
 * struct ws0010_place - what a writer remembers of the cursor on one screen
 * @after_move: it has moved the cursor, and not printed since
 * @after_cr: that move was one or more carriage returns
 * @cr_x: the cursor's column before them
 * @cr_y: its row
 * @saved_x: the column that ESC 7 saved
 * @saved_y: its row
 * @end_x: the column at which its last write ended
 * @end_y: its row
 */
struct ws0010_place {
	bool after_move;
	bool after_cr;
	int cr_x;
	int cr_y;
	int saved_x;
	int saved_y;
	int end_x;
	int end_y;
};

/**
 * struct ws0010_notice_ops - how a writer's owner changes the screen behind its charlcd
 * @start: to a new notice that lasts @seconds, or with 0 as long as the writer
 * @end: back to the main screen
 */
struct ws0010_notice_ops {
	void (*start)(struct charlcd *lcd, unsigned int seconds);
	void (*end)(struct charlcd *lcd);
};

/**
 * struct ws0010_writer - what one open file has done to its screen; written by escapes.c
 * @lcd: the display. What its ops cannot do is asked of its screen directly. While it
 *	has no screen, all is dropped but the escapes that start and end a notice.
 * @notice_ops: see &struct ws0010_notice_ops
 * @printed: how many characters it has printed; wraps
 * @defined_glyph: it has defined a glyph
 * @in_notice: it has started a notice, and not ended it
 * @place: on the screen that it writes
 * @main_place: on the main screen, while it is @in_notice
 */
struct ws0010_writer {
	struct charlcd *lcd;
	const struct ws0010_notice_ops *notice_ops;
	unsigned int printed;
	bool defined_glyph;
	bool in_notice;
	struct ws0010_place place;
	struct ws0010_place main_place;
};

void ws0010_writer_init(struct ws0010_writer *writer, struct charlcd *lcd,
			const struct ws0010_notice_ops *notice_ops);
void ws0010_writer_resume(struct ws0010_writer *writer);
void ws0010_writer_pause(struct ws0010_writer *writer);
void ws0010_writer_char(struct ws0010_writer *writer, u32 ch);

/* ESC @final; ESC [ @body, which ends in @final; and ESC [ L @body */
void ws0010_escape_short(struct ws0010_writer *writer, char final);
void ws0010_escape_csi(struct ws0010_writer *writer, const char *body, char final);
void ws0010_escape_lcd(struct ws0010_writer *writer, char *body);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Drawings, for CGRAM, of characters that a ROM may lack. */

#ifndef _WS0010_DRAWINGS_H
#define _WS0010_DRAWINGS_H

#include <linux/types.h>

#define WS0010_GLYPH_ROWS	8

/**
 * ws0010_drawing_find() - look up the built-in drawing of a character
 * @ch: any code point
 * @rows: receives the drawing, top row first; bit 4 is the left dot
 *
 * Return: true if there is a drawing. Otherwise @rows is left as it was.
 */
bool ws0010_drawing_find(u32 ch, u8 rows[WS0010_GLYPH_ROWS]);

#endif /* _WS0010_DRAWINGS_H */

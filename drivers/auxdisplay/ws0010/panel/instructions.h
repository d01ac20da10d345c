/* SPDX-License-Identifier: GPL-2.0 */
/* The instruction set and memory map that both controllers share */

#ifndef _WS0010_INSTRUCTIONS_H
#define _WS0010_INSTRUCTIONS_H

#include "layout.h"

#define WS0010_CLEAR			0x01
#define WS0010_HOME			0x02

#define WS0010_ENTRY_MODE		0x04
#define WS0010_ENTRY_INCREMENT		0x02

#define WS0010_CONTROL			0x08
#define WS0010_CONTROL_DISPLAY		0x04
#define WS0010_CONTROL_CURSOR		0x02
#define WS0010_CONTROL_BLINK		0x01

/* WS0010 only: a KS0066U takes these for cursor shifts. */
#define WS0010_TEXT_POWER_OFF		0x13
#define WS0010_TEXT_POWER_ON		0x17

#define WS0010_SHIFT_LEFT		0x18
#define WS0010_SHIFT_RIGHT		0x1c

/* The low two bits are the WS0010's font table, FT1 and FT0. */
#define WS0010_FUNCTION			0x20
#define WS0010_FUNCTION_8BIT		0x10
#define WS0010_FUNCTION_2LINES		0x08
#define WS0010_FUNCTION_5X11		0x04

#define WS0010_STATUS_BUSY		0x80

/*
 * A place in RAM goes by the instruction that sets the address counter to it,
 * so that one byte names a cell or a glyph's row alike.
 */
#define WS0010_CGRAM			0x40
#define WS0010_DDRAM			0x80
#define WS0010_RAM_END			0x100

/*
 * A run of zero nibbles resynchronises a WS0010, and is said to do so in data
 * too. So slot n is shown by its mirror, code 8 + n, and a glyph's rows carry
 * an unused high bit. No zero byte is ever stored, and zero can mean "none".
 */
#define WS0010_GLYPH_HIGH_BIT		0x40

#endif

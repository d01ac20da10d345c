/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780's instruction set and memory map, which every controller keeps */

#ifndef _WS0010_INSTRUCTIONS_H
#define _WS0010_INSTRUCTIONS_H

#define WS0010_CLEAR			0x01
#define WS0010_HOME			0x02
/* Entry Mode Set: the address counts up, and the display does not shift. */
#define WS0010_ENTRY_INCREMENT		0x06

#define WS0010_CONTROL			0x08
#define WS0010_CONTROL_DISPLAY		0x04
#define WS0010_CONTROL_CURSOR		0x02
#define WS0010_CONTROL_BLINK		0x01

#define WS0010_FUNCTION			0x20
#define WS0010_FUNCTION_8BIT		0x10
#define WS0010_FUNCTION_2LINES		0x08
#define WS0010_FUNCTION_5X11		0x04

#define WS0010_STATUS_BUSY		0x80
#define WS0010_STATUS_COUNTER		0x7f

/*
 * A place in RAM goes by the instruction that sets the address counter to it,
 * so that one byte names a cell or a glyph's row alike.
 */
#define WS0010_CGRAM			0x40
#define WS0010_DDRAM			0x80
#define WS0010_RAM_END			0x100

/*
 * Where the address counter rests when no cursor needs it. The address is valid in
 * both line modes. Its instruction is 0xcb, and it reads back as 0x4b, so each of
 * four data lines goes both high and low. A controller that is out of step takes the
 * 0xb as a first nibble, which begins only another Set Address.
 */
#define WS0010_PARK			(WS0010_DDRAM | 0x4b)
/*
 * With that one, these move each of eight lines. They too are valid in both line
 * modes, and read differently if their nibbles are swapped or repeated.
 */
#define WS0010_TEST_ADDRESS_1		(WS0010_DDRAM | 0x25)
#define WS0010_TEST_ADDRESS_2		(WS0010_DDRAM | 0x16)

/*
 * A run of zero nibbles resynchronises a WS0010, and is said to do so in data
 * too. So slot n is shown by its mirror, code 8 + n, and a glyph's rows carry
 * an unused high bit. No zero byte is ever stored, and zero can mean "none".
 * For a chip with plain glyphs, both are undone as the bytes are sent.
 */
#define WS0010_GLYPH_HIGH_BIT		0x40

#endif

// SPDX-License-Identifier: GPL-2.0
/* The charlcd operations. They change the screen, and never wait for the panel. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "ops.h"
#include "screen/screen.h"

static void ws0010_op_backlight(struct charlcd *lcd, enum charlcd_onoff on)
{
	ws0010_screen_set_backlight(lcd->drvdata, on == CHARLCD_ON);
}

static int ws0010_op_print(struct charlcd *lcd, int ch)
{
	ws0010_screen_print(lcd->drvdata, ch);
	return 0;
}

static int ws0010_op_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	ws0010_screen_goto(lcd->drvdata, min_t(unsigned int, x, WS0010_MAX_COORD),
			   min_t(unsigned int, y, WS0010_MAX_COORD));
	return 0;
}

static int ws0010_op_home(struct charlcd *lcd)
{
	return ws0010_op_gotoxy(lcd, 0, 0);
}

static int ws0010_op_clear_display(struct charlcd *lcd)
{
	ws0010_screen_clear(lcd->drvdata);
	return 0;
}

static int ws0010_op_init_display(struct charlcd *lcd)
{
	ws0010_screen_reset(lcd->drvdata);
	return 0;
}

static int ws0010_op_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	return ws0010_screen_move_cursor(lcd->drvdata, dir == CHARLCD_SHIFT_LEFT);
}

static int ws0010_op_shift_display(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	ws0010_screen_shift(lcd->drvdata, dir == CHARLCD_SHIFT_LEFT);
	return 0;
}

static int ws0010_op_display(struct charlcd *lcd, enum charlcd_onoff on)
{
	struct ws0010_screen *screen = lcd->drvdata;

	screen->display_on = on == CHARLCD_ON;
	return 0;
}

static int ws0010_op_cursor(struct charlcd *lcd, enum charlcd_onoff on)
{
	struct ws0010_screen *screen = lcd->drvdata;

	screen->underline = on == CHARLCD_ON;
	return 0;
}

static int ws0010_op_blink(struct charlcd *lcd, enum charlcd_onoff on)
{
	struct ws0010_screen *screen = lcd->drvdata;

	screen->blink = on == CHARLCD_ON;
	return 0;
}

static int ws0010_op_fontsize(struct charlcd *lcd, enum charlcd_fontsize size)
{
	struct ws0010_screen *screen = lcd->drvdata;

	screen->tall = size == CHARLCD_FONTSIZE_LARGE;
	return 0;
}

static int ws0010_op_lines(struct charlcd *lcd, enum charlcd_lines lines)
{
	ws0010_screen_set_lines(lcd->drvdata, lines == CHARLCD_LINES_1);
	return 0;
}

/*
 * @esc is "G<slot><two hex digits a row>;". Rows past the eighth are dropped,
 * and a malformed definition changes nothing.
 *
 * Return: 0 until the ';' has come, then 1.
 */
static int ws0010_op_redefine_char(struct charlcd *lcd, char *esc)
{
	struct ws0010_screen *screen = lcd->drvdata;
	const char *end = strchr(esc, ';');
	const char *hex = esc + 2;
	u8 rows[WS0010_GLYPH_ROWS];
	size_t count = 0;

	if (!end)
		return 0;
	if (esc[1] < '0' || esc[1] >= '0' + WS0010_SLOTS ||
	    hex + strspn(hex, "0123456789abcdefABCDEF") != end)
		return 1;

	/* Not hex2bin(), which no one header declares on both 6.1 and the newest kernels */
	for (; count < WS0010_GLYPH_ROWS && end - hex >= 2; count++, hex += 2)
		if (sscanf(hex, "%2hhx", &rows[count]) != 1)
			return 1;
	if (count)
		ws0010_slots_define(&screen->slots, esc[1] - '0', rows, count);
	return 1;
}

const struct charlcd_ops ws0010_charlcd_ops = {
	.backlight	= ws0010_op_backlight,
	.print		= ws0010_op_print,
	.gotoxy		= ws0010_op_gotoxy,
	.home		= ws0010_op_home,
	.clear_display	= ws0010_op_clear_display,
	.init_display	= ws0010_op_init_display,
	.shift_cursor	= ws0010_op_shift_cursor,
	.shift_display	= ws0010_op_shift_display,
	.display	= ws0010_op_display,
	.cursor		= ws0010_op_cursor,
	.blink		= ws0010_op_blink,
	.fontsize	= ws0010_op_fontsize,
	.lines		= ws0010_op_lines,
	.redefine_char	= ws0010_op_redefine_char,
};

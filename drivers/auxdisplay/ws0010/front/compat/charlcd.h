/* SPDX-License-Identifier: GPL-2.0 */
/*
 * As much of the charlcd interface as the ops need. The kernel's own header is
 * private to drivers/auxdisplay, and in no headers package.
 */

#ifndef _WS0010_CHARLCD_H
#define _WS0010_CHARLCD_H

enum charlcd_onoff { CHARLCD_OFF, CHARLCD_ON };
enum charlcd_shift_dir { CHARLCD_SHIFT_LEFT, CHARLCD_SHIFT_RIGHT };
enum charlcd_fontsize { CHARLCD_FONTSIZE_SMALL, CHARLCD_FONTSIZE_LARGE };
enum charlcd_lines { CHARLCD_LINES_1, CHARLCD_LINES_2 };

struct charlcd {
	const struct charlcd_ops *ops;
	void *drvdata;
};

struct charlcd_ops {
	/* Text */
	int (*print)(struct charlcd *lcd, int ch);
	int (*redefine_char)(struct charlcd *lcd, char *definition);
	int (*clear_display)(struct charlcd *lcd);
	int (*init_display)(struct charlcd *lcd);

	/* Movement */
	int (*gotoxy)(struct charlcd *lcd, unsigned int col, unsigned int row);
	int (*home)(struct charlcd *lcd);
	int (*shift_cursor)(struct charlcd *lcd, enum charlcd_shift_dir way);
	int (*shift_display)(struct charlcd *lcd, enum charlcd_shift_dir way);

	/* Modes */
	int (*display)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*cursor)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*blink)(struct charlcd *lcd, enum charlcd_onoff state);
	void (*backlight)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*fontsize)(struct charlcd *lcd, enum charlcd_fontsize font);
	int (*lines)(struct charlcd *lcd, enum charlcd_lines count);
};

#endif

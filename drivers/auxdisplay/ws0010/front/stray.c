// SPDX-License-Identifier: GPL-2.0
/* The hint in the log for text that is not in the display's encoding */

#include "display.h"

/*
 * A byte that is not UTF-8 may be a ROM code that a program means to send, or
 * text in a code page. Only the user knows which, so say it once. 0 is no byte.
 */
void ws0010_report_stray_byte(struct ws0010 *ws, u8 byte)
{
	if (!byte || ws->stray_reported)
		return;

	ws->stray_reported = true;
	dev_notice(ws->dev,
		   "byte 0x%02x is not UTF-8 and shows as a ROM code; if it is text, set encoding to cp1252 or latin-1\n",
		   byte);
}

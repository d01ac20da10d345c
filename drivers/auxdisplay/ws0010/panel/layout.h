/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _WS0010_LAYOUT_H
#define _WS0010_LAYOUT_H

#include "screen/geometry.h"

/* The offset in DDRAM of the second line */
#define WS0010_LINE_2	0x40

u8 ws0010_layout_address(const struct ws0010_geometry *geometry,
			 unsigned int col, unsigned int row);
unsigned int ws0010_layout_extent(const struct ws0010_geometry *geometry);

#endif

// SPDX-License-Identifier: GPL-2.0
/* Where in DDRAM each cell of the display is */

#include <linux/minmax.h>

#include "layout.h"

/* Return: the offset in DDRAM of a cell, while the display is not shifted. */
u8 ws0010_layout_address(const struct ws0010_geometry *geometry,
			 unsigned int col, unsigned int row)
{
	if (geometry->rows == 1 && geometry->fold && col >= geometry->fold)
		return WS0010_LINE_2 + col - geometry->fold;

	return (row & 1 ? WS0010_LINE_2 : 0) + (row & 2 ? geometry->fold : 0) + col;
}

/* Return: how many bytes of a DDRAM line the display spans. */
unsigned int ws0010_layout_extent(const struct ws0010_geometry *geometry)
{
	if (geometry->rows > 2)
		return geometry->fold + geometry->cols;

	return max_t(unsigned int, geometry->fold, geometry->cols - geometry->fold);
}

// SPDX-License-Identifier: GPL-2.0
/* Which sizes of display a controller can drive */

#include <linux/stddef.h>

#include "geometry.h"

/* Return: why that many controllers cannot drive such a display, or NULL if they can. */
const char *ws0010_geometry_error(u32 cols, u32 rows, unsigned int nr_controllers)
{
	if (!cols || cols > WS0010_MAX_COLS || !rows || rows > WS0010_MAX_ROWS)
		return "must be 1-40 by 1-4";
	if (rows > 2 && 2 * cols > WS0010_LINE_LEN && nr_controllers < 2)
		return "needs two controllers: one drives at most 40x2 or 20x4";
	return NULL;
}

/**
 * ws0010_geometry_init() - describe a display
 * @geometry: the result
 * @cols: as ws0010_geometry_error() accepts
 * @rows: likewise
 * @buffer_width: the internal-buffer-width property, or 0
 *
 * Return: false if @buffer_width would make rows overlap or overrun a line.
 * @geometry then has the usual layout.
 */
bool ws0010_geometry_init(struct ws0010_geometry *geometry, u32 cols, u32 rows,
			  u32 buffer_width)
{
	*geometry = (struct ws0010_geometry){ .cols = cols, .rows = rows };

	if (rows > 2) {
		bool fits = buffer_width >= cols && buffer_width <= WS0010_LINE_LEN - cols;

		geometry->split_at = fits ? buffer_width : cols;
		return fits || !buffer_width;
	}
	if (rows == 1 && buffer_width < cols)
		geometry->split_at = buffer_width;
	return true;
}

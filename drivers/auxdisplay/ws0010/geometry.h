/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _WS0010_GEOMETRY_H
#define _WS0010_GEOMETRY_H

#include <linux/types.h>

#define WS0010_MAX_COLS		40
#define WS0010_MAX_ROWS		4
#define WS0010_MAX_CELLS	80

/**
 * struct ws0010_geometry - how the glass is laid over DDRAM
 * @cols: characters in a row
 * @rows: rows
 * @fold: where rows 3 and 4 start in their lines; or, on a single row, the
 *	column that continues in the second line. 0 if there is neither.
 */
struct ws0010_geometry {
	u8 cols;
	u8 rows;
	u8 fold;
};

const char *ws0010_geometry_refusal(u32 cols, u32 rows);
bool ws0010_geometry_init(struct ws0010_geometry *geometry, u32 cols, u32 rows,
			  u32 buffer_width);
u8 ws0010_geometry_address(const struct ws0010_geometry *geometry,
			   unsigned int col, unsigned int row);
unsigned int ws0010_geometry_extent(const struct ws0010_geometry *geometry);

#endif

// SPDX-License-Identifier: GPL-2.0
/* Print an emulated panel's state as a line: rows parted by '/', and '@' for a glyph. */

#include <stdio.h>

#include "lcdsim.h"

int main(void)
{
	struct lcdsim_state state;

	if (fread(&state, sizeof(state), 1, stdin) != 1 || !state.lit)
		return 1;

	for (int row = 0; row < state.rows; row++) {
		int len = state.cols;

		while (len && state.glass[row][len - 1] == ' ')
			len--;
		for (int col = 0; col < len; col++)
			putchar(state.glass[row][col] < 16 ? '@' : state.glass[row][col]);
		putchar(row + 1 < state.rows ? '/' : '\n');
	}
	if (state.cursor || state.blink)
		puts("and a cursor");
	return 0;
}

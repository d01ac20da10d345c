// SPDX-License-Identifier: GPL-2.0
/* Print the first row of an emulated panel, given its state. Fail if it is dark or was misused. */

#include <stdio.h>

#include "lcdsim.h"

int main(void)
{
	struct lcdsim_state state;

	if (fread(&state, sizeof(state), 1, stdin) != 1 || !state.lit)
		return 1;
	for (int i = 0; i < LCDSIM_BREACHES; i++)
		if (state.counts.breaches[i])
			return 1;

	printf("%.*s\n", state.cols, state.glass[0]);
	return 0;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * lcdview text			print the panel's dots
 * lcdview svg			the same, as a picture
 * lcdview live COMMAND...	keep them above a command; the caller resets the terminal
 */

#include "view.h"

int main(int argc, char **argv)
{
	struct dots dots;

	roms_load();
	font_load();
	dots_read(&dots, false);

	if (argc == 2 && !strcmp(argv[1], "text")) {
		for (int line = 0; line < text_lines(&dots, &braille); line++) {
			text_print_line(&dots, &braille, line, false);
			printf("\n");
		}
	} else if (argc == 2 && !strcmp(argv[1], "svg")) {
		svg_print(&dots);
	} else if (argc > 2 && !strcmp(argv[1], "live")) {
		live_run(argv + 2);
	} else {
		fprintf(stderr, "usage: lcdview text | svg | live COMMAND...\n");
		return 2;
	}
	return 0;
}

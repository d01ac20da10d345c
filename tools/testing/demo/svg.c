// SPDX-License-Identifier: GPL-2.0
/* The dots as a picture of a module. Its unit is the distance between two dots. */

#include "view.h"

#define PIXELS	5
/* How far the board reaches beyond the dots */
#define MARGIN	11

static void print_plate(const struct dots *dots, int margin, int radius, const char *colour)
{
	printf("<rect x='%d' y='%d' width='%d' height='%d' rx='%d' fill='%s'/>\n", -margin, -margin,
	       dots->width + 2 * margin, dots->height + 2 * margin, radius, colour);
}

static void print_module(const struct dots *dots)
{
	print_plate(dots, MARGIN, 2, "#17543a");

	printf("<g fill='#10201a' stroke='#d2b25c' stroke-width='.6'>\n");
	for (int i = 0; i < 4; i++)
		printf("<circle cx='%d' cy='%d' r='1.6'/>\n", i % 2 ? dots->width + 8 : -8,
		       i / 2 ? dots->height + 8 : -8);
	for (int pin = 0; pin < 16; pin++)
		printf("<circle cx='%d' cy='-8.5' r='.8'/>\n", 3 * pin);
	printf("</g>\n");

	print_plate(dots, 6, 2, "#26282b");
	print_plate(dots, 3, 1, "#050505");
}

/* A dashed line makes the dots of a run, which keeps the file small. */
static void print_runs(const struct dots *dots, int y)
{
	int printed = 0;

	for (int x = 0; x < dots->width; x++) {
		int start = x;

		while (dot_at(dots, x, y))
			x++;
		if (x > start)
			printed += printf("M%d %dh%d", start, y, x - start);
		if (printed > 80 || (printed && x >= dots->width - 1)) {
			printf("\n");
			printed = 0;
		}
	}
}

void svg_print(const struct dots *dots)
{
	int width = dots->width + 2 * MARGIN, height = dots->height + 2 * MARGIN;

	/* In two parts, or licence checkers take it for a second tag of this file. */
	printf("<!-- SPDX-%s: GPL-2.0 -->\n", "License-Identifier");
	printf("<!-- Written by \"make picture\", from the emulated panel. -->\n");
	printf("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'\n",
	       width * PIXELS, height * PIXELS);
	printf(" viewBox='%d %d %d %d'>\n", -MARGIN, -MARGIN, width, height);
	printf("<title>The demo's sample on a %dx%d OLED</title>\n", dots->cols, dots->rows);
	printf("<filter id='glow'><feGaussianBlur stdDeviation='.5'/>\n");
	printf("<feMerge><feMergeNode/><feMergeNode in='SourceGraphic'/></feMerge></filter>\n");
	print_module(dots);

	printf("<g transform='translate(0 .4)' stroke-width='.8'>\n");
	printf("<path stroke='#1b1a10' stroke-dasharray='.8 .2 .8 .2 .8 .2 .8 .2 .8 1.2' d='\n");
	for (int y = 0; y < dots->height; y++)
		if (y % PITCH_Y == CELL_HEIGHT)
			printf("\n");
		else
			printf("M0 %dh%d", y, dots->width);
	printf("'/>\n<path stroke='#ffe23d' stroke-dasharray='.8 .2' filter='url(#glow)' d='\n");
	for (int y = 0; y < dots->height; y++)
		print_runs(dots, y);
	printf("'/>\n</g>\n</svg>\n");
}

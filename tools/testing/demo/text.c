// SPDX-License-Identifier: GPL-2.0
/* The dots as lines of text, in a frame */

#include "view.h"

#define GREY_ON_BLACK	"\e[0;38;5;242;48;5;16m"
#define YELLOW		"\e[38;5;226m"
#define PLAIN		"\e[m"
#define BRAILLE_BLANK	0x2800

const struct style half_blocks = { 1, 2 }, braille = { 2, 4 };

int text_columns(const struct dots *dots, const struct style *style)
{
	return (dots->width + style->across - 1) / style->across + 4;
}

int text_lines(const struct dots *dots, const struct style *style)
{
	return (dots->height + style->down - 1) / style->down + 2;
}

/* Return: the character that stands for the dots from @x, @y on. */
static uint32_t character_at(const struct dots *dots, const struct style *style, int x, int y)
{
	static const uint8_t braille_bits[] = { 0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80 };
	unsigned int lit = 0;

	for (int i = 0; i < style->across * style->down; i++) {
		int dot_x = x + i % style->across, dot_y = y + i / style->across;

		/* A character with no drawing goes in the middle of its cell. */
		if (dot_x % PITCH_X == 2 && dot_y % PITCH_Y == 3 && dot_y < dots->height) {
			uint32_t ch = dots->cells[dot_y / PITCH_Y][dot_x / PITCH_X].undrawn;

			if (ch)
				return ch;
		}
		if (dot_at(dots, dot_x, dot_y))
			lit |= style == &braille ? braille_bits[i] : BIT(i);
	}
	return style == &braille && lit ? BRAILLE_BLANK + lit : L" ▀▄█"[lit];
}

void text_print_line(const struct dots *dots, const struct style *style, int line, bool colour)
{
	const char *frame = colour ? GREY_ON_BLACK : "";

	if (!line || line == text_lines(dots, style) - 1) {
		printf("%s%s", frame, line ? "└" : "┌");
		for (int i = text_columns(dots, style) - 2; i; i--)
			printf("─");
		printf("%s", line ? "┘" : "┐");
	} else {
		printf("%s│ %s", frame, colour ? YELLOW : "");
		for (int x = 0; x < dots->width; x += style->across) {
			char *bytes = utf8(character_at(dots, style, x, (line - 1) * style->down));

			printf("%s", bytes);
			free(bytes);
		}
		printf("%s │", frame);
	}
	printf("%s", colour ? PLAIN : "");
}

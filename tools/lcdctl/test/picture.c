// SPDX-License-Identifier: GPL-2.0
/*
 * Each screen is a held notice, which the driver ends when this program does. It is
 * sent in one write, and drawn in the terminal once the panel has it.
 */

#include <stdarg.h>

#include "display.h"
#include "picture.h"

#define MAX_COLS	40
#define MAX_ROWS	4
#define SHAPE_COLS	5
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

static char bytes[1024], drawn[MAX_ROWS][MAX_COLS + 1];
static size_t len;

static void add(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	len += vsnprintf(bytes + len, sizeof(bytes) - len, format, args);
	va_end(args);
}

/* The user's encoding and line_overflow are overridden for this file alone. */
static void begin(void)
{
	len = 0;
	memset(drawn, 0, sizeof(drawn));
	add("%s\033[LT;\033[?7l", display_has("encoding", "raw") ? "" : BYTE_ORDER_MARK);
}

static void add_glyph(int slot, const struct shape *shape)
{
	add("\033[LG%d", slot);
	for (int row = 0; row < SHAPE_ROWS; row++)
		add("%02x", shape->rows[row]);
	add(";");
}

static void print_border(void)
{
	printf("  +%.*s+\n", display.cols, "----------------------------------------");
}

static void end(void)
{
	display_write(bytes, len);
	if (display.lost)
		return;

	putchar('\n');
	print_border();
	for (int row = 0; row < display.rows; row++)
		printf("  |%-*.*s|\n", display.cols, display.cols, drawn[row]);
	print_border();
}

void picture_show(void (*row_text)(int row, char *text))
{
	begin();
	for (int row = 0; row < display.rows; row++) {
		row_text(row, drawn[row]);
		add("\033[Lx0y%d;%s", row, drawn[row]);
	}
	end();
}

void picture_show_line(const char *drawing, const char *text)
{
	begin();
	snprintf(drawn[0], sizeof(drawn[0]), "%s", drawing);
	add("%s", text);
	end();
}

/* Not every ROM has a full block, so this is a glyph. */
void picture_show_blocks(void)
{
	static const struct shape block = { NULL, { 31, 31, 31, 31, 31, 31, 31, 31 } };

	begin();
	add_glyph(0, &block);
	for (int row = 0; row < display.rows; row++) {
		add("\033[Lx0y%d;", row);
		for (int col = 0; col < display.cols; col++) {
			add("%c", 0);
			drawn[row][col] = '#';
		}
	}
	end();
}

static void print_shapes(const struct shape * const *shapes, int count)
{
	printf("The stars stand for these:\n\n");
	for (int row = 0; row < SHAPE_ROWS; row++) {
		for (int i = 0; i < count; i++) {
			printf("   ");
			for (int dot = SHAPE_COLS; dot--;)
				putchar(shapes[i]->rows[row] >> dot & 1 ? '#' : '.');
		}
		putchar('\n');
	}
	putchar('\n');
	for (int i = 0; i < count && shapes[i]->name; i++)
		printf("%s%s", shapes[i]->name, i + 1 < count ? ", " : ".\n");
}

void picture_show_shapes(const struct shape * const *shapes, int count, const char *text)
{
	count = count < display.cols ? count : display.cols;
	begin();
	memset(drawn[0], '*', count);
	for (int i = 0; i < count && !text; i++) {
		add_glyph(i, shapes[i]);
		add("%c", i);
	}
	add("%s", text ?: "");
	end();
	if (!display.lost)
		print_shapes(shapes, count);
}

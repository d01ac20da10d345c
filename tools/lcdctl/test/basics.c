// SPDX-License-Identifier: GPL-2.0
/*
 * One fault can spoil several of these screens: a wrong size also leaves dots dark.
 * So all three are shown before a cause is named.
 */

#include "answers.h"
#include "basics.h"
#include "cures.h"
#include "display.h"
#include "picture.h"

/*
 * Each of DB0-DB6 is high in another set of these letters, and DB7 in their address.
 * They show on any size of eight columns or more, and on half of a split 16x1.
 */
#define WORDS	"Quiz Box"

/* The commonest first */
static const int usual_rows[] = { 2, 4, 1, 0 };
static const int usual_cols[] = { 16, 20, 8, 40, 24, 12, 0 };

static void grid_row(int row, char *text)
{
	for (int col = 0; col < display.cols; col++)
		text[col] = '0' + (col + 1) % 10;
	text[display.cols - 1] = '>';
	text[1] = display.cols > 1 ? ':' : '\0';
	text[0] = '1' + row;
}

void show_grid(void)
{
	picture_show(grid_row);
}

static bool is_count(const char *what, int count)
{
	char topic[32], question[80];

	snprintf(topic, sizeof(topic), "%s = %d", what, count);
	snprintf(question, sizeof(question), "Is the module's number of %s %d?", what, count);
	return ask(topic, question);
}

/* Return: how many the module has, or 0. */
static int find_count(const char *what, int assumed, const int *usual)
{
	if (is_count(what, assumed))
		return assumed;
	for (; *usual; usual++)
		if (*usual != assumed && is_count(what, *usual))
			return *usual;
	return 0;
}

static void explain_grid(void)
{
	int cols, rows;
	bool in_order;

	show_grid();
	printf("Count the module's cells, lit or not. A \"2004\" has 20 columns and 4 rows.\n");
	rows = find_count("rows", display.rows, usual_rows);
	cols = find_count("columns", display.cols, usual_cols);
	if (answers_stopped())
		return;
	if (cols != display.cols || rows != display.rows) {
		cure_size(cols, rows);
		return;
	}

	in_order = rows == 1 || ask("row 1 at the top", "Does the top row start with 1?");
	if (answers_stopped())
		return;
	if (in_order)
		cure_layout();
	else
		cure_row_order();
}

static void explain_words(void)
{
	if (ask("any text", "Does it show any letters or signs, other than solid blocks?"))
		cure_wrong_letters();
	else if (!answers_stopped())
		cure_no_text();
}

bool test_basics(void)
{
	bool dots = true, grid, words;

	if (display.slots) {
		picture_show_blocks();
		if (!display.oled && !*display_get("contrast"))
			printf("Turn the contrast potentiometer until solid blocks show.\n");
		dots = ask("every dot", "Is every cell a solid block, with no dot missing?");
		if (answers_stopped())
			return false;
		if (!dots)
			printf("The next two screens will help to find the cause.\n");
	}

	show_grid();
	if (!display.oled && !*display_get("contrast"))
		printf("If blocks are left behind the text, turn the contrast back a little.\n");
	grid = ask("rows and columns", "Does it look like this, with no row or column to spare?");
	if (answers_stopped())
		return false;

	picture_show_line(WORDS, WORDS);
	words = ask("data lines", "Does one row start with this text, with every letter right?");
	if (answers_stopped())
		return false;

	if (!words)
		explain_words();
	else if (!grid)
		explain_grid();
	else if (!dots)
		cure_dead_dots();
	return words && grid;
}

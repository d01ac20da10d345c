// SPDX-License-Identifier: GPL-2.0
/* Each table shows a few letters that its ROM has, and that no other has at the same codes. */

#include "answers.h"
#include "cures.h"
#include "display.h"
#include "fonts.h"
#include "picture.h"
#include "settings.h"

#define LETTERS	2

static const struct shape a_dots = { "An a with two dots", { 10, 0, 14, 1, 15, 17, 15 } };
static const struct shape omega = { "a Greek Omega", { 0, 14, 17, 17, 17, 10, 27 } };
static const struct shape zhe = { "A Russian Zhe", { 21, 21, 21, 14, 21, 21, 21 } };
static const struct shape ya = { "a mirrored R", { 15, 17, 17, 15, 5, 9, 17 } };

#define LATIN		{ &a_dots, &omega }, "äΩ"
#define CYRILLIC	{ &zhe, &ya }, "ЖЯ"

/* The codes are for the encoding "raw", which is left alone since other writers rely on it. */
static const struct table {
	const char *name;
	const struct shape *shapes[LETTERS];
	const char *text, *codes;
} tables[] = {
	{ "english-japanese", LATIN, "\xe1\xf4" },
	{ "european", LATIN, "\xe4\x9a" },
	{ "cyrillic", CYRILLIC, "\xa3\xb1" },
	{ "western-european-1", LATIN, "\x9e\xf4" },
	{ "english-russian", CYRILLIC, "\xa3\xb1" },
	{ "western-european-2", LATIN, "\x84\xde" },
	{ "rom-a", LATIN, "\x7b\xb5" },
	{ "rom-b", CYRILLIC, "\x86\x9f" },
	{ "rom-c", LATIN, "\x84\x1e" },
	{ "st7032-0d", LATIN, "\x84\x1e" },
	{ 0 }
};

static bool is_available(const struct table *table)
{
	const char *names = display_get("font_table_available");
	size_t len = strlen(table->name);

	for (const char *name = names; (name = strstr(name, table->name)); name += len)
		if ((name == names || name[-1] == ' ') && (!name[len] || name[len] == ' '))
			return true;
	return false;
}

enum result { WRONG, RIGHT, NOT_ASKED };

static enum result try(const struct table *table)
{
	char topic[64];

	snprintf(topic, sizeof(topic), "font table %s", table->name);
	if (answers_stopped())
		return NOT_ASKED;
	if (!setting_change("font_table", table->name)) {
		answers_skip(topic);
		return NOT_ASKED;
	}

	printf("\nThis is the font table %s.\n", table->name);
	picture_show_shapes(table->shapes, LETTERS,
			    display_has("encoding", "raw") ? table->codes : table->text);
	if (ask(topic, "Does it show these letters? A few dots may differ."))
		return RIGHT;
	return answers_stopped() ? NOT_ASKED : WRONG;
}

static void find_rom(const char *in_use)
{
	const struct table *table = tables;
	bool tried_all = true;

	while (table->name && strcmp(table->name, in_use))
		table++;
	if (!table->name || try(table) != WRONG)
		return;

	for (table = tables; table->name; table++) {
		enum result result;

		if (!is_available(table) || !strcmp(table->name, in_use))
			continue;
		result = try(table);
		if (result == RIGHT) {
			cure_rom(table->name);
			return;
		}
		tried_all &= result == WRONG;
	}
	if (tried_all)
		cure_rom(NULL);
}

static void try_each_table(void)
{
	int wrong = 0, wrong_western = 0;
	const char *good = NULL;

	for (const struct table *table = tables; table->name; table++) {
		enum result result = is_available(table) ? try(table) : NOT_ASKED;

		if (result == RIGHT && !good)
			good = table->name;
		wrong += result == WRONG;
		wrong_western += result == WRONG && strstr(table->name, "western");
	}

	if (wrong == 2 && wrong_western == 2)
		cure_western_tables();
	else if (wrong)
		cure_tables(good);
}

void test_fonts(void)
{
	char in_use[32];

	snprintf(in_use, sizeof(in_use), "%s", display_get("font_table"));
	if (display.oled)
		try_each_table();
	else
		find_rom(in_use);
	setting_change("font_table", in_use);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * unicode-data < UnicodeData.txt: take each character that has a decomposition or a
 * digit's value. In each font table that can show that plain form, the character
 * must show too, and as the same letters. Every currency sign must show in every
 * table, with a glyph slot and without.
 */

#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"

#define CODE_POINTS	0x110000
/* Only one Arabic ligature has a longer decomposition. */
#define MAX_PLAIN	8
/* Unicode 15.0 has more than this for every table. */
#define LEAST_TRIED	3500
#define LEAST_CURRENCIES	63

#define NEGATING_STROKE	0x0338

enum field { CODE = 0, CATEGORY = 2, DECOMPOSITION = 5, DIGIT = 7, FIELDS };

static unsigned int (*plain_forms[CODE_POINTS])[MAX_PLAIN + 1];
static bool is_currency[CODE_POINTS];

static void read_character(char *line)
{
	unsigned int plain[MAX_PLAIN + 1] = { }, ch;
	char *fields[FIELDS], *word;
	int len = 0;

	for (int i = 0; i < FIELDS; i++)
		fields[i] = strsep(&line, ";");
	ch = strtoul(fields[CODE], NULL, 16);
	if (!line || ch >= CODE_POINTS)
		errx(1, "the input is not UnicodeData.txt");

	is_currency[ch] = !strcmp(fields[CATEGORY], "Sc");

	while ((word = strsep(&fields[DECOMPOSITION], " ")) && len < MAX_PLAIN)
		if (*word && *word != '<')
			plain[len++] = strtoul(word, NULL, 16);
	if (!len && *fields[DIGIT])
		plain[len++] = *fields[DIGIT];
	if (!len)
		return;

	plain_forms[ch] = malloc(sizeof(plain));
	if (!plain_forms[ch])
		err(1, "malloc");
	memcpy(plain_forms[ch], plain, sizeof(plain));
}

static int count(const unsigned int *text, unsigned int ch)
{
	int found = 0;

	for (; *text; text++)
		found += *text == ch;
	return found;
}

/* Accents and styles may differ, so compare the plainest stand-ins. */
static bool same_letters(const unsigned int *a, const unsigned int *b)
{
	for (; *a && *b; a++, b++)
		if (display_plainest(*a) != display_plainest(*b))
			return false;
	return *a == *b;
}

/* The driver has a better way to show these than their plain forms. */
static bool may_differ(unsigned int ch, const unsigned int *plain)
{
	/* These keep to one cell: ″ ‼ ™ Ⅱ, and the half-width voicing marks. */
	static const unsigned int signs[] = { 0x2033, 0x203c, 0x2122, 0x2161, 0xff9e, 0xff9f, 0 };
	unsigned char rows[DISPLAY_GLYPH_ROWS];

	/* An accent that stands alone would be a blank, and a negated sign its opposite. */
	return display_drawing(ch, rows) || count(signs, ch) ||
	       (plain[0] == ' ' && plain[1]) || count(plain, NEGATING_STROKE);
}

static bool check_table(unsigned int table)
{
	unsigned int shown[DISPLAY_MAX_CELLS], wanted[DISPLAY_MAX_CELLS];
	int tried = 0, wrong = 0;

	for (unsigned int ch = 0; ch < CODE_POINTS; ch++) {
		const unsigned int text[] = { ch, 0 }, *plain;

		if (!plain_forms[ch])
			continue;
		plain = *plain_forms[ch];
		display_print(table, plain, wanted);
		if (count(wanted, '?') > count(plain, '?'))
			continue;

		tried++;
		display_print(table, text, shown);
		if (count(shown, '?') > count(plain, '?'))
			printf("# U+%04X shows as a question mark\n", ch);
		else if (!same_letters(shown, wanted) && !may_differ(ch, plain))
			printf("# U+%04X shows as other letters\n", ch);
		else
			continue;
		wrong++;
	}

	printf("# %d of %d characters are wrong\n", wrong, tried);
	return !wrong && tried >= LEAST_TRIED;
}

static bool check_currencies(void)
{
	unsigned int shown[DISPLAY_MAX_CELLS];
	int tried = 0, wrong = 0;

	for (unsigned int ch = 0; ch < CODE_POINTS; ch++) {
		const unsigned int text[] = { ch, 0 };

		if (!is_currency[ch])
			continue;

		tried++;
		for (unsigned int table = 0; display_table_name(table); table++) {
			unsigned int plainest;

			/* With no slot left, the last stand-in shows. Every table has ASCII. */
			display_print(table, text, shown);
			plainest = display_plainest(shown[0]);
			if (plainest <= ' ' || plainest > '~' || plainest == '?') {
				printf("# U+%04X is lost in %s\n", ch, display_table_name(table));
				wrong++;
				break;
			}
		}
	}

	printf("# %d of %d currency signs are lost\n", wrong, tried);
	return !wrong && tried >= LEAST_CURRENCIES;
}

int main(void)
{
	char line[512];
	int failures;

	while (fgets(line, sizeof(line), stdin))
		read_character(line);

	failures = !check_currencies();
	printf("%s currencies\n", failures ? "not ok" : "ok");

	for (unsigned int table = 0; display_table_name(table); table++) {
		bool ok = check_table(table);

		printf("%s variants.table_%u.%s\n", ok ? "ok" : "not ok", table,
		       display_table_name(table));
		failures += !ok;
	}
	return failures > 0;
}

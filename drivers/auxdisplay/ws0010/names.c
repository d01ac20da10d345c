// SPDX-License-Identifier: GPL-2.0
/* The names that users give to the values of settings, in sysfs and in the device tree */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "display.h"

static const struct {
	const char *name;
	const char *synonym;
} ws0010_synonyms[] = {
	{ "latin-1", "iso-8859-1" },
	{ "cp1252", "windows-1252" },
	{ "english-japanese", "a00" },
	{ "european", "a02" },
};

/* Letter case, hyphens and underscores do not count, so "UTF8" is "utf-8". */
static bool ws0010_spelled_alike(const char *a, const char *b)
{
	for (;; a++, b++) {
		a += strspn(a, "-_");
		b += strspn(b, "-_");
		if (!*a || tolower(*a) != tolower(*b))
			return !*a && !*b;
	}
}

/* Return: whether the user's @value means @name. */
bool ws0010_name_matches(const char *name, const char *value)
{
	for (int i = 0; i < ARRAY_SIZE(ws0010_synonyms); i++)
		if (ws0010_spelled_alike(value, ws0010_synonyms[i].synonym))
			value = ws0010_synonyms[i].name;
	return ws0010_spelled_alike(value, name);
}

/* Return: the font table that @name means, WS0010_FONT_AUTO, or -EINVAL. */
int ws0010_find_font(const struct ws0010 *ws, const char *name)
{
	const struct ws0010_features *features = &ws->screen.features;

	for (unsigned int i = 0; i < features->nr_fonts; i++)
		if (ws0010_name_matches(features->fonts[i].name, name))
			return i;
	if (ws0010_panel_info(ws->panel)->selects_font &&
	    ws0010_name_matches(WS0010_FONT_AUTO_NAME, name))
		return WS0010_FONT_AUTO;
	return -EINVAL;
}

/* Give the font tables' names, with spaces between. */
void ws0010_list_fonts(const struct ws0010 *ws, char *buf, size_t size)
{
	const struct ws0010_features *features = &ws->screen.features;
	size_t len = 0;

	for (unsigned int i = 0; i < features->nr_fonts; i++)
		len += scnprintf(buf + len, size - len, "%s%s", i ? " " : "",
				 features->fonts[i].name);
	if (ws0010_panel_info(ws->panel)->selects_font)
		scnprintf(buf + len, size - len, " " WS0010_FONT_AUTO_NAME);
}

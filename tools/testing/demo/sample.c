// SPDX-License-Identifier: GPL-2.0
/* Write the demo's sample to /dev/lcd, and fail unless the display shows it. */

#include "rig.h"

#define HEART		"\e[LG1000a1f1f1f0e0400;"
#define HEART_ROWS	"\x00\x0a\x1f\x1f\x1f\x0e\x04\x00"

static char *sample(const char *heart, const char *newline)
{
	static const char * const rows[] = {
		"Hello from Linux   ",
		"Zürich        21.5°C",
		"Café crème    4.20 €",
		"████████████▌    78%",
	};
	char *text = format("%s%s", rows[0], heart);

	for (int i = 1; i < ARRAY_SIZE(rows); i++)
		text = format("%s%s%s", text, newline, rows[i]);
	return text;
}

int main(void)
{
	*display = (struct display){ .used = true, .node = "/dev/lcd" };
	roms_load();
	learn_drawings(sample("", ""));

	put(format(HEART "%s", sample("\1", "\n")));
	expect_glass(sample("₁", "|"));
	expect_glyph(1, HEART_ROWS);
	expect_no_breach();
	return 0;
}

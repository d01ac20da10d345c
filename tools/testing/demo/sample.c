// SPDX-License-Identifier: GPL-2.0
/* Write the demo's sample to /dev/lcd, and fail unless the display shows it. */

#include "rig.h"

#define HEART		"\e[LG1000a1f1f1f0e0400;"
#define HEART_ROWS	"\x00\x0a\x1f\x1f\x1f\x0e\x04\x00"

#define TITLE		"Now playing: ♪ Café crème, a long title"
#define TITLE_LATER	"♪ Café crème, a long"

static char *sample(const char *heart, const char *title, const char *newline)
{
	const char * const rows[] = {
		"Hello from Linux   ",
		"Zürich        21.5°C",
		title,
		"████████████▌    78%",
	};
	char *text = format("%s%s", rows[0], heart);

	for (int i = 1; i < ARRAY_SIZE(rows); i++)
		text = format("%s%s%s", text, newline, rows[i]);
	return text;
}

int main(void)
{
	*display = (struct display){
		.used = true, .node = "/dev/lcd", .device = "/sys/class/misc/lcd/device",
	};
	roms_load();
	learn_drawings(sample("", TITLE, ""));

	/* The title scrolls by itself, and is then held for the picture. */
	attr_set("line_overflow", "marquee");
	put(format(HEART "%s", sample("\1", TITLE, "\n")));
	await_glass(sample("₁", TITLE_LATER, "|"), 10000);
	attr_set("scroll_step_ms", "0");
	expect_glass(sample("₁", TITLE_LATER, "|"));
	expect_glyph(1, HEART_ROWS);
	expect_no_breach();
	return 0;
}

// SPDX-License-Identifier: GPL-2.0
/* The attributes */

#include <sys/stat.h>

#include "rig.h"

TEST(the_defaults)
{
	RIG(.readable = true, .cols = 20, .rows = 4);
	expect_attr("geometry", "20x4");
	expect_attr("buffer_width", "0");
	expect_attr("font_table", "english-japanese");
	expect_attr("font_table_available",
		    "english-japanese western-european-1 english-russian western-european-2 auto");
	expect_attr("encoding", "utf-8");
	expect_attr("line_overflow", "clip");
	expect_attr("page_overflow", "restart");
	expect_attr("scroll_step_ms", "300");
	expect_attr("check_interval_ms", "1000");
	expect_attr("idle_timeout_s", "0");
}

TEST(a_write_only_ks0066)
{
	RIG(.ks0066 = true);
	expect_attr("font_table_available",
		    "english-japanese european cyrillic western-european-2");
	expect_error(attr_try("font_table", "english-russian"), EINVAL);
	expect_attr("check_interval_ms", "10000");
}

TEST(values_come_with_any_line_end_and_in_any_usual_spelling)
{
	static const char * const values[][3] = {
		{ "geometry", "8X2", "8x2" },
		{ "font_table", "English-RUSSIAN", "english-russian" },
		{ "encoding", "Latin-1", "latin-1" },
		{ "encoding", "CP1252", "cp1252" },
		{ "encoding", "UTF8", "utf-8" },
		{ "encoding", "utf_8", "utf-8" },
		{ "encoding", "latin1", "latin-1" },
		{ "encoding", "ISO-8859-1", "latin-1" },
		{ "encoding", "iso8859_1", "latin-1" },
		{ "encoding", "Windows-1252", "cp1252" },
		{ "font_table", "western_european_2", "western-european-2" },
		{ "font_table", "A00", "english-japanese" },
		{ "line_overflow", "Clip", "clip" },
		{ "page_overflow", "RESTART", "restart" },
		{ "scroll_step_ms", "0", "0" },
		{ "check_interval_ms", "0250", "250" },
		{ "idle_timeout_s", "604800", "604800" },
	};
	static const char * const ends[] = { "", "\n", "\r\n" };

	RIG();
	for (int i = 0; i < ARRAY_SIZE(values) * ARRAY_SIZE(ends); i++) {
		const char * const *value = values[i / ARRAY_SIZE(ends)];
		char *old = attr_get(value[0]);

		attr_set(value[0], format("%s%s", value[1], ends[i % ARRAY_SIZE(ends)]));
		expect_attr(value[0], value[2]);
		attr_set(value[0], old);
	}
}

TEST(an_lcds_roms_go_by_their_datasheet_names_too)
{
	RIG(.ks0066 = true, .settings = "rom=5", .properties = "font-table = \"A02\";");
	expect_attr("font_table", "european");
	attr_set("font_table", "a00");
	expect_attr("font_table", "english-japanese");
	attr_set("font_table", "a02");
	put("Жé");
	expect(!memcmp(panel().glass[0], "\x82\xe9", 2));
}

static void expect_refusal(const char *name, const char *value, size_t len, const char *reason)
{
	context("%s = %.40s", name, value);
	sleep_ms(LOG_PERIOD_MS / (LOG_BURST - 1));
	expect_error(write_file(format("%s/%s", display->device, name), value, len), EINVAL);
	expect_eq(log_take(format("%s %s", name, reason)), 1);
}

TEST(a_bad_value_gives_einval_logs_the_choices_and_changes_nothing)
{
	static const struct {
		const char *name, *reason, *values[8];
	} cases[] = {
		{ "geometry", "must be columns by rows, such as 16x2",
		  { "16", "16x", "x2", "16x2x1", "16 2", "-16x2", "4294967312x2" } },
		{ "buffer_width", "must be a number from 0 to", { "-8", "8x2", "4294967296" } },
		{ "font_table", "must be one of: english-japanese western-european-1",
		  { "english", "english-japanese2", "0", "a02" } },
		{ "encoding", "must be one of: utf-8 latin-1 cp1252 raw",
		  { "utf", "utf-16", "raw raw", "iso-8859-15", "a00", "-" } },
		{ "line_overflow", "must be one of: clip wrap marquee words",
		  { "scroll", "wrapped", "1" } },
		{ "page_overflow", "must be one of: restart scroll", { "wrap", "scrol", "0" } },
		{ "on_shutdown", "must be one of: blank keep", { "1" } },
		{ "scroll_step_ms", "must be a number from 0 to 604800000",
		  { "-1", "0.3", "604800001" } },
		{ "check_interval_ms", "must be a number from 0 to 604800000",
		  { "-1", "1s", "0x10", "604800001", "99999999999999999999" } },
		{ "idle_timeout_s", "must be a number from 0 to 604800",
		  { "-1", "1.5", "604801" } },
		{ "backlight_timeout_s", "must be a number from 0 to 604800", { "never" } },
	};
	static const char * const sizes[] = { "0x2", "16x0", "41x1", "8x5" };

	RIG();
	put("kept");
	for (int i = 0; i < ARRAY_SIZE(sizes); i++)
		expect_refusal("geometry", sizes[i], strlen(sizes[i]),
			       format("%s must be 1-40 by 1-4", sizes[i]));
	expect_refusal("geometry", "21x3", 4, "21x3 needs two controllers");
	expect_attr("geometry", "16x2");

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		const char *name = cases[i].name, *reason = cases[i].reason, *old = attr_get(name);

		for (const char * const *value = cases[i].values; *value; value++)
			expect_refusal(name, *value, strlen(*value), reason);
		expect_refusal(name, "\n", 1, reason);
		expect_refusal(name, format("%01000d", 1), 1000, reason);
		expect_refusal(name, old, strlen(old) + 1, reason);
		expect_attr(name, old);
	}
	expect_glass("kept");
	sleep_ms(LOG_PERIOD_MS);
}

TEST(refusals_cannot_flood_the_log)
{
	RIG();
	sleep_ms(LOG_PERIOD_MS);
	for (int i = 0; i < 10 * LOG_BURST; i++)
		expect_error(attr_try(i % 2 ? "encoding" : "idle_timeout_s", "none"), EINVAL);
	expect_eq(log_take("must be"), LOG_BURST);

	sleep_ms(LOG_PERIOD_MS);
	expect_refusal("encoding", "none", 4, "must be one of");
	expect_eq(log_take("callbacks suppressed"), 1);
}

TEST_FOR(KERNEL_FRONT, the_kernels_core_refuses_the_overflow_modes_with_the_reason)
{
	RIG();
	expect_error(attr_try("line_overflow", "wrap"), EOPNOTSUPP);
	expect_error(attr_try("line_overflow", "marquee"), EOPNOTSUPP);
	expect_error(attr_try("line_overflow", "words"), EOPNOTSUPP);
	expect_error(attr_try("page_overflow", "scroll"), EOPNOTSUPP);
	expect_eq(log_take("needs the driver's own front end"), 4);
	expect_attr("line_overflow", "clip");
}

TEST(forty_by_four_is_refused_with_the_reason)
{
	RIG();
	expect_error(attr_try("geometry", "40x4"), EINVAL);
	expect_eq(log_take("40x4 needs two controllers"), 1);
}

static const struct rig glasses[] = {
	{ "1x1", .cols = 1, .rows = 1 },
	{ "8x2", .cols = 8, .rows = 2, .ks0066 = true },
	{ "16x1", .cols = 16, .rows = 1, .ks0066 = true, .readable = true },
	{ "16x1-ws0010", .cols = 16, .rows = 1 },
	{ "16x1-as-8x2", .cols = 16, .rows = 1, .buffer_width = 8, .ks0066 = true },
	{ "16x4", .cols = 16, .rows = 4, .ks0066 = true },
	{ "16x4-folded-at-20", .cols = 16, .rows = 4, .buffer_width = 20 },
	{ "20x3", .cols = 20, .rows = 3 },
	{ "20x4", .cols = 20, .rows = 4, .ks0066 = true, GPIO8, .readable = true },
	{ "40x1", .cols = 40, .rows = 1, .ks0066 = true },
	{ "40x2", .cols = 40, .rows = 2, .link = GPIO8, .readable = true },
};

static void fill_and_check(int cols, int rows)
{
	char text[4 * 41] = "", *next = text;

	for (int i = 0; i < cols * rows; i++) {
		if (i && i % cols == 0)
			*next++ = '\n';
		*next++ = '!' + i % 58;
	}
	put(format("\f%s", text));
	expect_attr("screen", text);
	while ((next = strchr(text, '\n')))
		*next = '|';
	expect_glass(text);
}

TEST_EACH(every_cell_of_each_glass_is_reached, glasses)
{
	rig_up(row);
	fill_and_check(row->cols, row->rows);
}

TEST_OWN(every_geometry_can_be_set)
{
	RIG(.settings = "percent=0", .link = GPIO8, .properties = "write-time-us = <0>;");
	for (int rows = 1; rows <= 4; rows++) {
		for (int cols = 1; cols <= (rows > 2 ? 20 : 40); cols++) {
			panel_set("cols=%d rows=%d fold=%d", cols, rows, rows > 2 ? cols : 0);
			attr_set("geometry", format("%dx%d", cols, rows));
			fill_and_check(cols, rows);
		}
	}
}

#define FULL	"0123456789abcdef"

TEST(buffer_width_lights_the_right_half_of_a_split_16x1)
{
	RIG(.ks0066 = true, .rows = 1);
	panel_set("fold=8");
	put(FULL);
	expect_glass("01234567");
	attr_set("buffer_width", "8");
	expect_attr("buffer_width", "8");
	expect_glass(FULL);

	panel_set("fold=0");
	attr_set("buffer_width", "0");
	expect_glass(FULL);
}

/* A display that is added through new_device starts as a 16x2. */
TEST(buffer_width_may_be_set_before_the_geometry)
{
	RIG(.ks0066 = true);
	attr_set("buffer_width", "8");
	put(FULL "\nsecond");
	expect_glass(FULL "|second");
	panel_set("rows=1 fold=8");
	attr_set("geometry", "16x1");
	expect_glass(FULL);
}

TEST(buffer_width_places_the_lower_rows_and_keeps_them_apart)
{
	RIG(.ks0066 = true, .rows = 4, .buffer_width = 20);
	expect_attr("buffer_width", "20");
	put("1\n2\n3\n" FULL);
	expect_refusal("buffer_width", "15", 2, "must be 0, or from 16 to 24 on 16x4");
	expect_refusal("buffer_width", "25", 2, "must be 0, or from 16 to 24 on 16x4");
	expect_attr("buffer_width", "20");
	expect_glass("1|2|3|" FULL);

	panel_set("fold=24");
	attr_set("buffer_width", "24");
	expect_glass("1|2|3|" FULL);
}

TEST(text_that_still_fits_stays)
{
	RIG(.cols = 20, .rows = 4);
	put("0123456789abcdefghij\ntwo\nthree\nfour");
	attr_set("geometry", "16x2");
	expect_glass("0123456789abcdef|two");
	put("!");
	attr_set("geometry", "20x4");
	put("\nthree\n0123456789abcdefghij");
	expect_glass("0123456789abcdef|two !|three|0123456789abcdefghij");
}

TEST(each_font_table_is_selected_and_outlasts_an_init)
{
	char *names;

	RIG(.settings = "font_needs_off=1");
	names = attr_get("font_table_available");
	for (int rom = 0; rom < 4; rom++) {
		attr_set("font_table", strsep(&names, " "));
		expect_eq(panel().rom, rom);
		put("\e[LI");
		expect_eq(panel().rom, rom);
	}
}

TEST(the_node_names_the_first_font_table)
{
	RIG(.properties = "font-table = \"western-european-2\";");
	expect_attr("font_table", "western-european-2");
	expect_eq(panel().rom, 3);
}

TEST(screen_gives_back_what_was_written_and_is_private)
{
	struct stat file;

	RIG(.cols = 8);
	put("é“ж😀ガ\n" BELL "\1\xb1\x90z");
	expect_attr("screen", format("%s\n%s", "é“ж😀ガ  ", "\ufffdｱ\ufffdz    "));
	put("\e[LL");
	expect_attr("screen", format("%s\n%s", "“ж😀ガ   ", "ｱ\ufffdz     "));

	expect(!stat(format("%s/screen", display->device), &file));
	expect_eq(file.st_mode & 0777, 0400);
}

TEST(an_unchanged_glass_goes_dark_and_wakes_on_a_change)
{
	RIG(.readable = true);
	put("still");
	attr_set("idle_timeout_s", "5");
	sleep_ms(4000);
	put("\fstill");
	expect_glass("still");
	sleep_ms(2000);
	expect(!panel().lit && !panel().backlight);

	put("!");
	sleep_ms(4000);
	expect_glass("still!");
	expect(panel().backlight);
	sleep_ms(2000);
	expect(!panel().lit);

	attr_set("idle_timeout_s", "0");
	sleep_ms(60000);
	expect_glass("still!");
}

TEST(check_interval_sets_how_often_or_never)
{
	RIG(.readable = true, .ks0066 = true);
	attr_set("check_interval_ms", "0");
	recount();
	sleep_ms(10000);
	expect_eq(panel().counts.transfers, 0);

	/* It counts from the start, which was the last round. */
	attr_set("check_interval_ms", "20000");
	sleep_ms(9900);
	expect_eq(panel().counts.transfers, 0);
	sleep_ms(200);
	expect_eq(panel().counts.data, 32);
}

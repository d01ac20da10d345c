// SPDX-License-Identifier: GPL-2.0
/* Files as Windows saves them */

#include <uchar.h>

#include "rig.h"

#define NOTICE	"set encoding to cp1252"

/* Return: the length of @text in UTF-16, with a byte-order mark, in @bytes. */
static size_t utf16(const char16_t *text, bool big_endian, uint8_t *bytes)
{
	size_t len = 0;

	for (char16_t unit = 0xfeff; unit; unit = *text++, len += 2) {
		bytes[len + big_endian] = unit;
		bytes[len + !big_endian] = unit >> 8;
	}
	return len;
}

static const struct {
	const char *name;
	bool big_endian;
} orders[] = {
	{ "little-endian" }, { "big-endian", true },
};

/* The Cyrillic letters hold the bytes of ESC and of a newline. */
static const struct {
	const char16_t *text;
	const char *glass;
} files[] = {
	{ u"Grüße 21°C\r\nCafé\r\n", "Grüße 21°C|Café" },
	{ u"Лук Њ\n\e[31m\e[3G!", "Лyк Њ|  !" },
	{ u"🔔 ring", "🔔 ring" },
	{ u"アイウ", "ｱｲｳ" },
};

TEST_EACH_OWN(cat_shows_a_utf16_file, orders)
{
	uint8_t bytes[128];

	RIG();
	for (int i = 0; i < ARRAY_SIZE(files); i++)
		learn_drawings(files[i].glass);

	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		size_t len = utf16(files[i].text, row->big_endian, bytes);

		expect(!write_file("/tmp/text", bytes, len));
		attr_set("encoding", i % 2 ? "cp1252" : "utf-8");
		put("\f");
		shell("cat /tmp/text > /dev/lcd");
		expect_glass(files[i].glass);
		shell("{ printf '\\fa \\f'; cat /tmp/text; } > /dev/lcd");
		expect_glass(files[i].glass);

		for (int size = 1; size <= 3; size++) {
			context("%d bytes at a time", size);
			put("\f");
			shell("dd if=/tmp/text of=/dev/lcd bs=%d 2>/dev/null", size);
			expect_glass(files[i].glass);
		}
	}

	attr_set("encoding", "utf-8");
	put("\fUTF-8: ü");
	expect_glass("UTF-8: ü");
	expect_eq(log_take(NOTICE), 0);
}

TEST_OWN(a_program_with_glyphs_never_turns_into_a_utf16_file)
{
	static const char * const starts[] = { "\e[LG31c;", "\xff\xff\xff\xfe" };

	RIG();
	for (int i = 0; i < ARRAY_SIZE(starts); i++) {
		int fd = lcd_open();

		lcd_write(fd, starts[i]);
		lcd_write(fd, "\f");
		lcd_write(fd, "\xfe\xff\x03 ");
		lcd_write(fd, "\fstill text");
		expect(!close(fd));
		expect_glass("still text");
	}
}

TEST_OWN(a_utf16_file_may_start_with_double_lines)
{
	RIG();
	put_bytes("\xff\xfe\x54\x25\x50\x25\x50\x25\x50\x25\x57\x25!", 14);
	expect(!strncmp(attr_get("screen"), "╔═══╗!", strlen("╔═══╗!")));
}

TEST_OWN(a_bar_that_starts_like_a_mark_stays_a_bar)
{
	static const char * const bars[] = {
		"\xff\xfe", "\xff\xfe\xfe", "\xff\xfe\xfe\xfe\xfe\xfe 17%", "\xff\xfe    ",
		"\xff\xfe 50%", "\xfe\xff\xff\xff", "\xff\xfe\xff\xfe",
	};
	int fd;

	RIG();
	for (int i = 0; i < ARRAY_SIZE(bars); i++) {
		context("bar %d", i);
		put("\f");
		put(bars[i]);
		expect(!memcmp(panel().glass[0], bars[i], strlen(bars[i])));
	}

	/* No block waits for the next. */
	put("\f");
	fd = lcd_open();
	lcd_write(fd, "\xff");
	await_glass("█", 100);

	attr_set("encoding", "raw");
	put("\f");
	put_bytes("\xff\xfeG\0", 4);
	expect(!memcmp(panel().glass[0], "\xff\xfeG ", 4));
}

TEST(cp1252_gets_one_line_in_the_log_and_then_its_setting)
{
	RIG();
	learn_drawings("€Šœ");
	put("Grüße 21°C");
	expect_eq(log_take(NOTICE), 0);
	put("\fGr\374\337e 21\260C");
	put("\fGr\374\337e 21\260C");
	expect_glass("Gr円ﾟe 21ｰC");
	expect_eq(log_take(NOTICE), 1);

	attr_set("encoding", "cp1252");
	put("\fGr\374\337e 21\260C\n5\x80 \x93\x8a\x9c\x94\x96\x81");
	expect_glass("Grüße 21°C|5€ \"Šœ\"-?");
	put("\f\x82\x83\x84\x85\x86\x87\x88\x89\x8b\x8c\x8e\x91\x92\x95\x97\x98");
	put("\n\x99\x9a\x9b\x9e\x9f");
	expect_attr("screen",
		    "‚ƒ„…†‡ˆ‰‹ŒŽ‘’•—˜\n™š›žŸ           ");
}

static const struct {
	const char *name, *text, *logged;
} strays[] = {
	{ "lead-first", "\304rzte gr\374n", "byte 0xc4 " },
	{ "lead-second", "gr\374n \304rzte", "byte 0xfc " },
	{ "in-a-row", "21\260\260\261", "byte 0xb0 " },
};

TEST_EACH(the_log_names_the_first_stray_byte, strays)
{
	RIG();
	put(row->text);
	expect_eq(log_take(row->logged), 1);
}

TEST_OWN(each_display_logs_for_itself_and_a_last_byte_counts)
{
	RIG();
	put("\xff");
	expect_eq(log_take(NOTICE), 1);
	use(1);
	RIG();
	put("Caf\xe9");
	expect_eq(log_take(NOTICE), 1);
}

TEST_OWN(a_utf8_mark_overrides_a_code_page)
{
	RIG();
	attr_set("encoding", "cp1252");
	put("\ufeffgrün");
	put(" gr\xfcn");
	expect_glass("grün grün");
}

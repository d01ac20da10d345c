// SPDX-License-Identifier: GPL-2.0
/*
 * lcd-test [DEVICE]: test whichever display is bound, /dev/lcd by default.
 *
 * What is read back is the driver's picture of the screen. Only the tests that are named
 * panel_* hear from the panel itself, and they are skipped on a bus that cannot be read.
 */

#include <fcntl.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <time.h>

#include "kselftest_harness.h"
#include "lcd-device.h"
#include "lcd-restore.h"

#define MIN_COLS		8
#define TIMED_FRAMES		10
#define CHECKED_FRAMES		200
#define CHECKED_FRAMES_S	240
/* Every controller has at least this many slots. */
#define GLYPHS			4
/* For what the driver does by itself. This is a bound, and no time is judged. */
#define PATIENCE_MS		15000
#define POLL_MS			20

#define WEEK_S			"604800"
#define WEEK_MS			WEEK_S "000"
#define BAD_SECONDS		"604801 -1 1s"
#define BAD_MS			"604800001 -1 1s"

#define CORE_LACKS_IT		"the kernel's charlcd core lacks this"
#define WRITE_ONLY		"the bus is write-only, so it cannot tell what the panel did"

/* From any line_overflow. In a notice, these leave the user's own setting as it is. */
#define CLIP			"\e[?7h\e[?7l"
#define WRAP			CLIP "\e[?7h"

#define PUT(...)	ASSERT_EQ(0, lcd_write(lcd.fd, format(__VA_ARGS__)))
#define SET(name, value) ASSERT_EQ(0, lcd_set(name, value))
/* The rows are parted by '|'. Blanks at their ends, and blank rows at the end, are left out. */
#define SHOWS(...)						\
	do {							\
		ASSERT_EQ(0, lcd_sync());			\
		ASSERT_STREQ(format(__VA_ARGS__), screen());	\
	} while (0)

static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

static char *trim(char *text, const char *unwanted)
{
	for (size_t len = strlen(text); len && strchr(unwanted, text[len - 1]); len--)
		text[len - 1] = '\0';
	return text;
}

/* Return: the screen, in the form that SHOWS() takes. */
static char *screen(void)
{
	char *rows = lcd_get("screen"), *text = format("%s", "");

	while (rows)
		text = format("%s%s|", text, trim(strsep(&rows, "\n"), " "));
	return trim(text, "|");
}

/* Return: the screen, once it is no longer @text or patience has run out. */
static char *screen_after(const char *text)
{
	for (int ms = 0; ms < PATIENCE_MS && !strcmp(screen(), text); ms += POLL_MS)
		usleep(1000 * POLL_MS);
	return screen();
}

static char *read_node(int fd)
{
	char text[4096];
	int len = pread(fd, text, sizeof(text), 0);

	return format("%.*s", len > 0 ? len : 0, text);
}

/* No ROM has these letters, and no controller has slots for them all, so glyphs keep changing. */
static const char *drawn_letter(int number)
{
	static const char * const drawn[] = {
		"Ạ", "Ả", "Ẹ", "Ẻ", "Ẽ", "Ỉ", "Ị",
		"Ọ", "Ỏ", "Ụ", "Ủ", "Ỳ", "Ỵ",
	};

	return drawn[number % ARRAY_SIZE(drawn)];
}

/* Write frame @number, in which every cell differs from the frame before, and read it back. */
static void show_frame(struct __test_metadata *_metadata, int number, int glyphs)
{
	char *text = "", *rows = "";

	for (int y = 0; y < lcd.rows; y++) {
		char *row = "";
		int x;

		for (x = 0; !y && x < glyphs; x++)
			row = format("%s%s", row, drawn_letter(number * glyphs + x));
		row = format("%s%.*s", row, lcd.cols - x, letters + (number + 3 * y) % 12);

		text = format("%s\e[Lx0y%d;%s", text, y, row);
		rows = format("%s%s%s", rows, y ? "|" : "", row);
	}
	PUT("%s", text);
	SHOWS("%s", rows);
}

/* @good and @bad are values, parted by spaces. The text on the screen must outlast them all. */
static void try_setting(struct __test_metadata *_metadata, const char *name, const char *good,
			const char *bad)
{
	char *values = format("%s", good), *value = NULL;

	PUT("Setting");
	while (values) {
		value = strsep(&values, " ");
		SET(name, value);
		ASSERT_STREQ(value, lcd_get(name));
		SHOWS("Setting");
	}

	/* The space at the end adds an empty value. */
	for (values = format("%s no-such-value ", bad); values;) {
		const char *wrong = strsep(&values, " ");

		ASSERT_EQ(EINVAL, lcd_set(name, wrong)) {
			TH_LOG("%s should refuse \"%s\"", name, wrong);
		}
		ASSERT_STREQ(value, lcd_get(name));
	}
	SHOWS("Setting");
}

FIXTURE(display) {
};

FIXTURE_SETUP(display)
{
	ASSERT_EQ(0, lcd_enter_test());
	SET("encoding", "utf-8");
	/* A display that is asleep is sent nothing. */
	SET("idle_timeout_s", "0");
	ASSERT_EQ(0, lcd_begin(lcd.fd));
}

/* lcd-restore.c does this. */
FIXTURE_TEARDOWN(display)
{
}

TEST_F(display, size)
{
	struct winsize size;

	if (!lcd.own_front)
		SKIP(return, CORE_LACKS_IT);

	ASSERT_EQ(0, ioctl(lcd.fd, TIOCGWINSZ, &size));
	ASSERT_STREQ(lcd_get("geometry"), format("%ux%u", size.ws_col, size.ws_row));
	ASSERT_EQ((size.ws_col + 1) * size.ws_row, strlen(read_node(lcd.fd)));
}

TEST_F(display, every_cell)
{
	char *expected = format("%s", lcd_get("screen"));

	/* One at a time and backwards, so that no cell is reached by the cursor's own step */
	for (int y = lcd.rows - 1; y >= 0; y--) {
		for (int x = lcd.cols - 1; x >= 0; x--) {
			PUT("\e[Lx%dy%d;%c", x, y, letters[x + y]);
			expected[y * (lcd.cols + 1) + x] = letters[x + y];
			ASSERT_STREQ(expected, lcd_get("screen"));
		}
	}
	ASSERT_EQ(0, lcd_sync());
	if (lcd.own_front)
		ASSERT_STREQ(format("%s\n", expected), read_node(lcd.fd));
}

TEST_F(display, utf8)
{
	/* Two, three and four bytes, and a character that is split between two writes */
	PUT("°€🙂\xc3");
	PUT("\xbc!");
	SHOWS("°€🙂ü!");
	PUT("\e[Lx1y0;e");
	SHOWS("°e🙂ü!");
}

TEST_F(display, charlcd_cursor_escapes)
{
	PUT("abcdef\e[Lx1y0;B\e[LrD\e[Ll\e[LlC");
	SHOWS("aBCDef");
	PUT("\e[Lx5;\b\rA");
	SHOWS("ABCD f");
	PUT("\e[Lr\e[Lk");
	SHOWS("AB");
	PUT("\f\e[Lx%dy%d;Z", lcd.cols - 1, lcd.rows - 1);
	SHOWS("%.*s%*s", lcd.rows - 1, "|||", lcd.cols, "Z");
}

TEST_F(display, ansi_cursor_escapes)
{
	if (!lcd.own_front)
		SKIP(return, CORE_LACKS_IT);

	PUT("abcdef\e[1;2HB\e[s\e[2CE\e[2DD\e[uC");
	SHOWS("aBCDEf");
	PUT("\e[3G\e[K");
	SHOWS("aB");
	PUT("\e[2J\e[9B\e[99CZ");
	SHOWS("%.*s%*s", lcd.rows - 1, "|||", lcd.cols, "Z");
}

TEST_F(display, clip)
{
	PUT("%s%.*s", lcd.own_front ? CLIP : "", lcd.cols + 3, letters);
	SHOWS("%.*s", lcd.cols, letters);
}

TEST_F(display, wrap)
{
	if (!lcd.own_front)
		SKIP(return, CORE_LACKS_IT);
	if (lcd.rows == 1)
		SKIP(return, "the display has one row");

	PUT(WRAP "%.*s", lcd.cols + 3, letters);
	SHOWS("%.*s|%.3s", lcd.cols, letters, letters + lcd.cols);
}

TEST_F(display, scroll)
{
	if (!lcd.own_front)
		SKIP(return, CORE_LACKS_IT);

	SET("page_overflow", "scroll");
	PUT("%.*s", 2 * (lcd.rows + 2), "1\n2\n3\n4\n5\n6\n");
	SHOWS("%.*s", 2 * lcd.rows - 1, "3|4|5|6");
}

TEST_F(display, marquee)
{
	char *text = format("%.*s", lcd.cols + 8, letters), *start, *moved;

	if (!lcd.own_front)
		SKIP(return, CORE_LACKS_IT);

	SET("scroll_step_ms", "0");
	SET("line_overflow", "marquee");
	PUT("%s", text);
	start = format("%.*s", lcd.cols, text);
	SHOWS("%s", start);

	SET("scroll_step_ms", "50");
	moved = screen_after(start);
	ASSERT_STRNE(start, moved);
	/* It goes round, with three blanks after its end. */
	ASSERT_TRUE(strlen(moved) >= lcd.cols - 3 && strstr(format("%s   %s", text, text), moved)) {
		TH_LOG("it shows \"%s\"", moved);
	}
	ASSERT_EQ(0, lcd_sync());
}

TEST_F(display, two_openers)
{
	int other;

	if (!lcd.own_front)
		SKIP(return, CORE_LACKS_IT);

	other = open(lcd.node, O_RDWR);
	ASSERT_LE(0, other);
	PUT("One\e[Lx");
	ASSERT_EQ(0, strncmp("One ", read_node(other), 4));

	/* Each has its own unfinished escape. */
	ASSERT_EQ(0, lcd_begin(other));
	ASSERT_EQ(0, lcd_write(other, "Two"));
	SHOWS("Two");
	PUT("0;");
	SHOWS("Two");
	ASSERT_EQ(0, close(other));

	PUT("Six");
	SHOWS("Six");
}

/* A byte that may begin a character waits for the next, or for fsync() or close(). */
TEST_F(display, fsync)
{
	if (!lcd.own_front)
		SKIP(return, CORE_LACKS_IT);

	PUT("a\xc3");
	ASSERT_STREQ("a", screen());
	ASSERT_EQ(0, fsync(lcd.fd));
	ASSERT_STRNE("a", screen());
}

TEST_F(display, close)
{
	int other;

	if (!lcd.own_front)
		SKIP(return, CORE_LACKS_IT);

	/* A notice with a time outlasts its file. */
	other = open(lcd.node, O_WRONLY);
	ASSERT_EQ(0, lcd_write(other, lcd.has_notices ? "\e[LT3;a\xc3" : "a\xc3"));
	ASSERT_STREQ("a", screen());
	ASSERT_EQ(0, close(other));
	ASSERT_EQ('a', *screen());
	ASSERT_STRNE("a", screen());

	if (lcd.has_notices)
		ASSERT_STREQ("", screen_after(screen()));
}

TEST_F(display, notices)
{
	int other;

	if (!lcd.has_notices)
		SKIP(return, "%s", lcd.own_front ? "this driver has no notices" : CORE_LACKS_IT);

	PUT("Under");
	other = open(lcd.node, O_WRONLY);
	ASSERT_EQ(0, lcd_write(other, "\e[LT;Held"));
	PUT("!");
	SHOWS("Held");
	ASSERT_EQ(0, lcd_write(other, "\e[Lt"));
	SHOWS("Under!");

	ASSERT_EQ(0, lcd_write(other, "\e[LT2;Timed"));
	ASSERT_STREQ("Timed", screen());
	ASSERT_STREQ("Under!", screen_after("Timed"));
	ASSERT_EQ(0, lcd_write(other, "Late"));
	SHOWS("Under!");

	ASSERT_EQ(0, lcd_write(other, "\e[LT;Closing"));
	SHOWS("Closing");
	ASSERT_EQ(0, close(other));
	SHOWS("Under!");
}

static bool last_column_is_blank(const char *text)
{
	for (char *rows = format("%s", text); rows;) {
		char *row = strsep(&rows, "\n");

		if (row[strlen(row) - 1] != ' ')
			return false;
	}
	return true;
}

TEST_F(display, geometry)
{
	char *own = lcd_get("geometry"), *other = format("%dx%d", lcd.cols + 1, lcd.rows);

	if (lcd_set("geometry", other) == EINVAL) {
		if (lcd.has_notices && !last_column_is_blank(lcd_saved_text()))
			SKIP(return, "it can only be narrower, which would cut the user's text");
		other = format("%dx%d", lcd.cols - 1, lcd.rows);
	}
	try_setting(_metadata, "geometry", format("%s %s", other, own), "0x2 41x1 16x5 16");
}

TEST_F(display, buffer_width)
{
	if (lcd_set("buffer_width", lcd_get("buffer_width")) == EINVAL)
		SKIP(return, "its value does not fit this geometry, so could not be put back");

	try_setting(_metadata, "buffer_width", format("0 %d", lcd.cols), "-1");
}

TEST_F(display, font_table)
{
	try_setting(_metadata, "font_table", lcd_get("font_table_available"), "0");
}

TEST_F(display, contrast)
{
	int max = atoi(lcd_get("max_contrast"));

	if (!max)
		SKIP(return, "this controller has no contrast setting");

	try_setting(_metadata, "contrast", format("%d 0 %d", max, max / 2),
		    format("%d -1", max + 1));
}

TEST_F(display, encoding)
{
	try_setting(_metadata, "encoding", "raw latin-1 cp1252", "utf-7");
	PUT("\f\x80\xfc");
	SHOWS("€ü");
}

TEST_F(display, line_overflow)
{
	if (!lcd.own_front)
		SKIP(return, CORE_LACKS_IT);
	if (!strcmp(lcd_get("line_overflow"), "marquee"))
		SKIP(return, "any other value would drop what the user's marquees hide");

	try_setting(_metadata, "line_overflow", "clip wrap words marquee", "scroll");
}

TEST_F(display, page_overflow)
{
	if (!lcd.own_front)
		SKIP(return, CORE_LACKS_IT);

	try_setting(_metadata, "page_overflow", "restart scroll", "wrap");
}

TEST_F(display, scroll_step_ms)
{
	try_setting(_metadata, "scroll_step_ms", "0 " WEEK_MS " 250", BAD_MS);
}

TEST_F(display, check_interval_ms)
{
	try_setting(_metadata, "check_interval_ms", "0 " WEEK_MS " 5000", BAD_MS);
}

TEST_F(display, idle_timeout_s)
{
	try_setting(_metadata, "idle_timeout_s", "0 " WEEK_S " 600", BAD_SECONDS);
}

TEST_F(display, backlight_timeout_s)
{
	try_setting(_metadata, "backlight_timeout_s", "0 " WEEK_S " 600", BAD_SECONDS);
}

TEST_F(display, wake_on)
{
	try_setting(_metadata, "wake_on", "change request", "never");
}

TEST_F(display, on_shutdown)
{
	try_setting(_metadata, "on_shutdown", "blank keep", "off");
}

TEST_F(display, panel_responds)
{
	show_frame(_metadata, 0, GLYPHS);
	if (!strcmp(lcd_get("status"), "write-only"))
		SKIP(return, WRITE_ONLY);

	ASSERT_STREQ("ok", lcd_get("status"));
}

TEST_F_TIMEOUT(display, panel_needs_no_recovery, CHECKED_FRAMES_S)
{
	char *recoveries = lcd_get("recoveries");

	if (!strcmp(lcd_get("status"), "write-only"))
		SKIP(return, WRITE_ONLY);
	ASSERT_STREQ("ok", lcd_get("status"));
	if (!strstr(lcd_get("checks"), "address"))
		SKIP(return, "its address counter cannot be read, so a lost byte would not show");

	for (int i = 0; i < CHECKED_FRAMES; i++) {
		show_frame(_metadata, i, GLYPHS);
		ASSERT_STREQ(recoveries, lcd_get("recoveries")) {
			TH_LOG("the panel had to be started again, at frame %d", i + 1);
		}
	}
	ASSERT_STREQ("ok", lcd_get("status"));
}

static double now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

/* This comes last, when the driver has had time to measure the panel. */
TEST_F(display, full_frames)
{
	double start;

	show_frame(_metadata, 0, 0);
	start = now_ms();
	for (int i = 1; i <= TIMED_FRAMES; i++)
		show_frame(_metadata, i, 0);

	ksft_print_msg("a full %s frame: %.1f ms\n", lcd_get("geometry"),
		       (now_ms() - start) / TIMED_FRAMES);
	ksft_print_msg("checks: %s\n", lcd_get("checks"));
	ksft_print_msg("busy_times_us: %s\n", lcd_get("busy_times_us"));
}

static int run_tests(void)
{
	return test_harness_run(1, (char *[]){ "lcd-test", NULL });
}

static const char *open_display(const char *node)
{
	const char *reason = lcd_find(node);
	int ret;

	if (reason)
		return reason;
	if (lcd.cols < MIN_COLS)
		return format("the tests need %d columns", MIN_COLS);

	ret = lcd_save_and_open();
	return ret ? format("cannot open %s: %s", node, strerror(ret)) : NULL;
}

int main(int argc, char **argv)
{
	const char *reason;

	if (argc > 2 || (argc == 2 && *argv[1] == '-')) {
		fprintf(stderr, "usage: %s [DEVICE]\n", *argv);
		return 2;
	}

	setvbuf(stdout, NULL, _IOLBF, 0);
	reason = open_display(argc == 2 ? argv[1] : "/dev/lcd");
	if (reason) {
		ksft_print_header();
		ksft_exit_skip("%s\n", reason);
	}
	return lcd_run_and_restore(run_tests);
}

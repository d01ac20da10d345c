// SPDX-License-Identifier: GPL-2.0
/*
 * lcd-test, the test for a user's own board: it passes on sound panels, fails on bad ones, and
 * leaves each as it was found. kselftest's own runner starts it.
 */

#include <signal.h>
#include <sys/wait.h>

#include "rig.h"

#define RUNNER		"/kselftest/run_kselftest.sh -t auxdisplay:lcd-test"
#define PROGRAM		"/kselftest/auxdisplay/lcd-test"
#define VERDICT		" 1 selftests: auxdisplay: lcd-test"
#define KSFT_FAIL	1
#define KSFT_SKIP	4

#define DIRECT		.link = BACKPACK, .direct = true
#define LCD		.ks0066 = true
#define BIG		.cols = 20, .rows = 4

static char *output;

static int run(const char *command)
{
	/* The runner opens its output a second time, so both must append. */
	int status = system(format(": >/tmp/output; %s >>/tmp/output 2>&1", command));

	output = read_file("/tmp/output");
	context("%s, which said:\n%s", command, output);
	log_take("kselftest: Running tests");
	/* Refusals beyond the log's limit are counted at the next one, so leave none to come. */
	if (display->device) {
		sleep_ms(LOG_PERIOD_MS);
		attr_try("encoding", "none");
	}
	log_take("callbacks suppressed");
	expect(WIFEXITED(status));
	return WEXITSTATUS(status);
}

static void expect_said(const char *text)
{
	if (!strstr(output, text))
		fail("it should have said \"%s\"", text);
}

/* Return: the line of @test's result. In Linux 6.1, that of a skip does not name the test. */
static char *result_of(const char *test)
{
	char *lines = strdup(strstr(output, format(" display.%s ...", test)) ?: "");

	while (lines) {
		char *line = strsep(&lines, "\n");

		line += strspn(line, "# ");
		if (!strncmp(line, "ok ", 3) || !strncmp(line, "not ok ", 7))
			return line;
	}
	fail("there is no result for %s", test);
}

static bool passed(const char *test)
{
	return *result_of(test) == 'o' && !strstr(result_of(test), "# SKIP");
}

static bool failed(const char *test)
{
	return *result_of(test) == 'n';
}

static bool skipped(const char *test, const char *reason)
{
	return strstr(result_of(test), "# SKIP") && strstr(result_of(test), reason);
}

static void expect_a_pass(void)
{
	run(RUNNER);
	expect_said("\nok" VERDICT "\n");
}

/* Return: every attribute that can be written, so that lcd-test cannot miss a new one. */
static char *read_settings(void)
{
	shell("cd %s && grep . $(find . -maxdepth 1 -type f -perm -644 | sort) >/tmp/settings",
	      display->device);
	return read_file("/tmp/settings");
}

static char *settings_before;
static struct lcdsim_state glass_before;

/* None of these is a default, or a value that lcd-test sets last. */
static void use_the_display(void)
{
	put("\fMy grün");
	attr_set("encoding", "latin-1");
	attr_set("scroll_step_ms", "123");
	attr_set("check_interval_ms", "12000");
	attr_set("idle_timeout_s", "5000");
	attr_set("backlight_timeout_s", "4000");
	if (attr_get("contrast"))
		attr_set("contrast", "40");
	settings_before = read_settings();
	glass_before = panel_at_rest();
	expect_glass("My grün");
}

static void expect_settings_as_before(void)
{
	if (strcmp(read_settings(), settings_before))
		fail("the settings were:\n%sand are:\n%s", settings_before, read_settings());
}

static void expect_all_as_before(void)
{
	struct lcdsim_state now = panel_at_rest();

	expect_settings_as_before();
	expect(look_alike(&glass_before, &now));
}

static const struct rig sound[] = {
	{ "ks0066-6800-4", LCD },
	{ "ks0066-6800-4-readable", LCD, .readable = true, .cols = 8, .rows = 2 },
	{ "ks0066-6800-8-one-row", LCD, .link = GPIO8, .cols = 16, .rows = 1, .buffer_width = 8 },
	{ "ks0066-40x4", LCD, .two_controllers = true, .cols = 40, .rows = 4 },
	{ "ks0066-backpack", LCD, DIRECT, BIG },
	{ "ks0066-backpack-readable", LCD, DIRECT, BIG, .readable = true },
	{ "ks0066-mcp23008", LCD, .link = BACKPACK, .board = LCDSIM_MCP23008, BIG },
	{ "ks0066-rgb-plate", LCD, .link = BACKPACK, .board = LCDSIM_RGB_PLATE },
	{ "ks0066-rgb-plate-readable", LCD, .link = BACKPACK, .board = LCDSIM_RGB_PLATE,
	  .readable = true },
	{ "ws0010-6800-4", BIG },
	{ "ws0010-6800-4-readable", .readable = true },
	{ "ws0010-8080-4", .link = INTEL4 },
	{ "ws0010-8080-8-readable", .link = INTEL8, .readable = true },
	{ "ws0010-spi-gpio", .link = SPI_GPIO },
	{ "ws0010-spi-bytes", .link = SPI_BYTES },
	{ "ws0010-spi-words-readable", .link = SPI_WORDS, .readable = true },
	{ "us2066", .native = LCDSIM_US2066, BIG, .reset = true },
	{ "st7032", .native = LCDSIM_ST7032, .cols = 8, .rows = 2 },
	{ "st7036", .native = LCDSIM_ST7036, .cols = 20, .rows = 2, .reset = true },
	{ "aip31068", .native = LCDSIM_AIP31068, .five_volts = true },
};

TEST_EACH(passes, sound)
{
	uint64_t start;

	rig_up(row);
	use_the_display();
	start = now_ns();
	expect_a_pass();
	printf("# it took %.1f s\n", (now_ns() - start) / 1e9);
	shell("grep -E '^# # (a full|checks|busy_times_us|Totals)' /tmp/output");

	expect(passed("every_cell") && passed("geometry") && passed("font_table"));
	expect_eq(passed("contrast"), !!attr_get("contrast"));
	expect_said("frame: ");
	expect_said(format("checks: %s\n", attr_get("checks")));
	expect_said("busy_times_us: ");
	if (front == OWN_FRONT)
		expect(passed("marquee") && passed("notices") && passed("line_overflow"));
	else
		expect(skipped("marquee", "charlcd core") && skipped("notices", "charlcd core"));

	if (row->readable) {
		expect(passed("panel_responds") && passed("panel_needs_no_recovery"));
		/* Each of its 200 frames sent every cell, and some rows of glyphs. */
		expect_ge(panel().counts.data, 200 * (panel().cols * panel().rows + 8));
	} else {
		expect(skipped("panel_responds", "write-only"));
		expect(skipped("panel_needs_no_recovery", "write-only"));
		expect_eq(panel().counts.rw_rises, 0);
	}
	expect_all_as_before();
}

TEST(fails_on_a_readable_panel_that_is_unplugged)
{
	RIG(.readable = true);
	use_the_display();
	display->injected = true;
	panel_set("fault=%d strike", LCDSIM_UNPLUG);

	run(RUNNER);
	expect_said("\nnot ok" VERDICT " # exit=1\n");
	expect(failed("panel_responds") && failed("panel_needs_no_recovery"));
	expect(log_take("does not respond"));
	expect_settings_as_before();

	panel_set("mend");
	await_glass("My grün", 11000);
}

TEST(fails_on_a_readable_panel_that_keeps_losing_strobes)
{
	pid_t spoiler;

	RIG(.readable = true);
	use_the_display();
	display->injected = true;
	spoiler = fork();
	while (!spoiler) {
		sleep_ms(300);
		panel_set("fault=%d strike", LCDSIM_LOSE_STROBE);
	}

	run(RUNNER);
	kill(spoiler, SIGKILL);
	expect_said("\nnot ok" VERDICT " # exit=1\n");
	expect(failed("panel_needs_no_recovery"));
	log_take("does not respond");
	expect_settings_as_before();

	panel_set("mend");
	await_glass("My grün", 11000);
}

TEST(claims_nothing_of_a_write_only_panel_that_is_unplugged)
{
	RIG();
	display->injected = true;
	panel_set("fault=%d strike", LCDSIM_UNPLUG);
	run(PROGRAM);
	expect(skipped("panel_responds", "write-only"));
	expect(skipped("panel_needs_no_recovery", "write-only"));
}

TEST(claims_no_frames_where_the_address_counter_cannot_be_read)
{
	RIG(.readable = true, .settings = format("counter=%d", LCDSIM_COUNTER_0));
	expect_a_pass();
	expect(passed("panel_responds") && skipped("panel_needs_no_recovery", "address counter"));
}

static const struct {
	const char *name;
	int number;
} signals[] = { { "SIGINT", SIGINT }, { "SIGTERM", SIGTERM } };

TEST_EACH(puts_all_back_when_it_is_stopped, signals)
{
	int status, ms;
	pid_t child;

	RIG();
	use_the_display();
	child = fork();
	if (!child) {
		execl("/bin/sh", "sh", "-c", "exec " PROGRAM " >/tmp/output 2>&1", NULL);
		_exit(127);
	}
	for (ms = 0; !strcmp(attr_get("geometry"), "16x2"); ms += 5) {
		expect_le(ms, 60000);
		sleep_ms(5);
	}

	kill(child, row->number);
	expect(waitpid(child, &status, 0) == child && WIFEXITED(status));
	expect_eq(WEXITSTATUS(status), KSFT_FAIL);
	expect_all_as_before();
	sleep_ms(5000);
	expect_all_as_before();
}

TEST_OWN(puts_back_glyphs_the_cursor_and_what_a_marquee_hides)
{
	RIG();
	attr_set("scroll_step_ms", "0");
	attr_set("line_overflow", "marquee");
	put("\f" BELL "A title that is far too long\n\1 ring\e[LC");
	settings_before = read_settings();
	glass_before = panel_at_rest();

	expect_a_pass();
	expect(passed("marquee") && passed("wrap") && skipped("line_overflow", "marquees hide"));
	expect_all_as_before();
	expect_cursor(6, 1);
	attr_set("scroll_step_ms", "300");
	await_glass("is far too long|₁ ring", 11000);
}

TEST_OWN(puts_back_a_full_row_of_the_widest_display)
{
	RIG(BIG);
	put("\fTwenty columns, full");
	expect_a_pass();
	expect(skipped("geometry", "would cut"));
	expect_glass("Twenty columns, full");
}

TEST_OWN(passes_beside_a_writer_and_keeps_its_last_text)
{
	pid_t writer;

	RIG();
	put("\f");
	writer = fork();
	if (!writer) {
		for (int i = 1; i <= 100; i++, sleep_ms(20))
			put(format("\r%d", i));
		exit(0);
	}
	expect_a_pass();
	join(writer);
	expect_glass("100");
}

TEST(puts_the_boot_message_back)
{
	char *message;

	RIG();
	message = attr_get("screen");
	expect(strstr(message, "Linux-"));
	expect_eq(run(PROGRAM), 0);
	expect_attr("screen", message);
}

TEST_OWN(takes_another_display_and_leaves_the_first_alone)
{
	RIG();
	use_the_display();
	attr_set("check_interval_ms", "0");
	panel_at_rest();
	recount();
	use(1);
	RIG(BIG);

	expect_eq(run(PROGRAM " /dev/lcd1"), 0);
	expect_said("a full 20x4 frame");
	use(0);
	expect_eq(panel().counts.transfers, 0);
}

TEST(skips_what_is_no_display)
{
	run(RUNNER);
	expect_said("1..0 # SKIP no display: /dev/lcd: No such file");
	expect_said("\nok" VERDICT " # SKIP\n");

	RIG();
	expect_eq(run(PROGRAM " /dev/null"), KSFT_SKIP);
	expect_said("/dev/null is not a display");
	expect_eq(run("echo mine >/tmp/file; " PROGRAM " /tmp/file"), KSFT_SKIP);
	expect(!strcmp(read_file("/tmp/file"), "mine\n"));
	expect_eq(run(PROGRAM " --help"), 2);
	expect_said("usage: ");
}

TEST(tells_an_ordinary_user_what_it_needs)
{
	pid_t child;

	RIG();
	shell("touch /tmp/output; chmod 666 /tmp/output; chmod 755 / /tmp");
	child = fork();
	if (!child) {
		expect(!setuid(1000));
		exit(WEXITSTATUS(system(PROGRAM " >/tmp/output")) != KSFT_SKIP);
	}
	join(child);
	output = read_file("/tmp/output");
	expect_said("need root, or the group lcd");
}

/* ws0010-test binds displays of its own, and would write to the user's in their place. */
TEST(the_whole_collection_passes_where_a_display_is_bound)
{
	RIG();
	run("/kselftest/run_kselftest.sh");
	expect_said("\nok" VERDICT "\n");
	expect_said("SKIP another display has /dev/lcd\n");
	expect_said("\nok 2 selftests: auxdisplay: ws0010-test # SKIP");
}

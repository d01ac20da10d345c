// SPDX-License-Identifier: GPL-2.0
/* lcdctl test: show screens through the driver, and let a person's eyes judge them */

#include <unistd.h>

#include "answers.h"
#include "basics.h"
#include "cures.h"
#include "display.h"
#include "fonts.h"
#include "picture.h"
#include "report/report.h"
#include "settings.h"
#include "test.h"

#define SLOTS		8
#define RESTARTS	3
/* Two rewrites at ten seconds each, and time to look up */
#define STILL_S		24

static void test_glyphs(void)
{
	static const struct shape glyphs[SLOTS] = {
		{ NULL, { 0, 10, 31, 31, 14, 4, 0, 0 } },
		{ NULL, { 4, 14, 31, 4, 4, 4, 4, 4 } },
		{ NULL, { 4, 4, 4, 4, 4, 31, 14, 4 } },
		{ NULL, { 31, 17, 17, 17, 17, 17, 17, 31 } },
		{ NULL, { 21, 10, 21, 10, 21, 10, 21, 10 } },
		{ NULL, { 0, 10, 10, 0, 17, 14, 0, 0 } },
		{ NULL, { 31, 0, 31, 0, 31, 0, 31, 0 } },
		{ NULL, { 16, 16, 24, 24, 28, 28, 30, 31 } },
	};
	const struct shape *shapes[SLOTS];

	if (!display.slots)
		return;
	for (int slot = 0; slot < SLOTS; slot++)
		shapes[slot] = &glyphs[slot];
	picture_show_shapes(shapes, display.slots, NULL);
	if (!ask("glyphs", "Does it show these shapes, dot for dot?") && !answers_stopped())
		cure_glyphs();
}

static void test_cursor(void)
{
	int len = display.cols < 8 ? display.cols - 1 : 7;
	char drawn[16], text[32];

	snprintf(drawn, sizeof(drawn), "%.*s_", len, "Cursor ");
	snprintf(text, sizeof(text), "%.*s\033[LC\033[LB", len, "Cursor ");
	picture_show_line(drawn, text);
	if (!ask("cursor", "Is there an underline at the _, and does that cell blink?") &&
	    !answers_stopped())
		cure_cursor();
}

static void switch_backlight(void)
{
	static bool off;

	off = !off;
	display_send(off ? "\rOFF\033[L-" : "\rON \033[L+");
}

static void test_backlight(void)
{
	if (!display.backlight)
		return;
	picture_show_line("ON", "ON");
	if (!ask_while("backlight", "The word changes each second. Is the light on for ON only?",
		       switch_backlight) && !answers_stopped())
		cure_backlight();
}

static void test_stillness(void)
{
	const char *usual = display.readable ? "1000" : "10000";

	if (!setting_change("check_interval_ms", usual)) {
		answers_skip("still across two rewrites");
		return;
	}

	show_grid();
	if (answers_stopped())
		return;
	printf("Watch the display for %d seconds, while it is rewritten twice...\n", STILL_S);
	sleep(STILL_S);
	if (!ask("still across two rewrites", "Did it stand perfectly still, with no flicker?") &&
	    !answers_stopped())
		cure_flicker();
}

static void test_restarts(void)
{
	printf("\nThe controller is now restarted three times.\n");
	for (int i = 0; i < RESTARTS; i++)
		display_send("\033[LI");
	show_grid();
	if (!ask("rows after three restarts", "Does it look like this, with the rows in order?") &&
	    !answers_stopped())
		cure_row_order();
}

static void (* const later_tests[])(void) = {
	test_glyphs, test_cursor, test_backlight, test_fonts, test_stillness, test_restarts, NULL
};

static void ask_questions(void)
{
	printf("Each frame below is what %s should show.\n"
	       "Look at the display, and answer y or n, or q to stop.\n"
	       "Any program that uses it may go on, and gets its screen back.\n", display.device);

	/* A notice sleeps like any screen, and thinking takes time. */
	setting_change("idle_timeout_s", "0");
	setting_change("backlight_timeout_s", "0");

	if (test_basics())
		for (int i = 0; later_tests[i] && !answers_stopped(); i++)
			later_tests[i]();
	else if (!answers_stopped())
		printf("\nThe other screens cannot be judged yet. Mend that, and test again.\n");
}

static const char *verdict(void)
{
	if (any_cure())
		return "something is wrong";
	return answers_stopped() || answers_skipped() ? "not finished" : NULL;
}

/* The marks make an issue tracker keep the layout. */
static void print_block(void)
{
	printf("\nVerdict: %s.\n", verdict() ?: "all is right");
	printf("\nPlease send the block below to the project's issue tracker, whether or not the\n"
	       "display works. Copy it with both rows of ``` marks.\n\n```\n");
	printf("lcdctl test: %s\n", verdict() ?: "all is right");
	printf("tested: %s, as %dx%d\n", display.name, display.cols, display.rows);
	answers_print();
	if (answers_stopped())
		printf("stopped: %s\n", answers_stopped());
	putchar('\n');
	print_report();
	printf("```\n");
}

int test_main(int argc, char **argv)
{
	read_no_options(argc, argv);
	if (argc - optind > 1)
		errx(EXIT_USAGE, "test takes one device");

	setvbuf(stdout, NULL, _IOLBF, 0);
	display_open(optind < argc ? argv[optind] : "/dev/lcd");
	if (display_has("status", "no-response")) {
		cure_no_response();
		printf("\nIf that does not help, please send what sudo lcdctl report prints.\n");
		return EXIT_FAULT;
	}

	ask_questions();
	if (display.lost)
		cure_no_response();

	settings_restore();
	close(display.fd);
	ask_for_text("part number", "What is the module's part number, or what was it sold as?");
	print_block();
	return verdict() ? EXIT_FAULT : EXIT_SUCCESS;
}

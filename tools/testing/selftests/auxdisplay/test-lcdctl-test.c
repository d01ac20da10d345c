// SPDX-License-Identifier: GPL-2.0
/* lcdctl test, answered by a person who does not know what was planted */

#include <signal.h>

#include "person.h"

#define LCD		.ks0066 = true
#define DIRECT		.ks0066 = true, BACKPACK, .direct = true
#define SIZE(c, r)	.cols = c, .rows = r
#define SECRET		"PIN 4711"

static int count(const char *text, const char *word)
{
	int times = 0;

	for (; (text = strstr(text, word)); text++)
		times++;
	return times;
}

/* Return: the block to send, which must be the end of the output. */
static char *block(void)
{
	char *start = strstr(output, "\n```\nlcdctl test: ");

	expect(start && !strcmp(strchr(output, '\0') - 5, "\n```\n"));
	return start;
}

static void expect_in_block(const char *text)
{
	if (!strstr(block(), text))
		fail("the block should have \"%s\"", text);
}

/* The report's lines are as long as the kernel makes them. */
static void expect_plain_terminal_to_do(void)
{
	const char *end = strstr(output, "\nlcdctl: 0.") ?: strchr(output, '\0');
	int col = 0;

	for (const char *at = output; at < end; at++) {
		col = *at == '\n' ? 0 : col + 1;
		expect(col < 80 && (*at == '\n' || (*at >= ' ' && *at <= '~')));
	}
}

static char *read_settings(void)
{
	shell("cd %s; grep . font_table geometry buffer_width encoding *_overflow *_timeout_s %s",
	      display->device, "check_interval_ms >/tmp/settings");
	return read_file("/tmp/settings");
}

static void expect_all_right(void)
{
	expect_eq(sit_through_test(NULL), DONE);
	expect_in_block("lcdctl test: all is right\n");
	expect(!strstr(output, "Fault") && !strstr(output, ": NO") && !strstr(output, "cannot"));
	expect_plain_terminal_to_do();
}

/* It must name this fault and no other. */
static void expect_fault(const char *fault, void (*meddle)(const char *, pid_t))
{
	expect_eq(sit_through_test(meddle), FAULT);
	expect_said(format("\nFault: %s", fault));
	expect_eq(count(output, "Fault:"), 1);
	expect_in_block("lcdctl test: something is wrong\n");
	expect_in_block(format("\nfault: %s", fault));
	expect_in_block("\npart number: " PART_NUMBER "\n");
	expect_plain_terminal_to_do();
}

static void run_printed_commands(void)
{
	int commands = 0;

	for (char *text = strdup(output), *line; (line = strsep(&text, "\n"));) {
		if (!strncmp(line, "  echo ", 7) || !strncmp(line, "  printf ", 9)) {
			as_user(line);
			commands++;
		}
	}
	expect_eq(commands, 1);
}

static const struct {
	const char *name;
	struct rig rig;
	int questions;
} sound[] = {
	{ "ws0010", {}, 11 },
	{ "ws0010-20x4-readable", { SIZE(20, 4), .readable = true }, 11 },
	{ "ws0010-40x2-spi", { SIZE(40, 2), .link = SPI_BYTES }, 11 },
	{ "ws0010-8080", { .link = INTEL8 }, 11 },
	{ "ks0066", { LCD }, 9 },
	{ "ks0066-no-backlight", { LCD, .no_backlight = true }, 8 },
	{ "ks0066-8x1", { LCD, SIZE(8, 1) }, 9 },
	{ "ks0066-split", { LCD, SIZE(16, 1), .buffer_width = 8 }, 9 },
	{ "ks0066-40x4", { LCD, SIZE(40, 4), .two_controllers = true }, 9 },
	{ "backpack-20x4-readable", { DIRECT, SIZE(20, 4), .readable = true }, 9 },
	{ "us2066", { .native = LCDSIM_US2066, SIZE(20, 4) }, 10 },
	{ "st7032", { .native = LCDSIM_ST7032, SIZE(8, 2) }, 9 },
	{ "st7032-no-slots",
	  { .native = LCDSIM_ST7032, .properties = "cgram-chars = <0>;", .settings = "slots=0" },
	  7 },
	{ "st7036", { .native = LCDSIM_ST7036, SIZE(20, 2) }, 9 },
	{ "aip31068", { .native = LCDSIM_AIP31068, .no_backlight = true }, 8 },
};

TEST_EACH_OWN(a_sound_display_passes, sound)
{
	int cells = (row->rig.cols ?: 16) * (row->rig.two_controllers ? 2 : row->rig.rows ?: 2);
	char *before;

	rig_up(&row->rig);
	put("\f" SECRET);
	before = read_settings();
	expect_all_right();

	expect_eq(sitting.questions, row->questions);
	expect_eq(count(block(), ": yes\n"), row->questions);
	expect_le(sitting.waited_ms, 40000);
	expect_ge(sitting.bytes_while_still, 2 * cells);
	expect_eq(sitting.last_clears, 3);
	expect_in_block("\npart number: " PART_NUMBER "\n");
	expect_in_block(format("\n  font_table: %s\n", attr_get("font_table")));
	expect_in_block("\n  asleep: 0\n");
	expect(!strstr(output, "4711"));
	expect(!strcmp(read_settings(), before));
	expect_glass(SECRET);
}

static const struct {
	const char *name;
	struct rig rig;
	const char *commands;
} habits[] = {
	{ "raw-ws0010", {}, "echo raw >encoding" },
	{ "raw-us2066", { .native = LCDSIM_US2066 }, "echo raw >encoding" },
	{ "raw-st7032", { .native = LCDSIM_ST7032 }, "echo raw >encoding" },
	{ "latin-1-and-scrolling", { LCD },
	  "echo latin-1 >encoding; echo words >line_overflow; echo scroll >page_overflow" },
	{ "auto-and-marquee", {}, "echo auto >font_table; echo marquee >line_overflow" },
	{ "sleepy-and-never-rewritten", { LCD },
	  "echo 1 | tee idle_timeout_s >backlight_timeout_s; echo 0 >check_interval_ms; sleep 2" },
};

TEST_EACH_OWN(the_users_settings_do_not_matter_and_stay, habits)
{
	char *before;

	rig_up(&row->rig);
	shell("cd %s; %s", display->device, row->commands);
	before = read_settings();
	expect_all_right();
	expect_ge(sitting.bytes_while_still, 2 * 32);
	expect(!strcmp(read_settings(), before));
}

static const char * const roms[] = {
	"english-japanese", "european", "cyrillic", "western-european-2",
};

static const struct {
	const char *name;
} encodings[] = { { "utf-8" }, { "raw" } };

/* Each ROM is met with the last one's table in use. */
TEST_EACH_OWN(each_rom_of_an_lcd_is_named, encodings)
{
	RIG(LCD, .no_backlight = true);
	attr_set("encoding", row->name);
	for (int i = 1; i <= ARRAY_SIZE(roms); i++) {
		const char *rom = roms[i % ARRAY_SIZE(roms)];

		panel_set("rom=%d", 4 + i % (int)ARRAY_SIZE(roms));
		expect_fault(format("the module's ROM is %s", rom), NULL);
		expect_said(format("Add font_table=%s to the overlay", rom));
		expect_attr("font_table", roms[i - 1]);

		run_printed_commands();
		expect_all_right();
		expect_eq(count(block(), "\nfont table "), 1);
		expect_in_block(format("\nfont table %s: yes\n", rom));
	}
}

static const struct {
	const char *name;
	struct rig rig;
	const char *fault, *cure;
	bool mends;	/* the printed command makes it pass */
} planted[] = {
	{ "2004-as-1602", { DIRECT, .settings = "cols=20 rows=4 fold=20" },
	  "the module's size is 20x4", "display_width=20,display_height=4", true },
	{ "1602-as-2004", { LCD, SIZE(20, 4), .settings = "cols=16 rows=2" },
	  "the module's size is 16x2", "display_width=16,display_height=2", true },
	{ "2002-oled-as-1602", { .settings = "cols=20" },
	  "the module's size is 20x2", "display_width=20,display_height=2", true },
	{ "0801-as-1602", { LCD, .settings = "cols=8 rows=1" },
	  "the module's size is 8x1", "display_width=8,display_height=1", true },
	{ "4004-as-4002", { LCD, SIZE(40, 2), .settings = "rows=4" },
	  "the module's size is 40x4", "pin_en2=27" },
	{ "odd-size", { LCD, .settings = "cols=18" }, "the module's size is not", "display_width" },
	{ "split-16x1", { LCD, SIZE(16, 1), .settings = "fold=8" },
	  "the row is wired as two halves", "buffer_width=8", true },
	{ "split-16x1-as-1602", { LCD, .settings = "rows=1 fold=8" },
	  "the module's size is 16x1", "buffer_width=8" },
	{ "whole-16x1", { LCD, SIZE(16, 1), .buffer_width = 8, .settings = "fold=0" },
	  "the row is not split", "buffer_width=0", true },
	{ "1604-with-rows-of-20", { LCD, SIZE(16, 4), .settings = "fold=20" },
	  "rows 3 and 4 start elsewhere", "buffer_width=20", true },
	{ "two-tables-lacking", { .settings = "no_ft0_on_4bit" },
	  "this WS0010 lacks the two western-european tables", "font_table=english-japanese" },
	{ "lcd-as-oled", { .settings = "ks0066 cold" },
	  "some font tables are not as expected", "controller=hd44780" },
	{ "unknown-rom", { LCD, .settings = "rom=8" }, "the module's ROM is none", "echo raw" },
	{ "unplugged", { LCD, .settings = "fault=4 strike" },
	  "no text reaches the glass", "Check the supply" },
	{ "other-pinout", { DIRECT, .settings = "board=1 backpack" },
	  "no text reaches the glass", "pinout=mjkdz" },
	{ "backlight-unwired", { LCD, .settings = "line12=0" },
	  "the backlight does not follow", "pin_bl" },
};

TEST_EACH_OWN(a_planted_fault_gets_its_cure, planted)
{
	rig_up(&row->rig);
	display->injected = true;
	expect_fault(row->fault, NULL);
	expect_said(row->cure);
	if (!row->mends)
		return;

	run_printed_commands();
	expect_all_right();
}

static const struct {
	const char *name, *overlay;
	struct rig rig;
} controllers[] = {
	{ "ws0010", "controller=ws0010" },
	{ "ks0066", "controller=hd44780", { LCD } },
};

/* A swap spoils instructions too, so the glass may be dark as well as garbled. */
TEST_EACH_OWN(two_swapped_data_lines_get_the_list_of_wires, controllers)
{
	static const int header[] = LCDSIM_PI_LINES;

	shell("dtparam /dts/ws0010-gpio.dtbo /tmp/readme.dtbo %s", row->overlay);
	for (int one = 4; one < 7; one++) {
		for (int other = one + 1; other < 8; other++) {
			wire(row->rig);
			panel_set("line%d=%u line%d=%u", header[one], BIT(other), header[other],
				  BIT(one));
			display->injected = true;
			overlay_add_file("/tmp/readme.dtbo");
			rig_find();

			expect_fault("", NULL);
			expect_said("Two data lines may be swapped");
			for (int pin = 4; pin < 8; pin++)
				expect_said(format("DB%d, the module's pin %d, goes to GPIO %d\n",
						   pin, 7 + pin, header[pin]));
			overlays_remove();
		}
	}
}

/* These two leave the instructions working, and spoil only letters. */
TEST_OWN(two_swapped_low_lines_of_eight_are_seen_in_the_text)
{
	RIG(LCD, GPIO8);
	display->injected = true;
	panel_set("line0=2 line1=1");
	expect_fault("letters are wrong", NULL);
	expect_said("DB0, the module's pin 7, goes to GPIO 0\n");
}

static const struct {
	const char *name, *overlay, *parameters, *named, *real;
	struct rig rig;
} addresses[] = {
	{ "backpack", "backpack", "addr=0x37", "0x37", "addr=0x27", { LCD, BACKPACK } },
	{ "pcf8574a", "backpack", "", "0x27", "addr=0x3f",
	  { LCD, BACKPACK, .settings = "i2c_address=0x3f" } },
	{ "us2066", "native-i2c", "", "0x3c", "addr=0x3d",
	  { .native = LCDSIM_US2066, .settings = "i2c_address=0x3d" } },
};

static void load_overlay(const char *name, const char *parameters)
{
	shell("dtparam /dts/ws0010-%s.dtbo /tmp/named.dtbo %s", name, parameters);
	overlay_add_file("/tmp/named.dtbo");
	log_take("memory leak will occur if overlay removed");
	rig_find();
}

TEST_EACH_OWN(a_wrong_address_is_named_before_any_question, addresses)
{
	rig_prepare(&row->rig);
	load_overlay(row->overlay, row->parameters);
	expect_eq(sit_through_test(NULL), FAULT);
	expect_eq(sitting.questions, 0);
	expect_said(format("Fault: nothing answers at I2C address %s.", row->named));
	expect_said(row->real);
	expect_plain_terminal_to_do();
	expect_eq(log_take("nothing answers"), 1);

	overlays_remove();
	load_overlay(row->overlay, row->real);
	expect_all_right();
}

TEST_OWN(a_module_that_cannot_be_read_is_told_from_a_wrong_address)
{
	struct rig rig = { .readable = true, .settings = "reads=2" };

	rig_prepare(&rig);
	rig_plug(&rig);
	rig_find();
	display->injected = true;
	expect_eq(sit_through_test(NULL), FAULT);
	expect_eq(sitting.questions, 0);
	expect_said("Fault: the display does not respond.");
	expect_said("take readable out");
	expect(!strstr(output, "address"));
	expect_plain_terminal_to_do();
	expect_eq(log_take("does not respond"), 1);
}

static bool first_time(const char *said, const char *words)
{
	static bool done;

	if (done || !strstr(said, words))
		return false;
	done = true;
	return true;
}

static void flicker(const char *said, pid_t lcdctl)
{
	if (first_time(said, "Watch the display"))
		spoil("flip_ddram=3");
}

TEST_OWN(a_flicker_is_recorded)
{
	RIG(LCD);
	expect_fault("the display does not stand still", flicker);
	expect_in_block("\nstill across two rewrites: NO\n");
	run_printed_commands();
	expect_attr("check_interval_ms", "0");
}

static void upset_rows(const char *said, pid_t lcdctl)
{
	if (first_time(said, "restarted three times"))
		spoil("swap_needs_power_cut swap_rows");
}

TEST_OWN(rows_that_a_restart_swaps_are_recorded)
{
	RIG();
	expect_fault("the rows are out of order", upset_rows);
	expect_in_block("\nrows after three restarts: NO\n");
	expect_said("pin_vdd");
}

TEST_OWN(rows_that_noise_has_swapped_get_their_cure)
{
	RIG();
	put("\fone\ntwo");
	spoil("swap_rows");
	expect_fault("the rows are out of order", NULL);
	expect_said("DB3");
	run_printed_commands();
	expect_all_right();
}

static void unplug(const char *said, pid_t lcdctl)
{
	if (first_time(said, "these shapes"))
		panel_set("i2c_address=0");
}

TEST_OWN(a_display_that_is_lost_half_way_ends_the_test)
{
	RIG(DIRECT);
	display->injected = true;
	expect_eq(sit_through_test(unplug), FAULT);
	expect_in_block("\nglyphs: yes\nfault: nothing answers at I2C address 0x27\n");
	expect_eq(log_take("nothing answers"), 1);
}

static const struct {
	const char *name;
	int number;
} signals[] = { { "ctrl-c", SIGINT }, { "sigterm", SIGTERM }, { "sigkill", SIGKILL } };
static int signal_number, program;

/* By then the font table and a timeout have been changed. */
static void interrupt(const char *said, pid_t lcdctl)
{
	if (!first_time(said, "mirrored R.\nDoes"))
		return;
	expect_attr("font_table", "english-russian");
	expect_attr("idle_timeout_s", "0");
	lcd_write(program, "\nstill here");
	expect(!kill(lcdctl, signal_number));
	sleep_ms(500);
}

TEST_EACH_OWN(a_signal_leaves_a_live_programs_screen_and_settings, signals)
{
	char *before;

	RIG();
	attr_set("idle_timeout_s", "600");
	before = read_settings();
	program = lcd_open();
	lcd_write(program, "\f" BELL "\1 21°C");

	signal_number = row->number;
	expect_eq(sit_through_test(interrupt), 128 + row->number);
	expect(!strcmp(read_settings(), before));
	await_glass("₁ 21°C|still here", 500);
	expect_glyph(1, BELL_ROWS);
}

static const struct {
	const char *name, *input;
	int status;
	const char *said;
} scripts[] = {
	{ "all-yes", "yes", DONE, "restarts: yes\npart number: y\n" },
	{ "all-no", "yes n", FAULT, "\nfault: no text reaches the glass\npart number: n\n" },
	{ "spellings", "printf ' YES \\r\\n\\tY\\nyes\\nNo\\n Q \\n'", FAULT,
	  "data lines: yes\nglyphs: NO\nfault: glyphs are wrong\nstopped: the answer was q\n" },
	{ "asked-again", "printf '\\nmaybe\\ny n\\nn\\ny\\ny\\n'", FAULT,
	  "\nevery dot: NO\nrows and columns: yes\ndata lines: yes\nfault: the text is right" },
	{ "no-cursor", "printf 'y\\ny\\ny\\ny\\nn\\n'", FAULT, "\nfault: the cursor is wrong\n" },
	{ "nothing", "true", FAULT, "test: not finished\n" },
	{ "no-part-number", "yes | head -n 11", FAULT, "stopped: the answers ended early\n" },
	{ "no-last-newline", "(yes | head -n 11; printf 'q\\033')", DONE, "\npart number: q\n" },
	{ "endless-nonsense", "yes what", FAULT, "stopped: the answers were not y, n or q\n" },
	{ "endless-line", "cat /dev/zero", FAULT, "stopped: the answers ended early\n" },
	{ "silence", "sleep 610", FAULT, "stopped: no answer came for ten minutes\n" },
};

TEST_EACH_OWN(answers_may_come_from_a_pipe, scripts)
{
	RIG();
	put("\f" SECRET);
	lcdctl_input = row->input;
	expect_eq(run_lcdctl("test"), row->status);
	expect_in_block(row->said);
	await_glass(SECRET, 500);
}

TEST_OWN(another_display_may_be_named)
{
	RIG();
	put("\f" SECRET);
	use(1);
	RIG(LCD, SIZE(20, 4));
	use(0);
	attr_set("check_interval_ms", "0");
	recount();

	lcdctl_input = "yes";
	expect_eq(run_lcdctl("test /dev/lcd1"), DONE);
	expect_in_block("\ntested: display-1, as 20x4\n");
	expect_eq(panel().counts.transfers, 0);
}

TEST(with_no_display_it_says_why_that_may_be)
{
	expect_eq(run_lcdctl("test"), SYSTEM);
	expect_said("there is no /dev/lcd.\nThe overlay is not loaded");
}

TEST_FOR(KERNEL_FRONT, with_the_kernels_core_it_says_what_it_needs)
{
	RIG();
	put("\f" SECRET);
	expect_eq(run_lcdctl("test"), SYSTEM);
	expect_said("CHARLCD=own");
	expect_glass(SECRET);
}

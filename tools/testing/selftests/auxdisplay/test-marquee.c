// SPDX-License-Identifier: GPL-2.0
/* Rows that are too long, and move by themselves. Time is counted in instructions, so exact. */

#include "rig.h"

#define TITLE	"A long song title by someone"
#define STEP_MS	300
#define GAP	"   "
/* Text stands at its start for this many steps. */
#define REST	4

static void up(const struct rig *rig)
{
	rig_up(rig);
	attr_set("line_overflow", "marquee");
}

#define UP(...)	up(&(struct rig){ __VA_ARGS__ })

/* Return: the @cols characters that show when @text has moved by @offset. */
static char *window(const char *text, int offset, int cols)
{
	const char *start = format("%s" GAP "%s" GAP "%s", text, text, text), *end;

	while (offset--)
		utf8_next(&start);
	for (end = start; cols--;)
		utf8_next(&end);
	return strndup(start, end - start);
}

/* Let the marquee run until the first row has moved by @offset. */
static void run_to(const char *text, int offset, const char *other_rows)
{
	await_glass(format("%s%s", window(text, offset, 16), other_rows),
		    (REST + offset + 1) * STEP_MS);
}

static const struct rig rigs[] = {
	{ "ks0066", .ks0066 = true, .readable = true },
	{ "ws0010", .link = GPIO8 },
};

TEST_EACH_OWN(a_title_rests_passes_by_and_goes_round_beside_a_clock, rigs)
{
	int period = strlen(TITLE GAP);

	up(row);
	shell("printf '" TITLE "\\n12:45' > /dev/lcd");
	recount();

	/* Look half-way between the steps. */
	sleep_ms(STEP_MS / 2);
	for (int step = 0; step < period + 2 * REST + 2; step++, sleep_ms(STEP_MS - 5)) {
		int offset = step % (period + REST - 1) - (REST - 1);

		context("step %d", step);
		await_glass(format("%s|12:45", window(TITLE, offset > 0 ? offset : 0, 16)),
			    STEP_MS);
	}
	expect_eq(panel().counts.shifts, 0);
}

TEST_OWN(the_step_sets_the_pace)
{
	int period = strlen(TITLE GAP);

	UP(.ks0066 = true);
	attr_set("scroll_step_ms", "100");
	put(TITLE);
	expect_ge(await_glass(window(TITLE, 1, 16), REST * 100 + 50), REST * 100 - 50);

	/* Ten turns later it has neither gained nor lost a step. */
	sleep_ms(10 * (period + REST - 1) * 100 + 30);
	expect_glass(window(TITLE, 1, 16));
}

TEST_OWN(each_row_goes_round_on_its_own)
{
	static const char other[] = "Another, of 20 cells";

	UP(.ks0066 = true, .rows = 4);
	put(format(TITLE "\n%s\nexactly 16 cells\nblanks do not%40s", other, ""));
	for (int step = 1; step < 30; step++) {
		int offset = step <= 23 ? step % 23 : step > 26 ? step - 26 : 0;

		await_glass(format("%s|%s|exactly 16 cells|blanks do not", window(TITLE, step, 16),
				   window(other, offset, 16)), (REST + 1) * STEP_MS);
	}
}

TEST_OWN(both_rows_may_move_together)
{
	UP(.ks0066 = true);
	put(TITLE "\n" TITLE);
	run_to(TITLE, 1, format("|%s", window(TITLE, 1, 16)));
	recount();
	run_to(TITLE, 11, format("|%s", window(TITLE, 11, 16)));
	expect_le(panel().counts.data, 32 * 10);
}

TEST_OWN(both_halves_of_a_40x4_move)
{
	static const char text[] = TITLE ", at a café for 5€";
	char *row = window(text, 6, 40);

	UP(.ks0066 = true, .two_controllers = true, .cols = 40, .rows = 4);
	learn_drawings(text);
	put(format("%s\n\n\n%s", text, text));
	await_glass(format("%s|||%s", row, row), (REST + 7) * STEP_MS);
}

TEST_OWN(the_same_text_again_moves_on_and_new_text_starts_over)
{
	UP(.ks0066 = true);
	put(TITLE);
	run_to(TITLE, 5, "");
	put("\f" TITLE);
	expect_glass(window(TITLE, 5, 16));
	put("\f");
	put("A long s");
	put("ong title by someone");
	expect_glass(window(TITLE, 5, 16));
	await_glass(window(TITLE, 6, 16), STEP_MS);

	put("\fAnother tune, by somebody else");
	expect_glass("Another tune, by");
	put("\f" TITLE);
	expect_glass("A long song titl");
	run_to(TITLE, 2, "");
	put("\fShort");
	put("\f" TITLE);
	expect_glass("A long song titl");
}

TEST_OWN(clearing_more_often_than_it_steps_does_not_halt_it)
{
	uint64_t end;

	UP(.ks0066 = true);
	put(TITLE);
	run_to(TITLE, 1, "");
	for (end = now_ns() + 5.4 * STEP_MS * 1e6; now_ns() < end; sleep_ms(20)) {
		put("\f");
		sleep_ms(20);
		put(TITLE);
	}
	expect_glass(window(TITLE, 6, 16));
}

TEST_OWN(a_running_time_does_not_disturb_it)
{
	UP(.ks0066 = true);
	put("Song 9:58 of 12:00, by someone");
	run_to("Song 9:58 of 12:00, by someone", 3, "");
	put("\e[Lx8;9");
	expect_glass("g 9:59 of 12:00,");
	put("\fSong 10:00 of 12:00, by someone");
	expect_glass("g 10:00 of 12:00");
}

#define ALBUM	" - Pink Floyd - The Dark Side of the Moon"

static const struct {
	const char *name, *old, *new;
	bool moves_on;
} rewrites[] = {
	{ "longer-title", "Time" ALBUM, "Money" ALBUM },
	{ "shorter-title", "Money" ALBUM, "Time" ALBUM },
	{ "numbered-title", "9 Time" ALBUM, "10 Money" ALBUM },
	{ "an-hour", "59:59" ALBUM, "1:00:00" ALBUM, true },
	{ "fewer-digits", "10:00" ALBUM, "9:59" ALBUM, true },
	{ "a-sign", "0.5°C" ALBUM, "-0.5°C" ALBUM, true },
	{ "padded", "9  left" ALBUM, "10 left" ALBUM, true },
};

TEST_EACH_OWN(only_a_number_may_change_its_length, rewrites)
{
	UP(.ks0066 = true);
	put(row->old);
	run_to(row->old, 12, "");
	put(format("\f%s", row->new));
	expect_glass(window(row->new, row->moves_on ? 12 : 0, 16));
}

static const struct {
	const char *name, *label, *blank;
} blanks[] = {
	{ "cleared", "", "\f" },
	{ "erased", "", "\e[H\e[K" },
	{ "spaces", "", "\r                              " },
	{ "label-only", ">\e[LM", "\e[2G\e[K" },
};

TEST_EACH_OWN(a_row_that_was_blank_for_two_seconds_starts_afresh, blanks)
{
	const char *label = *row->label ? ">" : "";
	int cols = 16 - strlen(label);

	UP(.ks0066 = true);
	put(format("%s" TITLE, row->label));
	await_glass(format("%s%s", label, window(TITLE, 5, cols)), (REST + 6) * STEP_MS);
	attr_set("scroll_step_ms", "0");

	for (int ms = 1900; ms <= 2100; ms += 200) {
		sleep_ms(5000);
		put(row->blank);
		sleep_ms(ms / 2);
		put("\e[2H12:45");
		sleep_ms(ms / 2);
		put(format("\e[H%s" TITLE, row->label));
		expect_glass(format("%s%s|12:45", label, window(TITLE, ms < 2000 ? 5 : 0, cols)));
	}
}

TEST_OWN(m_starts_only_the_cursors_row_afresh)
{
	UP(.ks0066 = true);
	attr_set("page_overflow", "scroll");
	put(TITLE "\n" TITLE);
	run_to(TITLE, 5, format("|%s", window(TITLE, 5, 16)));
	put("\e[Ly4;\e[Lm\e[Ly1;\e[Lm");
	expect_glass(format("%s|%s", window(TITLE, 5, 16), window(TITLE, 0, 16)));
	await_glass(format("%s|%s", window(TITLE, 5 + REST, 16), window(TITLE, 1, 16)),
		    (REST + 1) * STEP_MS);
}

TEST_OWN(at_step_0_shifts_bring_the_hidden_text_into_view)
{
	char *text = "";

	for (int i = 0; i < 64; i++)
		text = format("%s%3d.", text, i);

	UP(.ks0066 = true);
	attr_set("scroll_step_ms", "0");
	put(text);
	sleep_ms(5000);
	expect_glass(window(text, 0, 16));
	for (int offset = 10; offset < 270; offset += 10) {
		put("\e[LL\e[LL\e[LL\e[LL\e[LL\e[LL\e[LL\e[LL\e[LL\e[LL\e[LL\e[LR");
		expect_glass(window(text, offset, 16));
	}
	put(format("\f%s\e[LR\e[LR\e[LR\e[LR\e[LR", text));
	expect_glass("3.     0.  1.  2");
	expect(!strncmp(attr_get("screen"), "3.     0.  1.  2\n", 17));
}

TEST_OWN(newline_and_erase_reach_the_hidden_text)
{
	static const char * const texts[] = { "\rA long\n", "\rA long\e[K", "\e[2K\rA long" };

	UP(.ks0066 = true);
	for (int i = 0; i < ARRAY_SIZE(texts); i++) {
		put(format("\f" TITLE "%s", texts[i]));
		sleep_ms(3000);
		expect_glass("A long");
	}
}

TEST_OWN(leftwards_text_moves_to_the_right)
{
	UP(.ks0066 = true);
	put("\e[L<0123456789abcdefghij\nfits");
	expect_glass("fedcba9876543210|            stif");
	await_glass("0   jihgfedcba98|            stif", (REST + 9) * STEP_MS);
}

static const struct rig widths[] = {
	{ "39", .ks0066 = true, .cols = 39 },
	{ "40", .ks0066 = true, .cols = 40 },
};

TEST_EACH_OWN(entry_shift_brings_no_row_round, widths)
{
	up(row);
	put("\fmoves along\033[Lx16y1;\033[LSabc\033[Ls");
	expect_glass("es along|             abc");
	put("\f\e[L<moves along\033[Lx1y1;\033[LSabc\033[Ls");
	expect_glass(format("%*s|  cba", row->cols, "gnola se"));
}

#define LABEL	"Tit: \e[LM"

static char *beside_label(const char *text, int offset)
{
	return format("Tit: %s", window(text, offset, 11));
}

TEST_EACH_OWN(a_label_stands_while_the_title_goes_round, rigs)
{
	int period = strlen(TITLE GAP);

	up(row);
	put(LABEL TITLE);
	for (int step = 0; step <= period + 1; step++)
		await_glass(beside_label(TITLE, step % period), (REST + 1) * STEP_MS);
}

TEST_OWN(only_a_new_title_starts_over_beside_a_label)
{
	UP(.ks0066 = true);
	put("Now playing \e[LMAbbey");
	await_glass("Now playing bey", (REST + 2) * STEP_MS);
	put("\fJust paused \e[LMAbbey");
	expect_glass("Just paused bey");
	put("\fJust paused \e[LMHelp!");
	expect_glass("Just paused Help");
}

TEST_OWN(a_label_lasts_until_its_whole_row_is_erased)
{
	static const struct {
		const char *between;
		bool lasts;
	} cases[] = {
		{ "\r", true }, { "\n\n", true }, { "\e[6G\e[K", true }, { "\e[5G\e[1K", true },
		{ "\f" }, { "\e[2J" }, { "\e[LI\e[Lc\e[Lb" }, { "\e[2K" }, { "\r\e[K" },
		{ "\r\e[Lk" }, { "\e[H\n" }, { "\e[2H\e[1J" }, { "\r\e[LM" },
	};

	UP(.ks0066 = true);
	attr_set("scroll_step_ms", "0");
	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		context("case %d", i);
		put(format("\f" LABEL TITLE "%s\e[HTit: " TITLE "\e[LL", cases[i].between));
		if (cases[i].lasts)
			expect_glass("Tit:  long song");
		else
			expect_glass("it: A long song");
	}
}

TEST_OWN(a_label_scrolls_up_with_its_row_and_off_the_page)
{
	UP(.ks0066 = true, .rows = 4);
	attr_set("page_overflow", "scroll");
	attr_set("scroll_step_ms", "0");
	put("\n" LABEL TITLE "\n\n\n" TITLE "\e[LL");
	expect_glass(format("%s|||%s", beside_label(TITLE, 1), window(TITLE, 1, 16)));
	put("\n" TITLE);
	expect_glass(format("||%s|%s", window(TITLE, 1, 16), window(TITLE, 1, 16)));
}

TEST_OWN(a_leftwards_label_stands_at_the_right)
{
	UP(.ks0066 = true);
	put("\e[L<AB:\e[LM0123456789abcdefghij");
	expect_glass("cba9876543210:BA");
	await_glass("edcba98765432:BA", (REST + 2) * STEP_MS);
}

TEST_OWN(a_label_that_fills_the_row_leaves_nothing_to_move)
{
	UP(.ks0066 = true);
	put(TITLE "\e[LM\nexactly 16 cells\e[LM and more");
	sleep_ms(3000);
	expect_glass("A long song titl|exactly 16 cells");
	panel_set("cols=20");
	attr_set("geometry", "20x2");
	await_glass("A long song title by|exactly 16 cellsmore", (REST + 6) * STEP_MS);
}

TEST_OWN(a_row_keeps_moving_as_the_page_scrolls)
{
	UP(.ks0066 = true);
	attr_set("page_overflow", "scroll");
	put("first\n" TITLE "\n");
	await_glass(format("first|%s", window(TITLE, 4, 16)), (REST + 5) * STEP_MS);
	put("third\n");
	expect_glass(format("%s|third", window(TITLE, 4, 16)));
}

TEST_OWN(the_slots_go_to_what_is_visible)
{
	static const char text[] =
		"ąćęłńśźż and then, far away, čďěňřšťů, and a long way back";

	UP(.ks0066 = true);
	learn_drawings(text);
	put(text);
	recount();
	for (int offset = 0; offset < 50; offset++)
		run_to(text, offset, "");
	expect_eq(panel().counts.glyph_changes, 0);
}

TEST_OWN(geometry_font_and_mode_can_change_in_mid_scroll)
{
	static const char text[] = "Café Ж, and a title that is long";

	UP();
	learn_drawings(text);
	put(text);
	run_to(text, 3, "");
	attr_set("scroll_step_ms", "0");

	attr_set("font_table", "english-russian");
	expect_glass(window(text, 3, 16));
	panel_set("cols=8");
	attr_set("geometry", "8x2");
	expect_glass(window(text, 3, 8));
	panel_set("cols=40");
	attr_set("geometry", "40x2");
	expect_glass(text);
	panel_set("cols=16");

	attr_set("scroll_step_ms", "300");
	attr_set("geometry", "16x2");
	attr_set("font_table", "western-european-2");
	run_to(text, 8, "");
	attr_set("line_overflow", "clip");
	attr_set("line_overflow", "marquee");
	sleep_ms(3000);
	expect_glass(window(text, 0, 16));
}

/* Return: how often the worker has slept. */
static int worker_sleeps(void)
{
	shell("grep ^voluntary %s | cut -f2 > /tmp/sleeps",
	      "$(grep -l '^Name:.ws0010/' /proc/*/status)");
	expect_ge(atoi(read_file("/tmp/sleeps")), 1);
	return atoi(read_file("/tmp/sleeps"));
}

/* A refresh that finds nothing to send would not show on the panel, so count the work itself. */
static int work_in_10_s(void)
{
	int before;

	sleep_ms(1000);
	before = worker_sleeps();
	sleep_ms(10000);
	return worker_sleeps() - before;
}

TEST_OWN(when_nothing_moves_nothing_wakes)
{
	UP(.ks0066 = true);
	attr_set("check_interval_ms", "0");
	put(TITLE);
	expect_ge(work_in_10_s(), 30);

	put("\e[Ld");
	expect_eq(work_in_10_s(), 0);
	put("\e[LD");
	attr_set("scroll_step_ms", "0");
	expect_eq(work_in_10_s(), 0);
	attr_set("scroll_step_ms", "300");
	put("\fIt fits");
	expect_eq(work_in_10_s(), 0);
}

TEST_OWN(moving_is_no_change_to_the_idle_timeout_but_hidden_text_is)
{
	UP(.ks0066 = true);
	attr_set("idle_timeout_s", "3");
	for (int i = 0; i < 25; i++, sleep_ms(STEP_MS / 2))
		put("\f" TITLE " and a long tail 1");
	expect(!panel().lit);
	expect_eq(work_in_10_s(), 0);

	put("\b2");
	expect(panel().lit);
}

TEST_OWN(it_stops_for_suspend_and_unbind)
{
	UP(.ks0066 = true);
	put(TITLE);
	run_to(TITLE, 2, "");
	suspend();
	expect(!panel().lit_in_suspend);
	run_to(TITLE, 12, "");

	unbind();
	recount();
	sleep_ms(2000);
	expect_eq(panel().counts.transfers, 0);
	rebind();
}

// SPDX-License-Identifier: GPL-2.0
/* Mainline's hd44780: as a host that is not ours, and as the judge of the protocol */

#include <sys/stat.h>
#include <time.h>

#include "rig.h"

static void mainline_up(struct rig rig)
{
	if (access("/sys/module/hd44780", F_OK))
		fail("this needs mainline's modules: run the job \"oracle\"");

	rig.mainline = true;
	rig_up(&rig);
}

/* It sleeps only to the next tick for a Clear, which is enough just after one. */
static void await_tick(void)
{
	struct timespec before, now;

	clock_gettime(CLOCK_MONOTONIC_COARSE, &before);
	do {
		usleep(100);
		clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
	} while (now.tv_nsec == before.tv_nsec);
}

static const struct rig wirings[] = {
	{ "4-bit", .ks0066 = true, GPIO4, .cols = 20, .rows = 4 },
	{ "8-bit", .ks0066 = true, GPIO8, .cols = 20, .rows = 4 },
	{ "pcf8574", .ks0066 = true, BACKPACK, .cols = 20, .rows = 4 },
};

TEST_EACH_OWN(mainline_shows_its_text_on_the_panel, wirings)
{
	mainline_up(*row);
	/* It takes a backpack's data lines while the panel is still driving them. */
	if (row->link == BACKPACK)
		panel_set("recount");
	await_tick();
	put("one\ntwo\nthree" BELL "\nfour \1");
	expect_glass("one|two|three|four ₁");
	expect_glyph(1, BELL_ROWS);
}

TEST_OWN(mainline_is_too_hasty_for_a_slow_ws0010)
{
	mainline_up((struct rig){});
	put("too fast");
	expect_ge(panel().counts.breaches[LCDSIM_BUSY], 8);
	display->injected = true;
}

TEST_OWN(ours_takes_the_next_name_when_another_driver_has_dev_lcd)
{
	mainline_up((struct rig){ .ks0066 = true, .settings = "clear_ns=0" });
	use(1);
	RIG();
	expect(!strcmp(display->node, "/dev/lcd1"));
	put("ours");
	expect_glass("ours");
}

/* Enough of the protocol's state to steer round the documented differences */
static struct {
	int cols, rows, x, shift;
	bool after_cr, raw;
} model;

static char *random_text(void)
{
	char *text = calloc(16, 1);

	for (int i = 0, len = 1 + pick(12); i < len; i++) {
		int byte = model.raw && !pick(3) ? 0x80 + pick(0x80) : ' ' + pick(0x5f);

		text[i] = !pick(8) ? 1 + pick(7) : !model.raw && strchr("\\~", byte) ? '\t' : byte;
		model.x += model.x < model.cols;
	}
	return text;
}

static char *random_glyph(int slot)
{
	return format("\e[LG%d%08x%08X;", slot, pick(INT32_MAX), pick(INT32_MAX));
}

static char *random_move(void)
{
	bool on_glass = model.x < model.cols;
	int x = pick(model.cols), y = pick(model.rows);

	switch (pick(12)) {
	case 0:
		model.x = x;
		return format(pick(2) ? "\e[Lx%1$dy%2$d;" : "\e[Ly%2$dx%1$02d;", x, y);
	case 1:
		return on_glass ? format("\e[Ly%d;", y) : "";
	case 2:
		model.x = 0;
		return "\e[H";
	case 3:
	case 4:
		model.x -= on_glass && model.x;
		return !on_glass ? "" : pick(2) ? "\b" : "\e[Ll";
	case 5:
		model.x += on_glass;
		return "\e[Lr";
	case 6:
		if (pick(2))
			return "\e[Lk";
		model.x = 0;
		model.shift = 0;
		return pick(8) ? (pick(2) ? "\f" : "\e[2J") : "\e[LI\e[H";
	case 7:
		if (model.after_cr)
			return "";
		model.x = 0;
		return "\n";
	case 8:
		model.after_cr = true;
		model.x = 0;
		return "\r";
	default:
		return on_glass ? random_glyph(pick(8)) : "";
	}
}

static char *random_token(void)
{
	const char *modes = model.rows == 1 ? "DDDdCcBb+-ff" : "DDDdCcBb+-Ff";
	char *token = "";

	switch (pick(8)) {
	case 0:
		return format("\e[L%c", modes[pick(12)]);
	case 1:
		for (int left = pick(2), n = model.rows > 2 ? 0 : pick(14); n; n--) {
			token = format("%s\e[L%c", token, left ? 'L' : 'R');
			model.shift += left ? 1 : -1;
		}
		return token;
	case 2:
	case 3:
	case 4:
		model.after_cr = false;
		return random_text();
	default:
		return random_move();
	}
}

static void put_both_and_compare(const char *text)
{
	struct lcdsim_state theirs;
	struct lcdsim_state ours;

	use(0);
	put(text);
	theirs = panel();
	use(1);
	put(text);
	ours = panel_at_rest();
	expect(look_alike(&theirs, &ours));
}

static const struct rig pairs[] = {
	{ "ks0066-16x2", .ks0066 = true, .readable = true, .cols = 16, .rows = 2 },
	{ "ks0066-16x1", .ks0066 = true, .cols = 16, .rows = 1 },
	{ "ks0066-20x4", .ks0066 = true, GPIO8, .readable = true, .cols = 20, .rows = 4 },
	{ "ks0066-40x2", .ks0066 = true, .cols = 40, .rows = 2 },
};

TEST_EACH_OWN(random_streams_leave_the_same_glass, pairs)
{
	struct rig theirs = {
		.ks0066 = true, GPIO8, .cols = row->cols, .rows = row->rows,
		.settings = "clear_ns=0",
	};

	mainline_up(theirs);
	use(1);
	rig_up(row);
	model.cols = row->cols;
	model.rows = row->rows;

	seed(row - pairs);
	for (int slot = 0; slot < 8; slot++)
		put_both_and_compare(random_glyph(slot));

	for (int step = 0; step < 600; step++) {
		char *text = "";

		if (step == 300) {
			model.raw = true;
			attr_set("encoding", "raw");
		}
		/* Each open file has its own memory of a carriage return. */
		model.after_cr = false;
		for (int n = 1 + pick(3); n; n--)
			text = format("%s%s", text, random_token());
		context("step %d", step);
		put_both_and_compare(text);

		if (!model.shift && !pick(20)) {
			put_both_and_compare(row->rows == 1 ? "\e[LN" : "\e[Lf\e[Ln");
			put_both_and_compare(row->rows == 1 ? "\e[Ln" : "\e[LN");
		}
	}

	/* In the 5x11 font only text is alike, since mainline lays glyphs out as for 5x8. */
	put_both_and_compare("\f\e[LD\e[Ln\e[LFtall");
	expect(panel().tall);
}

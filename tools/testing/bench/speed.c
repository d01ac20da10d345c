// SPDX-License-Identifier: GPL-2.0
/* Time a frame: one open, write and close, through each driver on the same panel */

#include <sys/mman.h>

#include "rig.h"

#define WARM_UP		10
/* Ours learns, and has its idle check. Mainline does the same each time, and slowly. */
#define FRAMES		50
#define MAINLINE_FRAMES	10

/**
 * struct workload - what a program does to the display
 * @frame: give the bytes of frame @n, and what the glass must then show
 * @data: the fewest data writes that a frame can take
 * @instructions: and the fewest instructions
 */
struct workload {
	char *(*frame)(int n, char **glass);
	double data;
	int instructions;
};

static char *rows(const char *start, char *text, char **glass)
{
	*glass = format("%.20s|%.20s|%.20s|%.20s", text, text + 20, text + 40, text + 60);
	return format("%s%.20s\n%.20s\n%.20s\n%.20s", start, text, text + 20, text + 40, text + 60);
}

static char *full_frame(int n, char **glass)
{
	char text[80];

	for (int i = 0; i < 80; i++)
		text[i] = 'A' + (i + n) % 26;
	return rows("\e[H", text, glass);
}

/* Every cell of a glass of any size */
static char *whole_frame(int n, char **glass)
{
	struct lcdsim_state state = panel();
	char *text = "\e[H";

	*glass = "";
	for (int row = 0; row < state.rows; row++) {
		char cells[40];

		for (int i = 0; i < 40; i++)
			cells[i] = 'A' + (i + row + n) % 26;
		text = format("%s%s%.*s", text, row ? "\n" : "", state.cols, cells);
		*glass = format("%s%s%.*s", *glass, row ? "|" : "", state.cols, cells);
	}
	return text;
}

static char *clock_frame(int n, char **glass)
{
	return rows("\f", format("Friday      12:34:%02d%s", n % 60,
				 "eth0    192.0.2.1/24load 0.42  0.37 0.31up 12 days, 03:04:05"),
		    glass);
}

/* On a 20x2, since on four rows mainline's shift spills from one into another */
static char *marquee_frame(int n, char **glass)
{
	static const char text[] = "The quick brown fox.";
	int shift = n % 20 < 10 ? n % 20 : 20 - n % 20;

	*glass = format("%s|%s", text + shift, text + shift);
	return n ? (n - 1) % 20 < 10 ? "\e[LL" : "\e[LR" : format("\f%s\n%s", text, text);
}

/* Eight upright bars, each a glyph that is defined anew and has grown by a row */
static char *bars_frame(int n, char **glass)
{
	char *text = "";

	for (int slot = 0; slot < 8; slot++) {
		int step = (n + slot) % 16, height = step < 8 ? step : 16 - step;

		text = format("%s\e[LG%d%.*s%.*s;", text, slot, 16 - 2 * height,
			      "0000000000000000", 2 * height, "1f1f1f1f1f1f1f1f");
	}
	*glass = "₀₁₂₃₄₅₆₇";
	return format("%s\e[H\x08\1\2\3\4\5\6\7", text);
}

static const struct workload full = { full_frame, 80, 1 };
static const struct workload whole = { whole_frame, 80, 1 };
static const struct workload clock_ = { clock_frame, 1.1, 1 };
static const struct workload marquee = { marquee_frame, 0, 1 };
static const struct workload bars = { bars_frame, 8, 8 };

/* Per frame */
struct result {
	double us, cpu_us, transfers;
	bool wrong;
};

static struct result measure(const struct workload *workload, int frames)
{
	struct result result = {};

	for (int n = 0; n < WARM_UP + frames; n++) {
		char *glass, *text = workload->frame(n, &glass);
		struct lcdsim_state before, after;
		size_t len = strlen(text);
		uint64_t ns;

		/* Glyph 0 is a NUL, for which the backspace stood. */
		*strchrnul(text = strdup(text), '\b') = '\0';
		sleep_ms(1);
		panel_set("recount");
		if (display->two_controllers)
			lower_set("recount");
		before = panel();
		ns = now_ns();
		expect(!write_file(display->node, text, len));
		ns = now_ns() - ns;
		after = panel();

		for (int i = 0; i < LCDSIM_BREACHES; i++)
			result.wrong |= after.counts.breaches[i];
		result.wrong |= !glass_is(&after, glass);
		if (n < WARM_UP)
			continue;

		result.us += ns / 1e3 / frames;
		result.cpu_us += (ns / 1e3 - (after.idle_us - before.idle_us)) / frames;
		result.transfers += (after.counts.i2c_transfers ?: after.counts.transfers) /
				    (double)frames;
	}
	return result;
}

#define KS0066		.ks0066 = true
#define DIRECT		.link = BACKPACK, .direct = true
#define WIDE		.cols = 40, .rows = 2
#define TWO		.cols = 40, .two_controllers = true
#define READ		.readable = true
#define FAST		.settings = "percent=5"
#define BARE_TIME	.properties = "write-time-us = <43>;"
#define NO_WAIT		.settings = "percent=0", .properties = "write-time-us = <0>;"

struct trial {
	const char *name;
	const struct workload *workload;
	struct rig rig;
};

/* The rows that benchmark.rst opens with. Their names must need no key. */
static const struct trial headlines[] = {
	{ "LCD, every cell changes", &full, { KS0066 } },
	{ "LCD with write_time_us=43, every cell", &full, { KS0066, BARE_TIME } },
	{ "LCD, a clock's next second", &clock_, { KS0066 } },
	{ "LCD, two rows shift by a column", &marquee, { KS0066, .rows = 2 } },
	{ "LCD on an I2C backpack, every cell", &full, { KS0066, DIRECT } },
	{ "OLED at its datasheet's speed, every cell", &full, {} },
	{ "OLED 20 times as fast, every cell", &full, { FAST } },
	{ "That OLED with its busy flag wired", &full, { READ, FAST } },
};

static const struct trial trials[] = {
	{ "KS0066U 4-bit read", &full, { KS0066, READ } },
	{ "KS0066U 4-bit read 43us", &full, { KS0066, READ, BARE_TIME } },
	{ "KS0066U 4-bit read 500ns", &full,
	  { KS0066, READ, .properties = "strobe-time-ns = <500>;" } },
	{ "KS0066U 4-bit read, clock", &clock_, { KS0066, READ } },
	{ "KS0066U 4-bit read, marquee", &marquee, { KS0066, READ, .rows = 2 } },
	{ "KS0066U 4-bit read, bars", &bars, { KS0066, READ } },
	{ "KS0066U 4-bit 500ns", &full, { KS0066, .properties = "strobe-time-ns = <500>;" } },
	{ "KS0066U 45% slower 4-bit", &full, { KS0066, .settings = "percent=145" } },
	{ "KS0066U 8-bit read", &full, { KS0066, GPIO8, READ } },
	{ "KS0066U PCF8574", &full, { KS0066, BACKPACK } },
	{ "KS0066U PCF8574 read", &full, { KS0066, BACKPACK, READ } },
	{ "KS0066U I2C 100 kHz read", &full, { KS0066, DIRECT, READ } },
	{ "KS0066U I2C 400 kHz", &full, { KS0066, DIRECT, .settings = "i2c_hz=400000" } },
	{ "KS0066U I2C 400 kHz 43us", &full,
	  { KS0066, DIRECT, .settings = "i2c_hz=400000", BARE_TIME } },
	{ "KS0066U I2C 1 MHz", &full, { KS0066, DIRECT, .settings = "i2c_hz=1000000" } },
	{ "KS0066U 40x2", &whole, { KS0066, WIDE } },
	{ "KS0066U 40x4", &whole, { KS0066, TWO } },
	{ "KS0066U 40x2 read", &whole, { KS0066, WIDE, READ } },
	{ "KS0066U 40x4 read", &whole, { KS0066, TWO, READ } },
	{ "WS0010 600us 40x2 read", &whole, { WIDE, READ } },
	{ "WS0010 600us 40x4 read", &whole, { TWO, READ } },
	{ "WS0010 600us 4-bit read", &full, { READ } },
	{ "WS0010 30us 8-bit read", &full, { .link = GPIO8, READ, FAST } },
	{ "WS0010 30us 8080 4-bit read", &full, { .link = INTEL4, READ, FAST } },
	{ "WS0010 30us 8080 8-bit read", &full, { .link = INTEL8, READ, FAST } },
	{ "WS0010 0us SPI bytes", &full, { .link = SPI_BYTES, NO_WAIT } },
	{ "WS0010 0us SPI words", &full, { .link = SPI_WORDS, NO_WAIT } },
	{ "US2066 100 kHz", &whole, { .native = LCDSIM_US2066, .cols = 20, .rows = 4 } },
	{ "ST7032 100 kHz 16x2", &whole, { .native = LCDSIM_ST7032, .cols = 16, .rows = 2 } },
	{ "ST7036 100 kHz 20x2", &whole, { .native = LCDSIM_ST7036, .cols = 20, .rows = 2 } },
	{ "AiP31068 100 kHz 16x2", &whole,
	  { .native = LCDSIM_AIP31068, .cols = 16, .rows = 2 } },
};

/* What the datasheet's times allow, or the bus where that is slower */
static double limit_us(const struct trial *trial)
{
	const struct rig *rig = &trial->rig;
	double data = trial->workload->data, percent = 100, i2c_hz = 100000;
	int instructions = trial->workload->instructions;

	/*
	 * A transfer for each row, at 10 us a clock: a start and a stop, and nine clocks
	 * for the I2C address, two control bytes, the row's address and each cell
	 */
	if (rig->native)
		return rig->rows * (2 + 9 * (4 + rig->cols)) * 10;

	/* A WS0010's second line must be addressed. */
	instructions += !rig->ks0066 && trial->workload->data == 80;
	if (rig->settings && rig->direct)
		i2c_hz = atoi(strchr(rig->settings, '=') + 1);
	else if (rig->settings)
		percent = atoi(strchr(rig->settings, '=') + 1);

	/* Four bytes of nine clocks, unless the controller is slower */
	if (rig->direct && 4 * 9e6 / i2c_hz > 43)
		return (data + instructions) * 4 * 9e6 / i2c_hz;

	/* Four writes a byte, of 20 clocks each at 100 kHz */
	if (rig->link == BACKPACK && !rig->direct)
		return (data + instructions) * 4 * 200;
	/* A frame for the address, and two bits before the data, at 3 MHz */
	if (rig->link >= SPI_GPIO)
		return (instructions * (10 + 2) + data * 8) / 3;
	if (rig->ks0066)
		return (instructions * 39 + data * 43) * percent / 100;
	return (instructions + data) * 600 * percent / 100;
}

static struct result run(const struct trial *trial, bool mainline)
{
	struct rig rig = trial->rig;

	rig.cols = rig.cols ?: 20;
	rig.rows = rig.rows ?: 4;
	rig.mainline = mainline;
	/* The equivalent with the slowest strobes, and the rule against an early poll */
	if (rig.ks0066 && !mainline)
		rig.settings = format("%s part=%d", rig.settings ?: "", LCDSIM_ST7066U);
	rig_up(&rig);
	display->injected = mainline;
	return measure(trial->workload, mainline ? MAINLINE_FRAMES : FRAMES);
}

/* Mainline's driver needs GPIOs, and knows only the 6800 bus and one controller. */
static bool mainline_can_run(const struct trial *trial)
{
	enum link link = trial->rig.link;

	return (link == GPIO4 || link == GPIO8 || link == BACKPACK) && !trial->rig.direct &&
	       trial->workload != &whole;
}

TEST_EACH(headline, headlines)
{
	struct result ours = run(row, false), theirs;

	expect(!ours.wrong);
	rig_finish();
	if (row == headlines)
		printf("| %-42s %11s %9s\n", "Milliseconds", "This driver", "Mainline");
	printf("| %-42s %11.2f", row->name, ours.us / 1000);

	if (mainline_can_run(row)) {
		theirs = run(row, true);
		printf(" %9s", theirs.wrong ? "fails" : format("%.2f", theirs.us / 1000));
	}
	printf("\n");
}

static void report(const char *name, const struct result *ours, double limit)
{
	expect(!ours->wrong);
	printf("| %-34s %7.3f %4.0f%% %6.1f %7.3f %5.2f", name, ours->us / 1000,
	       100 * ours->cpu_us / ours->us, ours->transfers, limit / 1000, ours->us / limit);
}

TEST_EACH(frame, trials)
{
	struct result ours = run(row, false), theirs;

	if (row == trials)
		printf("|\n| %-34s %7s %5s %6s %7s %5s  %8s %5s %6s %6s\n", "", "ms", "CPU",
		       "xfers", "limit", "ratio", "mainline", "CPU", "xfers", "ratio");
	rig_finish();
	report(row->name, &ours, limit_us(row));

	if (mainline_can_run(row)) {
		theirs = run(row, true);
		printf("  %8.3f %4.0f%% %6.1f %6.1f%s", theirs.us / 1000,
		       100 * theirs.cpu_us / theirs.us, theirs.transfers, theirs.us / ours.us,
		       theirs.wrong ? " *" : "");
	}
	printf("\n");
}

static const struct trial crowds[] = {
	{ "8 x KS0066U 4-bit read", &full, { KS0066, READ, .cols = 20, .rows = 4 } },
	{ "8 x WS0010 600us 4-bit read", &full, { READ, .cols = 20, .rows = 4 } },
};

/* A writer for each display. The row is the slowest's, and the CPU is that of them all. */
TEST_EACH(crowd, crowds)
{
	struct result *results = mmap(NULL, PANELS * sizeof(*results), PROT_WRITE,
				      MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	struct result *slowest = results;
	pid_t writers[PANELS];

	for (int i = 0; i < PANELS; i++) {
		use(i);
		rig_up(&row->rig);
	}
	for (int i = 0; i < PANELS; i++) {
		use(i);
		writers[i] = fork();
		if (!writers[i]) {
			results[i] = measure(row->workload, FRAMES);
			_exit(results[i].wrong);
		}
	}
	for (int i = 0; i < PANELS; i++) {
		join(writers[i]);
		if (results[i].us > slowest->us)
			slowest = &results[i];
	}
	report(row->name, slowest, limit_us(row));
	printf("\n");
}

/* Eight glyphs, and a full screen. Both differ wholly from those of another @n. */
static char *screen_with_glyphs(int n, char **glass)
{
	const char *dots = n ? "1515151515151515" : "0a0a0a0a0a0a0a0a";
	char *text = full_frame(n, glass);

	for (int slot = 0; slot < 8; slot++)
		text = format("\e[LG%d%s;%s", slot, dots, text);
	return text;
}

static const struct trial covered[] = {
	{ "KS0066U 4-bit", &full, { KS0066, .cols = 20, .rows = 4 } },
	{ "WS0010 600us 4-bit", &full, { .cols = 20, .rows = 4 } },
};

TEST_EACH(notice, covered)
{
	char *glass[2], *text[2], *notice;
	uint64_t frames_ns = 0, notice_ns = 0, start;

	for (int n = 0; n < 2; n++)
		text[n] = screen_with_glyphs(n, &glass[n]);
	notice = format("\e[LT;%s", text[1]);

	rig_up(&row->rig);
	attr_set("check_interval_ms", "0");
	put(text[0]);
	for (int n = 0; n < FRAMES; n++) {
		int fd;

		start = now_ns();
		put(text[1]);
		put(text[0]);
		frames_ns += now_ns() - start;

		start = now_ns();
		fd = lcd_open();
		lcd_write(fd, notice);
		expect(!fsync(fd));
		notice_ns += now_ns() - start;
		expect_glass(glass[1]);

		start = now_ns();
		expect(!close(fd));
		notice_ns += now_ns() - start;
		expect_glass(glass[0]);
	}
	if (row == covered)
		printf("|\n| %-34s %7s %10s\n", "Coming and going, in ms", "notice", "two frames");
	printf("|   %-32s %7.2f %10.2f\n", row->name, notice_ns / 1e6 / FRAMES,
	       frames_ns / 1e6 / FRAMES);
}

static const struct rig players[] = {
	{ "KS0066U 4-bit", KS0066 },
	{ "KS0066U 4-bit read", KS0066, READ },
	{ "KS0066U PCF8574", KS0066, BACKPACK },
	{ "WS0010 600us 4-bit", },
};

/* All that the machine does for a minute counts, the program that writes the clock included. */
TEST_EACH(title_beside_a_clock, players)
{
	static const char title[] = "Frédéric Chopin - Nocturne in E-flat major, Op. 9 No. 2";
	struct rig rig = *row;
	uint64_t start, idle_us;
	double share;

	rig.cols = 20;
	rig.rows = 4;
	rig_up(&rig);
	learn_drawings(title);
	attr_set("line_overflow", "marquee");
	put(title);

	idle_us = panel().idle_us;
	start = now_ns();
	for (int second = 0; second < 60; second++, sleep_ms(1000))
		put(format("\e[2H12:34:%02d", second));
	share = 100 - 1e5 * (panel().idle_us - idle_us) / (now_ns() - start);
	if (row == players)
		printf("|\n| Title and clock, as a share of a processor\n");
	printf("|   %-32s %6.3f%%\n", row->name, share);
	await_glass("Chopin - Nocturne in|12:34:59", 20000);
}

static const struct {
	const char *name, *line, *page, *start;
} floods[] = {
	{ "clip", "clip", "restart", "" },
	{ "wrap", "wrap", "restart", "" },
	{ "wrap and scroll", "wrap", "scroll", "" },
	{ "marquee", "marquee", "restart", "" },
	{ "entry shift", "clip", "restart", "\e[LS" },
};

TEST_EACH(no_newline, floods)
{
	size_t most = 10 << 20;
	char *text = memset(malloc(most), 'x', most);

	RIG(KS0066, .cols = 20, .rows = 4);
	attr_set("line_overflow", row->line);
	attr_set("page_overflow", row->page);
	if (row == floods)
		printf("|\n| %-36s  1 MiB 10 MiB\n", "One write with no newline, in s");
	printf("|   %-34s", row->name);
	for (size_t size = most / 10; size <= most; size *= 10) {
		uint64_t start;

		put(format("\f%s", row->start));
		start = now_ns();
		put_bytes(text, size);
		printf(" %6.2f", (now_ns() - start) / 1e9);
	}
	printf("\n");
}

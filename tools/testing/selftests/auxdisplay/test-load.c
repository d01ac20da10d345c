// SPDX-License-Identifier: GPL-2.0
/*
 * A display on a busy system: no writer holds up another, and nothing that is left
 * behind takes much of the processor or of a bus. Instruction-counted time makes
 * the figures exact, whatever the host is doing.
 */

#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>

#include "rig.h"

#define BIG		.cols = 20, .rows = 4
/* A frame takes a third of a second. */
#define SLOW_BACKPACK	.ks0066 = true, BACKPACK, .direct = true, BIG, .settings = "i2c_hz=10000"

/* Return: every cell as @letter, with @row_end between the rows. */
static char *screen_of(char letter, const char *row_end)
{
	struct lcdsim_state state = panel();
	char *row = format("%*s", state.cols, ""), *text = row;

	memset(row, letter, state.cols);
	for (int i = 1; i < state.rows; i++)
		text = format("%s%s%s", text, row_end, row);
	return text;
}

static char *frame_of(char letter)
{
	return format("\e[H%s", screen_of(letter, "\n"));
}

static int ms_since(uint64_t start)
{
	return (now_ns() - start) / 1000000;
}

static void await_first_cell(char letter)
{
	for (int ms = 0; panel().glass[0][0] != letter; ms++, sleep_ms(1))
		expect_le(ms, 1000);
}

static void expect_unfinished(char letter)
{
	struct lcdsim_state state = panel();

	expect(!glass_is(&state, screen_of(letter, "|")));
}

static void end(pid_t child)
{
	int status;

	expect(!kill(child, SIGKILL) && waitpid(child, &status, 0) == child);
	expect(WIFSIGNALED(status));
}

/* Return: a process that spins once it can read a byte from @gate. */
static pid_t spinner(int gate)
{
	pid_t child = fork();
	char byte;

	if (child)
		return child;
	expect_eq(read(gate, &byte, 1), 1);
	for (;;)
		;
}

static const struct rig shared[] = {
	{ "ws0010" },
	{ "ks0066-backpack", .ks0066 = true, BACKPACK, .direct = true },
};

TEST_EACH_OWN(a_writer_of_low_priority_does_not_stall_another, shared)
{
	pid_t idler, spinners[3];
	uint64_t start;
	int gate[2], ms;

	rig_up(row);
	put("");
	expect(!pipe(gate));
	for (int i = 0; i < ARRAY_SIZE(spinners); i++)
		spinners[i] = spinner(gate[0]);

	idler = fork();
	if (!idler) {
		expect(!sched_setscheduler(0, SCHED_IDLE, &(struct sched_param){}));
		put(frame_of('i'));
		exit(0);
	}

	/* The processor is taken away while its frame is being drawn. */
	await_first_cell('i');
	expect_unfinished('i');
	lcd_write(gate[1], "123");
	start = now_ns();
	put("\e[2Hurgent");
	ms = ms_since(start);
	expect_glass("iiiiiiiiiiiiiiii|urgentiiiiiiiiii");

	for (int i = 0; i < ARRAY_SIZE(spinners); i++)
		end(spinners[i]);
	join(idler);
	expect_le(ms, 99);
}

/* The three ways to wait for the glass */
static const struct wait {
	const char *name;
	int flags;
	int (*call)(int fd);
} waits[] = {
	{ "close", 0, close },
	{ "fsync", 0, fsync },
	{ "o-sync", O_SYNC },
};

static void write_and_wait(const struct wait *wait, const char *text)
{
	int fd = open(display->node, O_WRONLY | wait->flags);

	lcd_write(fd, text);
	expect(!wait->call || !wait->call(fd));
}

static uint64_t own_cpu_ns(void)
{
	struct timespec time;

	expect(!clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time));
	return time.tv_sec * 1000000000ULL + time.tv_nsec;
}

static long own_sleeps(void)
{
	struct rusage usage;

	expect(!getrusage(RUSAGE_THREAD, &usage));
	return usage.ru_nvcsw;
}

/* Whoever draws spins for each character of an LCD, and sleeps for each of a WS0010. */
TEST_EACH_OWN(the_caller_only_waits, waits)
{
	for (int lcd = 0; lcd <= 1; lcd++) {
		uint64_t start, cpu_ns;
		long sleeps;
		char *text;

		RIG(.ks0066 = lcd, BIG);
		write_and_wait(row, frame_of('a'));
		text = frame_of('b');
		start = now_ns();
		cpu_ns = own_cpu_ns();
		sleeps = own_sleeps();
		write_and_wait(row, text);
		expect_le(own_sleeps() - sleeps, 4);
		expect_le(own_cpu_ns() - cpu_ns, (now_ns() - start) / 10);
		expect_glass(screen_of('b', "|"));
		rig_finish();
	}
}

TEST_EACH_OWN(a_caller_that_waits_can_be_killed, waits)
{
	uint64_t start;
	pid_t child;

	RIG(SLOW_BACKPACK);
	put("");
	child = fork();
	if (!child) {
		write_and_wait(row, frame_of('k'));
		exit(0);
	}

	await_first_cell('k');
	start = now_ns();
	end(child);
	expect_le(ms_since(start), 20);
	expect_unfinished('k');
	await_glass(screen_of('k', "|"), 1000);
}

static void read_the_node(void)
{
	read_file(display->node);
}

static void write_the_node(void)
{
	write_text(display->node, "x");
}

static void read_a_setting(void)
{
	attr_get("encoding");
}

static void write_a_setting(void)
{
	attr_try("geometry", "16x2");
}

static const struct {
	const char *name;
	void (*call)(void);
} locked_calls[] = {
	{ "read", read_the_node },
	{ "write", write_the_node },
	{ "show", read_a_setting },
	{ "store", write_a_setting },
};

/* A real-time task keeps the lock's holder, who is starting notices, off the processor. */
TEST_EACH_OWN(a_caller_that_waits_for_the_lock_can_be_killed, locked_calls)
{
	char *flood = "";
	pid_t holder, hog, caller;
	uint64_t start;
	int gate[2], ms;

	RIG(.ks0066 = true);
	for (int i = 0; i < 800; i++)
		flood = format("%s\e[LT;", flood);
	holder = fork();
	if (!holder)
		for (int fd = lcd_open(); ; )
			lcd_write(fd, flood);

	expect(!pipe(gate) && !sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 }));
	hog = spinner(gate[0]);
	expect(!sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 2 }));
	sleep_ms(55);
	lcd_write(gate[1], "1");

	caller = fork();
	if (!caller) {
		row->call();
		exit(0);
	}
	sleep_ms(20);
	start = now_ns();
	end(caller);
	ms = ms_since(start);

	end(hog);
	end(holder);
	expect_le(ms, 10);
}

static void *idle_thread(void *unused)
{
	pause();
	return NULL;
}

/* Whichever thread ends last closes the file. */
TEST_OWN(a_threaded_program_that_exits_waits_for_its_text)
{
	RIG(SLOW_BACKPACK);
	for (int status = 0; status <= 1; status++) {
		pid_t child = fork();
		pthread_t thread;
		int result;

		if (!child) {
			for (int i = 0; i < 3; i++)
				expect(!pthread_create(&thread, NULL, idle_thread, NULL));
			sleep_ms(10);
			lcd_write(lcd_open(), frame_of('a' + status));
			/* At this priority it ends before the others run, and is not the last. */
			expect(!sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 }));
			exit(status);
		}
		expect_eq(waitpid(child, &result, 0), child);
		expect_eq(result, W_EXITCODE(status, 0));
		expect_glass(screen_of('a' + status, "|"));
	}
}

static sig_atomic_t ticks;

static void tick(int signal)
{
	ticks++;
}

TEST_EACH_OWN(a_signal_that_is_handled_does_not_end_the_wait, waits)
{
	struct itimerval timer = { .it_interval.tv_usec = 3000, .it_value.tv_usec = 3000 };

	RIG(SLOW_BACKPACK);
	put("");
	expect(!sigaction(SIGALRM, &(struct sigaction){ .sa_handler = tick }, NULL));
	expect(!setitimer(ITIMER_REAL, &timer, NULL));
	write_and_wait(row, frame_of('s'));
	expect_glass(screen_of('s', "|"));
	expect(!setitimer(ITIMER_REAL, &(struct itimerval){}, NULL));
	expect_ge(ticks, 1);
}

/* The kernel has one worker for all the LEDs that may sleep. */
TEST_OWN(setting_the_led_does_not_hold_up_another_led)
{
	use(1);
	RIG(.ks0066 = true, .properties = "label = \"quick\";");
	use(0);
	RIG(SLOW_BACKPACK, .properties = "label = \"slow\";");
	put("");
	lcd_write(lcd_open(), frame_of('l'));
	await_first_cell('l');

	expect(!write_text("/sys/class/leds/slow::backlight/brightness", "0"));
	expect(!write_text("/sys/class/leds/quick::backlight/brightness", "0"));
	sleep_ms(30);
	expect_unfinished('l');
	use(1);
	expect(!panel().backlight);

	use(0);
	sleep_ms(1000);
	expect(!panel().backlight);
	expect_glass(screen_of('l', "|"));
}

static const struct rig loaded[] = {
	{ "ks0066", .ks0066 = true, BIG },
	{ "ks0066-readable", .ks0066 = true, .readable = true, BIG },
	{ "ks0066-40x4", .ks0066 = true, .two_controllers = true, .cols = 40, .rows = 4 },
	{ "ws0010", BIG },
	{ "ws0010-fast", .readable = true, BIG, .settings = "percent=5" },
	{ "ws0010-spi-gpio", .link = SPI_GPIO, BIG, .properties = "write-time-us = <0>;",
	  .settings = "instruction_ns=0 data_ns=0 home_ns=0" },
	{ "backpack", .ks0066 = true, BACKPACK, .direct = true, BIG },
	{ "backpack-readable", .link = BACKPACK, .readable = true, .direct = true, BIG },
	{ "mcp23008", .ks0066 = true, BACKPACK, .board = LCDSIM_MCP23008, BIG },
};

/* Each row needs more glyphs than there are, and on a WS0010 another font table. */
#define LONG_ROWS	"Příliš žluťoučký kůň úpěl ďábelské ódy" \
			" a pak zase znovu\n" \
			"Съешь же ещё этих мягких булок\n" \
			"Pchnąć w tę łódź jeża ｱｲｳｴｵ ｶｷｸｹｺ\n" \
			"still\e[LC"

/* Return: how many transfers there were, in a time long enough for many frames. */
static int expect_load(const struct rig *rig, int tenths)
{
	uint64_t start, idle_us, us, clocks;
	struct lcdsim_state state;

	sleep_ms(200);
	recount();
	start = now_ns();
	idle_us = panel().idle_us;
	sleep_ms(rig->link == BACKPACK ? 12000 : 3000);
	state = panel();
	us = (now_ns() - start) / 1000;

	/* At 100 kHz. A start, an address and a stop are 11 clocks, and a byte is 9. */
	clocks = 11 * state.counts.i2c_transfers + 9 * state.counts.expander_bytes;
	expect_le(us - (state.idle_us - idle_us), us * tenths / 10);
	expect_le(10 * clocks, us * tenths / 10);
	return state.counts.transfers;
}

TEST_EACH_OWN(no_setting_takes_a_tenth_of_the_processor_or_of_a_bus, loaded)
{
	rig_up(row);
	put(LONG_ROWS);

	context("check_interval_ms");
	attr_set("check_interval_ms", "1");
	expect_ge(expect_load(row, 1), 50);

	context("scroll_step_ms");
	attr_set("check_interval_ms", "0");
	attr_set("line_overflow", "marquee");
	attr_set("scroll_step_ms", "1");
	put("\f" LONG_ROWS);
	expect_ge(expect_load(row, 1), 50);

	context("both");
	attr_set("check_interval_ms", "1");
	if (!row->ks0066)
		attr_set("font_table", "auto");
	expect_ge(expect_load(row, 2), 50);

	expect_attr("scroll_step_ms", "1");
	expect_attr("check_interval_ms", "1");
	put("\fwritten");
	expect_glass("written");
}

static void start_marquee(const struct rig *rig, const char *step_ms)
{
	rig_up(rig);
	attr_set("line_overflow", "marquee");
	attr_set("scroll_step_ms", step_ms);
	attr_set("check_interval_ms", "0");
	put(LONG_ROWS);
}

/* Return: how many steps the marquee takes in two seconds. */
static int count_steps(void)
{
	struct lcdsim_state last = panel_at_rest();
	uint64_t start = now_ns();
	int steps = 0;

	while (ms_since(start) < 2000) {
		struct lcdsim_state state = panel();

		steps += state.glass[0][0] != last.glass[0][0];
		last = state;
		sleep_ms(5);
	}
	return steps;
}

#define ALPHABET	"\fabcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789" \
			"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"

TEST_OWN(a_quick_marquee_beside_it_does_not_let_a_backpack_fill_its_bus)
{
	const struct rig backpack = { .ks0066 = true, BACKPACK, .direct = true, BIG };

	use(1);
	start_marquee(&(struct rig){ .ks0066 = true }, "20");
	use(0);
	start_marquee(&backpack, "1");
	sleep_ms(1000);
	recount();
	sleep_ms(12000);
	expect_ge(panel().counts.data, 1000);
	expect_le(10 * (11 * panel().counts.i2c_transfers + 9 * panel().counts.expander_bytes),
		  12000000 / 10);
}

TEST_OWN(a_fault_on_one_display_slows_no_other)
{
	use(0);
	start_marquee(&(struct rig){ .link = BACKPACK, .readable = true, .direct = true }, "1");
	display->injected = true;
	use(1);
	start_marquee(&(struct rig){ .ks0066 = true }, "50");
	put(ALPHABET);
	sleep_ms(500);

	use(0);
	spoil("power_on_us=0 cold");
	use(1);
	expect_ge(count_steps(), 2000 / 50 - 1);
	use(0);
	sleep_ms(3000);
	expect_attr("recoveries", "1");
}

TEST_OWN(one_long_stall_does_not_freeze_a_marquee)
{
	start_marquee(&(struct rig){ .ks0066 = true, BACKPACK, .direct = true }, "300");
	put(ALPHABET);
	sleep_ms(1500);

	/* Each transfer of the next step waits a tenth of a second for another master. */
	panel_set("i2c_wait_us=100000 i2c_wait_up_to=1000");
	sleep_ms(2000);
	panel_set("i2c_wait_us=0");
	sleep_ms(3500);
	expect_ge(count_steps(), 2000 / 300);
}

/* Nearly all of its frame's 53 ms are slept, and cost nothing. */
TEST_OWN(a_slow_oled_keeps_the_default_pace_with_every_row_moving)
{
	start_marquee(&(struct rig){ BIG }, "300");
	put(format(ALPHABET "\n%1$s\n%1$s\n%1$s", ALPHABET + 1));
	sleep_ms(1500);
	expect_ge(count_steps(), 2000 / 300);
}

static const struct rig failing[] = {
	{ "ks0066-readable", .ks0066 = true, .readable = true, BIG },
	{ "backpack-readable", .ks0066 = true, BACKPACK, .readable = true, .direct = true, BIG },
};

TEST_EACH_OWN(nor_does_one_while_the_panel_does_not_answer, failing)
{
	rig_up(row);
	attr_set("line_overflow", "marquee");
	attr_set("scroll_step_ms", "1");
	attr_set("check_interval_ms", "1");
	put(LONG_ROWS);
	display->injected = true;
	panel_set("reads=%d", LCDSIM_READS_NOISE);
	sleep_ms(3000);
	expect_attr("status", "no-response");
	expect_ge(expect_load(row, 2), 50);
	log_take("does not respond");
}

// SPDX-License-Identifier: GPL-2.0
/* Notices: screens that cover the main one, and give it back */

#include <signal.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "rig.h"

#define TITLE		"A long song title by someone"
#define HEART		"\e[LG1000a1f1f0e040000;"
#define HEART_ROWS	"\x00\x0a\x1f\x1f\x0e\x04\x00\x00"

static void show(int fd, const char *text)
{
	lcd_write(fd, text);
	expect(!fsync(fd));
}

/* Return: an open file that has written @text. */
static int open_and_show(const char *text)
{
	int fd = lcd_open();

	show(fd, text);
	return fd;
}

static void expect_text(const char *first_row)
{
	const char *text = format("%-16s\n", first_row);

	expect(!strncmp(read_file(display->node), text, strlen(text)));
	expect(!strncmp(attr_get("screen"), text, strlen(text)));
}

static const struct rig rigs[] = {
	{ "ks0066", .ks0066 = true },
	{ "ws0010-readable", .readable = true },
	{ "backpack", .ks0066 = true, BACKPACK, .direct = true },
	{ "us2066", .native = LCDSIM_US2066 },
};

TEST_EACH_OWN(one_line_covers_a_player_for_five_seconds, rigs)
{
	rig_up(row);
	put("\fSong title\n0:00");
	shell("printf '\\033[LT5;Volume 40' > /dev/lcd");
	for (int second = 1; second <= 4; second++) {
		sleep_ms(1000);
		put(format("\fSong title\n0:0%d", second));
		expect_glass("Volume 40");
		expect_text("Volume 40");
	}
	expect_ge(await_glass("Song title|0:04", 1100), 700);
	expect_text("Song title");
}

TEST_OWN(a_held_one_lasts_until_the_last_close)
{
	static const char * const escapes[] = { "\e[LT;", "\e[LT0;", "\e[LT000;" };

	RIG(.ks0066 = true);
	put("main");
	for (int i = 0; i < ARRAY_SIZE(escapes); i++) {
		int fd = open_and_show(format("%sheld", escapes[i])), copy = dup(fd);

		close(fd);
		sleep_ms(20000);
		expect_glass("held");
		close(copy);
		expect_glass("main");
	}
}

TEST_OWN(a_killed_program_leaves_nothing_behind)
{
	struct lcdsim_state before, after;
	pid_t child;

	RIG(.ks0066 = true);
	put(BELL "\1 main\e[LC");
	before = panel();
	child = fork();
	if (!child) {
		open_and_show("\e[LT;" HEART "\1\e[L<\e[LS\e[LL\e[LB\e[?7h\e[Ln\e[LF\e[L-\e[Ld");
		pause();
	}
	sleep_ms(500);
	expect(!panel().lit && !panel().backlight);

	expect(!kill(child, SIGKILL) && waitpid(child, NULL, 0) == child);
	await_glass("₁ main", 500);
	after = panel_at_rest();
	expect(look_alike(&before, &after));
	expect_glyph(1, BELL_ROWS);
	expect(panel().backlight);
	put(" goes on to the edge");
	expect_glass("₁ main goes on t");
	expect_attr("line_overflow", "clip");
}

TEST_OWN(it_starts_blank_and_lit_with_no_cursor_modes_or_glyphs)
{
	int fd;

	RIG(.ks0066 = true);
	put(BELL "main\e[L<\e[LL\e[LC\e[LB\e[L-\e[Ld");
	fd = open_and_show("\e[LT;a\1b");
	expect_glass("a b");
	expect(panel().backlight && !panel().cursor && !panel().blink);
	close(fd);
	expect(!panel().lit && !panel().backlight);
}

TEST_OWN(a_flash_stays_with_its_screen)
{
	int fd;

	RIG(.ks0066 = true);
	put("\e[L-");
	close(open_and_show("\e[LT;\e[L*"));
	expect(!panel().backlight);

	fd = open_and_show("\e[LT;\e[L-");
	put("\e[L*");
	expect(!panel().backlight);
	close(fd);
	expect(panel().backlight);
}

TEST_OWN(text_is_dropped_once_the_time_is_up_until_the_next_escape)
{
	int fd;

	RIG(.ks0066 = true);
	put("main");
	fd = open_and_show("\e[LT1;brief");
	await_glass("main", 1100);
	show(fd, "\flate é\n\b\r\e[2J\e[2;2H\e7\e8\ec\e[?7h\e[Ld\e[L-\e[LI\e[Lm" BELL "\xc3");
	expect_glass("main");
	expect(panel().backlight);

	show(fd, "\e[LT1;again");
	expect_glass("again");
	await_glass("main", 1100);
	show(fd, "lost\e[Lt screen");
	expect_glass("main screen");
	log_take("is not UTF-8");
}

TEST_OWN(one_write_can_go_to_and_fro)
{
	int fd;

	RIG(.ks0066 = true);
	fd = open_and_show("a\e[Ltb\e[2;3H\e7\e[2;9H\e[LT;\e8x\e[5G\e7");
	expect_glass("x");
	put("\e[1;3Hc");
	show(fd, "\e[Ltd\e8e");
	expect_glass("abc|  e     d");
}

TEST_OWN(the_escape_may_be_split_and_a_malformed_one_starts_nothing)
{
	int fd;

	RIG(.ks0066 = true);
	put("\e[LT5s;a\e[LT-1;b\e[LT 5;c\e[?1049hd");
	expect_glass("abcd");
	fd = lcd_open();
	for (const char *byte = "\e[LT12;split"; *byte; byte++)
		show(fd, format("%c", *byte));
	expect_glass("split");
	sleep_ms(11500);
	expect_ge(await_glass("abcd", 600), 300);
}

/* A week is too long for a guest, so KUnit checks that limit. */
TEST_OWN(a_huge_time_does_not_wrap)
{
	RIG(.ks0066 = true);
	put("\e[LT4294967297;a");
	sleep_ms(20000);
	expect_glass("a");
	put("\e[LT18446744073709551617;b");
	sleep_ms(20000);
	expect_glass("b");
}

TEST_OWN(the_newest_shows_and_then_the_newest_that_is_left)
{
	int held;

	RIG(.ks0066 = true);
	put("main");
	held = open_and_show("\e[LT;held");
	put("\e[LT4;four");
	put("\e[LT1;one");
	put("\e[LT2;two");
	show(held, " on");
	expect_glass("two");
	expect_ge(await_glass("four", 2100), 1900);
	expect_ge(await_glass("held on", 2100), 1900);

	put("\e[LT2;two");
	show(held, "\e[LT;newest");
	expect_glass("newest");
	close(held);
	expect_glass("two");
}

TEST_OWN(the_newest_four_of_closed_files_are_kept_and_all_of_open_ones)
{
	int fds[20];

	RIG(.ks0066 = true);
	put("main");
	for (int i = 0; i < ARRAY_SIZE(fds); i++)
		fds[i] = open_and_show(format("\e[LT100;open %d", i));
	for (int seconds = 6; seconds; seconds--)
		put(format("\e[LT%d;closed %d", seconds, seconds));

	for (int i = 1; i <= 4; i++)
		await_glass(format("closed %d", i), 1100);
	for (int i = ARRAY_SIZE(fds) - 1; i >= 0; i--) {
		await_glass(format("open %d", i), 1100);
		show(fds[i], "\e[Lt");
	}
	expect_glass("main");
}

TEST_EACH_OWN(switching_sends_only_what_differs, rigs)
{
	int fd;

	rig_up(row);
	learn_drawings("ąę");
	/* The restart leaves the two screens with different pasts. */
	put("\e[LI\e[Lc\e[Lbę");
	put("\fą volume 39");
	recount();
	fd = open_and_show("\e[LT;ą volume 40");
	expect_glass("ą volume 40");
	show(fd, "\e[LT;ą volume 41");
	expect_glass("ą volume 41");
	show(fd, "\e[Lt");
	expect_glass("ą volume 39");

	expect_eq(panel().counts.ram_changes, 2 + 1 + 2);
	expect_eq(panel().counts.darkenings + panel().counts.clears, 0);
}

TEST_OWN(a_covered_screen_sends_nothing_and_its_marquee_stands)
{
	int fd;

	RIG(.ks0066 = true);
	attr_set("check_interval_ms", "0");
	attr_set("line_overflow", "marquee");
	put(BELL TITLE "\n\1");
	await_glass("ng song title by|₁", 3000);
	fd = open_and_show("\e[LT;" HEART "\1 notice");
	expect_glyph(1, HEART_ROWS);

	recount();
	put("\e[LG2001f;!");
	sleep_ms(5000);
	expect_eq(panel().counts.transfers, 0);

	close(fd);
	expect_glass("ng song title by|₁!");
	expect_glyph(1, BELL_ROWS);
	await_glass("g song title by|₁!", 400);
}

TEST_OWN(it_has_a_marquee_of_its_own)
{
	RIG(.ks0066 = true);
	attr_set("line_overflow", "marquee");
	put("\e[LT9;" TITLE);
	expect_glass("A long song titl");
	await_glass("ng song title by", 3000);
}

TEST_OWN(an_escape_changes_a_setting_for_its_own_screen)
{
	int fd;

	RIG(.ks0066 = true);
	fd = open_and_show("\e[LT;\e[?7h" TITLE);
	expect_glass("A long song titl|e by someone");
	expect_attr("line_overflow", "clip");
	show(fd, "\e[LT;" TITLE);
	expect_glass("A long song titl");
}

TEST_OWN(settings_reach_every_screen)
{
	int lower, upper;

	RIG(.cols = 20, .rows = 4);
	put("main Ж 0123456789abc\n\nthird");
	lower = open_and_show("\e[LT;lower Ж 0123456789ab\n\nthird");
	upper = open_and_show("\e[LT;upper Ж 0123456789ab\n\nthird");

	panel_set("cols=16 rows=2 fold=0");
	attr_set("geometry", "16x2");
	attr_set("font_table", "english-russian");
	attr_set("line_overflow", "wrap");
	attr_set("page_overflow", "scroll");
	attr_set("encoding", "latin-1");
	expect(!write_text("/sys/class/leds/display-0::backlight/brightness", "0"));

	for (int i = 0; i < 3; i++) {
		int fd = i == 0 ? upper : i == 1 ? lower : lcd_open();

		expect_glass(i == 0 ? "upper Ж 01234567" :
			     i == 1 ? "lower Ж 01234567" : "main Ж 012345678");
		expect_eq(panel().rom, 2);
		show(fd, "\f\n0123456789abcdef\xb0");
		expect_text("0123456789abcdef");
		expect(strstr(attr_get("screen"), "\n°") && !panel().backlight);
		close(fd);
	}
}

TEST_OWN(each_screen_has_the_font_table_that_its_text_needs)
{
	RIG();
	attr_set("font_table", "auto");
	put("БГДЖЗИЙЛПФЦЧШЩ");
	recount();
	put("\e[LT1;Volume 40");
	await_glass("БГДЖЗИЙЛПФЦЧШЩ", 1200);
	expect_eq(panel().counts.darkenings, 0);

	put("\e[LT1;ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ");
	expect_glass("ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ");
	await_glass("БГДЖЗИЙЛПФЦЧШЩ", 1200);
}

static void fall_asleep(const char *wake_on)
{
	RIG(.ks0066 = true);
	attr_set("wake_on", wake_on);
	attr_set("idle_timeout_s", "2");
	attr_set("backlight_timeout_s", "1");
	put("");
	sleep_ms(1500);
	expect_attr("asleep", "0");
	sleep_ms(3000);
	expect(!panel().lit);
	expect_attr("asleep", "1");
}

static const struct {
	const char *name;
	bool wakes_at_the_end;
} wake_ons[] = { { "change", true }, { "request" } };

TEST_EACH_OWN(one_with_a_time_stays_lit_to_its_end, wake_ons)
{
	fall_asleep(row->name);
	put("\e[LT10;alarm");
	recount();
	sleep_ms(9900);
	expect_glass("alarm");
	expect(panel().backlight && !panel().counts.darkenings);
	expect_attr("asleep", "0");

	sleep_ms(200);
	expect_eq(panel().lit, row->wakes_at_the_end);
	expect_attr("asleep", row->wakes_at_the_end ? "0" : "1");
}

TEST_EACH_OWN(a_held_one_wakes_the_display_and_then_sleeps, wake_ons)
{
	fall_asleep(row->name);
	open_and_show("\e[LT;daemon");
	expect_glass("daemon");
	expect(panel().backlight);
	expect_attr("asleep", "0");

	sleep_ms(2100);
	put("covered");
	expect(!panel().lit && !panel().backlight);
	expect_attr("asleep", "1");

	/* As a button's script does, beside the daemon */
	lcd_write(lcd_open(), "\e[L*");
	await_glass("daemon", 100);
	expect_attr("asleep", "0");
}

TEST_OWN(a_covered_screen_can_cure_swapped_rows)
{
	RIG();
	open_and_show("\e[LT;one\ntwo");
	spoil("swap_rows");
	put("\e[LI");
	expect_glass("one|two");
	expect(!panel().cursor && !panel().blink);
}

TEST_OWN(they_outlast_a_suspend_in_which_their_time_runs_on)
{
	int fd;

	RIG(.ks0066 = true);
	put("main");
	fd = open_and_show("\e[LT;held");
	put("\e[LT60;long");
	put("\e[LT1;short");
	suspend();
	expect(!panel().lit_in_suspend);
	await_glass("long", 500);
	await_glass("held", 60000);
	close(fd);
	expect_glass("main");
}

TEST_OWN(unbinding_ends_them_and_their_files_stay_safe)
{
	int held, timed, ended;

	RIG(.ks0066 = true);
	ended = open_and_show("\e[LT1;ended");
	sleep_ms(1100);
	held = open_and_show("\e[LT;held");
	timed = open_and_show("\e[LT1;timed");
	put("\e[LT1;closed");
	unbind();
	expect(!panel().lit);
	expect_error(write(held, "\e[LT;", 5), ENODEV);
	close(timed);
	sleep_ms(2000);

	rebind();
	put("anew");
	close(held);
	close(ended);
	expect_glass("anew");
}

TEST_OWN(a_first_one_does_not_give_the_boot_message_back)
{
	RIG(.ks0066 = true);
	put("\e[LT1;first");
	await_glass("", 1100);
}

static long free_kb(void)
{
	expect(!write_text("/proc/sys/vm/stat_refresh", "1"));
	return atol(strstr(read_file("/proc/meminfo"), "MemFree:") + strlen("MemFree:"));
}

/* Each kind of ending in turn: replaced, ended, closed while held, and pushed out by newer ones */
static void flood(int count)
{
	static const char text[] = "\e[LT60;a\e[LT;b\e[Lt\e[LT60;c";

	for (int i = 0; i < count; i += 4) {
		int timed = open(display->node, O_WRONLY | O_NONBLOCK);
		int held = open(display->node, O_WRONLY | O_NONBLOCK);

		lcd_write(timed, text);
		lcd_write(held, "\e[LT;d");
		close(timed);
		close(held);
	}
}

/* Ten thousand would take 160 MB. KASAN holds back up to a 32nd of all memory when it is freed. */
TEST_OWN(ten_thousand_leave_memory_flat)
{
	long before;

	RIG(.ks0066 = true);
	put("main");
	flood(3000);
	before = free_kb();
	flood(10000);
	expect_le(before - free_kb(), access("/sys/kernel/debug/kmemleak", F_OK) ? 1000 : 16000);
	await_glass("c", 100);
	await_glass("main", 60100);
}

TEST_OWN(one_whose_time_is_up_takes_no_memory_though_its_file_is_open)
{
	long during;

	if (!access("/sys/kernel/debug/kmemleak", F_OK))
		skip("KASAN holds freed memory back");

	RIG(.ks0066 = true);
	for (int i = 0; i < 500; i++)
		lcd_write(lcd_open(), "\e[LT1;");
	during = free_kb();
	sleep_ms(1100);
	expect_ge(free_kb() - during, 500 * 8);
}

TEST_OWN(its_memory_is_charged_to_its_writer)
{
	const char *group = "/tmp/groups/writer";
	long before;
	int fds[100];

	mkdir("/tmp/groups", 0755);
	if (mount("none", "/tmp/groups", "cgroup2", 0, NULL) ||
	    write_text("/tmp/groups/cgroup.subtree_control", "+memory"))
		skip("this kernel has no memory cgroups");

	RIG(.ks0066 = true);
	for (int i = 0; i < ARRAY_SIZE(fds); i++)
		fds[i] = lcd_open();
	expect(!mkdir(group, 0755) && !write_text(format("%s/cgroup.procs", group), "0"));
	before = atol(read_file(format("%s/memory.current", group)));
	for (int i = 0; i < ARRAY_SIZE(fds); i++)
		lcd_write(fds[i], "\e[LT;");
	expect_ge(atol(read_file(format("%s/memory.current", group))) - before, 100 * 8192);

	expect(!write_text("/tmp/groups/cgroup.procs", "0") && !rmdir(group));
	expect(!umount("/tmp/groups"));
}

/* Return: 0, or the error of a write whose allocations all fail from the @nth on. */
static int write_short_of_memory(int fd, const char *text, int nth)
{
	int marked = open("/proc/self/make-it-fail", O_WRONLY);
	int countdown = open("/proc/self/fail-nth", O_WRONLY);
	const char *number = format("%d", nth);
	int error;

	lcd_write(countdown, number);
	lcd_write(marked, "1");
	error = write(fd, text, strlen(text)) < 0 ? errno : 0;
	lcd_write(marked, "0");
	lcd_write(countdown, "0");
	close(marked);
	close(countdown);
	return error;
}

/* Either the write is refused whole, or the notice is: its text never reaches another screen. */
TEST_OWN(short_of_memory_it_is_refused_and_the_main_screen_is_spared)
{
	int fd, error, refused = 0;

	if (access("/sys/kernel/debug/fail_page_alloc", F_OK))
		skip("this kernel cannot make allocations fail");

	RIG(.ks0066 = true);
	shell("for kind in failslab fail_page_alloc; do cd /sys/kernel/debug/$kind; %s; %s; done",
	      "echo 1 >task-filter; echo 0 | tee verbose >ignore-gfp-wait",
	      "echo -1 >times; echo 100 >probability");
	put("main");
	fd = open_and_show("\e[LT;old");

	for (int nth = 1; (error = write_short_of_memory(fd, "\e[LT;new", nth)); nth++) {
		expect_eq(error, ENOMEM);
		expect_le(nth, 100);
		show(fd, "!");
		if (strncmp(attr_get("screen"), "old", 3)) {
			expect_glass("main");
			refused++;
		} else {
			expect_glass("old!");
		}
		show(fd, "\e[LT;old");
	}
	expect_ge(refused, 1);
	await_glass("new", 100);
	close(fd);
	expect_glass("main");
}

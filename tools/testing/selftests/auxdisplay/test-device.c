// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd as a file: who may open it, when the glass follows, and after unbind */

#include <signal.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/uio.h>

#include "rig.h"

TEST(it_has_minor_156)
{
	struct stat node;

	RIG();
	expect(!stat("/dev/lcd", &node));
	expect_eq(node.st_rdev, makedev(10, 156));
}

TEST_FOR(KERNEL_FRONT, the_kernels_core_cannot_be_read)
{
	RIG();
	expect_error(open("/dev/lcd", O_RDONLY), EPERM);
	expect_error(open("/dev/lcd", O_RDWR), EPERM);
}

TEST_OWN(reading_gives_the_screen_and_leaves_the_boot_message)
{
	RIG();
	expect(!strncmp(read_file("/dev/lcd"), "Linux-", 6));
	sleep_ms(100);
	expect(!memcmp(panel().glass[0], "Linux-", 6));

	put("grün\n€");
	expect(!strcmp(read_file("/dev/lcd"), format("grün%12s\n€%15s\n", "", "")));
	shell("cat /dev/lcd | cmp - %s/screen", display->device);
}

TEST_OWN(small_reads_give_one_moment_and_a_rewind_the_next)
{
	char text[64] = "";
	int fd;

	RIG(.cols = 4);
	fd = open("/dev/lcd", O_RDWR);
	lcd_write(fd, "old1\nold2");
	expect_eq(read(fd, text, 2), 2);
	lcd_write(fd, "\fnew1\nnew2");
	expect_eq(read(fd, text + 2, 60), 8);
	expect(!strcmp(text, "old1\nold2\n"));
	expect_eq(read(fd, text, 60), 0);

	expect_eq(lseek(fd, 0, SEEK_SET), 0);
	expect_eq(read(fd, text, 60), 10);
	expect(!strcmp(text, "new1\nnew2\n"));
	expect_eq(pread(fd, text, 60, 1000), 0);
	expect_error(read(lcd_open(), text, 1), EBADF);
}

TEST_OWN(the_end_is_that_of_the_text_and_writes_ignore_the_position)
{
	char text[16] = "";
	int fd;

	RIG(.cols = 4);
	put("grün\nlast");
	fd = open("/dev/lcd", O_RDWR | O_APPEND);
	expect_eq(lseek(fd, 0, SEEK_END), strlen("grün\nlast\n"));
	expect_eq(read(fd, text, sizeof(text)), 0);
	expect_eq(lseek(fd, -5, SEEK_END), strlen("grün\n"));
	lcd_write(fd, "\fa");
	expect_eq(read(fd, text, sizeof(text)), 5);
	expect(!strcmp(text, "last\n"));
	expect_error(lseek(fd, -100, SEEK_END), EINVAL);

	fd = lcd_open();
	expect_eq(lseek(fd, 0, SEEK_END), 0);
	expect_eq(lseek(fd, 7, SEEK_SET), 7);
	lcd_write(fd, "b");
	expect_eq(pwrite(fd, "c", 1, 1000), 1);
	expect(!close(fd));
	expect_glass("abc");
}

TEST_OWN(sendfile_and_splice_write_to_the_glass)
{
	/* The ü lies across two pages. */
	char *text = format("%4092s\fgrün", "");
	int fd, ends[2];

	RIG();
	expect(!write_text("/tmp/text", text));
	fd = lcd_open();
	expect_eq(sendfile(fd, open("/tmp/text", O_RDONLY), NULL, 1 << 20), strlen(text));
	expect(!close(fd));
	expect_glass("grün");

	expect(!pipe(ends));
	lcd_write(ends[1], "\nspliced");
	fd = open("/dev/lcd", O_WRONLY | O_SYNC);
	expect_eq(splice(ends[0], NULL, fd, NULL, 100, 0), 8);
	expect_glass("grün|spliced");

	unbind();
	lcd_write(ends[1], "lost");
	expect_error(splice(ends[0], NULL, fd, NULL, 100, 0), ENODEV);
	rebind();
}

TEST_OWN(sendfile_and_splice_read_the_screen)
{
	char text[16] = "";
	int fd, ends[2];

	RIG(.cols = 4);
	put("four\nfive");
	fd = open("/dev/lcd", O_RDONLY);
	expect_eq(sendfile(creat("/tmp/copy", 0600), fd, NULL, 1 << 20), 10);
	expect(!strcmp(read_file("/tmp/copy"), "four\nfive\n"));

	expect(!pipe(ends));
	expect_eq(splice(fd, NULL, ends[1], NULL, 100, 0), 0);
	expect_eq(splice(fd, &(loff_t){ 5 }, ends[1], NULL, 100, 0), 5);
	expect_eq(read(ends[0], text, sizeof(text)), 5);
	expect(!strcmp(text, "five\n"));
}

TEST_OWN(tiocgwinsz_gives_the_size_but_it_is_no_tty)
{
	struct winsize size;
	int fd;

	RIG(.cols = 20, .rows = 4);
	fd = lcd_open();
	expect(!ioctl(fd, TIOCGWINSZ, &size) && size.ws_col == 20 && size.ws_row == 4);
	attr_set("geometry", "16x2");
	expect(!ioctl(fd, TIOCGWINSZ, &size) && size.ws_col == 16 && size.ws_row == 2);

	expect_error(ioctl(fd, TIOCGWINSZ, NULL), EFAULT);
	expect_error(ioctl(fd, TIOCSWINSZ, &size), ENOTTY);
	expect(!isatty(fd));
}

TEST_OWN(with_o_nonblock_close_does_not_wait)
{
	int fd;

	RIG();
	put("");
	recount();
	fd = open("/dev/lcd", O_WRONLY | O_NONBLOCK);
	lcd_write(fd, "21\xdf");
	expect(!close(fd));
	expect_eq(panel().counts.transfers, 0);
	await_glass("21°", 100);
}

TEST_OWN(a_move_that_ends_a_write_holds_for_its_file)
{
	static const char * const moves[][2] = {
		{ "\e[1H", "\e[2H" },
		{ "\e[Lx0y0;", "\e[Lx0y1;" },
		{ "\e[H\e[K\e[1m", "\e[B\e[2K" },
		{ "old\r", "\nold\r" },
		{ "\e7a\e8", "\na\e[Ll" },
	};
	int a, b;

	RIG();
	a = lcd_open();
	b = lcd_open();
	for (int i = 0; i < ARRAY_SIZE(moves); i++) {
		context("moves %d", i);
		put("\f");
		lcd_write(a, moves[i][0]);
		lcd_write(b, moves[i][1]);
		lcd_write(a, "Clock");
		lcd_write(b, "Temp");
		expect(!fsync(a));
		expect_glass("Clock|Temp");
	}

	/* Text and newlines share the cursor, so that two logs take turns. */
	lcd_write(a, "\e[Hone\r\n");
	lcd_write(b, "two\n");
	lcd_write(a, "three");
	expect(!fsync(a));
	expect_glass("three|two");
}

TEST_OWN(each_opener_has_its_own_escape_and_character)
{
	int one, other;

	RIG();
	one = lcd_open();
	other = lcd_open();
	lcd_write(one, "\e[Lx5");
	lcd_write(other, "a\xc3");
	lcd_write(one, "y1;b\xc2");
	lcd_write(other, "\xbc");
	lcd_write(one, "\xb0");
	expect(!fsync(one));
	expect_glass("a|     bü°");
}

TEST_OWN(steps_after_a_carriage_return_hold_for_their_file)
{
	int fd;

	RIG();
	fd = lcd_open();
	lcd_write(fd, "\r\e[Lr\e[Lr");
	put("\e[2Hother");
	lcd_write(fd, "X");
	expect(!close(fd));
	expect_glass("  X|other");
}

TEST_OWN(each_display_has_its_own_node)
{
	for (int i = 0; i < 3; i++) {
		use(i);
		RIG(.ks0066 = i == 1);
		expect(!strcmp(display->node, i ? format("/dev/lcd%d", i) : "/dev/lcd"));
	}
	shell("echo zero > /dev/lcd; echo one > /dev/lcd1; echo two > /dev/lcd2;"
	      "echo 8x2 > /sys/class/misc/lcd1/device/geometry");
	expect_glass("two");
	expect_attr("geometry", "16x2");
	use(1);
	expect_glass("one");
	expect_attr("geometry", "8x2");
	use(0);
	expect_glass("zero");
}

TEST_FOR(KERNEL_FRONT, the_kernels_core_refuses_a_second_display_and_opener)
{
	int fd;

	RIG();
	use(1);
	rig_prepare(&(struct rig){});
	rig_plug(&(struct rig){});
	expect_eq(log_take("serves one display"), 1);
	log_take("failed with error");

	use(0);
	fd = lcd_open();
	expect_error(open("/dev/lcd", O_WRONLY), EBUSY);
	close(fd);
	put("first");
	expect_glass("first");
	expect(strstr(read_file("/proc/misc"), "156 lcd"));
}

TEST_OWN(write_returns_at_once_and_several_make_one_update)
{
	int fd;

	RIG();
	put("12:00");
	recount();
	fd = lcd_open();
	lcd_write(fd, "\f");
	lcd_write(fd, "12:");
	lcd_write(fd, "01");
	expect_eq(panel().counts.transfers, 0);
	sleep_ms(100);
	expect_glass("12:01");
	expect_eq(panel().counts.data, 1);
}

/* Instruction-counted time makes this exact, whatever the host is doing. */
TEST_OWN(a_stream_of_writes_does_not_put_the_update_off)
{
	uint64_t start;
	int fd;

	RIG();
	put("");
	recount();
	fd = lcd_open();
	start = now_ns();
	for (int i = 0; i < 15; i++, sleep_ms(3))
		lcd_write(fd, "x");
	expect_ge(panel().counts.first_write_ns, start);
	expect_le(panel().counts.first_write_ns - start, 20000000);
}

TEST_OWN(fsync_o_sync_and_close_wait_for_the_glass)
{
	int fd;

	RIG();
	fd = lcd_open();
	lcd_write(fd, "fsync");
	expect(!fsync(fd));
	expect_glass("fsync");
	lcd_write(fd, " close");
	expect(!close(fd));
	expect_glass("fsync close");

	fd = open("/dev/lcd", O_WRONLY | O_SYNC);
	lcd_write(fd, "\nsync \xc3");
	expect_glass("fsync close|sync");
	lcd_write(fd, "\xbc");
	expect_glass("fsync close|sync ü");
}

TEST_OWN(after_unbind_an_open_file_gives_enodev)
{
	struct winsize size;
	char byte;
	int fd;

	RIG();
	fd = open("/dev/lcd", O_RDWR);
	lcd_write(fd, "\e[L*half \xc3");
	unbind();
	expect_error(read(fd, &byte, 1), ENODEV);
	expect_error(lseek(fd, 0, SEEK_END), ENODEV);
	expect_error(ioctl(fd, TIOCGWINSZ, &size), ENODEV);
	expect_error(write(fd, "x", 1), ENODEV);
	expect_error(fsync(fd), ENODEV);
	expect_error(open("/dev/lcd", O_WRONLY), ENOENT);

	rebind();
	put("again");
	expect_error(write(fd, "x", 1), ENODEV);
	expect_error(close(fd), ENODEV);
	sleep_ms(5000);
	expect_glass("again");
}

TEST_OWN(a_bad_buffer_changes_nothing)
{
	char *pages = mmap(NULL, 8192, PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	struct iovec parts[] = { { "wri", 3 }, { "tev", 3 } };
	int fd;

	RIG();
	memset(pages, 'x', 4096);
	munmap(pages + 4096, 4096);
	fd = lcd_open();
	expect_error(write(fd, pages + 4090, 10), EFAULT);
	expect_eq(write(fd, "", 0), 0);
	expect_eq(writev(fd, parts, 2), 6);
	expect(!close(fd));
	expect_glass("writev");
	expect_error(read(open("/dev/lcd", O_RDONLY), pages + 4096, 10), EFAULT);
}

static void ignore(int signal)
{
}

TEST_OWN(a_huge_write_starves_no_one_and_can_be_interrupted)
{
	size_t size = 100 << 20;
	/* Glyph 0, which is blank, for ever: the zero page needs no memory. */
	char *zeros = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	pid_t writer;
	int fd;

	RIG();
	put("");
	signal(SIGUSR1, ignore);
	writer = fork();
	if (!writer) {
		ssize_t done = write(lcd_open(), zeros, size);

		_exit(!(done >= 8192 && done < size));
	}

	sleep_ms(20);
	fd = lcd_open();
	lcd_write(fd, "\fnot starved\e[Lx99;");
	await_glass("not starved", 60);
	kill(writer, SIGUSR1);
	join(writer);
}

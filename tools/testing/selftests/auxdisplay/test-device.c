// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd as a file: who may open it, when the glass follows, and after unbind */

#include <signal.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/uio.h>

#include "rig.h"

TEST(it_is_write_only_with_minor_156)
{
	struct stat node;

	RIG();
	expect(!stat("/dev/lcd", &node));
	expect_eq(node.st_rdev, makedev(10, 156));
	expect_error(open("/dev/lcd", O_RDONLY), EPERM);
	expect_error(open("/dev/lcd", O_RDWR), EPERM);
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
	int fd;

	RIG();
	fd = lcd_open();
	lcd_write(fd, "\e[L*half \xc3");
	unbind();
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
	sleep_ms(60);
	expect_glass("not starved");
	kill(writer, SIGUSR1);
	join(writer);
}

// SPDX-License-Identifier: GPL-2.0
/* What a display costs besides its frames: idle time, memory and a huge write */

#include <glob.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "rig.h"

#define SETTLE_S	20
#define IDLE_S		100

TEST(huge_write)
{
	static const char line[] = "\e[1m21.5°C\e[0m in a line of a log\n";
	size_t most = 100 << 20;
	char *text = malloc(most);

	for (size_t i = 0; i + strlen(line) <= most; i += strlen(line))
		memcpy(text + i, line, strlen(line));

	RIG(.cols = 20, .rows = 4);
	printf("|\n| One write of a log\n");
	for (size_t size = most / 100; size <= most; size *= 10) {
		uint64_t start = now_ns();

		put_bytes(text, size);
		printf("|   %3zu MiB %6.2f s\n", size >> 20, (now_ns() - start) / 1e9);
	}
}

/* A letter that no table has makes "auto" weigh all the text again at each change. */
TEST(choosing_a_font)
{
	const int digits = 10;
	uint64_t start, idle_us;
	char *line = "";

	RIG(.cols = 20, .rows = 4);
	attr_set("font_table", "auto");
	attr_set("line_overflow", "marquee");
	attr_set("scroll_step_ms", "0");
	for (int i = 0; i < 250; i++)
		line = format("%sӛ", line);
	put(format("%s\n%s\n%s", line, line, line));

	idle_us = panel().idle_us;
	start = now_ns();
	for (int i = 0; i < digits; i++)
		put(format("\e[4H%d", i));
	printf("|\n| Choosing a font for 750 ӛ: %.2f ms CPU\n",
	       ((now_ns() - start) / 1e3 - (panel().idle_us - idle_us)) / 1e3 / digits);
}

/* Return: the percentage of the time for which the machine is not idle. */
static double load(void)
{
	uint64_t start, idle_us;

	sleep(SETTLE_S);
	panel_set("recount");
	idle_us = panel().idle_us;
	start = now_ns();
	sleep(IDLE_S);
	return 100 - 1e5 * (panel().idle_us - idle_us) / (now_ns() - start);
}

static const struct rig idlers[] = {
	{ "WS0010 600us 4-bit" },
	{ "WS0010 600us 4-bit read", .readable = true },
	{ "WS0010 30us 4-bit read", .readable = true, .settings = "percent=5" },
	{ "KS0066U 4-bit", .ks0066 = true },
	{ "KS0066U 4-bit read", .ks0066 = true, .readable = true },
	{ "KS0066U I2C", .ks0066 = true, BACKPACK, .direct = true },
	{ "KS0066U I2C read", .ks0066 = true, BACKPACK, .readable = true, .direct = true },
};

/* Every cell and every glyph is in use, which gives the rewrite the most to do. */
TEST_EACH(idle, idlers)
{
	const char *text = "0123456789abcdefghij";
	struct rig rig = *row;
	double base = load(), share;

	rig.cols = 20;
	rig.rows = 4;
	rig_up(&rig);
	for (int slot = 0; slot < 8; slot++)
		put(format("\e[LG%d0%d0e0e0e1f000400;", slot, slot));
	put(format("\f%s\n%s\n%s\n%.12s", text, text, text, text));
	put_bytes("\0\1\2\3\4\5\6\7", 8);

	share = load() - base;
	expect_glass(format("%s|%s|%s|%.12s₀₁₂₃₄₅₆₇", text, text, text, text));
	expect_ge(panel().counts.data, 80 + 64);
	if (row == idlers)
		printf("|\n| Idle, as a share of a processor\n");
	printf("|   %-32s %6.3f%%\n", row->name, share);
}

/* Return: the time in ns that setting a line takes, without that of the system call. */
static double gpio_write_ns(int line)
{
	struct gpio_v2_line_request request = {
		.offsets = { line }, .num_lines = 1, .config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};
	int chip = open("/dev/gpiochip0", O_RDWR), count = 1000;
	uint64_t ns[2];

	expect(!ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request));
	/* The kernel refuses an empty mask before it comes to the line. */
	for (int mask = 0; mask < 2; mask++) {
		ns[mask] = now_ns();
		for (int i = 0; i < count; i++)
			expect_eq(ioctl(request.fd, GPIO_V2_LINE_SET_VALUES_IOCTL,
					&(struct gpio_v2_line_values){ i & 1, mask }), mask - 1);
		ns[mask] = now_ns() - ns[mask];
	}
	return (double)(ns[1] - ns[0]) / count;
}

TEST(gpio_write)
{
	rig_prepare(&(struct rig){ .ks0066 = true });
	display->injected = true;
	printf("|\n| GPIO write: %.2f us\n", gpio_write_ns(LCDSIM_E) / 1000);
}

/* Objects count as free only once their cache has given up what it keeps at hand. */
static long slab_bytes(const char *prefix)
{
	long total = 0, objects, size;
	glob_t caches;

	sleep_ms(5000);
	expect(!glob(format("/sys/kernel/slab/%s*/shrink", prefix), 0, NULL, &caches));
	for (size_t i = 0; i < caches.gl_pathc; i++)
		expect(!write_text(caches.gl_pathv[i], "1"));

	for (char *line = read_file("/proc/slabinfo"); line; line = strchr(line + 1, '\n'))
		if (!strncmp(line + 1, prefix, strlen(prefix)) &&
		    sscanf(line, "%*s %ld %*d %ld", &objects, &size) == 2)
			total += objects * size;
	return total;
}

/* kmalloc() takes whole pages for what is over 8 KiB. They count as slab, but in no cache. */
static long large_kmalloc_bytes(void)
{
	long total, pages, slabs;

	expect(!write_text("/proc/sys/vm/stat_refresh", "1"));
	total = 1024 * atol(strstr(read_file("/proc/meminfo"), "Slab:") + strlen("Slab:"));
	for (char *line = read_file("/proc/slabinfo"); line; line = strchr(line + 1, '\n'))
		if (sscanf(line, "%*s %*d %*d %*d %*d %ld :%*[^:]: slabdata %*d %ld",
			   &pages, &slabs) == 2)
			total -= pages * slabs * getpagesize();
	return total;
}

static const struct rig lights[] = {
	{ "display", .readable = true, .cols = 20, .rows = 4, .no_backlight = true },
	{ "display and LED", .readable = true, .cols = 20, .rows = 4 },
};

/* What unbinding frees: the driver's allocations, and the kernel's on its behalf */
TEST_EACH(memory, lights)
{
	long heap, sysfs;

	for (int i = 0; i < PANELS; i++) {
		use(i);
		rig_up(row);
		put("bound");
	}
	heap = slab_bytes("kmalloc");
	heap += large_kmalloc_bytes();
	sysfs = slab_bytes("kernfs_node");
	for (int i = 0; i < PANELS; i++) {
		use(i);
		unbind();
	}
	heap -= slab_bytes("kmalloc");
	heap -= large_kmalloc_bytes();
	sysfs -= slab_bytes("kernfs_node");
	if (row == lights)
		printf("|\n| %-24s %7s %7s\n", "Memory, in bytes", "kmalloc", "sysfs");
	printf("|   %-22s %7ld %7ld\n", row->name, heap / PANELS, sysfs / PANELS);
}

TEST(module_sizes)
{
	glob_t found;

	expect(!glob("/sys/module/ws0010*", 0, NULL, &found));
	printf("|\n| Modules, in bytes loaded\n");
	for (char **path = found.gl_pathv; *path; path++)
		printf("|   %-22s %7d\n", basename(*path),
		       atoi(read_file(format("%s/coresize", *path))));
}

// SPDX-License-Identifier: GPL-2.0
/* What a display costs besides its frames: wake-ups, memory, and a huge write */

#include <glob.h>
#include <sys/mman.h>

#include "rig.h"

#define IDLE_S	100

/* Return: the number after @word in a file. */
static long number_in(const char *path, const char *word)
{
	return atol(strstr(read_file(path), word) + strlen(word));
}

/* To wake is to switch from the idle task and back. The machine does a little of it anyway. */
static double wake_ups_per_s(double *cpu_us)
{
	uint64_t start, idle_us;
	long switches;

	sleep_ms(20000);
	switches = number_in("/proc/stat", "ctxt");
	panel_set("recount");
	idle_us = panel().idle_us;
	start = now_ns();
	sleep(IDLE_S);
	*cpu_us = ((now_ns() - start) / 1e3 - (panel().idle_us - idle_us)) / IDLE_S;
	return (number_in("/proc/stat", "ctxt") - switches) / 2.0 / IDLE_S;
}

static const struct rig idlers[] = {
	{ "KS0066U 4-bit", .ks0066 = true },
	{ "KS0066U 4-bit read", .ks0066 = true, .readable = true },
	{ "WS0010 30us 4-bit read", .readable = true, .settings = "percent=5" },
	{ "WS0010 600us 4-bit read", .readable = true },
};

TEST_EACH(idle, idlers)
{
	double base_us, base = wake_ups_per_s(&base_us), cpu_us, wake_ups;
	struct rig rig = *row;

	rig.cols = 20;
	rig.rows = 4;
	rig_up(&rig);
	put("idle");
	wake_ups = wake_ups_per_s(&cpu_us) - base;
	expect_glass("idle");
	printf("|%s Idle, %-28s %5.1f wake-ups, %4.1f xfers and %4.2f ms of CPU a second\n",
	       row == idlers ? "\n|" : "", row->name, wake_ups > 0 ? wake_ups : 0,
	       (double)panel().counts.transfers / IDLE_S,
	       cpu_us > base_us ? (cpu_us - base_us) / 1000 : 0);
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

static const struct rig lights[] = {
	{ "a display", .readable = true, .cols = 20, .rows = 4, .no_backlight = true },
	{ "a display and its LED", .readable = true, .cols = 20, .rows = 4 },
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
	sysfs = slab_bytes("kernfs_node");
	for (int i = 0; i < PANELS; i++) {
		use(i);
		unbind();
	}
	heap -= slab_bytes("kmalloc");
	sysfs -= slab_bytes("kernfs_node");
	printf("|%s Memory for %s: %ld bytes of kmalloc, and %ld of sysfs nodes\n",
	       row == lights ? "\n|" : "", row->name, heap / PANELS, sysfs / PANELS);
}

TEST(module_sizes)
{
	static const char * const modules[] = {
		"ws0010", "ws0010_gpio", "ws0010_i2c", "ws0010_spi",
	};

	for (int i = 0; i < ARRAY_SIZE(modules); i++)
		printf("| Module %-12s %6ld bytes loaded\n", modules[i],
		       number_in(format("/sys/module/%s/coresize", modules[i]), ""));
}

TEST(huge_write)
{
	static const char line[] = "\e[1m21.5°C\e[0m in a line of a log\n";
	size_t most = 100 << 20;
	char *text = malloc(most);

	for (size_t i = 0; i + strlen(line) <= most; i += strlen(line))
		memcpy(text + i, line, strlen(line));

	RIG(.cols = 20, .rows = 4);
	printf("|\n");
	for (size_t size = most / 100; size <= most; size *= 10) {
		uint64_t start = now_ns();

		put_bytes(text, size);
		printf("| One write of %3zu MiB: %6.2f s\n", size >> 20, (now_ns() - start) / 1e9);
	}
}

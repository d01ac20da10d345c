// SPDX-License-Identifier: GPL-2.0
/* lcdctl report: what a bug report needs, and nothing of what a display shows */

#include <arpa/inet.h>
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <syslog.h>
#include <unistd.h>

#include "common/machine.h"
#include "report.h"

#define LOG_LINES	40
#define LOG_LINE_LEN	256
/* /dev/kmsg refuses a read that is too short for a whole record. */
#define RECORD_LEN	8192

/* Named one by one, so that neither "screen" nor a later attribute like it is printed */
static const char * const attributes[] = {
	"label", "geometry", "status", "checks", "busy_times_us", "recoveries", "font_table",
	"encoding", "check_interval_ms", "idle_timeout_s", "backlight_timeout_s", "on_shutdown",
	"line_overflow", "page_overflow", "scroll_step_ms", "wake_on", "buffer_width",
	"contrast", "asleep", NULL
};

static void print_distribution(void)
{
	char text[4096], *name;

	read_file("/etc/os-release", text, sizeof(text));
	name = strstr(text, "PRETTY_NAME=");
	if (!name)
		return;
	name += strlen("PRETTY_NAME=");
	name += *name == '"';
	printf("system: %.*s\n", (int)strcspn(name, "\"\n"), name);
}

static void print_versions(void)
{
	struct utsname kernel;
	glob_t modules;

	printf("lcdctl: " VERSION "\n");
	if (!uname(&kernel))
		printf("kernel: %s %s\n", kernel.release, kernel.machine);
	print_distribution();
	printf("machine: %s\n", first_line(TREE "/model") ?:
				first_line("/sys/class/dmi/id/product_name") ?: "unknown");

	if (glob("/sys/module/ws0010*", 0, NULL, &modules)) {
		printf("module: ws0010 is not loaded\n");
		return;
	}
	for (char **module = modules.gl_pathv; *module; module++) {
		const char *version = first_line(path_in(*module, "version"));

		printf("module: %s%s%s\n", basename(*module), version ? " " : "", version ?: "");
	}
	globfree(&modules);
}

/* A property does not say what type it has. */
static bool holds_strings(const char *value, size_t len)
{
	for (size_t i = 0; i < len; i++)
		if (value[i] ? iscntrl((unsigned char)value[i]) : !i || !value[i - 1])
			return false;
	return !value[len - 1];
}

static void print_property(const char *path)
{
	uint32_t cells[256];
	char *value = (char *)cells;
	ssize_t len = read_file(path, value, sizeof(cells));

	if (len < 0 || !strcmp(basename(path), "name"))
		return;

	printf("    %s", basename(path));
	if (len && holds_strings(value, len)) {
		for (char *string = value; string < value + len; string += strlen(string) + 1)
			printf("%s\"%s\"", string == value ? " = " : ", ", string);
	} else if (len >= 4) {
		for (int i = 0; i < len / 4; i++)
			printf("%s%u", i ? " " : " = <", ntohl(cells[i]));
		printf(">");
	}
	printf(";\n");
}

static void print_node(const char *device)
{
	char node[PATH_MAX];
	glob_t properties;

	if (!realpath(path_in(device, "of_node"), node)) {
		printf("  node: none; added as %s\n", first_line(path_in(device, "name")) ?: "?");
		return;
	}

	printf("  node: %s\n", node + strlen(TREE));
	if (glob(path_in(node, "*"), 0, NULL, &properties))
		return;
	for (char **property = properties.gl_pathv; *property; property++)
		print_property(*property);
	globfree(&properties);
}

/* This does not ask for the driver: a display that failed to bind is the one to report. */
static bool is_display(const char *device)
{
	static const char * const ours[] = {
		"ws0010", "ks0066", "i2c:hd44780", "us2066", "ssd1311", "st7032", "st7036",
		"aip31068", NULL
	};
	const char *name = first_line(path_in(device, "driver_override"));

	/* The compatible hit,hd44780 is another driver's, unless that is overridden. */
	if (name && strstr(name, "ws0010"))
		return true;

	name = first_line(path_in(device, "of_node/compatible")) ?:
	       first_line(path_in(device, "modalias")) ?: "";
	for (int i = 0; ours[i]; i++)
		if (strstr(name, ours[i]))
			return true;
	return false;
}

static void print_display(const char *device)
{
	printf("\ndisplay: %s\n", basename(device));
	printf("  driver: %s\n", link_name(path_in(device, "driver")) ?: "none");
	for (const char * const *name = attributes; *name; name++) {
		const char *value = first_line(path_in(device, *name));

		if (value)
			printf("  %s: %s\n", *name, value);
	}
	print_node(device);
}

static void print_plain_files(void)
{
	struct stat status;
	glob_t names;

	if (glob("/dev/lcd*", 0, NULL, &names))
		return;
	for (char **name = names.gl_pathv; *name; name++)
		if (!lstat(*name, &status) && S_ISREG(status.st_mode))
			printf("\nfault: %s is a plain file, so text written to it shows nowhere.\n"
			       "  Something wrote to it before the driver had bound. The udev rule\n"
			       "  60-ws0010.rules replaces such a file when the display appears.\n",
			       *name);
	globfree(&names);
}

/*
 * A device's messages start "driver device: ". Looking no further leaves out
 * the kernel's command line, which can hold the boot message.
 */
static bool is_ours(const char *message, char **displays)
{
	const char *second = strchr(message, ' ');

	if (!strncmp(message, "ws0010", strlen("ws0010")))
		return true;
	for (; second && *displays; displays++) {
		size_t len = strlen(basename(*displays));

		if (!strncmp(second + 1, basename(*displays), len) && second[1 + len] == ':')
			return true;
	}
	return false;
}

static void print_log(char **displays)
{
	static char lines[LOG_LINES][LOG_LINE_LEN], record[RECORD_LEN + 1];
	int kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK), count = 0;
	ssize_t len;

	if (kmsg < 0) {
		printf("\nlog: not readable (%s); run this with sudo\n", strerror(errno));
		return;
	}

	/* EPIPE says that records were overwritten before they were read. */
	while ((len = read(kmsg, record, RECORD_LEN)) > 0 || (len < 0 && errno == EPIPE)) {
		unsigned long long us;
		unsigned int priority;
		char *message;

		record[len < 0 ? 0 : len] = '\0';
		record[strcspn(record, "\n")] = '\0';
		message = strchr(record, ';');
		if (message && sscanf(record, "%u,%*u,%llu", &priority, &us) == 2 &&
		    (priority & LOG_FACMASK) == LOG_KERN && is_ours(message + 1, displays))
			snprintf(lines[count++ % LOG_LINES], LOG_LINE_LEN, "[%llu.%06llu] %.200s",
				 us / 1000000, us % 1000000, message + 1);
	}
	close(kmsg);

	printf("\nlog:%s\n", count ? "" : " nothing from the driver");
	for (int i = count > LOG_LINES ? count - LOG_LINES : 0; i < count; i++)
		printf("  %s\n", lines[i % LOG_LINES]);
}

void print_report(void)
{
	glob_t devices = { 0 };
	char **displays;
	int count = 0;

	glob("/sys/bus/{platform,spi,i2c}/devices/*", GLOB_BRACE, NULL, &devices);
	displays = calloc(devices.gl_pathc + 1, sizeof(*displays));
	if (!displays)
		err(EXIT_SYSTEM, "cannot list the devices");
	for (size_t i = 0; i < devices.gl_pathc; i++)
		if (is_display(devices.gl_pathv[i]))
			displays[count++] = devices.gl_pathv[i];

	print_versions();
	if (!count)
		printf("\ndisplay: none; no overlay, node or new_device has added one\n");
	for (int i = 0; i < count; i++)
		print_display(displays[i]);
	print_plain_files();
	print_log(displays);

	free(displays);
	globfree(&devices);
}

int report_main(int argc, char **argv)
{
	read_no_options(argc, argv);
	if (optind < argc)
		errx(EXIT_USAGE, "report takes no arguments");

	print_report();
	return EXIT_SUCCESS;
}

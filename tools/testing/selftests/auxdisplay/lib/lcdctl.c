// SPDX-License-Identifier: GPL-2.0
/* Running lcdctl, and doing what it advises */

#include <sys/wait.h>

#include "lcdctl.h"

const char *lcdctl = "lcdctl";
const char *lcdctl_input = "true";
char *output;

int run_lcdctl(const char *arguments)
{
	int status;

	if (strcmp(lcdctl, "lcdctl") && access(format("/bin/%s", lcdctl), X_OK))
		skip("only the job \"lcdctl\" builds that one");

	status = system(format("%s | %s %s >/tmp/output 2>&1", lcdctl_input, lcdctl, arguments));
	output = read_file("/tmp/output");
	context("%s %s, which said:\n%s", lcdctl, arguments, output);
	expect(WIFEXITED(status) && WEXITSTATUS(status) <= BUSY);
	return WEXITSTATUS(status);
}

int run_check(const char *options)
{
	return run_lcdctl(format("check %s", options));
}

void expect_said(const char *text)
{
	if (!strstr(output, text))
		fail("it should have said \"%s\"", text);
}

int first_data_pin(const struct rig *rig)
{
	return rig->link == GPIO8 || rig->link == INTEL8 ? 0 : 4;
}

void wire(struct rig rig)
{
	char *lines = format("pi_wiring=%d pi_rw", 8 - first_data_pin(&rig));

	if (rig.link == SPI_GPIO)
		lines = format("unwire line11=%u line9=%u line10=%u line8=%u", BIT(LCDSIM_SCL),
			       BIT(LCDSIM_SDO), BIT(LCDSIM_SDI), BIT(LCDSIM_CS));

	rig.settings = format("%s %s", lines, rig.settings ?: "");
	rig_prepare(&rig);
}

char *printed_pattern(void)
{
	char *pattern = "";

	for (char *row = output; (row = strstr(row, "\n  |")); row++)
		pattern = format("%s%s%.*s", pattern, *pattern ? "|" : "",
				 (int)strcspn(row + 4, "|"), row + 4);
	return pattern;
}

void load_printed_overlay(void)
{
	char *text = strstr(output, "\ndtoverlay="), *words = "", *line;

	expect(text);
	text = strdup(text + 1);
	while (*(line = strsep(&text, "\n"))) {
		expect(!*words || !strncmp(line, "dtparam=", 8));
		words = format("%s %s", words, strchr(format("%.98s", line), '=') + 1);
	}
	for (char *comma; (comma = strchr(words, ','));)
		*comma = ' ';

	shell("set -- %s; name=$1; shift; dtparam /dts/$name.dtbo /tmp/printed.dtbo \"$@\"", words);
	overlay_add_file("/tmp/printed.dtbo");
	/* Turning a bus on changes a property of the base tree, which the kernel remarks on. */
	log_take("memory leak will occur if overlay removed");
}

void load_printed_node(void)
{
	char *node = strstr(output, "device tree:\n");

	expect(node);
	node = strdup(strchr(node, '\n'));
	*(strstr(node, "\nWith no") ?: strstr(node, "\nKeeping") ?: strchr(node, '\0')) = '\0';
	overlay_add(strstr(output, "For the root") ? format("&{/} { %s };", node) : node);
	log_take("memory leak will occur if overlay removed");
}

void expect_driver_to_work(const struct rig *rig, bool backlight)
{
	int cols = rig->cols ?: 16, rows = rig->rows ?: 2;

	rig_find();
	put(format("\fHello\e[Lx%dy%d;Z", cols - 1, rows - 1));
	expect_glass(format("Hello%.*s%*s", rows - 1, "|||", rows > 1 ? cols : cols - 5, "Z"));
	expect_attr("status", rig->readable ? "ok" : "write-only");
	expect_attr("geometry", format("%dx%d", cols, rows));
	expect_eq(!!strstr(attr_get("font_table_available"), "english-russian"), !rig->ks0066);
	expect_eq(panel().backlight, backlight);
	overlays_remove();
}

// SPDX-License-Identifier: GPL-2.0
/*
 * The manual's commands. One follows "$ ", and the lines under it are what it
 * prints, or between bars what the display then shows. A picture in a frame
 * is the whole display, after the commands above it.
 *
 * They run on what the README sets up: the overlay ws0010-gpio, with no
 * parameter.
 */

#include "rig.h"

static const struct {
	const char *name;
	int frames;
} pages[] = {
	{ "README.md", .frames = 1 },
	{ "fonts.rst" }, { "overflow.rst" }, { "protocol.rst" }, { "settings.rst" },
	{ "sharing.rst" }, { "troubleshooting.rst" },
};

static char *next_line(char **text)
{
	char *line = strsep(text, "\n");

	return line ? line + strspn(line, " ") : NULL;
}

/* Return: the line after the command and its results. */
static char *run(const char *command, char **text)
{
	char *output = "", *glass = "", *line;

	context("%s", command);
	shell("(%s) > /tmp/output", command);

	while ((line = next_line(text)) && *line && !strchr("$`", *line)) {
		if (*line == '|')
			glass = format("%s%s", glass, line + 1);
		else
			output = format("%s%s\n", output, line);
	}

	if (strcmp(read_file("/tmp/output"), output))
		fail("it printed: %s", read_file("/tmp/output"));
	if (*glass)
		expect_glass(strndup(glass, strlen(glass) - 1));
	return line;
}

static bool starts_with(const char *line, const char *start)
{
	return line && !strncmp(line, start, strlen(start));
}

/* @text is what follows @top, the frame's first line. */
static void expect_frame(const char *top, char **text)
{
	const int side = strlen("│");
	char *glass = "", *line;
	int rows = 0;

	context("the picture in a frame");
	while (starts_with(line = next_line(text), "│"))
		glass = format("%s%s%.*s", glass, rows++ ? "|" : "",
			       (int)strlen(line) - 2 * side, line + side);

	expect_eq(strlen(top) / strlen("─") - 2, panel().cols);
	expect_eq(rows, panel().rows);
	expect_glass(glass);
}

static void set_up_as_the_readme_says(void)
{
	expect(strstr(read_file("/docs/README.md"), "echo dtoverlay=ws0010-gpio |"));
	rig_prepare(&(struct rig){ .settings = "pi_wiring=4" });
	shell("dtparam /dts/ws0010-gpio.dtbo /tmp/readme.dtbo");
	overlay_add_file("/tmp/readme.dtbo");
	rig_find();
}

TEST_EACH_OWN(the_commands_do_what_the_page_says, pages)
{
	char *text = read_file(format("/docs/%s", row->name));
	char *line = next_line(&text);
	int commands = 0, frames = 0;

	set_up_as_the_readme_says();
	learn_drawings("€");
	while (line) {
		if (starts_with(line, "$ ")) {
			line = run(line + 2, &text);
			commands++;
			continue;
		}
		if (starts_with(line, "┌")) {
			expect_frame(line, &text);
			frames++;
		}
		line = next_line(&text);
	}
	expect_ge(commands, 1);
	expect_eq(frames, row->frames);
}

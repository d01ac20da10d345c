// SPDX-License-Identifier: GPL-2.0
/*
 * The manual's commands. One follows "$ ", and the lines under it are what it
 * prints, or between bars what the glass then shows.
 */

#include "rig.h"

static const struct {
	const char *name;
} pages[] = {
	{ "README.md" }, { "fonts.rst" }, { "protocol.rst" }, { "troubleshooting.rst" },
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

TEST_EACH_OWN(the_commands_do_what_the_page_says, pages)
{
	char *text = read_file(format("/docs/%s", row->name));
	char *line = next_line(&text);
	int commands = 0;

	RIG(.readable = true);
	learn_drawings("€");
	while (line) {
		if (strncmp(line, "$ ", 2)) {
			line = next_line(&text);
			continue;
		}
		line = run(line + 2, &text);
		commands++;
	}
	expect_ge(commands, 1);
}

// SPDX-License-Identifier: GPL-2.0
/* lcdctl: choose the command. Each has a folder, and common/ is what they share. */

#include <errno.h>

#include "check/check.h"
#include "common/cli.h"
#include "glyph/glyph.h"
#include "overlay/overlay.h"
#include "report/report.h"
#include "test/test.h"

#define COMMANDS	"test, check, overlay, report or glyph"

static const struct command {
	const char *name;
	int (*run)(int argc, char **argv);
} commands[] = {
	{ "test", test_main },
	{ "check", check_main },
	{ "overlay", overlay_main },
	{ "report", report_main },
	{ "glyph", glyph_main },
	{ 0 }
};

int main(int argc, char **argv)
{
	const char *name;

	argv[0] = program_invocation_short_name;
	read_leading_options(argc, argv);
	if (optind >= argc)
		errx(EXIT_USAGE, "name a command: " COMMANDS "; see lcdctl --help");

	name = argv[optind];
	argv[optind] = argv[0];
	argv += optind;
	argc -= optind;
	optind = 0;

	for (const struct command *command = commands; command->name; command++)
		if (!strcmp(name, command->name))
			finish(command->run(argc, argv));
	errx(EXIT_USAGE, "no command \"%s\": name " COMMANDS, name);
}

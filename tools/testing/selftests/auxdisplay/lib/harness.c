// SPDX-License-Identifier: GPL-2.0
/* How a test ends early, by failing or by being skipped */

#include <stdarg.h>

#include "rig.h"

static char *doing;
char *skip_reason;
enum front front;

void context(const char *text, ...)
{
	va_list args;

	free(doing);
	va_start(args, text);
	expect(vasprintf(&doing, text, args) >= 0);
	va_end(args);
}

void fail_at(const char *file, int line, const char *text, ...)
{
	va_list args;

	printf("# %s:%d: ", file, line);
	va_start(args, text);
	vprintf(text, args);
	va_end(args);
	printf("\n");
	if (doing)
		printf("# at: %s\n", doing);
	rig_dump();
	exit(1);
}

void compare_at(const char *file, int line, const char *text, const char *op, long long left,
		long long right)
{
	if (left != right && !(*op == '<' && left < right) && !(*op == '>' && left > right))
		fail_at(file, line, "%s is %lld, and should be %s %lld", text, left, op, right);
}

void skip(const char *reason)
{
	snprintf(skip_reason, SKIP_REASON_MAX, "%s", reason);
	exit(0);
}

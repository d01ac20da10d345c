// SPDX-License-Identifier: GPL-2.0
/*
 * ws0010-test [--list] PATTERN... [--except PATTERN...]...
 *
 * Run, or only list, the tests that the first set of patterns selects and no later set does.
 * A pattern matches a whole name, or a name up to a dot. One that starts with '!' takes tests
 * out of its set again. Each other pattern of the first set must match a test.
 */

#include <fnmatch.h>
#include <stdarg.h>
#include <sys/wait.h>

#include "rig.h"

#define EXIT_SKIP	4
/* In guest time, which passes quickly when idle. The host has a limit of its own. */
#define TIMEOUT_S	7200

static struct test {
	char *name;
	enum front front;
	void (*run)(const void *arg);
	const void *arg;
} tests[4096];
static int nr_tests;
static const struct test *running;
static int number;
static char *doing;
enum front front;

void test_add(const char *file, const char *name, const char *row, enum front needs,
	      void (*run)(const void *), const void *arg)
{
	const char *suite = basename(file);

	if (!strncmp(suite, "test-", strlen("test-")))
		suite += strlen("test-");
	expect(nr_tests < ARRAY_SIZE(tests));
	tests[nr_tests++] = (struct test){
		format("%.*s.%s%s%s", (int)strlen(suite) - 2, suite, name, row ? "." : "",
		       row ?: ""),
		needs, run, arg,
	};
}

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
	printf("ok %d %s # SKIP %s\n", number, running->name, reason);
	exit(EXIT_SKIP);
}

enum result { PASSED, FAILED, SKIPPED, RESULTS };

static enum result run(const struct test *test)
{
	pid_t child;
	int status;

	running = test;
	number++;
	child = fork();
	if (!child) {
		if (test->front != ANY_FRONT && test->front != front)
			skip(test->front == OWN_FRONT ? "needs the driver's own front end" :
							"needs the kernel's charlcd core");
		setpgid(0, 0);
		alarm(TIMEOUT_S);
		log_open();
		test->run(test->arg);
		context("the end of the test");
		rig_finish();
		log_check();
		exit(0);
	}

	expect(waitpid(child, &status, 0) == child);
	kill(-child, SIGKILL);
	overlays_remove();

	if (WIFSIGNALED(status))
		printf("# killed by signal %d\n", WTERMSIG(status));
	if (WIFEXITED(status) && WEXITSTATUS(status) == EXIT_SKIP)
		return SKIPPED;
	printf("%sok %d %s\n", status ? "not " : "", number, test->name);
	return status ? FAILED : PASSED;
}

static bool matches(const struct test *test, const char *pattern)
{
	char prefix[strlen(pattern) + sizeof(".*")];

	snprintf(prefix, sizeof(prefix), "%s.*", pattern);
	return !fnmatch(pattern, test->name, 0) || !fnmatch(prefix, test->name, 0);
}

static bool ends_set(char **word)
{
	return !*word || !strcmp(*word, "--except");
}

static bool selects(char **set, const struct test *test)
{
	bool selected = false;

	for (char **word = set; !ends_set(word) && !selected; word++)
		selected = **word != '!' && matches(test, *word);
	for (char **word = set; !ends_set(word) && selected; word++)
		selected = **word != '!' || !matches(test, *word + 1);
	return selected;
}

static bool is_chosen(char **words, const struct test *test)
{
	bool chosen = selects(words, test);

	for (; *words && chosen; words++)
		chosen = !ends_set(words) || !selects(words + 1, test);
	return chosen;
}

/* Return: how many patterns of @set match no test. */
static int report_unmatched(char **set)
{
	int count = 0;

	for (; !ends_set(set); set++) {
		bool found = **set == '!';

		for (int i = 0; i < nr_tests && !found; i++)
			found = matches(&tests[i], *set);
		if (!found)
			printf("not ok %s # no test matches this pattern\n", *set);
		count += !found;
	}
	return count;
}

int main(int argc, char **argv)
{
	bool list = argc > 1 && !strcmp(argv[1], "--list");
	int count = 0, results[RESULTS] = {};
	char **words = argv + 1 + list;

	setvbuf(stdout, NULL, _IOLBF, 0);
	if (ends_set(words)) {
		fprintf(stderr, "usage: %s [--list] PATTERN... [--except PATTERN...]...\n", *argv);
		return 2;
	}

	printf("KTAP version 1\n");
	results[FAILED] = report_unmatched(words);
	for (int i = 0; i < nr_tests; i++)
		if (is_chosen(words, &tests[i]))
			tests[count++] = tests[i];

	if (list) {
		for (int i = 0; i < count; i++)
			printf("# test %s\n", tests[i].name);
		return !!results[FAILED];
	}
	if (!count && !results[FAILED]) {
		printf("1..0 # SKIP other jobs run all of its tests\n");
		return 0;
	}

	roms_load();
	front = access("/sys/module/ws0010/parameters/boot_message", F_OK) ? KERNEL_FRONT :
									     OWN_FRONT;
	printf("1..%d\n", count);
	for (int i = 0; i < count; i++)
		results[run(&tests[i])]++;
	return results[FAILED] || !results[PASSED];
}

// SPDX-License-Identifier: GPL-2.0
/*
 * ws0010-test [--list] [PATTERN... [--except PATTERN...]...]
 *
 * The tests that drive an emulated panel. Without that panel they are all skipped.
 *
 * Run, or only list, the tests that the first set of patterns selects and no later set does;
 * with no pattern, every test. A pattern matches a whole name, or a name up to a dot. One that
 * starts with '!' takes tests out of its set again. Each other pattern of the first set must
 * match a test.
 */

#include <fnmatch.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "rig.h"
#include "kselftest.h"

/* In guest time, which passes quickly when idle. The host has a limit of its own. */
#define TIMEOUT_S	7200

static struct test {
	char *name;
	enum front front;
	void (*run)(const void *arg);
	const void *arg;
} tests[4096];
static int nr_tests;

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

static void __noreturn run_in_child(const struct test *test)
{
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

static void run(const struct test *test)
{
	pid_t child;
	int status;

	*skip_reason = '\0';
	child = fork();
	if (!child)
		run_in_child(test);

	expect(child > 0 && waitpid(child, &status, 0) == child);
	kill(-child, SIGKILL);
	overlays_remove();

	if (WIFSIGNALED(status))
		ksft_print_msg("killed by signal %d\n", WTERMSIG(status));
	if (!status && *skip_reason)
		ksft_test_result_skip("%s: %s\n", test->name, skip_reason);
	else
		ksft_test_result(!status, "%s\n", test->name);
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

static bool matches_nothing(const char *pattern)
{
	for (int i = 0; i < nr_tests; i++)
		if (matches(&tests[i], pattern))
			return false;
	return *pattern != '!';
}

/* A pattern that matches nothing counts as a test that failed. */
static void plan(char **set, int count)
{
	for (char **word = set; !ends_set(word); word++)
		count += matches_nothing(*word);
	ksft_set_plan(count);

	for (char **word = set; !ends_set(word); word++)
		if (matches_nothing(*word))
			ksft_test_result_fail("%s # no test matches this pattern\n", *word);
}

static int list_tests(char **words)
{
	plan(words, 0);
	for (int i = 0; i < nr_tests; i++)
		if (is_chosen(words, &tests[i]))
			ksft_print_msg("test %s\n", tests[i].name);
	return ksft_get_fail_cnt() ? KSFT_FAIL : KSFT_PASS;
}

static void skip_all_unless_emulated(void)
{
	if (access("/sys/kernel/debug/lcdsim", F_OK))
		ksft_exit_skip("there is no emulated panel\n");
	/* The tests bind displays of their own, and take /dev/lcd to be the first of them. */
	if (!access("/dev/lcd", F_OK))
		ksft_exit_skip("another display has /dev/lcd\n");
}

static int run_tests(char **words)
{
	int count = 0;

	skip_all_unless_emulated();
	skip_reason = mmap(NULL, SKIP_REASON_MAX, PROT_READ | PROT_WRITE,
			   MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	expect(skip_reason != MAP_FAILED);
	roms_load();
	front = access("/sys/module/ws0010/parameters/boot_message", F_OK) ? KERNEL_FRONT :
									     OWN_FRONT;

	for (int i = 0; i < nr_tests; i++)
		count += is_chosen(words, &tests[i]);
	plan(words, count);
	for (int i = 0; i < nr_tests; i++)
		if (is_chosen(words, &tests[i]))
			run(&tests[i]);

	ksft_print_cnts();
	if (ksft_get_fail_cnt())
		return KSFT_FAIL;
	return count && !ksft_get_pass_cnt() ? KSFT_SKIP : KSFT_PASS;
}

int main(int argc, char **argv)
{
	bool list = argc > 1 && !strcmp(argv[1], "--list");
	char **words = argc > 1 + list ? argv + 1 + list : (char *[]){ "*", NULL };

	if (**words == '-') {
		fprintf(stderr, "usage: %s [--list] [PATTERN... [--except PATTERN...]...]\n",
			*argv);
		return 2;
	}

	setvbuf(stdout, NULL, _IOLBF, 0);
	ksft_print_header();
	return list ? list_tests(words) : run_tests(words);
}

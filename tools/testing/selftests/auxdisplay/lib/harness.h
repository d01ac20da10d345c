/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The tests that runner.c runs. Each has a process of its own, and fails if a
 * panel counted a breach or the kernel logged a warning that it did not expect.
 */

#ifndef HARNESS_H
#define HARNESS_H

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1U << (n))
#define FORMAT(n)		__attribute__((format(printf, n, (n) + 1)))
#define __noreturn		__attribute__((__noreturn__))

/* A test that needs the front end that is not loaded is reported as skipped. */
enum front { ANY_FRONT, OWN_FRONT, KERNEL_FRONT };

/* The file test-a.c has the tests a.*, and one with a table has a.name.row for each row. */
void test_add(const char *file, const char *name, const char *row, enum front front,
	      void (*run)(const void *), const void *arg);

#define TEST_FOR(front, name)							\
	static void name(const void *unused);					\
	static void __attribute__((constructor)) add_##name(void)		\
	{									\
		test_add(__FILE__, #name, NULL, front, name, NULL);		\
	}									\
	static void name(const void *unused)

/* The rows of @table have a name, and the test sees its own as "row". */
#define TEST_EACH_FOR(front, test, table)					\
	static void test(typeof(&(table)[0]) row);				\
	static void __attribute__((constructor)) add_##test(void)		\
	{									\
		for (size_t i = 0; i < ARRAY_SIZE(table); i++)			\
			test_add(__FILE__, #test, (table)[i].name, front,	\
				 (void *)test, &(table)[i]);			\
	}									\
	static void test(typeof(&(table)[0]) row)

#define TEST(name)			TEST_FOR(ANY_FRONT, name)
#define TEST_OWN(name)			TEST_FOR(OWN_FRONT, name)
#define TEST_EACH(name, table)		TEST_EACH_FOR(ANY_FRONT, name, table)
#define TEST_EACH_OWN(name, table)	TEST_EACH_FOR(OWN_FRONT, name, table)

extern enum front front;
/* In memory that a test shares with the runner; empty unless the test was skipped */
extern char *skip_reason;
#define SKIP_REASON_MAX		128

void __noreturn fail_at(const char *file, int line, const char *format, ...) FORMAT(3);
void __noreturn skip(const char *reason);
/* Say what the test is at, for the report of a failure. */
void context(const char *format, ...) FORMAT(1);
void compare_at(const char *file, int line, const char *text, const char *op, long long left,
		long long right);

#define fail(...)		fail_at(__FILE__, __LINE__, __VA_ARGS__)
#define expect(truth)		((truth) ? (void)0 : fail("not so: %s (errno %d)", #truth, errno))
#define expect_eq(a, b)		compare_at(__FILE__, __LINE__, #a, "==", a, b)
#define expect_le(a, b)		compare_at(__FILE__, __LINE__, #a, "<=", a, b)
#define expect_ge(a, b)		compare_at(__FILE__, __LINE__, #a, ">=", a, b)
#define expect_error(call, e)	expect_eq((call) < 0 ? errno : 0, e)

/* The log takes ten refusals in five seconds. */
#define LOG_BURST	10
#define LOG_PERIOD_MS	5500

/* Take the kernel's messages that hold @text off the record. Return: how many. */
int log_take(const char *text);
void log_check(void);
void log_open(void);

/* system.c */
char *format(const char *format, ...) FORMAT(1);
/* Return: the file's text, or NULL. */
char *read_file(const char *path);
/* Return: 0, or -1 and errno. */
int write_file(const char *path, const void *bytes, size_t len);
int write_text(const char *path, const char *text);
void shell(const char *format, ...) FORMAT(1);
void sleep_ms(unsigned int ms);
uint64_t now_ns(void);
/* Sleep for a few seconds, by suspend-to-idle. */
void suspend(void);
/* Wait for a child, which must have succeeded. */
void join(pid_t child);

/* The same numbers for the same seed, everywhere */
void seed(uint64_t value);
unsigned int pick(unsigned int count);

#endif

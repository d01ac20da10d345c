// SPDX-License-Identifier: GPL-2.0
/* What the kernel has logged since the test began */

#include <syslog.h>

#include "harness.h"

static struct message {
	int level;
	char *text;
} messages[4096];
static int count, kmsg;

void log_open(void)
{
	kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	expect(kmsg >= 0 && lseek(kmsg, 0, SEEK_END) >= 0);
}

static void log_read(void)
{
	char record[2048];
	ssize_t len;

	while ((len = read(kmsg, record, sizeof(record) - 1)) > 0) {
		record[len] = '\0';
		record[strcspn(record, "\n")] = '\0';
		expect(count < ARRAY_SIZE(messages));
		messages[count].level = LOG_PRI(atoi(record));
		messages[count++].text = strdup(strchr(record, ';') + 1);
	}
	expect(errno == EAGAIN);
}

int log_take(const char *text)
{
	int kept = 0, before;

	log_read();
	before = count;
	for (int i = 0; i < before; i++)
		if (!strstr(messages[i].text, text))
			messages[kept++] = messages[i];
	count = kept;
	return before - kept;
}

void log_check(void)
{
	bool warned = false;

	log_read();
	for (int i = 0; i < count; i++) {
		/* In real time, that one tells only that the host was busy. */
		if (messages[i].level > LOG_WARNING || strstr(messages[i].text, "interrupt took"))
			continue;
		printf("# kernel: %s\n", messages[i].text);
		warned = true;
	}
	if (warned)
		fail("the kernel warned");
}

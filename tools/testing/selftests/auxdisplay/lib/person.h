/* SPDX-License-Identifier: GPL-2.0 */
/* A person who sits through lcdctl test, and sees only the terminal and the glass */

#ifndef PERSON_H
#define PERSON_H

#include "lcdctl.h"

#define PART_NUMBER	"XY-1602 rev. B"

/* What the last sitting took, and what the panel counted in it */
extern struct sitting {
	int questions;
	int waited_ms;		/* for lcdctl */
	int bytes_while_still;	/* written to RAM */
	int last_clears;	/* before the last screen */
} sitting;

/*
 * Run a shell command as the user. That is root, unless $AS_USER names a program
 * that takes the command and runs it as another.
 */
void as_user(const char *command);

/*
 * Answer each question, and leave all that was printed in "output". @meddle may be
 * NULL. It gets what has been printed since the last answer, whenever that grows.
 *
 * Return: the exit status, or 128 and the signal.
 */
int sit_through_test(void (*meddle)(const char *said, pid_t lcdctl));

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Asking the user, and keeping the answers */

#ifndef ANSWERS_H
#define ANSWERS_H

#include <stdbool.h>

/*
 * Return: whether the answer is yes. It is kept under @topic. Once the test has
 * stopped, nothing more is asked, and all is no.
 */
bool ask(const char *topic, const char *question);
/* The same, calling @each_second for as long as there is no answer */
bool ask_while(const char *topic, const char *question, void (*each_second)(void));
/* Take any line, and keep it under @topic. */
void ask_for_text(const char *topic, const char *question);
void answers_add(const char *topic, const char *answer);
/* A question could not be put. */
void answers_skip(const char *topic);
bool answers_skipped(void);

/* Return: why there will be no more answers, or NULL. */
const char *answers_stopped(void);
void answers_print(void);

#endif

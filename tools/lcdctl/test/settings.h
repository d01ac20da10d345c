/* SPDX-License-Identifier: GPL-2.0 */
/* Settings that the test changes. They are put back however the program ends. */

#ifndef SETTINGS_H
#define SETTINGS_H

#include <stdbool.h>

/* Return: whether it now has that value. If not, the user has been told. */
bool setting_change(const char *name, const char *value);
void settings_restore(void);

#endif

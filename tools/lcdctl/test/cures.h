/* SPDX-License-Identifier: GPL-2.0 */
/* For each fault, its likely cause and its cure. These print that, and keep the finding. */

#ifndef CURES_H
#define CURES_H

#include <stdbool.h>

void cure_no_response(void);
void cure_no_text(void);
void cure_wrong_letters(void);
void cure_dead_dots(void);
/* A count that the user did not find among those offered is 0. */
void cure_size(int cols, int rows);
void cure_layout(void);
void cure_row_order(void);
void cure_glyphs(void);
void cure_cursor(void);
void cure_backlight(void);
/* @table is NULL for a ROM that is not known. */
void cure_rom(const char *table);
void cure_western_tables(void);
void cure_tables(const char *good_table);
void cure_flicker(void);

bool any_cure(void);

#endif

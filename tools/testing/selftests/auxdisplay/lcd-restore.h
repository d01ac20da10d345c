/* SPDX-License-Identifier: GPL-2.0 */
/* Leaving the display as lcd-test found it, however the tests end */

#ifndef LCD_RESTORE_H
#define LCD_RESTORE_H

/* Note the settings and the text, and open the display. Return: 0, or an errno from open(). */
int lcd_save_and_open(void);
/* Return: the user's text, a line for each row. */
const char *lcd_saved_text(void);
/* Call @run_tests in a child, and then put everything back. Return: the exit status. */
int lcd_run_and_restore(int (*run_tests)(void));
/* Each test calls this first. It undoes the last one's settings. Return: 0, or an errno. */
int lcd_enter_test(void);

#endif

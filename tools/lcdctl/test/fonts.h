/* SPDX-License-Identifier: GPL-2.0 */
/* Which ROM an LCD has, and whether an OLED has all its tables */

#ifndef FONTS_H
#define FONTS_H

void test_fonts(void);

#endif

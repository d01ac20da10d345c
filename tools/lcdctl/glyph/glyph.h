/* SPDX-License-Identifier: GPL-2.0 */
/* lcdctl glyph */

#ifndef GLYPH_H
#define GLYPH_H

int glyph_main(int argc, char **argv);

#endif

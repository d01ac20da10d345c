/* SPDX-License-Identifier: GPL-2.0 */
/* Characters that are other forms of plainer ones */

#ifndef _WS0010_VARIANTS_H
#define _WS0010_VARIANTS_H

#include <linux/types.h>

#define WS0010_SPELLING_MAX	8

/**
 * ws0010_variant_plain() - find the one character that another is a form of
 * @ch: any code point, such as a bold letter or an Arabic digit
 * @loss: receives the &enum ws0010_loss of showing the result in its place
 *
 * Return: the plain character, or 0 if there is none.
 */
u32 ws0010_variant_plain(u32 ch, unsigned int *loss);

/**
 * ws0010_variant_spell() - find the several characters that one is a form of
 * @before: the character that it follows
 * @ch: any code point, such as a ligature or a circled 10
 * @chars: receives them
 *
 * Return: how many, or 0 if @ch has no spelling.
 */
unsigned int ws0010_variant_spell(u32 before, u32 ch, u32 chars[WS0010_SPELLING_MAX]);

#endif /* _WS0010_VARIANTS_H */

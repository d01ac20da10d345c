/* SPDX-License-Identifier: GPL-2.0 */
/* As much of Unicode as a character display needs. */

#ifndef _WS0010_UNICODE_H
#define _WS0010_UNICODE_H

#include <linux/types.h>

/* The combining marks of voiced and semi-voiced kana */
#define WS0010_VOICED_MARK	0x3099
#define WS0010_SEMI_VOICED_MARK	0x309a

/**
 * ws0010_unicode_is_zero_width() - tell whether a character takes no cell
 * @ch: any code point
 *
 * Return: true for the byte-order mark, the soft hyphen, format characters,
 * variation selectors, skin tones, tags and combining marks, those of kana too.
 */
bool ws0010_unicode_is_zero_width(u32 ch);

/**
 * ws0010_unicode_compose() - join a letter and a combining mark
 * @base: the letter, which may itself be composed
 * @mark: the code point that follows it
 *
 * Covers Latin, modern Greek, Cyrillic and kana.
 *
 * Return: the canonical composition, or 0 if there is none.
 */
u32 ws0010_unicode_compose(u32 base, u32 mark);

/**
 * ws0010_unicode_voicing() - split a voiced or semi-voiced kana
 * @ch: any code point
 * @base: receives the unvoiced kana, of the same script as @ch
 *
 * The ROMs show such a kana in two cells: the base, then the mark.
 *
 * Return: %WS0010_VOICED_MARK or %WS0010_SEMI_VOICED_MARK. For any other
 * character 0, and @base is left as it was.
 */
u32 ws0010_unicode_voicing(u32 ch, u32 *base);

/**
 * ws0010_unicode_simplify() - find a stand-in that is one step plainer
 * @ch: any code point
 *
 * Call it again on the result until that can be shown. Every chain ends.
 *
 * Return: the stand-in, or 0 if there is none.
 */
u32 ws0010_unicode_simplify(u32 ch);

#endif /* _WS0010_UNICODE_H */

/* SPDX-License-Identifier: GPL-2.0 */
/* As much of Unicode as a character display needs. */

#ifndef _WS0010_UNICODE_H
#define _WS0010_UNICODE_H

#include <linux/errno.h>
#include <linux/types.h>

/* The combining marks of voiced and semi-voiced kana */
#define WS0010_VOICED_MARK	0x3099
#define WS0010_SEMI_VOICED_MARK	0x309a

#define WS0010_BRAILLE_BLANK	0x2800
#define WS0010_BRAILLE_LAST	0x28ff

/* The regional indicators, two of which make a flag */
#define WS0010_FLAG_LETTER_A	0x1f1e6
#define WS0010_FLAG_LETTER_Z	0x1f1ff

/*
 * Stand-ins and drawings are numbered in 16 bits. Emoji that no such character
 * stands for take numbers from the surrogates, which decoded text never holds.
 */
enum {
	WS0010_ICON_BATTERY = 0xd800,
	WS0010_ICON_BATTERY_LOW,
	WS0010_ICON_BELL,
	WS0010_ICON_DROP,
	WS0010_ICON_FOG,
	WS0010_ICON_LOCK,
	WS0010_ICON_MUTE,
	WS0010_ICON_PERSON,
	WS0010_ICON_PLUG,
	WS0010_ICON_REPEAT,
	WS0010_ICON_SHUFFLE,
	WS0010_ICON_SIGNAL,
	WS0010_ICON_SPEAKER,
	WS0010_ICON_THERMOMETER,
	WS0010_ICON_UNLOCK,
	WS0010_ICON_WIND,
};

/**
 * enum ws0010_loss - what a reader loses by one step to a stand-in
 * @WS0010_LOSS_NONE: it looks or means the same: Latin A for Cyrillic A
 * @WS0010_LOSS_STYLE: another form of the same: a straight quote for a curly one
 * @WS0010_LOSS_ACCENT: an accent or a like detail is missing
 * @WS0010_LOSS_LOOK_ALIKE: another character of about the same shape
 * @WS0010_LOSS_SUBSTITUTE: a Latin letter of like sound, or a hint at a symbol
 * @WS0010_LOSS_ALL: a question mark
 *
 * These are weights. Those of several steps add up, to less than %WS0010_LOSS_ALL.
 */
enum ws0010_loss {
	WS0010_LOSS_NONE = 0,
	WS0010_LOSS_STYLE = 1,
	WS0010_LOSS_ACCENT = 3,
	WS0010_LOSS_LOOK_ALIKE = 8,
	WS0010_LOSS_SUBSTITUTE = 24,
	WS0010_LOSS_ALL = 64,
};

/**
 * enum ws0010_emoji_state - what the text so far ends in
 * @WS0010_EMOJI_NONE: nothing that could go on as an emoji; the state to start from
 * @WS0010_EMOJI_KEY: a digit, # or *, which a keycap may follow
 * @WS0010_EMOJI_PICTURE: an emoji
 * @WS0010_EMOJI_JOINER: an emoji and a zero-width joiner
 * @WS0010_EMOJI_HALF_FLAG: the first of a flag's two letters
 */
enum ws0010_emoji_state {
	WS0010_EMOJI_NONE,
	WS0010_EMOJI_KEY,
	WS0010_EMOJI_PICTURE,
	WS0010_EMOJI_JOINER,
	WS0010_EMOJI_HALF_FLAG,
};

/* Return: where @ch is in a string of 16-bit characters, or -ENOENT. */
static inline int ws0010_char_index(const u16 *chars, u32 ch)
{
	int i;

	for (i = 0; chars[i]; i++)
		if (chars[i] == ch)
			return i;

	return -ENOENT;
}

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
 * ws0010_unicode_continues_emoji() - follow joined emoji, flags and keycaps
 * @state: what came before @ch; updated
 * @ch: the next code point of the text, whatever it is
 *
 * Return: true if @ch belongs to the emoji before it, and so takes no cell.
 */
bool ws0010_unicode_continues_emoji(enum ws0010_emoji_state *state, u32 ch);

/**
 * ws0010_unicode_stand_in() - find a stand-in that is one step plainer
 * @ch: any code point
 * @loss: receives the &enum ws0010_loss of the step
 *
 * Call it again on the result until that can be shown. Every chain ends.
 *
 * Return: the stand-in, which fits in 16 bits, or 0 if there is none.
 */
u32 ws0010_unicode_stand_in(u32 ch, unsigned int *loss);

/* The same, for a caller that does not weigh the loss */
static inline u32 ws0010_unicode_simplify(u32 ch)
{
	unsigned int loss;

	return ws0010_unicode_stand_in(ch, &loss);
}

#endif /* _WS0010_UNICODE_H */

// SPDX-License-Identifier: GPL-2.0
/*
 * Zero-width characters, composition, joined emoji, and plainer stand-ins.
 *
 * Most tables are pairs of strings of one length, to be read in columns. The
 * kernel is built with -fshort-wchar, so L"" is an array of u16. Escapes stand
 * for what an editor might normalise. An empty entry ends each table.
 */

#include <linux/types.h>

#include "stand-ins.h"
#include "unicode.h"
#include "variants.h"

#define WS0010_HIRAGANA_TO_KATAKANA	(0x30a1 - 0x3041)
#define WS0010_FULL_WIDTH_TO_ASCII	(0xff01 - '!')
#define WS0010_ZERO_WIDTH_JOINER	0x200d

struct ws0010_composition {
	u16 mark;
	const u16 *composed;
	const u16 *bases;
};

/* Marks of scripts that no ROM has are left to show as '?', like their letters. */
static const struct ws0010_char_range ws0010_zero_width[] = {
	{ 0x000ad, 0x000ad },	/* soft hyphen */
	{ 0x00300, 0x0036f },	/* accents */
	{ 0x00483, 0x00489 },	/* Cyrillic marks */
	{ 0x00591, 0x005bd },	/* Hebrew points, between punctuation */
	{ 0x005bf, 0x005bf },
	{ 0x005c1, 0x005c2 },
	{ 0x005c4, 0x005c5 },
	{ 0x005c7, 0x005c7 },
	{ 0x0061c, 0x0061c },	/* Arabic letter mark, a direction control */
	{ 0x0180b, 0x0180f },	/* Mongolian variation selectors */
	{ 0x01ab0, 0x01aff },	/* more accents */
	{ 0x01dc0, 0x01dff },
	{ 0x0200b, 0x0200f },	/* zero-width space, joiners, direction marks */
	{ 0x0202a, 0x0202e },	/* direction embedding and override */
	{ 0x02060, 0x0206f },	/* word joiner, invisible operators, isolates */
	{ 0x020d0, 0x020ff },	/* marks for symbols, such as the keycap */
	{ 0x02de0, 0x02dff },	/* combining Cyrillic letters */
	{ 0x0302a, 0x0302d },	/* tone marks */
	{ 0x03099, 0x0309a },	/* voicing marks */
	{ 0x0fe00, 0x0fe0f },	/* variation selectors */
	{ 0x0fe20, 0x0fe2f },	/* half marks */
	{ 0x0feff, 0x0feff },	/* byte-order mark */
	{ 0x0fff9, 0x0fffb },	/* annotation controls */
	{ 0x1f3fb, 0x1f3ff },	/* skin tones */
	{ 0xe0000, 0xe007f },	/* tags */
	{ 0xe0100, 0xe01ef },	/* more variation selectors */
	{ }
};

/* The blocks that emoji come from. Some other symbols are among them, which does no harm. */
static const struct ws0010_char_range ws0010_pictures[] = {
	{ 0x02190, 0x021ff },	/* arrows */
	{ 0x02300, 0x023ff },	/* technical signs */
	{ 0x025a0, 0x027bf },	/* shapes, symbols and dingbats */
	{ 0x02b00, 0x02bff },	/* more symbols and arrows */
	{ 0x1f000, 0x1faff },
	{ }
};

/* A letter with two accents is listed twice if they may come in either order. */
static const struct ws0010_composition ws0010_accented[] = {
	/* Grave */
	{ 0x0300, L"ÀÈÌÒÙàèìòùǛǜǸǹЀЍѐѝḔ",
		  L"AEIOUaeiouÜüNnЕИеиĒ" },
	{ 0x0300, L"ḕṐṑẀẁẦầẰằỀềỒồỜờỪừỲỳ",
		  L"ēŌōWwÂâĂăÊêÔôƠơƯưYy" },
	/* Acute */
	{ 0x0301, L"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚś",
		  L"AEIOUYaeiouyCcLlNnRrSs" },
	{ 0x0301, L"ŹźǗǘǴǵǺǻǼǽǾǿḈḉḖḗḮḯḰḱḾḿ",
		  L"ZzÜüGgÅåÆæØøÇçĒēÏïKkMm" },
	{ 0x0301, L"ṌṍṒṓṔṕṸṹẂẃẤấẮắẾếỐốỚớỨứ",
		  L"ÕõŌōPpŨũWwÂâĂăÊêÔôƠơƯư" },
	{ 0x0301, L"ΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќ",
		  L"ΑΕΗΙΟΥΩϊαεηιϋουωГКгк" },
	/* Circumflex */
	{ 0x0302, L"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẐẑẬậỆệỘộ",
		  L"AEIOUaeiouCcGgHhJjSsWwYyZzẠạẸẹỌọ" },
	/* Tilde */
	{ 0x0303, L"ÃÑÕãñõĨĩŨũṼṽẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ",
		  L"ANOanoIiUuVvÂâĂăEeÊêÔôƠơƯưYy" },
	/* Macron */
	{ 0x0304, L"ĀāĒēĪīŌōŪūǕǖǞǟǠǡǢǣǬ",
		  L"AaEeIiOoUuÜüÄäȦȧÆæǪ" },
	{ 0x0304, L"ǭȪȫȬȭȰȱȲȳӢӣӮӯḠḡḸḹṜṝ",
		  L"ǫÖöÕõȮȯYyИиУуGgḶḷṚṛ" },
	/* Breve */
	{ 0x0306, L"ĂăĔĕĞğĬĭŎŏŬŭЎЙйўӁӂӐӑӖӗḜḝẶặ",
		  L"AaEeGgIiOoUuУИиуЖжАаЕеȨȩẠạ" },
	/* Dot above */
	{ 0x0307, L"ĊċĖėĠġİŻżȦȧȮȯḂḃḊḋḞḟḢḣṀṁ",
		  L"CcEeGgIZzAaOoBbDdFfHhMm" },
	{ 0x0307, L"ṄṅṖṗṘṙṠṡṤṥṦṧṨṩṪṫẆẇẊẋẎẏẛ",
		  L"NnPpRrSsŚśŠšṢṣTtWwXxYyſ" },
	/* Diaeresis */
	{ 0x0308, L"ÄËÏÖÜäëïöüÿŸḦḧṎṏṺṻẄẅẌẍẗ",
		  L"AEIOUaeiouyYHhÕõŪūWwXxt" },
	{ 0x0308, L"ΪΫϊϋЁЇёїӒӓӚӛӜӝӞӟӤӥӦӧӪӫӬӭӰӱӴӵӸӹ",
		  L"ΙΥιυЕІеіАаӘәЖжЗзИиОоӨөЭэУуЧчЫы" },
	/* Hook above */
	{ 0x0309, L"ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ",
		  L"AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy" },
	/* Ring above */
	{ 0x030a, L"ÅåŮůẘẙ",
		  L"AaUuwy" },
	/* Double acute */
	{ 0x030b, L"ŐőŰűӲӳ",
		  L"OoUuУу" },
	/* Caron */
	{ 0x030c, L"ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔǙǚǦǧǨǩǮǯǰȞȟ",
		  L"CcDdEeLlNnRrSsTtZzAaIiOoUuÜüGgKkƷʒjHh" },
	/* Double grave */
	{ 0x030f, L"ȀȁȄȅȈȉȌȍȐȑȔȕѶѷ",
		  L"AaEeIiOoRrUuѴѵ" },
	/* Inverted breve */
	{ 0x0311, L"ȂȃȆȇȊȋȎȏȒȓȖȗ",
		  L"AaEeIiOoRrUu" },
	/* Horn */
	{ 0x031b, L"ƠơƯưỚớỜờỞởỠỡỢợỨứỪừỬửỮữỰự",
		  L"OoUuÓóÒòỎỏÕõỌọÚúÙùỦủŨũỤụ" },
	/* Dot below */
	{ 0x0323, L"ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣ",
		  L"BbDdHhKkLlMmNnRrSs" },
	{ 0x0323, L"ṨṩṬṭṾṿẈẉẒẓẠạẬậẶặẸẹ",
		  L"ṠṡTtVvWwZzAaÂâĂăEe" },
	{ 0x0323, L"ỆệỊịỌọỘộỢợỤụỰựỴỵ",
		  L"ÊêIiOoÔôƠơUuƯưYy" },
	/* Diaeresis below */
	{ 0x0324, L"Ṳṳ",
		  L"Uu" },
	/* Ring below */
	{ 0x0325, L"Ḁḁ",
		  L"Aa" },
	/* Comma below */
	{ 0x0326, L"ȘșȚț",
		  L"SsTt" },
	/* Cedilla */
	{ 0x0327, L"ÇçĢģĶķĻļŅņŖŗŞşŢţȨȩḈḉḐḑḜḝḨḩ",
		  L"CcGgKkLlNnRrSsTtEeĆćDdĔĕHh" },
	/* Ogonek */
	{ 0x0328, L"ĄąĘęĮįŲųǪǫǬǭ",
		  L"AaEeIiUuOoŌō" },
	/* Circumflex below */
	{ 0x032d, L"ḒḓḘḙḼḽṊṋṰṱṶṷ",
		  L"DdEeLlNnTtUu" },
	/* Breve below */
	{ 0x032e, L"Ḫḫ",
		  L"Hh" },
	/* Tilde below */
	{ 0x0330, L"ḚḛḬḭṴṵ",
		  L"EeIiUu" },
	/* Macron below */
	{ 0x0331, L"ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ",
		  L"BbDdKkLlNnRrTtZzh" },
	{ }
};

static const struct ws0010_composition ws0010_voiced[] = {
	{ 0x3099, L"ゔがぎぐげござじずぜぞだぢづでどばびぶべぼゞ",
		  L"うかきくけこさしすせそたちつてとはひふへほゝ" },
	{ 0x3099, L"ヴガギグゲゴザジズゼゾダヂヅデドバビブベボ",
		  L"ウカキクケコサシスセソタチツテトハヒフヘホ" },
	{ 0x3099, L"ヷヸヹヺヾ",
		  L"ワヰヱヲヽ" },
	{ 0x309a, L"ぱぴぷぺぽ",
		  L"はひふへほ" },
	{ 0x309a, L"パピプペポ",
		  L"ハヒフヘホ" },
	{ }
};

static bool ws0010_char_between(u32 ch, u32 first, u32 last)
{
	return ch >= first && ch <= last;
}

static const struct ws0010_char_range *
ws0010_char_range_find(const struct ws0010_char_range *range, u32 ch)
{
	for (; range->first && ch >= range->first; range++)
		if (ch <= range->last)
			return range;

	return NULL;
}

/* Return the mark and set @base, or return 0. */
static u32 ws0010_decompose(const struct ws0010_composition *entry, u32 ch, u32 *base)
{
	for (; entry->mark; entry++) {
		int i = ws0010_char_index(entry->composed, ch);

		if (i >= 0) {
			*base = entry->bases[i];
			return entry->mark;
		}
	}

	return 0;
}

static const struct ws0010_stand_in *ws0010_stand_in_table(u32 ch)
{
	if (ch < 0x0370)
		return ws0010_plain_latin;
	if (ch < 0x0400)
		return ws0010_plain_greek;
	if (ch < 0x0530)
		return ws0010_plain_cyrillic;
	if (ch < 0x0600)
		return ws0010_plain_hebrew;
	if (ch < 0x2000)
		return ws0010_plain_latin;
	if (ch < 0x2500)
		return ws0010_plain_signs;
	if (ch < 0x3000)
		return ws0010_plain_pictures;

	return ws0010_plain_east_asian;
}

static u32 ws0010_stand_in_find(u32 ch, unsigned int *loss)
{
	const struct ws0010_stand_in *entry;
	const struct ws0010_char_range *range;

	for (entry = ws0010_stand_in_table(ch); entry->chars; entry++) {
		int i = ws0010_char_index(entry->chars, ch);

		if (i >= 0) {
			*loss = entry->loss;
			return entry->plain[i];
		}
	}

	range = ws0010_char_range_find(ws0010_plain_ranges, ch);
	if (!range)
		return 0;

	*loss = range->loss;

	return range->plain;
}

bool ws0010_unicode_is_zero_width(u32 ch)
{
	return ws0010_char_range_find(ws0010_zero_width, ch);
}

u32 ws0010_unicode_compose(u32 base, u32 mark)
{
	const struct ws0010_composition *entry;

	if (ws0010_char_between(mark, 0x0300, 0x036f))
		entry = ws0010_accented;
	else if (mark == WS0010_VOICED_MARK || mark == WS0010_SEMI_VOICED_MARK)
		entry = ws0010_voiced;
	else
		return 0;

	for (; entry->mark; entry++) {
		int i;

		if (entry->mark != mark)
			continue;

		i = ws0010_char_index(entry->bases, base);
		if (i >= 0)
			return entry->composed[i];
	}

	return 0;
}

u32 ws0010_unicode_voicing(u32 ch, u32 *base)
{
	if (!ws0010_char_between(ch, 0x3040, 0x30ff))
		return 0;

	return ws0010_decompose(ws0010_voiced, ch, base);
}

bool ws0010_unicode_continues_emoji(enum ws0010_emoji_state *state, u32 ch)
{
	enum ws0010_emoji_state before = *state;

	if (ws0010_char_between(ch, WS0010_FLAG_LETTER_A, WS0010_FLAG_LETTER_Z)) {
		*state = before == WS0010_EMOJI_HALF_FLAG ? WS0010_EMOJI_NONE :
							    WS0010_EMOJI_HALF_FLAG;
		return before == WS0010_EMOJI_HALF_FLAG;
	}

	/* Selectors, skin tones, tags and the keycap leave a picture or a key what it is. */
	if (ws0010_unicode_is_zero_width(ch)) {
		if (before != WS0010_EMOJI_PICTURE && before != WS0010_EMOJI_KEY)
			*state = WS0010_EMOJI_NONE;
		else if (before == WS0010_EMOJI_PICTURE && ch == WS0010_ZERO_WIDTH_JOINER)
			*state = WS0010_EMOJI_JOINER;
		return *state != WS0010_EMOJI_NONE;
	}

	if (ws0010_char_range_find(ws0010_pictures, ch)) {
		*state = WS0010_EMOJI_PICTURE;
		return before == WS0010_EMOJI_JOINER;
	}

	*state = ws0010_char_between(ch, '0', '9') || ch == '#' || ch == '*' ? WS0010_EMOJI_KEY :
									       WS0010_EMOJI_NONE;

	return false;
}

u32 ws0010_unicode_stand_in(u32 ch, unsigned int *loss)
{
	u32 plain;

	/* The mark of a voiced kana is not lost: it has the next cell. */
	*loss = WS0010_LOSS_NONE;
	if (ws0010_unicode_voicing(ch, &plain))
		return plain;
	if (ws0010_char_between(ch, 0xff01, 0xff5e))
		return ch - WS0010_FULL_WIDTH_TO_ASCII;

	*loss = WS0010_LOSS_STYLE;
	if (ws0010_char_between(ch, 0x3041, 0x3096))
		return ch + WS0010_HIRAGANA_TO_KATAKANA;

	plain = ws0010_stand_in_find(ch, loss) ?: ws0010_variant_plain(ch, loss);
	if (plain)
		return plain;

	*loss = WS0010_LOSS_ACCENT;
	if ((ws0010_char_between(ch, 0x00c0, 0x04ff) || ws0010_char_between(ch, 0x1e00, 0x1eff)) &&
	    ws0010_decompose(ws0010_accented, ch, &plain))
		return plain;

	*loss = WS0010_LOSS_ALL;

	return 0;
}

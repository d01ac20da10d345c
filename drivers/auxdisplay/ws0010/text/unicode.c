// SPDX-License-Identifier: GPL-2.0
/*
 * Zero-width characters, composition, and plainer stand-ins.
 *
 * Most tables are pairs of strings of one length, to be read in columns. The
 * kernel is built with -fshort-wchar, so L"" is an array of u16. Escapes stand
 * for what an editor might normalise. An empty entry ends each table.
 */

#include <linux/errno.h>
#include <linux/types.h>

#include "unicode.h"

#define WS0010_HIRAGANA_TO_KATAKANA	(0x30a1 - 0x3041)
#define WS0010_FULL_WIDTH_TO_ASCII	(0xff01 - '!')

/* Tables of these are sorted. */
struct ws0010_char_range {
	u32 first;
	u32 last;
	u16 plain;
};

struct ws0010_composition {
	u16 mark;
	const u16 *composed;
	const u16 *bases;
};

struct ws0010_stand_in {
	const u16 *chars;
	const u16 *plain;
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

/* Below U+0500 */
static const struct ws0010_stand_in ws0010_plain_letters[] = {
	/* ASCII that some ROM lacks */
	{ L"\\{|}~",
	  L"/(!)-" },
	/* Signs of Latin-1; any stand-in for a fraction would read as another number */
	{ L"¡¢£¤¥¦§¨©ª«¬®¯°±²³´µ¶·¸¹º»¼½¾¿×÷",
	  L"!cL*Y|S\"Ca<-R-o+23'uP.,1o>????x/" },
	/* Ligatures, and letters with a stroke or of a shape of their own */
	{ L"ÆæÐðØøÞþßĐđĦħıĲĳĸĿŀŁ",
	  L"AaDdOoPpsÐdHhiYykLlL" },
	{ L"łŉŊŋŒœŦŧſƀƏəƒƗɨƵƶǤǥȷ",
	  L"lnNnOoTtsbEefIiZzGgj" },
	/* Modifier letters and accents that stand alone */
	{ L"ʹʻʼʽˈ˙ʺ˝ˆˇˉˊˋ˚˛˜ˣ",
	  L"''''''\"\"^v¯´`°,~x" },
	/* Greek */
	{ L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧΩαηικμνορςσυφΦχω\x037e΄\x0387",
	  L"ABEZHIKMNOPTYXOanikµvopσsuΦFxw;´·" },
	/* Cyrillic; Ё and Ї keep their dots by way of Latin-1 */
	{ L"ЁЄЅІЇЈАВЕКМНОРСТУХЬҐ",
	  L"ËЕSIÏJABEKMHOPCTYXbГ" },
	{ L"ёєѕіїјаекорсухґ",
	  L"ëеsiïjaekopcyxг" },
	{ }
};

/* U+1E00 to U+2BFF */
static const struct ws0010_stand_in ws0010_plain_signs[] = {
	/* Punctuation */
	{ L"‖‗‘’‚‛′“”„‟″†",
	  L"|_'''''\"\"\"\"\"+" },
	{ L"‡•‣․…‧‰‹›‼‾⁃⁄",
	  L"+·▶..·%<>!¯-/" },
	/* Letter-like signs */
	{ L"ẞ€℃℉ℓ№™\x2126\x212a\x212bⅠ⁰",
	  L"ßECFlNTΩKÅI0" },
	/* Arrows and shapes */
	{ L"←↑→↓↔↕↖↘↗↙↵⇐⟵⬅⇑⬆⇒➔➜➡⟶⇓⬇⇔",
	  L"<^>v-|\\\\//←←←←↑↑→→→→→↓↓↔" },
	{ L"■◼□▪▲△▴▶▷▸►▼▽▾◀◁◂◄",
	  L"██#·^▲▲>▶▶▶v▼▼<◀◀◀" },
	/* Other symbols */
	{ L"○◦●★☆✓✔✕✖✗✘",
	  L"oo***vv××××" },
	/* Mathematics */
	{ L"∆∑−∕∖∗∘∙⋅∣∶∼≈≡≤≥⋯⟨⟩",
	  L"ΔΣ-/\\*°··|:~~=<>…<>" },
	/* Box drawing; the rest of it becomes a plus sign */
	{ L"─━┄┅┈┉╌╍╴╶╸╺╼╾═│┃",
	  L"--------------=||" },
	{ L"┆┇┊┋╎╏║╵╷╹╻╽╿╱╲╳",
	  L"|||||||||||||/\\X" },
	{ L"┏╔╭┓╗╮┗╚╰┛╝╯",
	  L"┌┌┌┐┐┐└└└┘┘┘" },
	/* Block elements */
	{ L"▀▁▂▃▄▅▆▇▉▊▋▌▐▓█▒▍▎▏▕░▔",
	  L"\"___██████████##||||:¯" },
	{ }
};

/* U+3000 to U+30FF, and U+FF00 to U+FFEF */
static const struct ws0010_stand_in ws0010_plain_japanese[] = {
	/* Japanese punctuation, and kana that the ROMs lack */
	{ L"、。〈《〉》「」『』【〔】〕〜・ーヮヰヱヵヶ",
	  L",.<<>>\"\"「」[[]]~·-ワイエカケ" },
	/* Half-width punctuation and full-width signs */
	{ L"｡｢｣､･ｰ￠￡￢￣￤￥",
	  L"。「」、・ー¢£¬¯¦¥" },
	{ }
};

/* For what the tables above leave out */
static const struct ws0010_char_range ws0010_plain_ranges[] = {
	{ 0x00a0, 0x00a0, ' ' },	/* no-break space */
	{ 0x05be, 0x05be, '-' },	/* Hebrew hyphen */
	{ 0x05f3, 0x05f3, '\'' },	/* geresh */
	{ 0x05f4, 0x05f4, '"' },	/* gershayim */
	{ 0x1680, 0x1680, ' ' },	/* Ogham space */
	{ 0x2000, 0x200a, ' ' },	/* spaces of fixed widths */
	{ 0x2010, 0x2015, '-' },	/* hyphens and dashes */
	{ 0x2028, 0x2029, ' ' },	/* line and paragraph separators */
	{ 0x202f, 0x202f, ' ' },	/* narrow no-break space */
	{ 0x205f, 0x205f, ' ' },	/* mathematical space */
	{ 0x2500, 0x257f, '+' },	/* box corners and junctions */
	{ 0x2596, 0x259f, '#' },	/* quadrants */
	{ 0x2e3a, 0x2e3b, '-' },	/* long dashes */
	{ 0x3000, 0x3000, ' ' },	/* ideographic space */
	{ 0x3099, 0x309c, ' ' },	/* voicing marks */
	{ }
};

static bool ws0010_char_between(u32 ch, u32 first, u32 last)
{
	return ch >= first && ch <= last;
}

static int ws0010_char_index(const u16 *chars, u32 ch)
{
	int i;

	for (i = 0; chars[i]; i++)
		if (chars[i] == ch)
			return i;

	return -ENOENT;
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

static u32 ws0010_stand_in_find(u32 ch)
{
	const struct ws0010_stand_in *entry;

	if (ch < 0x0500)
		entry = ws0010_plain_letters;
	else if (ws0010_char_between(ch, 0x1e00, 0x2bff))
		entry = ws0010_plain_signs;
	else if (ws0010_char_between(ch, 0x3000, 0x30ff) || ws0010_char_between(ch, 0xff00, 0xffef))
		entry = ws0010_plain_japanese;
	else
		return 0;

	for (; entry->chars; entry++) {
		int i = ws0010_char_index(entry->chars, ch);

		if (i >= 0)
			return entry->plain[i];
	}

	return 0;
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

u32 ws0010_unicode_simplify(u32 ch)
{
	const struct ws0010_char_range *range;
	u32 plain;

	if (ws0010_unicode_voicing(ch, &plain))
		return plain;
	if (ws0010_char_between(ch, 0x3041, 0x3096))
		return ch + WS0010_HIRAGANA_TO_KATAKANA;
	if (ws0010_char_between(ch, 0xff01, 0xff5e))
		return ch - WS0010_FULL_WIDTH_TO_ASCII;

	/* Superscript and subscript digits end in their value. */
	if (ws0010_char_between(ch, 0x2074, 0x2079) || ws0010_char_between(ch, 0x2080, 0x2089))
		return '0' + (ch & 0xf);

	plain = ws0010_stand_in_find(ch);
	if (plain)
		return plain;

	if (ws0010_char_between(ch, 0x00c0, 0x04ff) || ws0010_char_between(ch, 0x1e00, 0x1eff))
		return ws0010_decompose(ws0010_accented, ch, &plain) ? plain : 0;

	range = ws0010_char_range_find(ws0010_plain_ranges, ch);

	return range ? range->plain : 0;
}

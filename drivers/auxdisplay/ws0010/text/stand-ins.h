/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The tables of stand-ins, for unicode.c alone.
 *
 * Each entry is one step towards ASCII, and its two strings are read in columns.
 * A letter that is not listed loses an accent. An empty entry ends each table.
 */

#ifndef _WS0010_STAND_INS_H
#define _WS0010_STAND_INS_H

#include <linux/types.h>

#include "unicode.h"

struct ws0010_stand_in {
	u8 loss;
	const u16 *chars;
	const u16 *plain;
};

/* Tables of these are sorted. */
struct ws0010_char_range {
	u32 first;
	u32 last;
	u16 plain;
	u8 loss;
};

/* Below U+0370, and U+0600 to U+1FFF */
static const struct ws0010_stand_in ws0010_plain_latin[] = {
	{ WS0010_LOSS_NONE,
	  L"ĐƉĸǝɛƟǀǃʹʻʼʽˈˊˋ˚˜ˉˆ",
	  L"ÐÐκəεΘ|!'''''´`°~¯^" },
	/* Modifier letters, and accents that stand alone */
	{ WS0010_LOSS_STYLE,
	  L"ẞ¨´¸˙ʺ˝ˇ˛ˣʾʿʰʷ˘",
	  L"ß\"','\"\"v,x''hw'" },
	/* Superscript and subscript letters */
	{ WS0010_LOSS_STYLE,
	  L"ʲʳʸˠˡˢᴬᴭᴮᴰᴱᴲᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁᵂ",
	  L"jryɣlsAÆBDEƎGHIJKLMNOPRTUW" },
	{ WS0010_LOSS_STYLE,
	  L"ᵃᵅᵇᵈᵉᵊᵋᵍᵏᵐᵑᵒᵓᵖᵗᵘᵛᵝᵞᵟᵠᵡ",
	  L"aɑbdeəɛgkmŋoɔptuvβγδφχ" },
	{ WS0010_LOSS_STYLE,
	  L"ᵢᵣᵤᵥᵦᵧᵨᵩᵪᵸᶜᶞᶠᶤᶥᶮᶶᶻᶾᶿ",
	  L"iruvβγρφχнcðfɨɩɲʉzʒθ" },
	/* The Arabic percent sign, and separators of decimals and thousands */
	{ WS0010_LOSS_STYLE,
	  L"\x066a\x066b\x066c",
	  L"%.," },
	/* Letters with a stroke, a hook or no dot */
	{ WS0010_LOSS_ACCENT,
	  L"ÐØøđĦħıĿŀŁłŉŦŧƀƒƗɨƵƶǤǥȷ",
	  L"DOodHhiLlLlnTtbfIiZzGgj" },
	{ WS0010_LOSS_ACCENT,
	  L"ƁɓƊɗɖƘƙƝɲƳƴɄʉ",
	  L"BbDddKkNnYyUu" },
	/* Vietnamese loses its tone first, since the other accent names the vowel. */
	{ WS0010_LOSS_ACCENT,
	  L"ẬậẶặỆệỘộỢợỰự",
	  L"ÂâĂăÊêÔôƠơƯư" },
	/* Ligatures, and letters of a shape of their own */
	{ WS0010_LOSS_LOOK_ALIKE,
	  L"ÆæðÞþßĲĳŊŋŒœſƏə",
	  L"AadPpsYyNnOosEe" },
	{ WS0010_LOSS_LOOK_ALIKE,
	  L"ƎƐƆɔɑɣɩƷʒǁǂʔɂ",
	  L"EEOoαγι33|+''" },
	/* ASCII that some ROM lacks, and the signs of Latin-1 */
	{ WS0010_LOSS_LOOK_ALIKE,
	  L"`{|}~¡¢£¥¦§©ª«®°²³µ·¹º»×",
	  L"'(!)-!cLY|SCa<Ro23u.1o>x" },
	{ WS0010_LOSS_SUBSTITUTE,
	  L"\\¤¬¯±¶÷¿",
	  L"/*--+P/?" },
	/* Any stand-in for a fraction would read as another number. */
	{ }
};

static const struct ws0010_stand_in ws0010_plain_greek[] = {
	{ WS0010_LOSS_NONE,
	  L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧΪΫμνοό\x037e΄\x0387\x0374",
	  L"ABEZHIKMNOPTYXÏŸµvoó;´·'" },
	{ WS0010_LOSS_STYLE,
	  L"ϒϓϔϖϰϱϲϴϵϹͺ",
	  L"ΥΎΫπκρςΘεΣ," },
	{ WS0010_LOSS_LOOK_ALIKE,
	  L"ΘΠΩαβγεηικπρςτυχωϐϑϕ΅",
	  L"OπOaByeniknpσtuxwβθφ¨" },
	{ WS0010_LOSS_SUBSTITUTE,
	  L"ΓΔΛΞΣΦΨδζθλξσφψ",
	  L"GDLXSFYdz8lxsfy" },
	{ }
};

static const struct ws0010_stand_in ws0010_plain_cyrillic[] = {
	{ WS0010_LOSS_NONE,
	  L"АВГЕКМНОПРСТФХаекорсух",
	  L"ABΓEKMHOΠPCTΦXaeκopcyx" },
	{ WS0010_LOSS_NONE,
	  L"ЀЁЅІЇЈѐёѕіїјћҮүһӀӘәӨ",
	  L"ÈËSIÏJèësiïjħYγhIƏəΘ" },
	/* Letters with a tail or a stroke */
	{ WS0010_LOSS_ACCENT,
	  L"ЩщЪъҐґҒғҚқҢңҰұөҖҗҲҳҶҷ",
	  L"ШшЬьГгГгКкНнҮүоЖжХхЧч" },
	{ WS0010_LOSS_LOOK_ALIKE,
	  L"БЗИУЧШЬЯбвгзимнптчшья",
	  L"63UY4WbR6Br3uMHπT4wbR" },
	{ WS0010_LOSS_LOOK_ALIKE,
	  L"ЄєЉљЊњЋЏџҺѢѣѴѵ",
	  L"ЕεЛлНнħUuhЪъVv" },
	{ WS0010_LOSS_SUBSTITUTE,
	  L"ДЖЛЦЫЭЮЂджлфцыэюђ",
	  L"DZLCIEUDdzlfcieud" },
	{ }
};

/* The letters are escapes because an editor would show them from right to left. */
static const struct ws0010_stand_in ws0010_plain_hebrew[] = {
	/* The hyphen, geresh and gershayim */
	{ WS0010_LOSS_NONE,
	  L"\x05be\x05f3\x05f4",
	  L"-'\"" },
	/* Final mapping, then the ligatures of Yiddish */
	{ WS0010_LOSS_LOOK_ALIKE,
	  L"\x05da\x05dd\x05df\x05e3\x05e5\x05f0\x05f1\x05f2",
	  L"\x05db\x05de\x05e0\x05e4\x05e6\x05d5\x05d5\x05d9" },
	{ WS0010_LOSS_SUBSTITUTE,
	  L"\x05d0\x05d1\x05d2\x05d3\x05d4\x05d5\x05d6\x05d7\x05d8\x05d9\x05db",
	  L"abgdhvzxtyk" },
	{ WS0010_LOSS_SUBSTITUTE,
	  L"\x05dc\x05de\x05e0\x05e1\x05e2\x05e4\x05e6\x05e7\x05e8\x05e9\x05ea",
	  L"lmnsepcqrSt" },
	{ }
};

/* U+2000 to U+24FF */
static const struct ws0010_stand_in ws0010_plain_signs[] = {
	{ WS0010_LOSS_NONE,
	  L"‘’‛′․‧‾⁃⁄\x2126\x212a\x212bⅠ",
	  L"''''.·¯-/ΩKÅI" },
	{ WS0010_LOSS_NONE,
	  L"∆∑−∕∖∗∙⋅∣∶∼",
	  L"ΔΣ-/\\*··|:~" },
	{ WS0010_LOSS_NONE,
	  L"⏴⏵⏶⏷⏺⏳⌚⏱⏲⏼",
	  L"◀▶▲▼●⌛⏰⏰⏰⏻" },
	{ WS0010_LOSS_STYLE,
	  L"‚“”„‟″•‣‹›ℓ⁰∘⋯⇐⇑⇒⇓⇔",
	  L"'\"\"\"\"\"·▶<>l0°…←↑→↓↔" },
	/* Signs of titles */
	{ WS0010_LOSS_STYLE,
	  L"※⁎⁕⁂⁓∽≪≫",
	  L"****~~«»" },
	/* Styled letters that are older than the alphabets of variants.c */
	{ WS0010_LOSS_STYLE,
	  L"ⁱℂℇℊℋℌℍℎℏℐℑℒℕℙℚℛℜℝℤℨ",
	  L"iCƐgHHHhħIILNPQRRRZZ" },
	{ WS0010_LOSS_STYLE,
	  L"ℬℭℯℰℱℳℴℹℼℽℾℿ⅀ⅅⅆⅇⅈⅉ",
	  L"BCeEFMoiπγΓΠΣDdeij" },
	{ WS0010_LOSS_STYLE,
	  L"\x2135\x2136\x2137\x2138\x2329\x232a",
	  L"\x05d0\x05d1\x05d2\x05d3<>" },
	{ WS0010_LOSS_LOOK_ALIKE,
	  L"‖‗†‡…‼℃℉№∅⌀",
	  L"|_++.!CFNØØ" },
	/* Currencies; the ranges below have the others */
	{ WS0010_LOSS_LOOK_ALIKE,
	  L"₠₡₢₣₤₥₦₧₩₫€₭₮₯₱₲₳₵₸₹₺₽₿",
	  L"ECCF£mNPWđEKTDPGACTRLPB" },
	{ WS0010_LOSS_LOOK_ALIKE,
	  L"←↑→↓↖↘↗↙↵≈≡≤≥√⏹",
	  L"<^>v\\\\//←~=<>V█" },
	{ WS0010_LOSS_SUBSTITUTE,
	  L"‰₪₴™↔↕≠∞⌂⌛Ⅱ",
	  L"%SST-|#8^X2" },
	{ WS0010_LOSS_SUBSTITUTE,
	  L"↺↻",
	  L"@@" },
	{ WS0010_LOSS_SUBSTITUTE,
	  L"⏏⏩⏪⏫⏬⏭⏮⏯⏰⏸⏻",
	  L"^»«^v»«>@\"O" },
	{ }
};

/* U+2500 to U+2FFF */
static const struct ws0010_stand_in ws0010_plain_pictures[] = {
	/* Box lines; the ranges below have the other corners and junctions */
	{ WS0010_LOSS_NONE,
	  L"─═▔",
	  L"-=¯" },
	{ WS0010_LOSS_STYLE,
	  L"━┄┅┈┉╌╍╴╶╸╺╼╾╱╲╳",
	  L"-------------/\\X" },
	{ WS0010_LOSS_STYLE,
	  L"│┃┆┇┊┋╎╏║╵╷╹╻╽╿╭╮╯╰",
	  L"|││││││││││││││┌┐┘└" },
	{ WS0010_LOSS_LOOK_ALIKE,
	  L"┌┐└┘├┤┬┴┼",
	  L"+++++++++" },
	/* Blocks and quadrants */
	{ WS0010_LOSS_ACCENT,
	  L"▁▆▇▉▊▓▙▛▜▟",
	  L"_█████████" },
	{ WS0010_LOSS_LOOK_ALIKE,
	  L"▂▃▅▋▐▚▞█▒▍▎▏▕░",
	  L"__█████##||||:" },
	{ WS0010_LOSS_SUBSTITUTE,
	  L"▀▄▌▖▗▘▝",
	  L"\"██..''" },
	/* Variants of a picture that is drawn */
	{ WS0010_LOSS_NONE,
	  L"■◼◾⬛◻◽⬜☐⚫⬤⚪◯⭕♦►◄",
	  L"⏹⏹⏹⏹□□□□●●○○○◆▶◀" },
	{ WS0010_LOSS_NONE,
	  L"☼☔☽❅❆⭐☏☻❤❣⚐✔✅✘❌❎✖✕",
	  L"☀☂☾❄❄★☎☺♥♥⚑✓✓✗✗✗××" },
	{ WS0010_LOSS_NONE,
	  L"⬅⬆➡⬇❗❕❓❔➕➖➗⟨⟩\x2800",
	  L"←↑→↓!!??+-÷<> " },
	{ WS0010_LOSS_STYLE,
	  L"▪△▴▷▸▽▾◁◂◦◇⟵⟶➔➜☒☃⛄❘❙❚",
	  L"·▲▲▶▶▼▼◀◀o◆←→→→✗❄❄|||" },
	{ WS0010_LOSS_STYLE,
	  L"☰❬❭❮❯❰❱",
	  L"≡<><><>" },
	/* Spinners, stars and flowers that are like one that is drawn */
	{ WS0010_LOSS_STYLE,
	  L"⟲⟳⥀⥁◰◱◲◳◢◣◤◥◜◝◞◟◎◉◌",
	  L"↺↻↺↻▘▖▗▝▟▙▛▜╭╮╯╰○●○" },
	{ WS0010_LOSS_STYLE,
	  L"✦✧✩✪✭✮✯✰✶✷✸✹✺✱✲✳✴✻✽✿❀❁✝✞",
	  L"★☆☆★★★★☆★★★★**********++" },
	/* A subscript, a superscript, and radicals */
	{ WS0010_LOSS_STYLE,
	  L"ⱼⱽ⼀⼆⼋⼗⼟⽇⽉⽊⽔⽕⾦",
	  L"jV一二八十土日月木水火金" },
	/* Pictures that are drawn */
	{ WS0010_LOSS_ACCENT,
	  L"☆♡♩♫♬☑⛅⛈",
	  L"★♥♪♪♫✓☁⛆" },
	{ WS0010_LOSS_LOOK_ALIKE,
	  L"▲▶▼◀○★✗❄",
	  L"^>v<o*×*" },
	{ WS0010_LOSS_LOOK_ALIKE,
	  L"♭♯◠◡",
	  L"b#^u" },
	/* With no slot, a spinner still turns. */
	{ WS0010_LOSS_SUBSTITUTE,
	  L"◐◓◑◒◴◷◶◵♮",
	  L"<^>v<^>vn" },
	{ WS0010_LOSS_SUBSTITUTE,
	  L"□◆●☀☁☂☎☹☺☾♥♪⚑⚙⚠⚡⛆✉✓",
	  L"#**O=TT()C*dP*!!/@v" },
	{ }
};

/* From U+3000 on */
static const struct ws0010_stand_in ws0010_plain_east_asian[] = {
	/* Half-width punctuation and full-width signs */
	{ WS0010_LOSS_NONE,
	  L"｡｢｣､･ｰ￠￡￢￣￤￥￦・",
	  L"。「」、・ー¢£¬¯¦¥₩·" },
	{ WS0010_LOSS_STYLE,
	  L"、。〈《〉》「」『』【〔】〕〜ーﾞﾟ",
	  L",.<<>>\"\"「」[[]]~-゛゜" },
	{ WS0010_LOSS_STYLE,
	  L"〶",
	  L"〒" },
	/* The marks for a repeated sign, and for a postcode */
	{ WS0010_LOSS_SUBSTITUTE,
	  L"々〃〒",
	  L"\"\"T" },
	/* Kana that the ROMs lack */
	{ WS0010_LOSS_ACCENT,
	  L"ヮヰヱヵヶ",
	  L"ワイエカケ" },
	/* Traditional mapping, other zeros, and second codes of the same signs */
	{ WS0010_LOSS_STYLE,
	  L"時後週號點零〇〸\xf90a\xf98e\xf9b2\xf9d1",
	  L"时后周号点〇○十金年零六" },
	/* Superscripts, and signs in circles */
	{ WS0010_LOSS_STYLE,
	  L"㆒㆓㆔㆕㆖㆘㆝㊤㊦ꚜꚝꟲꟳꟴꟸꟹ",
	  L"一二三四上下天上下ъьCFQĦœ" },
	/* Numerals, dates and times, and weekdays by their English initials */
	{ WS0010_LOSS_SUBSTITUTE,
	  L"一二三四五六七八九十",
	  L"123456789+" },
	{ WS0010_LOSS_SUBSTITUTE,
	  L"年月日号天时点分秒上下前后午",
	  L"YMDDDhhmsAPAPM" },
	{ WS0010_LOSS_SUBSTITUTE,
	  L"火水木金土周星期曜",
	  L"TWTFSW*W-" },
	{ }
};

/* A currency sign that looks like no letter becomes the generic one, ¤. */
#define WS0010_CURRENCY(first, last)	{ first, last, 0x00a4, WS0010_LOSS_SUBSTITUTE }

/* For what the tables above leave out. The loss is none unless it is given. */
static const struct ws0010_char_range ws0010_plain_ranges[] = {
	{ 0x00a0, 0x00a0, ' ' },	/* no-break space */
	WS0010_CURRENCY(0x058f, 0x058f),	/* dram */
	WS0010_CURRENCY(0x060b, 0x060b),	/* afghani */
	WS0010_CURRENCY(0x07fe, 0x07ff),	/* N'Ko */
	WS0010_CURRENCY(0x09f2, 0x09f3),	/* Bengali */
	WS0010_CURRENCY(0x09fb, 0x09fb),
	WS0010_CURRENCY(0x0af1, 0x0af1),	/* Gujarati */
	WS0010_CURRENCY(0x0bf9, 0x0bf9),	/* Tamil */
	{ 0x0e3f, 0x0e3f, 'B', WS0010_LOSS_LOOK_ALIKE },	/* baht */
	{ 0x1680, 0x1680, ' ' },	/* Ogham space */
	WS0010_CURRENCY(0x17db, 0x17db),	/* riel */
	{ 0x2000, 0x200a, ' ' },	/* spaces of fixed widths */
	{ 0x2010, 0x2015, '-' },	/* hyphens and dashes */
	{ 0x2028, 0x2029, ' ' },	/* line and paragraph separators */
	{ 0x202f, 0x202f, ' ' },	/* narrow no-break space */
	{ 0x205f, 0x205f, ' ' },	/* mathematical space */
	WS0010_CURRENCY(0x20a0, 0x20cf),	/* the block of currency signs */

	/* Heavy and double box lines become light ones. */
	{ 0x250d, 0x250f, 0x250c, WS0010_LOSS_STYLE },	/* ┌ */
	{ 0x2511, 0x2513, 0x2510, WS0010_LOSS_STYLE },	/* ┐ */
	{ 0x2515, 0x2517, 0x2514, WS0010_LOSS_STYLE },	/* └ */
	{ 0x2519, 0x251b, 0x2518, WS0010_LOSS_STYLE },	/* ┘ */
	{ 0x251d, 0x2523, 0x251c, WS0010_LOSS_STYLE },	/* ├ */
	{ 0x2525, 0x252b, 0x2524, WS0010_LOSS_STYLE },	/* ┤ */
	{ 0x252d, 0x2533, 0x252c, WS0010_LOSS_STYLE },	/* ┬ */
	{ 0x2535, 0x253b, 0x2534, WS0010_LOSS_STYLE },	/* ┴ */
	{ 0x253d, 0x254b, 0x253c, WS0010_LOSS_STYLE },	/* ┼ */
	{ 0x2552, 0x2554, 0x250c, WS0010_LOSS_STYLE },	/* ┌ */
	{ 0x2555, 0x2557, 0x2510, WS0010_LOSS_STYLE },	/* ┐ */
	{ 0x2558, 0x255a, 0x2514, WS0010_LOSS_STYLE },	/* └ */
	{ 0x255b, 0x255d, 0x2518, WS0010_LOSS_STYLE },	/* ┘ */
	{ 0x255e, 0x2560, 0x251c, WS0010_LOSS_STYLE },	/* ├ */
	{ 0x2561, 0x2563, 0x2524, WS0010_LOSS_STYLE },	/* ┤ */
	{ 0x2564, 0x2566, 0x252c, WS0010_LOSS_STYLE },	/* ┬ */
	{ 0x2567, 0x2569, 0x2534, WS0010_LOSS_STYLE },	/* ┴ */
	{ 0x256a, 0x256c, 0x253c, WS0010_LOSS_STYLE },	/* ┼ */

	{ 0x2801, 0x28ff, ':', WS0010_LOSS_SUBSTITUTE },	/* Braille */
	{ 0x2e3a, 0x2e3b, '-' },	/* long dashes */
	{ 0x3000, 0x3000, ' ' },	/* ideographic space */
	{ 0x3099, 0x309c, ' ' },	/* voicing marks */
	WS0010_CURRENCY(0xa838, 0xa838),	/* North Indic */

	{ WS0010_ICON_BATTERY, WS0010_ICON_BATTERY, 'B', WS0010_LOSS_SUBSTITUTE },
	{ WS0010_ICON_BATTERY_LOW, WS0010_ICON_BATTERY_LOW, 'b', WS0010_LOSS_SUBSTITUTE },
	{ WS0010_ICON_BELL, WS0010_ICON_BELL, '!', WS0010_LOSS_SUBSTITUTE },
	{ WS0010_ICON_DROP, WS0010_ICON_DROP, ',', WS0010_LOSS_SUBSTITUTE },
	{ WS0010_ICON_FOG, WS0010_ICON_FOG, '=', WS0010_LOSS_SUBSTITUTE },
	{ WS0010_ICON_LOCK, WS0010_ICON_LOCK, 'L', WS0010_LOSS_SUBSTITUTE },
	{ WS0010_ICON_MUTE, WS0010_ICON_MUTE, 'x', WS0010_LOSS_SUBSTITUTE },
	{ WS0010_ICON_PERSON, WS0010_ICON_PERSON, '&', WS0010_LOSS_SUBSTITUTE },
	{ WS0010_ICON_PLUG, WS0010_ICON_PLUG, 'P', WS0010_LOSS_SUBSTITUTE },
	{ WS0010_ICON_REPEAT, WS0010_ICON_REPEAT, 'R', WS0010_LOSS_SUBSTITUTE },
	{ WS0010_ICON_SHUFFLE, WS0010_ICON_SHUFFLE, 'S', WS0010_LOSS_SUBSTITUTE },
	{ WS0010_ICON_SIGNAL, WS0010_ICON_SIGNAL, 'Y', WS0010_LOSS_SUBSTITUTE },
	{ WS0010_ICON_SPEAKER, WS0010_ICON_SPEAKER, '<', WS0010_LOSS_SUBSTITUTE },
	{ WS0010_ICON_THERMOMETER, WS0010_ICON_THERMOMETER, 'T', WS0010_LOSS_SUBSTITUTE },
	{ WS0010_ICON_UNLOCK, WS0010_ICON_UNLOCK, 'U', WS0010_LOSS_SUBSTITUTE },
	{ WS0010_ICON_WIND, WS0010_ICON_WIND, '=', WS0010_LOSS_SUBSTITUTE },

	WS0010_CURRENCY(0x0fdfc, 0x0fdfc),	/* rial */
	WS0010_CURRENCY(0x11fdd, 0x11fe0),	/* Tamil */
	WS0010_CURRENCY(0x1e2ff, 0x1e2ff),	/* Wancho */
	WS0010_CURRENCY(0x1ecb0, 0x1ecb0),	/* Indic Siyaq */

	/* Emoji */
	{ WS0010_FLAG_LETTER_A, WS0010_FLAG_LETTER_Z, 0x2691, WS0010_LOSS_LOOK_ALIKE },	/* ⚑ */
	{ 0x1f302, 0x1f302, 0x2602 },	/* ☂ */
	{ 0x1f319, 0x1f319, 0x263e },	/* ☾ */
	{ 0x1f31b, 0x1f31c, 0x263e },	/* ☾ */
	{ 0x1f31e, 0x1f31e, 0x2600 },	/* ☀ */
	{ 0x1f31f, 0x1f31f, 0x2605 },	/* ★ */
	{ 0x1f321, 0x1f321, WS0010_ICON_THERMOMETER },
	{ 0x1f323, 0x1f323, 0x2600 },	/* ☀ */
	{ 0x1f324, 0x1f325, 0x26c5 },	/* ⛅ */
	{ 0x1f326, 0x1f327, 0x26c6 },	/* ⛆ */
	{ 0x1f328, 0x1f328, 0x2744 },	/* ❄ */
	{ 0x1f329, 0x1f329, 0x26c8 },	/* ⛈ */
	{ 0x1f32b, 0x1f32b, WS0010_ICON_FOG },
	{ 0x1f32c, 0x1f32c, WS0010_ICON_WIND },
	{ 0x1f3b5, 0x1f3b5, 0x266a },	/* ♪ */
	{ 0x1f3b6, 0x1f3b6, 0x266b },	/* ♫ */
	{ 0x1f3bc, 0x1f3bc, 0x266a },	/* ♪ */
	{ 0x1f3c1, 0x1f3c1, 0x2691 },	/* ⚑ */
	{ 0x1f3e0, 0x1f3e1, 0x2302 },	/* ⌂ */
	{ 0x1f3f3, 0x1f3f4, 0x2691 },	/* ⚑ */
	{ 0x1f464, 0x1f46a, WS0010_ICON_PERSON },
	{ 0x1f493, 0x1f493, 0x2665 },	/* ♥ */
	{ 0x1f495, 0x1f49f, 0x2665 },	/* ♥ */
	{ 0x1f4a7, 0x1f4a7, WS0010_ICON_DROP },
	{ 0x1f4a8, 0x1f4a8, WS0010_ICON_WIND },
	{ 0x1f4de, 0x1f4de, 0x260e },	/* ☎ */
	{ 0x1f4e7, 0x1f4e9, 0x2709 },	/* ✉ */
	{ 0x1f4f6, 0x1f4f6, WS0010_ICON_SIGNAL },
	{ 0x1f500, 0x1f500, WS0010_ICON_SHUFFLE },
	{ 0x1f501, 0x1f502, WS0010_ICON_REPEAT },
	{ 0x1f507, 0x1f507, WS0010_ICON_MUTE },
	{ 0x1f508, 0x1f50a, WS0010_ICON_SPEAKER },
	{ 0x1f50b, 0x1f50b, WS0010_ICON_BATTERY },
	{ 0x1f50c, 0x1f50c, WS0010_ICON_PLUG },
	{ 0x1f50f, 0x1f510, WS0010_ICON_LOCK },
	{ 0x1f512, 0x1f512, WS0010_ICON_LOCK },
	{ 0x1f513, 0x1f513, WS0010_ICON_UNLOCK },
	{ 0x1f514, 0x1f514, WS0010_ICON_BELL },
	{ 0x1f534, 0x1f535, 0x25cf },	/* ● */
	{ 0x1f53a, 0x1f53a, 0x25b2 },	/* ▲ */
	{ 0x1f53b, 0x1f53b, 0x25bc },	/* ▼ */
	{ 0x1f53c, 0x1f53c, 0x25b2 },	/* ▲ */
	{ 0x1f53d, 0x1f53d, 0x25bc },	/* ▼ */
	{ 0x1f550, 0x1f567, 0x23f0 },	/* ⏰ */
	{ 0x1f5a4, 0x1f5a4, 0x2665 },	/* ♥ */
	{ 0x1f5f8, 0x1f5f8, 0x2713 },	/* ✓ */
	{ 0x1f600, 0x1f607, 0x263a },	/* ☺ */
	{ 0x1f609, 0x1f60e, 0x263a },	/* ☺ */
	{ 0x1f61e, 0x1f622, 0x2639 },	/* ☹ */
	{ 0x1f641, 0x1f641, 0x2639 },	/* ☹ */
	{ 0x1f642, 0x1f642, 0x263a },	/* ☺ */
	{ 0x1f6a8, 0x1f6a8, 0x26a0 },	/* ⚠ */
	{ 0x1f6a9, 0x1f6a9, 0x2691 },	/* ⚑ */
	{ 0x1f6ce, 0x1f6ce, WS0010_ICON_BELL },
	{ 0x1f7e0, 0x1f7e4, 0x25cf },	/* ● */
	{ 0x1f7e5, 0x1f7eb, 0x23f9 },	/* ⏹ */
	{ 0x1f90d, 0x1f90d, 0x2661 },	/* ♡ */
	{ 0x1f90e, 0x1f90e, 0x2665 },	/* ♥ */
	{ 0x1f9d1, 0x1f9d2, WS0010_ICON_PERSON },
	{ 0x1f9e1, 0x1f9e1, 0x2665 },	/* ♥ */
	{ 0x1fa75, 0x1fa77, 0x2665 },	/* ♥ */
	{ 0x1faab, 0x1faab, WS0010_ICON_BATTERY_LOW },
	{ }
};

#endif /* _WS0010_STAND_INS_H */

// SPDX-License-Identifier: GPL-2.0
/*
 * The controllers' character ROMs.
 *
 * The tables are model-labelled from datasheet pictures and were not checked on
 * a real panel. Each line is 16 codes, with \0 for a cell that is empty or not
 * identified. The kernel is built with -fshort-wchar, so L"" is an array of u16.
 * Escapes stand for what an editor might reorder, combine or normalise.
 */

#include <linux/types.h>

#include "font.h"

/* The escapes are the Hebrew alphabet. */
static const u16 ws0010_ft00_chars[] =
	/* 10 */ L"\x05d0\x05d1\x05d2\x05d3\x05d4\x05d5\x05d6\x05d7"
	/* 18 */ L"\x05d8\x05d9\x05da\x05db\x05dc\x05dd\x05de\x05df"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¥]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}→←"
	/* 80 */ L"\x05e0\x05e1\x05e2\x05e3\x05e4\x05e5\x05e6\x05e7\x05e8\x05e9\x05ea\0\0\0\0\0"
	/* 90 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* a0 */ L"\0｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
	/* b0 */ L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
	/* c0 */ L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
	/* d0 */ L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
	/* e0 */ L"αäβεμσρ\0√\0\0ˣ¢£ñö"
	/* f0 */ L"\0\0θ∞ΩüΣπ\0\0千万円÷\0█";

/* The common ROM, known as A00: the one above without Hebrew */
static const u16 ws0010_ks0066_chars[] =
	/* 10 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¥]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}→←"
	/* 80 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 90 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* a0 */ L"\0｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
	/* b0 */ L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
	/* c0 */ L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
	/* d0 */ L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
	/* e0 */ L"αäβεμσρ\0√\0\0ˣ¢£ñö"
	/* f0 */ L"\0\0θ∞ΩüΣπ\0\0千万円÷\0█";

static const struct ws0010_font_alias ws0010_japanese_aliases[] = {
	{ L"。「」、・ヲァィゥェォャュョッーアイウエオ",
	  L"｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵ" },
	{ L"カキクケコサシスセソタチツテトナニヌネノハ",
	  L"ｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊ" },
	{ L"ヒフヘホマミムメモヤユヨラリルレロワン゛゜",
	  L"ﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ" },
	{ L"·°ßµ\x2126∑",
	  L"･ﾟβμΩΣ" },
	{ L"\x3099\x309a",
	  L"ﾞﾟ" },
	{ }
};

/* Western European 1 */
static const u16 ws0010_ft01_chars[] =
	/* 10 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¥]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}→←"
	/* 80 */ L"ÛÙÚÜûùúÔÒÓºôòóö¿"
	/* 90 */ L"ÊÈÉËêèéëÅÄåâàáä\0"
	/* a0 */ L"ªîìíï¡Ññ\0\0\0\0\0\0\0Æ"
	/* b0 */ L"§±ĳ↑↓↵ƒ£⇥⤈⤉⤓¶½⅓¼"
	/* c0 */ L"øĿÐßç\0¤⛶µØÿÃ¢ãÕõ"
	/* d0 */ L"˙¨°\0´˜÷«»ŀ\\×®©™≡"
	/* e0 */ L"α\0\0\0⅔¾ρ\0↕\0\0▯\0ЯЮШ"
	/* f0 */ L"\0\0θ∞ΩβΣ\0\0\0\0\0й\0\0█";

static const struct ws0010_font_alias ws0010_ft01_aliases[] = {
	{ L"μ˚~\x2126∑",
	  L"µ°˜ΩΣ" },
	{ }
};

/* The pictures in these cells are taller than eight rows, and are cut off. */
static const struct ws0010_font_alias ws0010_ft01_poor[] = {
	{ L"⅔¾↕",
	  L"⅔¾↕" },
	{ }
};

/* Cyrillic letters that look like Latin ones have no cells of their own. */
static const u16 ws0010_ft10_chars[] =
	/* 10 */ L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¢]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz\0\0\0↵\0"
	/* 80 */ L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
	/* 90 */ L"àáâãäåæçèéêëìíîï"
	/* a0 */ L"БГЁЖЗИЙЛПУФЧШЪЫЭ"
	/* b0 */ L"ЮЯбвгёжзийклмнпт"
	/* c0 */ L"чшъыьэюя«»„”№¿ƒ£"
	/* d0 */ L"\0\0\0‼\0\0\0ⅠⅡ↑↓⇤⇥\0\0·"
	/* e0 */ L"ДЦЩдфцщ´¨˜\0\0ĳ\0\0○"
	/* f0 */ L"¼⅓½¾\0\0\0\0\0\0\0\0\0§¶█";

/* The LCDs' Cyrillic ROM: the one above without most of Latin-1 */
static const u16 ws0010_cyrillic_chars[] =
	/* 10 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¢]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz\0\0\0↵\0"
	/* 80 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 90 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* a0 */ L"БГЁЖЗИЙЛПУФЧШЪЫЭ"
	/* b0 */ L"ЮЯбвгёжзийклмнпт"
	/* c0 */ L"чшъыьэюя«»„”№¿ƒ£"
	/* d0 */ L"\0\0\0‼\0\0\0ⅠⅡ↑↓⇤⇥\0\0·"
	/* e0 */ L"ДЦЩдфцщ´¨˜éçĳ\0\0○"
	/* f0 */ L"¼⅓½¾\0\0\0\0\0\0\0\0\0§¶█";

static const struct ws0010_font_alias ws0010_cyrillic_aliases[] = {
	{ L"Ь~ΓΠΦκËë",
	  L"b˜ГПФкЁё" },
	{ }
};

/* The cell that is meant for the degree sign holds a solid dot. */
static const struct ws0010_font_alias ws0010_cyrillic_poor[] = {
	{ L"°",
	  L"·" },
	{ }
};

/* Greek letters that look like Latin ones have no cells of their own. */
static const u16 ws0010_ft11_chars[] =
	/* 10 */ L"±≡⎲⎳⎧⎩⎫⎭⎰⎱≈∫‗∼²³"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}~∆"
	/* 80 */ L"ÇüéâäàåçêëèïîìÄÅ"
	/* 90 */ L"ÉæÆôöòûùÿÖÜñÑªº¿"
	/* a0 */ L"áíóú¢£¥₧ƒ¡ÃãÕõØø"
	/* b0 */ L"˙¨°\0´½¼×÷≤≥«»≠√‾"
	/* c0 */ L"⌠⌡∞◸↵↑↓→←⌜⌝⌞⌟·®©"
	/* d0 */ L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
	/* e0 */ L"βγδεζηθικλμνξπρσ"
	/* f0 */ L"τυχψω▼▶◀\0↤\0⇥▯▬\0\0";

static const struct ws0010_font_alias ws0010_ft11_aliases[] = {
	{ L"˚¯•∑\x2126ßµ",
	  L"°‾·ΣΩβμ" },
	{ }
};

/* These corners are at the edges of their cells, where box lines do not meet them. */
static const struct ws0010_font_alias ws0010_ft11_poor[] = {
	{ L"┌┐└┘",
	  L"⌜⌝⌞⌟" },
	{ }
};

/* The LCDs' European ROM, known as A02 */
static const u16 ws0010_a02_chars[] =
	/* 10 */ L"▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}~⌂"
	/* 80 */ L"БДЖЗИЙЛПУЦЧШЩЪЫЭ"
	/* 90 */ L"α♪ΓπΣσ♬τ\0ΘΩδ∞♥ε∩"
	/* a0 */ L"⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"
	/* b0 */ L"°±²³₧µ¶·ω¹º»¼½¾¿"
	/* c0 */ L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	/* d0 */ L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
	/* e0 */ L"àáâãäåæçèéêëìíîï"
	/* f0 */ L"ðñòóôõö÷øùúûüýþÿ";

static const struct ws0010_font_alias ws0010_a02_aliases[] = {
	{ L"Π",
	  L"П" },
	{ }
};

/* It has Cyrillic in capitals only. */
static const struct ws0010_font_alias ws0010_a02_poor[] = {
	{ L"бгджзийлпцчшщъыэюя",
	  L"БΓДЖЗИЙЛПЦЧШЩЪЫЭЮЯ" },
	{ }
};

/* The US2066's ROM A has letters in place of some ASCII, most of which has moved up. */
static const u16 ws0010_rom_a_chars[] =
	/* 10 */ L"▶◀⏫⏬«»↖↗↙↘▲▼↵^ˇ\0"
	/* 20 */ L" !\"#¤%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"¡ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZÄÖÑÜ§"
	/* 60 */ L"¿abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyzäöñüà"
	/* 80 */ L"⁰¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤μ"
	/* 90 */ L"♪♫\0♥◆\0｢｣“”\0\0αεδ∞"
	/* a0 */ L"@£$¥èéùìòÇ\0Øø\0Åå"
	/* b0 */ L"Δ¢ΦτλΩπΨΣΘΞ●ÆæßÉ"
	/* c0 */ L"ΓΛΠΥ_ÈÊêçğŞşİı~◇"
	/* d0 */ L"\0\0\0\0\0ƒ█▉▋▍▏₧□·↑→"
	/* e0 */ L"↓←ÁÍÓÚÝáíóúýÔôŮů"
	/* f0 */ L"ČĚŘŠŽčěřšž[\\]{|}";

static const struct ws0010_font_alias ws0010_rom_a_aliases[] = {
	{ L"µβ「」",
	  L"μß｢｣" },
	{ }
};

static const struct ws0010_font_alias ws0010_rom_a_poor[] = {
	{ L"°șȘ",
	  L"⁰şŞ" },
	{ }
};

static const u16 ws0010_rom_b_chars[] =
	/* 10 */ L"▶◀⏫⏬£¿¡♪\0\0✓\0\0\0\0\0"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}~¦"
	/* 80 */ L"АБВГДЕЖЗИЙКЛМНОП"
	/* 90 */ L"РСТУФХЦЧШЩЪЫЬЭЮЯ"
	/* a0 */ L"ĂĄĆČĎĚĘĞğıİłŃŇŐŘ"
	/* b0 */ L"śŞşšŢŤŮŰźżž\0\0\0\0\0"
	/* c0 */ L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	/* d0 */ L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
	/* e0 */ L"àáâãäåæçèéêëìíîï"
	/* f0 */ L"ðñòóôõö÷øùúûüýþÿ";

static const struct ws0010_font_alias ws0010_rom_b_aliases[] = {
	{ L"ΓΠΦ",
	  L"ГПФ" },
	{ }
};

/* It has Cyrillic, and most letters of central Europe, in one case only. */
static const struct ws0010_font_alias ws0010_rom_b_poor[] = {
	{ L"бвгджзийκлмнптфцчшщъыьэюя",
	  L"БВГДЖЗИЙКЛМНПТФЦЧШЩЪЫЬЭЮЯ" },
	{ L"ăąćčďěęŁńňőřŚŠţťůűŹŻŽ",
	  L"ĂĄĆČĎĚĘłŃŇŐŘśšŢŤŮŰźżž" },
	{ L"ȘșȚț",
	  L"ŞşŢŢ" },
	{ }
};

/* Code 5C repeats the yen sign, here and in the next table. */
static const u16 ws0010_rom_c_chars[] =
	/* 10 */ L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[\0]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}→←"
	/* 80 */ L"ÇüéâäàåçêëèïîìÄÅ"
	/* 90 */ L"ÉæÆôöòûùÿÖÜñÑªº¿"
	/* a0 */ L"\0｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
	/* b0 */ L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
	/* c0 */ L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
	/* d0 */ L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
	/* e0 */ L"áíóú¢£¥₧ƒ¡ÃãÕõØø"
	/* f0 */ L"˙¨°ˋ´½¼×÷≥≤«»≠√‾";

/* The ST7032-0D and ST7036-0A: the table above, with F9 and FA swapped */
static const u16 ws0010_st7032_chars[] =
	/* 10 */ L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[\0]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}→←"
	/* 80 */ L"ÇüéâäàåçêëèïîìÄÅ"
	/* 90 */ L"ÉæÆôöòûùÿÖÜñÑªº¿"
	/* a0 */ L"\0｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
	/* b0 */ L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
	/* c0 */ L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
	/* d0 */ L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
	/* e0 */ L"áíóú¢£¥₧ƒ¡ÃãÕõØø"
	/* f0 */ L"˙¨°ˋ´½¼×÷≤≥«»≠√‾";

const struct ws0010_font ws0010_fonts[4] = {
	{
		.name = "english-japanese",
		.chars = ws0010_ft00_chars,
		.aliases = ws0010_japanese_aliases,
	},
	{
		.name = "western-european-1",
		.chars = ws0010_ft01_chars,
		.aliases = ws0010_ft01_aliases,
		.poor = ws0010_ft01_poor,
	},
	{
		.name = "english-russian",
		.chars = ws0010_ft10_chars,
		.aliases = ws0010_cyrillic_aliases,
		.poor = ws0010_cyrillic_poor,
	},
	{
		.name = "western-european-2",
		.chars = ws0010_ft11_chars,
		.aliases = ws0010_ft11_aliases,
		.poor = ws0010_ft11_poor,
	},
};

const struct ws0010_font ws0010_ks0066_fonts[4] = {
	{
		.name = "english-japanese",
		.chars = ws0010_ks0066_chars,
		.aliases = ws0010_japanese_aliases,
	},
	{
		.name = "european",
		.chars = ws0010_a02_chars,
		.aliases = ws0010_a02_aliases,
		.poor = ws0010_a02_poor,
	},
	{
		.name = "cyrillic",
		.chars = ws0010_cyrillic_chars,
		.aliases = ws0010_cyrillic_aliases,
		.poor = ws0010_cyrillic_poor,
	},
	{
		.name = "western-european-2",
		.chars = ws0010_ft11_chars,
		.aliases = ws0010_ft11_aliases,
		.poor = ws0010_ft11_poor,
	},
};

const struct ws0010_font ws0010_us2066_fonts[3] = {
	{
		.name = "rom-a",
		.chars = ws0010_rom_a_chars,
		.aliases = ws0010_rom_a_aliases,
		.poor = ws0010_rom_a_poor,
	},
	{
		.name = "rom-b",
		.chars = ws0010_rom_b_chars,
		.aliases = ws0010_rom_b_aliases,
		.poor = ws0010_rom_b_poor,
	},
	{
		.name = "rom-c",
		.chars = ws0010_rom_c_chars,
		.aliases = ws0010_japanese_aliases,
	},
};

const struct ws0010_font ws0010_st7032_fonts[1] = {
	{
		.name = "st7032-0d",
		.chars = ws0010_st7032_chars,
		.aliases = ws0010_japanese_aliases,
	},
};

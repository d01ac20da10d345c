// SPDX-License-Identifier: GPL-2.0
/*
 * Characters that Unicode 15.0 calls other forms of plainer ones: styled and
 * enclosed letters, the digits of other scripts, ligatures and squared words.
 *
 * Those that are scattered among other characters are in stand-ins.h.
 * tools/testing/fonts/unicode-data.sh checks both against Unicode's data.
 */

#include <linux/kernel.h>
#include <linux/types.h>

#include "unicode.h"
#include "variants.h"

/**
 * struct ws0010_variant_run - consecutive variants of one character each
 * @first: the first variant
 * @last: the last
 * @loss: the &enum ws0010_loss of showing the plain character
 * @plain: the plain characters, in order. A longer run goes through them again.
 */
struct ws0010_variant_run {
	u32 first;
	u32 last;
	u8 loss;
	const u16 *plain;
};

/**
 * struct ws0010_spelling_run - consecutive variants of several characters each
 * @first: the first variant
 * @words: a word for it and for each that follows it, with spaces between
 */
struct ws0010_spelling_run {
	u32 first;
	const u16 *words;
};

/* Each script's other digits follow its zero. */
static const u32 ws0010_zeros[] = {
	0x00660, 0x006f0, 0x007c0, 0x00966, 0x009e6, 0x00a66, 0x00ae6, 0x00b66, 0x00be6,
	0x00c66, 0x00ce6, 0x00d66, 0x00de6, 0x00e50, 0x00ed0, 0x00f20, 0x01040, 0x01090,
	0x017e0, 0x01810, 0x01946, 0x019d0, 0x01a80, 0x01a90, 0x01b50, 0x01bb0, 0x01c40,
	0x01c50, 0x0a620, 0x0a8d0, 0x0a900, 0x0a9d0, 0x0a9f0, 0x0aa50, 0x0abf0, 0x104a0,
	0x10d30, 0x11066, 0x110f0, 0x11136, 0x111d0, 0x112f0, 0x11450, 0x114d0, 0x11650,
	0x116c0, 0x11730, 0x118e0, 0x11950, 0x11c50, 0x11d50, 0x11da0, 0x11f50, 0x16a60,
	0x16ac0, 0x16b50, 0x1e140, 0x1e2f0, 0x1e4f0, 0x1e950, 0x1fbf0,
};

static const u16 ws0010_alphabet[] = L"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/* Each style of mathematical Greek has these signs and second forms among its letters. */
static const u16 ws0010_greek_alphabet[] =
	/* capitals */ L"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇"
	/* small */ L"αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ";

/* Sorted. A code point that is not assigned repeats the one before it. */
static const struct ws0010_variant_run ws0010_variants[] = {
	/* Digits of scripts that have no zero */
	{ 0x01369, 0x01371, WS0010_LOSS_STYLE, L"123456789" },
	{ 0x019da, 0x019da, WS0010_LOSS_STYLE, L"1" },

	/* Polytonic Greek is written with one accent, and no breathings. */
	{ 0x01f00, 0x01f0f, WS0010_LOSS_ACCENT, L"ααάάάάάάΑΑΆΆΆΆΆΆ" },
	{ 0x01f10, 0x01f1f, WS0010_LOSS_ACCENT, L"εεέέέέέέΕΕΈΈΈΈΈΈ" },
	{ 0x01f20, 0x01f2f, WS0010_LOSS_ACCENT, L"ηηήήήήήήΗΗΉΉΉΉΉΉ" },
	{ 0x01f30, 0x01f3f, WS0010_LOSS_ACCENT, L"ιιίίίίίίΙΙΊΊΊΊΊΊ" },
	{ 0x01f40, 0x01f4f, WS0010_LOSS_ACCENT, L"οοόόόόόόΟΟΌΌΌΌΌΌ" },
	{ 0x01f50, 0x01f5f, WS0010_LOSS_ACCENT, L"υυύύύύύύύΥΥΎΎΎΎΎ" },
	{ 0x01f60, 0x01f6f, WS0010_LOSS_ACCENT, L"ωωώώώώώώΩΩΏΏΏΏΏΏ" },
	{ 0x01f70, 0x01f7f, WS0010_LOSS_ACCENT, L"άάέέήήίίόόύύώώώώ" },
	{ 0x01f80, 0x01f8f, WS0010_LOSS_ACCENT, L"ααάάάάάάΑΑΆΆΆΆΆΆ" },
	{ 0x01f90, 0x01f9f, WS0010_LOSS_ACCENT, L"ηηήήήήήήΗΗΉΉΉΉΉΉ" },
	{ 0x01fa0, 0x01faf, WS0010_LOSS_ACCENT, L"ωωώώώώώώΩΩΏΏΏΏΏΏ" },
	{ 0x01fb0, 0x01fbf, WS0010_LOSS_ACCENT, L"ααάαάάάάΑΑΆΆΑ'ι'" },
	{ 0x01fc0, 0x01fcf, WS0010_LOSS_ACCENT, L"~¨ήηήήήήΈΈΉΉΗ'''" },
	{ 0x01fd0, 0x01fdf, WS0010_LOSS_ACCENT, L"ιιΐΐΐΐίΐΙΙΊΊΊ'''" },
	{ 0x01fe0, 0x01fef, WS0010_LOSS_ACCENT, L"υυΰΰρρύΰΥΥΎΎΡ¨¨`" },
	{ 0x01ff2, 0x01ffe, WS0010_LOSS_ACCENT, L"ώωώώώώΌΌΏΏΩ´'" },

	/* Superscripts, subscripts and Roman numerals */
	{ 0x02074, 0x0207f, WS0010_LOSS_STYLE, L"456789+-=()n" },
	{ 0x02080, 0x0208e, WS0010_LOSS_STYLE, L"0123456789+-=()" },
	{ 0x02090, 0x0209c, WS0010_LOSS_STYLE, L"aeoxəhklmnpst" },
	{ 0x0216c, 0x0216f, WS0010_LOSS_STYLE, L"LCDM" },
	{ 0x0217c, 0x0217f, WS0010_LOSS_STYLE, L"lcdm" },

	/* In circles */
	{ 0x02460, 0x02468, WS0010_LOSS_STYLE, L"123456789" },
	{ 0x024b6, 0x024e9, WS0010_LOSS_STYLE, ws0010_alphabet },
	{ 0x024ea, 0x024ea, WS0010_LOSS_STYLE, L"0" },
	{ 0x024f5, 0x024fd, WS0010_LOSS_STYLE, L"123456789" },
	{ 0x024ff, 0x024ff, WS0010_LOSS_STYLE, L"0" },
	{ 0x02776, 0x0277e, WS0010_LOSS_STYLE, L"123456789" },
	{ 0x02780, 0x02788, WS0010_LOSS_STYLE, L"123456789" },
	{ 0x0278a, 0x02792, WS0010_LOSS_STYLE, L"123456789" },
	{ 0x03280, 0x03289, WS0010_LOSS_STYLE, L"一二三四五六七八九十" },
	{ 0x0328a, 0x03290, WS0010_LOSS_STYLE, L"月火水木金土日" },
	{ 0x032d0, 0x032de, WS0010_LOSS_STYLE, L"アイウエオカキクケコサシスセソ" },
	{ 0x032df, 0x032ed, WS0010_LOSS_STYLE, L"タチツテトナニヌネノハヒフヘホ" },
	{ 0x032ee, 0x032fc, WS0010_LOSS_STYLE, L"マミムメモヤユヨラリルレロワヰ" },
	{ 0x032fd, 0x032fe, WS0010_LOSS_STYLE, L"ヱヲ" },

	/* Wide and pointed Hebrew letters */
	{ 0x0fb1d, 0x0fb1d, WS0010_LOSS_STYLE, L"\x05d9" },
	{ 0x0fb1f, 0x0fb25, WS0010_LOSS_STYLE, L"\x05f2\x05e2\x05d0\x05d3\x05d4\x05db\x05dc" },
	{ 0x0fb26, 0x0fb28, WS0010_LOSS_STYLE, L"\x05dd\x05e8\x05ea" },
	{ 0x0fb29, 0x0fb29, WS0010_LOSS_STYLE, L"+" },
	{ 0x0fb2a, 0x0fb30, WS0010_LOSS_STYLE, L"\x05e9\x05e9\x05e9\x05e9\x05d0\x05d0\x05d0" },
	{ 0x0fb31, 0x0fb37, WS0010_LOSS_STYLE, L"\x05d1\x05d2\x05d3\x05d4\x05d5\x05d6\x05d6" },
	{ 0x0fb38, 0x0fb3e, WS0010_LOSS_STYLE, L"\x05d8\x05d9\x05da\x05db\x05dc\x05dc\x05de" },
	{ 0x0fb3f, 0x0fb45, WS0010_LOSS_STYLE, L"\x05de\x05e0\x05e1\x05e1\x05e3\x05e4\x05e4" },
	{ 0x0fb46, 0x0fb4c, WS0010_LOSS_STYLE, L"\x05e6\x05e7\x05e8\x05e9\x05ea\x05d5\x05d1" },
	{ 0x0fb4d, 0x0fb4e, WS0010_LOSS_STYLE, L"\x05db\x05e4" },

	/* Vertical, small and half-width punctuation */
	{ 0x0fe10, 0x0fe16, WS0010_LOSS_STYLE, L",、。:;!?" },
	{ 0x0fe19, 0x0fe19, WS0010_LOSS_STYLE, L"…" },
	{ 0x0fe31, 0x0fe44, WS0010_LOSS_STYLE, L"--__(){}〔〕【】《》〈〉「」『』" },
	{ 0x0fe47, 0x0fe4f, WS0010_LOSS_STYLE, L"[]‾‾‾‾___" },
	{ 0x0fe50, 0x0fe6b, WS0010_LOSS_STYLE, L",、..;:?!-(){}〔〕#&*+-<>==\\$%@" },
	{ 0x0ffe8, 0x0ffee, WS0010_LOSS_STYLE, L"│←↑→↓■○" },

	/* Phonetic superscripts */
	{ 0x10783, 0x10783, WS0010_LOSS_STYLE, L"æ" },
	{ 0x10785, 0x10785, WS0010_LOSS_STYLE, L"ɓ" },
	{ 0x1078b, 0x1078c, WS0010_LOSS_STYLE, L"ɖɗ" },
	{ 0x10795, 0x10795, WS0010_LOSS_STYLE, L"ħ" },
	{ 0x107a2, 0x107a2, WS0010_LOSS_STYLE, L"ø" },
	{ 0x107a5, 0x107a5, WS0010_LOSS_STYLE, L"q" },
	{ 0x107b6, 0x107b8, WS0010_LOSS_STYLE, L"ǀǁǂ" },

	/* More digits with no zero */
	{ 0x10a40, 0x10a43, WS0010_LOSS_STYLE, L"1234" },
	{ 0x10e60, 0x10e68, WS0010_LOSS_STYLE, L"123456789" },
	{ 0x11052, 0x1105a, WS0010_LOSS_STYLE, L"123456789" },

	/* Bold, italic, script and the other styles of mathematics */
	{ 0x1d400, 0x1d6a3, WS0010_LOSS_STYLE, ws0010_alphabet },
	{ 0x1d6a4, 0x1d6a5, WS0010_LOSS_STYLE, L"ıȷ" },
	{ 0x1d6a8, 0x1d7c9, WS0010_LOSS_STYLE, ws0010_greek_alphabet },
	{ 0x1d7ce, 0x1d7ff, WS0010_LOSS_STYLE, L"0123456789" },

	/* Cyrillic superscripts and subscripts */
	{ 0x1e030, 0x1e03f, WS0010_LOSS_STYLE, L"абвгдежзиклмопрс" },
	{ 0x1e040, 0x1e049, WS0010_LOSS_STYLE, L"туфхцчшыэю" },
	{ 0x1e04b, 0x1e04f, WS0010_LOSS_STYLE, L"әіјөү" },
	{ 0x1e051, 0x1e060, WS0010_LOSS_STYLE, L"абвгдежзиклопсуф" },
	{ 0x1e061, 0x1e06a, WS0010_LOSS_STYLE, L"хцчшъыґіѕџ" },
	{ 0x1e06d, 0x1e06d, WS0010_LOSS_STYLE, L"ұ" },

	/* In circles and squares */
	{ 0x1f10b, 0x1f10c, WS0010_LOSS_STYLE, L"0" },
	{ 0x1f130, 0x1f149, WS0010_LOSS_STYLE, ws0010_alphabet },
	{ 0x1f150, 0x1f169, WS0010_LOSS_STYLE, ws0010_alphabet },
	{ 0x1f170, 0x1f189, WS0010_LOSS_STYLE, ws0010_alphabet },
	{ 0x1f202, 0x1f202, WS0010_LOSS_STYLE, L"サ" },
	{ 0x1f214, 0x1f214, WS0010_LOSS_STYLE, L"二" },
	{ 0x1f217, 0x1f217, WS0010_LOSS_STYLE, L"天" },
	{ 0x1f21c, 0x1f21d, WS0010_LOSS_STYLE, L"前後" },
	{ 0x1f229, 0x1f22a, WS0010_LOSS_STYLE, L"一三" },
	{ 0x1f237, 0x1f237, WS0010_LOSS_STYLE, L"月" },

	/* A second code of the sign for a week */
	{ 0x2f83f, 0x2f83f, WS0010_LOSS_STYLE, L"周" },
};

/* Sorted. No word is as long as WS0010_SPELLING_MAX. */
static const struct ws0010_spelling_run ws0010_spellings[] = {
	/* Digraphs */
	{ 0x001c4, L"DŽ Dž dž LJ Lj lj NJ Nj nj" },
	{ 0x001f1, L"DZ Dz dz" },
	{ 0x01e9a, L"a'" },

	/* Punctuation and abbreviations */
	{ 0x02025, L".." },
	{ 0x02034, L"'''" },
	{ 0x02047, L"?? ?! !?" },
	{ 0x02057, L"''''" },
	{ 0x020a8, L"Rs" },
	{ 0x02100, L"a/c a/s" },
	{ 0x02105, L"c/o c/u" },
	{ 0x02120, L"SM TEL" },
	{ 0x0213b, L"FAX" },

	/* Fractions, but for those that are drawn, and Roman numerals */
	{ 0x02150, L"1/7 1/9 1/10" },
	{ 0x02155, L"1/5 2/5 3/5 4/5 1/6 5/6 1/8 3/8 5/8 7/8 1/" },
	{ 0x02161, L"II III IV V VI VII VIII IX X XI XII" },
	{ 0x02170, L"i ii iii iv v vi vii viii ix x xi xii" },
	{ 0x02189, L"0/3" },

	/* Mathematics. A sign that only lost its stroke would say the opposite. */
	{ 0x0219a, L"!← !→" },
	{ 0x021ae, L"!↔" },
	{ 0x021cd, L"!⇐ !⇔ !⇒" },
	{ 0x02224, L"!|" },
	{ 0x0222c, L"∫∫ ∫∫∫" },
	{ 0x02241, L"!~" },
	{ 0x02249, L"!≈" },
	{ 0x02262, L"!≡" },
	{ 0x0226e, L"!< !> !≤ !≥" },

	/* Numbers and letters in circles, in brackets or with a stop */
	{ 0x02469, L"10 11 12 13 14 15 16 17 18 19 20" },
	{ 0x02474, L"(1) (2) (3) (4) (5) (6) (7) (8) (9) (10) (11) (12) (13) (14) (15) (16)" },
	{ 0x02484, L"(17) (18) (19) (20)" },
	{ 0x02488, L"1. 2. 3. 4. 5. 6. 7. 8. 9. 10. 11. 12. 13. 14. 15. 16. 17. 18. 19. 20." },
	{ 0x0249c, L"(a) (b) (c) (d) (e) (f) (g) (h) (i) (j) (k) (l) (m) (n) (o) (p) (q) (r)" },
	{ 0x024ae, L"(s) (t) (u) (v) (w) (x) (y) (z)" },
	{ 0x024eb, L"11 12 13 14 15 16 17 18 19 20" },
	{ 0x024fe, L"10" },
	{ 0x0277f, L"10" },
	{ 0x02789, L"10" },
	{ 0x02793, L"10" },

	/* More mathematics */
	{ 0x02a0c, L"∫∫∫∫" },
	{ 0x02a74, L"::= == ===" },

	/* East Asian digraphs, numerals, weekdays and months */
	{ 0x0309f, L"より" },
	{ 0x030ff, L"コト" },
	{ 0x03220, L"(一) (二) (三) (四) (五) (六) (七) (八) (九) (十)" },
	{ 0x0322a, L"(月) (火) (水) (木) (金) (土) (日)" },
	{ 0x03248, L"10 20 30 40 50 60 70 80" },
	{ 0x03250, L"PTE 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35" },
	{ 0x032b1, L"36 37 38 39 40 41 42 43 44 45 46 47 48 49 50" },
	{ 0x032c0, L"1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月" },

	/* Words and units in a square, hours and days */
	{ 0x032cc, L"Hg erg eV LTD" },
	{ 0x03300, L"アパート アルファ アンペア アール イニング インチ" },
	{ 0x03306, L"ウォン エスクード エーカー オンス オーム カイリ" },
	{ 0x0330c, L"カラット カロリー ガロン ガンマ ギガ ギニー" },
	{ 0x03312, L"キュリー ギルダー キロ キログラム キロメートル" },
	{ 0x03317, L"キロワット グラム グラムトン クルゼイロ クローネ" },
	{ 0x0331c, L"ケース コルナ コーポ サイクル サンチーム シリング" },
	{ 0x03322, L"センチ セント ダース デシ ドル トン ナノ ノット" },
	{ 0x0332a, L"ハイツ パーセント パーツ バーレル ピアストル" },
	{ 0x0332f, L"ピクル ピコ ビル ファラッド フィート ブッシェル" },
	{ 0x03335, L"フラン ヘクタール ペソ ペニヒ ヘルツ ペンス ページ" },
	{ 0x0333c, L"ベータ ポイント ボルト ホン ポンド ホール ホーン" },
	{ 0x03343, L"マイクロ マイル マッハ マルク マンション ミクロン" },
	{ 0x03349, L"ミリ ミリバール メガ メガトン メートル ヤード" },
	{ 0x0334f, L"ヤール ユアン リットル リラ ルピー ルーブル レム" },
	{ 0x03356, L"レントゲン ワット" },
	{ 0x03358, L"0点 1点 2点 3点 4点 5点 6点 7点 8点 9点 10点 11点 12点 13点" },
	{ 0x03366, L"14点 15点 16点 17点 18点 19点 20点 21点 22点 23点 24点" },
	{ 0x03371, L"hPa da AU bar oV pc dm dm² dm³ IU" },
	{ 0x03380, L"pA nA μA mA kA KB MB GB cal kcal pF nF μF μg mg kg Hz kHz MHz GHz THz" },
	{ 0x03395, L"μl ml dl kl fm nm μm mm cm km mm² cm² m² km² mm³ cm³ m³ km³ m/s" },
	{ 0x033a8, L"m/s² Pa kPa MPa GPa rad rad/s rad/s² ps ns μs ms pV nV μV mV kV MV pW" },
	{ 0x033bb, L"nW μW mW kW MW kΩ MΩ a.m. Bq cc cd C/kg Co. dB Gy ha HP in KK KM kt lm" },
	{ 0x033d1, L"ln log lx mb mil mol PH p.m. PPM PR sr Sv Wb V/m A/m" },
	{ 0x033e0, L"1日 2日 3日 4日 5日 6日 7日 8日 9日 10日 11日 12日 13日" },
	{ 0x033ed, L"14日 15日 16日 17日 18日 19日 20日 21日 22日 23日 24日 25日" },
	{ 0x033f9, L"26日 27日 28日 29日 30日 31日" },
	{ 0x033ff, L"gal" },

	/* Ligatures, the last of them Hebrew, and a leader */
	{ 0x0fb00, L"ff fi fl ffi ffl st st" },
	{ 0x0fb4f, L"\x05d0\x05dc" },
	{ 0x0fe30, L".." },

	/* More that are enclosed */
	{ 0x1f100, L"0. 0, 1, 2, 3, 4, 5, 6, 7, 8, 9," },
	{ 0x1f110, L"(A) (B) (C) (D) (E) (F) (G) (H) (I) (J) (K) (L) (M) (N) (O) (P) (Q) (R)" },
	{ 0x1f122, L"(S) (T) (U) (V) (W) (X) (Y) (Z) [S] C R CD WZ" },
	{ 0x1f14a, L"HV MV SD SS PPV WC" },
	{ 0x1f16a, L"MC MD MR" },
	{ 0x1f190, L"DJ" },
	{ 0x1f200, L"ほか ココ" },
	{ 0x1f213, L"デ" },
	{ 0x1f241, L"[三] [二]" },
	{ 0x1f244, L"[点]" },
};

static unsigned int ws0010_chars_len(const u16 *chars)
{
	unsigned int len = 0;

	while (chars[len])
		len++;

	return len;
}

u32 ws0010_variant_plain(u32 ch, unsigned int *loss)
{
	for (int i = 0; i < ARRAY_SIZE(ws0010_zeros) && ch >= ws0010_zeros[i]; i++) {
		if (ch <= ws0010_zeros[i] + 9) {
			*loss = WS0010_LOSS_STYLE;
			return '0' + ch - ws0010_zeros[i];
		}
	}

	for (int i = 0; i < ARRAY_SIZE(ws0010_variants) && ch >= ws0010_variants[i].first; i++) {
		const struct ws0010_variant_run *run = &ws0010_variants[i];

		if (ch <= run->last) {
			*loss = run->loss;
			return run->plain[(ch - run->first) % ws0010_chars_len(run->plain)];
		}
	}

	return 0;
}

/* Return: the word for @ch, which ends at a space or with its string, or NULL. */
static const u16 *ws0010_spelling_find(u32 ch)
{
	const struct ws0010_spelling_run *run = NULL;
	const u16 *word;

	for (int i = 0; i < ARRAY_SIZE(ws0010_spellings) && ch >= ws0010_spellings[i].first; i++)
		run = &ws0010_spellings[i];
	if (!run)
		return NULL;

	word = run->words;
	for (u32 at = run->first; at < ch; at++) {
		int space = ws0010_char_index(word, ' ');

		if (space < 0)
			return NULL;
		word += space + 1;
	}

	return word;
}

static bool ws0010_is_fraction(u32 ch)
{
	return (ch >= 0x2150 && ch <= 0x215f) || ch == 0x2189;
}

unsigned int ws0010_variant_spell(u32 before, u32 ch, u32 chars[WS0010_SPELLING_MAX])
{
	const u16 *word = ws0010_spelling_find(ch);
	unsigned int len = 0;

	if (!word)
		return 0;

	/* Two and an eighth must not read as 21/8. */
	if (ws0010_is_fraction(ch) && before >= '0' && before <= '9')
		chars[len++] = ' ';
	while (*word && *word != ' ' && len < WS0010_SPELLING_MAX)
		chars[len++] = *word++;

	return len;
}

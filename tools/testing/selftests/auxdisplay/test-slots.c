// SPDX-License-Identifier: GPL-2.0
/* Who gets the eight glyph slots */

#include "rig.h"

#define EIGHT	"ąćęłńśźż"

TEST(with_no_slot_left_the_base_letter_shows_until_one_is_freed)
{
	RIG();
	learn_drawings(EIGHT "čř");
	put(EIGHT "čřą");
	expect_glass(EIGHT "crą");
	/* A letter keeps its slot for its last cell, though others have waited longer. */
	put("\r-");
	expect_glass("-ćęłńśźżcrą");
	put("-");
	expect_glass("--ęłńśźżčrą");
	expect(!strncmp(attr_get("screen"), "--ęłńśźżčřą", 20));
}

TEST(a_slot_never_changes_under_a_visible_character)
{
	RIG();
	learn_drawings(EIGHT "čďěňřšťů");
	put(EIGHT "\n" EIGHT);
	recount();
	put("\fůťšřňěďč\nčďěňřšťů");
	expect_glass("ůťšřňěďč|čďěňřšťů");
	put("\e[LL\e[LL");
	put("\f" EIGHT);
	expect_glass(EIGHT);
	expect_eq(panel().counts.glyph_changes, 0);
}

TEST(the_worst_stand_ins_get_the_slots_and_then_the_commonest_letters)
{
	RIG(.ks0066 = true);
	learn_drawings(EIGHT "čдλ");
	put(EIGHT "\nдλ");
	expect_glass("ąćęłńśzz|дλ");

	/* Also from letters that are on the display already */
	put("\f" EIGHT "\n");
	expect_glass(EIGHT);
	put("дλ");
	expect_glass("ąćęłńśzz|дλ");

	put("\f");
	put(EIGHT "čč");
	expect_glass("ąćęłńśźzčč");
}

TEST(letters_of_like_weight_never_take_a_slot_from_each_other)
{
	static const char * const others[][2] = {
		{ "čř", "cr" }, { "", "" }, { "ěěěě", "eeee" }, { "ż š", "ż s" },
	};

	RIG(.ks0066 = true);
	learn_drawings(EIGHT);
	put("\n" EIGHT);
	for (int i = 0; i < ARRAY_SIZE(others); i++) {
		put(format("\f%s\n" EIGHT, others[i][0]));
		expect_glass(format("%s|" EIGHT, others[i][1]));
	}
}

static const struct {
	const char *name, *sent, *shown;
} blinkers[] = {
	{ "symbol", "♥", "♥" }, { "glyph", "\1", "₁" },
};

TEST_EACH(a_letter_does_not_blink_along_with_other_text, blinkers)
{
	RIG(.ks0066 = true);
	learn_drawings(EIGHT "♥");
	put(BELL EIGHT);
	recount();

	/* It has its slot back once, and then does without. */
	for (int i = 0; i < 4; i++) {
		put(format("\f" EIGHT "\n%s", row->sent));
		expect_glass(format("ąćęłńśźz|%s", row->shown));
		put("\f" EIGHT);
		expect_glass(i ? "ąćęłńśźz" : EIGHT);
	}
	put("\f " EIGHT);
	expect_glass(" " EIGHT);
	expect_eq(panel().counts.glyph_changes, 0);
}

TEST(eight_glyphs_that_are_not_shown_lend_their_slots_and_have_them_back)
{
	RIG(.ks0066 = true);
	learn_drawings("é€~");
	for (int slot = 0; slot < 8; slot++)
		put(format("\e[LG%d%02x1f;", slot, slot));
	recount();
	put("\fcafé 5€ ~");
	expect_glass("café 5€ ~");

	put_bytes("\n\0\1\2\3\4", 6);
	expect_glass("café 5€ ~|₀₁₂₃₄");
	put("\5\6\7");
	expect_glass("cafe 5E -|₀₁₂₃₄₅₆₇");
	for (int slot = 0; slot < 8; slot++)
		expect_glyph(slot, ((char[]){ slot, 0x1f, 0, 0, 0, 0, 0, 0 }));
	expect_eq(panel().counts.glyph_changes, 0);
}

TEST(a_users_slot_is_lent_last_and_can_be_defined_while_it_is)
{
	RIG();
	learn_drawings(EIGHT);
	put(BELL "ąćęłńśź");
	expect_glyph(1, BELL_ROWS);
	put("ż\e[LG11f1f;");
	expect_glass(EIGHT);
	put("\f\1");
	expect_glass("₁");
	expect_glyph(1, "\x1f\x1f\x0e\x0e\x1f\x00\x04\x00");
}

TEST(a_drawing_moves_out_of_a_slot_that_a_user_prints)
{
	int slot;

	RIG();
	learn_drawings(EIGHT);
	put("ąć");
	slot = panel().glass[0][0] % 8;
	recount();
	put(format("\e[LG%d040e0e0e1f000400;", slot));
	put_bytes((char[]){ slot }, 1);
	expect_glass(format("ąć%s", utf8(0x2080 + slot)));
	expect_glyph(slot, BELL_ROWS);
	expect_eq(panel().counts.glyph_changes, 0);
}

TEST(with_no_slot_left_a_letter_shares_that_of_its_nearest_form)
{
	RIG(.ks0066 = true);
	learn_drawings("êдλжляюб");
	put("дλжляюб\nê");
	put("ế");
	expect_glass("дλжляюб|êê");
}

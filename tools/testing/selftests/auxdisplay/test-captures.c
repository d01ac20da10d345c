// SPDX-License-Identifier: GPL-2.0
/* Logic-analyser captures of real HD44780 traffic, from the sigrok project, on the panel */

#include "rig.h"

static struct lcdsim_state screens[8192];
static int nr_screens, reached;

/* Keep the panel's state after each whole byte. */
static void replay(const char *name, const char *settings)
{
	FILE *file = fopen(format("/captures/%s", name), "r");
	bool strobed = false, started = false;
	unsigned int bytes = 0;
	struct lcdsim_edge edge;

	if (!file)
		skip("the captures are not here");

	rig_prepare(&(struct rig){ .ks0066 = true, .settings = settings });
	while (fread(&edge, sizeof(edge), 1, file)) {
		struct lcdsim_state *state = &screens[nr_screens];

		/* The first strobe is no host's work: its pins were high by themselves. */
		strobed |= edge.levels & BIT(LCDSIM_E);
		panel_replay(&edge, 1);
		if (strobed && !started && !(edge.levels & BIT(LCDSIM_E))) {
			started = true;
			panel_set("recount");
		}
		if (edge.levels & BIT(LCDSIM_E))
			continue;
		*state = panel();
		if (state->counts.instructions + state->counts.data == bytes)
			continue;
		bytes = state->counts.instructions + state->counts.data;
		expect(++nr_screens < ARRAY_SIZE(screens));
	}
}

/* Go on to the next screen that shows @text. */
static const struct lcdsim_state *later(const char *text)
{
	while (reached < nr_screens)
		if (glass_is(&screens[reached++], text))
			return &screens[reached - 1];
	fail("it never came to \"%s\"", text);
}

#define HELLO	"hello, world!"

TEST(reset_init_hello)
{
	replay("reset-init-hello", "");
	later("Hello LCD");
	later("Hello LCD|counter 0x0");
}

TEST(blink)
{
	replay("blink", "");
	for (int i = 0; i < 4; i++)
		while (later(HELLO)->blink != i % 2)
			;
}

TEST(cursor)
{
	replay("cursor", "");
	for (int i = 0; i < 4; i++)
		while (later(HELLO)->cursor != i % 2)
			;
}

TEST(power)
{
	replay("power", "");
	for (int i = 0; i < 2; i++) {
		later(HELLO);
		while (reached < nr_screens && screens[reached].lit)
			reached++;
	}
	later(HELLO);
}

TEST(scroll)
{
	replay("scroll", "");
	for (int i = 0; i <= 13; i++)
		later(HELLO + i);
	for (int i = 0; i <= 16; i++)
		later(format("%*s%.*s", i, "", 16 - i, HELLO));
	later(HELLO);
}

TEST(shiftcursor)
{
	replay("shiftcursor", "");
	later(HELLO);
	later("Hello, World?");
}

TEST(textdirection)
{
	replay("textdirection", "");
	later("abcdefghijklm");
	later("abcdefsrqponm");
	later("abcdefstuvwxyz");
}

TEST(customcharacter)
{
	const struct lcdsim_state *state;

	replay("customcharacter", "");
	later("I ₀ Arduino! ₁|    ₃");
	state = later("I ₀ Arduino! ₁|    ₄");
	expect(!memcmp(state->cgram[0], "\x00\x0a\x1f\x1f\x1f\x0e\x04\x00", 8));
}

TEST(font)
{
	replay("font", "");
	for (int first = 0; first < 256; first += 16) {
		uint8_t row[16];

		for (int i = 0; i < 16; i++)
			row[i] = first + i;
		while (memcmp(screens[reached].glass[0], row, 16) &&
		       memcmp(screens[reached].glass[1], row, 16))
			expect(++reached < nr_screens);
	}
}

TEST(four_rows_of_twenty)
{
	replay("test_204", "cols=20 rows=4 fold=20");
	later("0123456789!'\"$%&/()=|abcdefghijklmnopqrst|uvwxyzABCDEFGHIJKLMN|OPQRSTUVWXYZ,;.:-_");
}

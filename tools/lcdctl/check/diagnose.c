// SPDX-License-Identifier: GPL-2.0
/* Why a module with no shorted line fails its test */

#include "bus.h"
#include "controller.h"
#include "diagnose.h"
#include "shorts.h"

/* Enough to take the address counter through all of RAM */
#define FILL_LEN	128
/* Odd and below 8, so that each bit of the counter is seen both ways */
#define SAMPLE_STEP	7
#define LOW_PINS	(BIT(DB4) - 1)

struct survey {
	unsigned int driven;	/* the pins on which the module ever answered */
	bool rs_matters;
	bool alive;		/* it was once ready, or its counter moved */
};

static void exchange(struct wiring *w, int one, int other)
{
	int gpio = w->gpio[one];

	w->gpio[one] = w->gpio[other];
	w->gpio[other] = gpio;
}

static void print_options(const struct wiring *w, unsigned int mask)
{
	if (w->i2c) {
		printf("Move the wires, or use the overlay ws0010-i2c, which takes any pinout.\n");
		return;
	}

	printf("Move the wires, or give");
	for (int pin = NONE; next_pin(w, mask, &pin);) {
		if (pin <= DB7 && pin != first_data_pin(w))
			printf(",%d", w->gpio[pin]);
		else
			printf(" --%s %d", pins[pin].option, w->gpio[pin]);
	}
	printf("\n");
}

/* A swap is named only if the whole test passes once it is undone. */
static bool try_swap(const struct wiring *w, int one, int other)
{
	struct wiring guess = *w;

	exchange(&guess, one, other);
	bus_idle(&guess);
	if (!controller_works(&guess))
		return false;

	printf("Fault: %s and %s are swapped.\n", pin_name(w, one), pin_name(w, other));
	print_options(&guess, one <= DB7 ? DATA_PINS : BIT(one) | BIT(other));
	return true;
}

static bool try_swaps(const struct wiring *w, unsigned int mask)
{
	for (int other = NONE; next_pin(w, mask, &other);)
		for (int one = NONE; next_pin(w, mask & (BIT(other) - 1), &one);)
			if (try_swap(w, one, other))
				return true;
	bus_idle(w);
	return false;
}

static bool try_reversal(const struct wiring *w)
{
	struct wiring guess = *w;

	for (int low = first_data_pin(w), high = DB7; low < high; low++, high--)
		exchange(&guess, low, high);
	if (!controller_works(&guess))
		return false;

	printf("Fault: the data lines are in reverse order.\n");
	print_options(&guess, DATA_PINS);
	return true;
}

/* Every further write would have both sides drive the data lines, so this ends the search. */
static bool find_reads_for_writes(const struct wiring *w)
{
	if (!bus_listen_to_write(w, INSTRUCTION) && !bus_listen_to_write(w, RAM))
		return false;

	if (w->bus == BUS_8080 && try_swap(w, WR, RD))
		return true;

	printf("Fault: the module drives the data lines during a write.\n");
	printf("Check %s, and the module's bus jumpers.\n",
	       pin_name(w, w->bus == BUS_8080 ? WR : RW));
	return true;
}

/* The first read after a write is not valid. */
static uint8_t read_cell(const struct wiring *w, struct survey *survey)
{
	controller_read(w, RAM, &survey->driven);
	return controller_read(w, RAM, &survey->driven);
}

/*
 * A bad line garbles instructions, but not the counting of writes. So fill RAM
 * with ones and with zeros, and watch the cells and the counter come back.
 */
static void take_survey(const struct wiring *w, uint8_t instruction, struct survey *survey)
{
	uint8_t cell, first;

	controller_write(w, INSTRUCTION, instruction);
	for (int i = 0; i < FILL_LEN; i++)
		controller_write(w, RAM, 0xff);
	cell = read_cell(w, survey);
	first = controller_read(w, STATUS, &survey->driven);
	survey->rs_matters |= cell != first;

	for (int i = 0; i < FILL_LEN; i++) {
		uint8_t status;

		controller_write(w, RAM, 0x00);
		if (i % SAMPLE_STEP)
			continue;
		status = controller_read(w, STATUS, &survey->driven);
		survey->alive |= !(status & BUSY_FLAG) || status != first;
	}
	read_cell(w, survey);
}

static void print_no_answer(const struct wiring *w)
{
	static const char * const suspects[BUSES] = {
		[BUS_6800] = "E or R/W open or on another pin; R/W tied to ground",
		[BUS_8080] = "/RD open, on another pin or tied to VDD",
		[BUS_SERIAL] = "SCL, SDI, SDO or /CS open or on another pin; SDO shorted",
	};

	printf("Fault: no answer from the module. These causes cannot be told apart:\n"
	       "no supply or ground; %s;\n"
	       "jumpers set for another bus; a level shifter that works one way only.\n",
	       suspects[w->bus]);
}

static bool print_silent_lines(const struct wiring *w, unsigned int driven)
{
	bool found = false;

	/* With DB4 low, Function Set asks for 4 bits. */
	if (wired(w, DB0) && !(driven & (BIT(DB4) | LOW_PINS))) {
		printf("Without DB4 the module does not use DB0-DB3, so they cannot be judged.\n");
		driven |= LOW_PINS;
	}

	for (int pin = NONE; next_pin(w, DATA_PINS & ~driven, &pin);) {
		printf("Fault: %s carries no answer.\n", pin_name(w, pin));
		found = true;
	}
	if (found)
		printf("Such a wire is open, on another pin, or stuck beyond a level shifter.\n");
	return found;
}

void diagnose(const struct wiring *w)
{
	struct survey survey = { 0 };

	if (find_dead_strobes(w))
		return;
	if (w->bus == BUS_6800 && try_swaps(w, BIT(RS) | BIT(RW) | BIT(w->enable)))
		return;
	if (w->bus != BUS_SERIAL &&
	    (find_reads_for_writes(w) || try_swaps(w, DATA_PINS) || try_reversal(w)))
		return;

	/* A bad line can turn the start's later instructions into "4 bits". */
	controller_start(w);
	for (int i = 0; i < 3 && wired(w, DB0); i++)
		controller_write(w, INSTRUCTION, FUNCTION | FUNCTION_8BIT | FUNCTION_2LINES);

	/* Of these two ways to text RAM, one survives any single bad line. */
	take_survey(w, SET_ADDRESS, &survey);
	take_survey(w, HOME, &survey);

	if (!survey.driven) {
		print_no_answer(w);
	} else if (!survey.alive) {
		printf("Fault: the module is always busy. Check its supply, and cut it once.\n");
	} else if (wired(w, RS) && !survey.rs_matters) {
		printf("Fault: %s has no effect. Its wire is open or on another pin.\n",
		       pin_name(w, RS));
	} else if (!print_silent_lines(w, survey.driven)) {
		printf("Fault: the module answers wrongly, and the cause cannot be told.\n"
		       "Look for several misplaced wires, a loose contact, inputs below the\n"
		       "module's high level, or the wrong --controller.\n");
	}
}

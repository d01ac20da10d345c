// SPDX-License-Identifier: GPL-2.0
/* Why a module with no shorted line fails its test */

#include "check.h"

/* Enough to take the address counter through all of RAM */
#define FILL_LEN	128

struct survey {
	unsigned int driven;	/* the pins on which the module ever answered */
	bool rs_matters;
	bool ever_ready;
	bool status_changes;
};

static void exchange(struct wiring *w, enum pin one, enum pin other)
{
	int gpio = w->gpio[one];

	w->gpio[one] = w->gpio[other];
	w->gpio[other] = gpio;
}

static void print_options(const struct wiring *w, unsigned int mask)
{
	printf("Move the wires, or give");
	for_each_pin(pin, w, mask) {
		if (pin <= DB7 && pin != next_pin(w, mask, DB0))
			printf(",%d", w->gpio[pin]);
		else
			printf(" --%s %d", pins[pin].option, w->gpio[pin]);
	}
	printf("\n");
}

/* A swap is named only if the whole test passes once it is undone. */
static bool try_swap(const struct wiring *w, enum pin one, enum pin other)
{
	struct wiring guess = *w;

	exchange(&guess, one, other);
	bus_idle(&guess);
	if (!controller_works(&guess))
		return false;

	printf("Fault: " PIN_FORMAT " and " PIN_FORMAT " are swapped.\n", PIN_ARGS(w, one),
	       PIN_ARGS(w, other));
	print_options(&guess, one <= DB7 ? DATA_PINS : BIT(one) | BIT(other));
	return true;
}

static bool try_swaps(const struct wiring *w, unsigned int mask)
{
	for_each_pin(other, w, mask)
		for_each_pin(one, w, mask & (BIT(other) - 1))
			if (try_swap(w, one, other))
				return true;
	bus_idle(w);
	return false;
}

static bool try_reversal(const struct wiring *w)
{
	struct wiring guess = *w;

	for (enum pin low = next_pin(w, DATA_PINS, DB0), high = DB7; low < high; low++, high--)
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
	printf("Check " PIN_FORMAT ", and the module's bus jumpers.\n",
	       PIN_ARGS(w, w->bus == BUS_8080 ? WR : RW));
	return true;
}

/*
 * A bad line garbles instructions, but not the counting of writes. So fill RAM
 * with ones and with zeros, and watch the counter and the cells come back. Of
 * the two instructions that select text RAM, one survives any single bad line.
 */
static struct survey take_survey(const struct wiring *w)
{
	struct survey survey = { 0 };
	uint8_t first, status, cell;

	controller_start(w);
	first = controller_read(w, STATUS, &survey.driven);

	for (int round = 0; round < 4; round++) {
		controller_write(w, INSTRUCTION, round < 2 ? SET_ADDRESS : HOME);
		for (int i = 0; i < FILL_LEN; i++) {
			controller_write(w, RAM, round % 2 ? 0x00 : 0xff);
			status = controller_read(w, STATUS, &survey.driven);
			survey.ever_ready |= !(status & BUSY_FLAG);
			survey.status_changes |= status != first;
		}

		/* The first read after a write is not valid. */
		controller_read(w, RAM, &survey.driven);
		cell = controller_read(w, RAM, &survey.driven);
		survey.rs_matters |= cell != controller_read(w, STATUS, &survey.driven);
	}
	return survey;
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

	for_each_pin(pin, w, DATA_PINS & ~driven) {
		printf("Fault: " PIN_FORMAT " carries no answer.\n", PIN_ARGS(w, pin));
		found = true;
	}
	if (found)
		printf("Such a wire is open, on another pin, or stuck beyond a level shifter.\n");
	return found;
}

void diagnose(const struct wiring *w)
{
	struct survey survey;

	if (find_dead_strobes(w))
		return;
	if (w->bus == BUS_6800 && try_swaps(w, BIT(RS) | BIT(RW) | BIT(EN)))
		return;
	if (w->bus != BUS_SERIAL &&
	    (find_reads_for_writes(w) || try_swaps(w, DATA_PINS) || try_reversal(w)))
		return;

	survey = take_survey(w);
	if (!survey.driven) {
		print_no_answer(w);
	} else if (!survey.ever_ready && !survey.status_changes) {
		printf("Fault: the module is always busy. Check its supply, and cut it once.\n");
	} else if (wired(w, RS) && !survey.rs_matters) {
		printf("Fault: " PIN_FORMAT " has no effect. Its wire is open or on another pin.\n",
		       PIN_ARGS(w, RS));
	} else if (!print_silent_lines(w, survey.driven)) {
		printf("Fault: the module answers wrongly, and the cause cannot be told.\n"
		       "Look for several misplaced wires, a loose contact, inputs below the\n"
		       "module's high level, or the wrong --controller.\n");
	}
}

// SPDX-License-Identifier: GPL-2.0
/* lcdctl check: take the lines, test what can be tested, and show a pattern */

#include <unistd.h>

#include "backpack.h"
#include "bus.h"
#include "check.h"
#include "common/wiring-options.h"
#include "controller.h"
#include "diagnose.h"
#include "lines.h"
#include "native.h"
#include "recipe.h"
#include "shorts.h"

/* A WS0010 that has just been switched on ignores everything for this long. */
#define POWER_ON_US	500000
/* As long as the strobes of LCDproc and luma */
#define SLOW_STROBE_NS	50000

static int count_controllers(const struct wiring *w)
{
	return wired(w, EN2) ? 2 : 1;
}

/* Return: the wiring of one controller. Each of a 40x4's has two rows, and an E of its own. */
static struct wiring part_of(const struct wiring *w, int n)
{
	struct wiring part = *w;

	part.rows /= count_controllers(w);
	part.enable = n ? EN2 : EN;
	return part;
}

static void find_pinout(struct wiring *w)
{
	const struct pinout *pinout = backpack_find_pinout();

	if (pinout) {
		printf("The backpack has the %s pinout.\n", pinout->name);
		wiring_set_pinout(w, pinout);
	} else {
		printf("The module answers no read, so the pinout cannot be told. Trying %s;\n"
		       "if the display stays blank, give --pinout %s.\n", pinouts[0].name,
		       pinouts[1].name);
	}
}

/* A module should not wake up in the middle of a strobe, so E falls before VDD rises. */
static void start(struct wiring *w)
{
	if (has_backpack(w) && !w->pinout_given) {
		if (wired(w, VDD)) {
			backpack_end_strobe();
			line_drive(w, VDD, true);
		}
		usleep(POWER_ON_US);
		find_pinout(w);
		bus_idle(w);
	} else {
		bus_idle(w);
		usleep(POWER_ON_US);
	}
}

static bool passes(const struct wiring *w)
{
	if (find_shorts(w))
		return false;

	for (int n = 0; n < count_controllers(w); n++) {
		struct wiring part = part_of(w, n);

		if (controller_works(&part))
			continue;

		if (wired(w, EN2))
			printf("The controller on %s", pin_name(w, part.enable));
		else
			printf("The module");
		printf(" failed the test. Looking for the cause...\n");
		diagnose(&part);
		bus_idle(w);
		return false;
	}

	if (controller_is_ks0066(w) != w->ks0066)
		warnx("this module behaves as if it needs --controller %s",
		      w->ks0066 ? "ws0010" : "ks0066");
	return true;
}

static void print_border(const struct wiring *w)
{
	printf("  +%.*s+\n", w->cols, "----------------------------------------");
}

/* Each row is numbered, and marked at its end, so that a wrong size shows too. */
static void show_pattern(const struct wiring *w)
{
	char text[MAX_ROWS][LINE_LEN + 1] = { 0 };

	for (int row = 0; row < w->rows; row++) {
		for (int col = 1; col < w->cols; col++)
			text[row][col] = (row % 2 ? 'a' : 'A') + (col - 1) % 26;
		text[row][w->cols - 1] = '>';
		text[row][0] = '1' + row;
	}

	for (int n = 0; n < count_controllers(w); n++) {
		struct wiring part = part_of(w, n);

		controller_show(&part, text + n * part.rows);
	}

	if (w->readable)
		printf("The wiring is good. The display should show:\n\n");
	else
		printf("Nothing is read back. The wiring is good only if the display shows:\n\n");
	print_border(w);
	for (int row = 0; row < w->rows; row++)
		printf("  |%s|\n", text[row]);
	print_border(w);
}

static void print_native_advice(const struct module *module)
{
	if (module->chip->family == FAMILY_ST703X)
		printf("\nIf it is faint or all blocks, try another --contrast.\n");
	if (module->chip->family == FAMILY_ST703X && !module->booster)
		printf("The booster is off, as it must be on 5 V. On 3.3 V the glass then stays\n"
		       "blank: name the --module as it is on 3.3 V.\n");
	if (module->leds)
		printf("\nThe backlight is another chip's, and stays as it is until the overlay\n"
		       "is loaded.\n");
}

static void print_advice(const struct wiring *w)
{
	if (is_native(w))
		print_native_advice(&w->module);
	if (w->ks0066)
		printf("\nIf it is blank or all blocks, turn the contrast potentiometer.\n");
	if (has_backpack(w) && w->address >= 0x3c && w->address <= 0x3e)
		printf("A module with its own I2C port, and no backpack, has this address too.\n"
		       "For one of those, cut its power for a moment, and give --module.\n");
	if (strobes_gpios(w) && !w->strobe_ns)
		printf("\nThe driver strobes faster than this. If the pattern shows and the\n"
		       "driver's text does not, add strobe_time_ns=%d to the overlay, or\n"
		       "strobe-time-ns = <%d> to the node.\n", SLOW_STROBE_NS, SLOW_STROBE_NS);
}

int check_main(int argc, char **argv)
{
	struct wiring w;

	setvbuf(stdout, NULL, _IOLBF, 0);
	wiring_parse(&w, argc, argv);
	if (w.gpio_label || w.gpio_cells)
		errx(EXIT_USAGE, "--gpio and --gpio-cells are for overlay; check takes --chip");
	lines_open(&w);
	if (is_native(&w))
		native_open(&w);
	start(&w);

	if (w.readable && !passes(&w))
		return EXIT_FAULT;

	show_pattern(&w);
	print_advice(&w);
	print_recipe(&w);

	if (wired(&w, VDD) && w.hold_s)
		printf("\nKeeping the supply on for %d s.\n", w.hold_s);
	sleep(w.hold_s);
	return EXIT_SUCCESS;
}

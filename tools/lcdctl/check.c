// SPDX-License-Identifier: GPL-2.0
/* lcdctl check: take the lines, test what can be tested, and show a pattern */

#include <unistd.h>

#include "check.h"
#include "gpio.h"

/* A WS0010 that has just been switched on ignores everything for this long. */
#define POWER_ON_US	500000

/* No line is driven unless all can be had. */
static void open_lines(const struct wiring *w, const char *chip)
{
	int count = gpio_open(chip);
	bool busy = false;

	for (int pin = NONE; next_pin(w, ALL_PINS, &pin);)
		if (w->gpio[pin] >= count)
			errx(EXIT_USAGE, "%s: %s has only GPIOs 0 to %d", pin_name(w, pin),
			     chip, count - 1);

	for (int pin = NONE; next_pin(w, ALL_PINS, &pin);) {
		const char *holder = gpio_holder(w->gpio[pin]);

		if (holder && *holder)
			warnx("%s is held by \"%s\"", pin_name(w, pin), holder);
		else if (holder)
			warnx("%s is held by the kernel, for SPI, I2C or the like",
			      pin_name(w, pin));
		busy |= !!holder;
	}
	if (busy)
		errx(EXIT_BUSY, "stop that program, remove that overlay, or choose other GPIOs");
}

static bool passes(const struct wiring *w)
{
	if (find_shorts(w))
		return false;

	if (!controller_works(w)) {
		printf("The module failed the test. Looking for the cause...\n");
		diagnose(w);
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

	print_border(w);
	for (int row = 0; row < w->rows; row++) {
		for (int col = 1; col < w->cols; col++)
			text[row][col] = (row % 2 ? 'a' : 'A') + (col - 1) % 26;
		text[row][w->cols - 1] = '>';
		text[row][0] = '1' + row;
		printf("  |%s|\n", text[row]);
	}
	print_border(w);
	controller_show(w, text);
}

int check_main(int argc, char **argv)
{
	const char *chip;
	struct wiring w;

	setvbuf(stdout, NULL, _IOLBF, 0);
	wiring_parse(&w, argc, argv);
	chip = chip_path(w.chip);
	open_lines(&w, chip);
	bus_idle(&w);
	usleep(POWER_ON_US);

	if (w.readable && !passes(&w))
		return EXIT_FAULT;

	if (w.readable)
		printf("The wiring is good. The display should show:\n\n");
	else
		printf("Nothing is read back. The wiring is good only if the display shows:\n\n");
	show_pattern(&w);
	if (w.ks0066)
		printf("\nIf it is blank or all blocks, turn the contrast potentiometer.\n");
	print_recipe(&w, chip);

	sleep(w.hold_s);
	return EXIT_SUCCESS;
}

// SPDX-License-Identifier: GPL-2.0
/* From the options of lcdctl check to a wiring that could work */

#include "wiring.h"

#define MAX_GPIO	65535
#define PIN_OPTION	256

#define PARALLEL	(BIT(BUS_6800) | BIT(BUS_8080))
#define SERIAL		BIT(BUS_SERIAL)
#define DATA(n, gpio)	{ "DB" #n, "data", "pin_d" #n, "data", PARALLEL, gpio, 0 }

const struct pin_info pins[PINS] = {
	DATA(0, NONE), DATA(1, NONE), DATA(2, NONE), DATA(3, NONE),
	DATA(4, 6), DATA(5, 13), DATA(6, 19), DATA(7, 26),
	[RS] = { "RS", "rs", "pin_rs", "rs", PARALLEL, 20, 0 },
	[RW] = { "R/W", "rw", "pin_rw", "rw", BIT(BUS_6800), NONE, 0 },
	[EN] = { "E", "en", "pin_en", "enable", BIT(BUS_6800), 21, 0 },
	[WR] = { "/WR", "wr", "pin_wr", "wr", BIT(BUS_8080), 16, 1 },
	[RD] = { "/RD", "rd", "pin_rd", "rd", BIT(BUS_8080), NONE, 1 },
	[SCL] = { "SCL", "scl", "pin_scl", "sck", SERIAL, 11, 1 },
	[SDI] = { "SDI", "sdi", "pin_sdi", "mosi", SERIAL, 10, 0 },
	[SDO] = { "SDO", "sdo", "pin_sdo", "miso", SERIAL, 9, 0 },
	[CS] = { "/CS", "cs", "pin_cs", "cs", SERIAL, 8, 1 },
	[BACKLIGHT] = { "the backlight", "backlight", "pin_bl", "backlight", PARALLEL | SERIAL,
			NONE, 1 },
};

static const char * const bus_names[BUSES] = { "6800", "8080", "serial" };

static const struct option options[] = {
	{ "controller", required_argument, NULL, 'c' },
	{ "size", required_argument, NULL, 's' },
	{ "buffer-width", required_argument, NULL, 'w' },
	{ "bus", required_argument, NULL, 'b' },
	{ "data", required_argument, NULL, 'd' },
	{ "rs", required_argument, NULL, PIN_OPTION + RS },
	{ "rw", required_argument, NULL, PIN_OPTION + RW },
	{ "en", required_argument, NULL, PIN_OPTION + EN },
	{ "wr", required_argument, NULL, PIN_OPTION + WR },
	{ "rd", required_argument, NULL, PIN_OPTION + RD },
	{ "scl", required_argument, NULL, PIN_OPTION + SCL },
	{ "sdi", required_argument, NULL, PIN_OPTION + SDI },
	{ "sdo", required_argument, NULL, PIN_OPTION + SDO },
	{ "cs", required_argument, NULL, PIN_OPTION + CS },
	{ "backlight", required_argument, NULL, PIN_OPTION + BACKLIGHT },
	{ "chip", required_argument, NULL, 'g' },
	{ "hold", required_argument, NULL, 'H' },
	{ "readable", no_argument, NULL, 'r' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ 0 }
};

const char *pin_name(const struct wiring *w, int pin)
{
	static char names[PINS][32];

	snprintf(names[pin], sizeof(names[pin]), "%s (GPIO %d)", pins[pin].name, w->gpio[pin]);
	return names[pin];
}

static void parse_data(struct wiring *w, char *list)
{
	int count = 1;

	for (const char *at = list; *at; at++)
		count += *at == ',';
	if (count != 4 && count != 8)
		errx(EXIT_USAGE, "--data takes 4 or 8 numbers with commas between, not %d", count);

	for (int pin = DB0; pin <= DB7; pin++)
		w->gpio[pin] = pin < 8 - count ? NONE :
			       parse_number("data", strsep(&list, ","), 0, MAX_GPIO);
}

static void parse_size(struct wiring *w, char *size)
{
	const char *cols = strsep(&size, "xX");

	if (!size)
		errx(EXIT_USAGE, "--size takes columns and rows, such as 20x4");
	w->cols = parse_number("size", cols, 1, LINE_LEN);
	w->rows = parse_number("size", size, 1, MAX_ROWS);
	if (w->rows > 2 && 2 * w->cols > LINE_LEN)
		errx(EXIT_USAGE, "--size: one controller drives at most 40x2 or 20x4");
}

static enum bus parse_bus(const char *name)
{
	for (enum bus bus = 0; bus < BUSES; bus++)
		if (!strcasecmp(name, bus_names[bus]))
			return bus;
	errx(EXIT_USAGE, "--bus takes 6800, 8080 or serial");
}

/* Unless the bus was named, the pins that were named imply it. */
static void complete(struct wiring *w)
{
	if (w->bus == BUSES) {
		w->bus = BUS_6800;
		for (int pin = NONE; next_pin(w, ALL_PINS, &pin);)
			if (!(pins[pin].buses & BIT(BUS_6800)))
				w->bus = pins[pin].buses == SERIAL ? BUS_SERIAL : BUS_8080;
	}

	for (int pin = 0; pin < PINS; pin++) {
		bool belongs = pins[pin].buses & BIT(w->bus);

		if (wired(w, pin) && !belongs)
			errx(EXIT_USAGE, "--%s does not go with the %s bus", pins[pin].option,
			     bus_names[w->bus]);
		if (!wired(w, pin) && belongs)
			w->gpio[pin] = pins[pin].usual;
	}
	if (!w->readable)
		w->gpio[SDO] = NONE;
}

static void validate(const struct wiring *w)
{
	if (w->ks0066 && w->bus != BUS_6800)
		errx(EXIT_USAGE, "a KS0066U has only the 6800 bus");
	if (w->readable && !wired(w, RW) && !wired(w, RD) && !wired(w, SDO))
		errx(EXIT_USAGE, "--readable needs --%s", w->bus == BUS_6800 ? "rw" : "rd");
	if (w->rows > 2 && w->buffer_width &&
	    (w->buffer_width < w->cols || w->buffer_width > LINE_LEN - w->cols))
		errx(EXIT_USAGE, "--buffer-width must be from %d to %d for this size", w->cols,
		     LINE_LEN - w->cols);

	for (int one = NONE; next_pin(w, ALL_PINS, &one);)
		for (int other = NONE; next_pin(w, BIT(one) - 1, &other);)
			if (w->gpio[one] == w->gpio[other])
				errx(EXIT_USAGE, "GPIO %d cannot be both %s and %s", w->gpio[one],
				     pins[other].name, pins[one].name);
}

void wiring_parse(struct wiring *w, int argc, char **argv)
{
	int option;

	*w = (struct wiring){ .bus = BUSES, .cols = DEFAULT_COLS, .rows = DEFAULT_ROWS };
	for (int pin = 0; pin < PINS; pin++)
		w->gpio[pin] = NONE;

	while ((option = next_option(argc, argv, options)) != -1) {
		switch (option) {
		case 'c':
			w->ks0066 = !strcasecmp(optarg, "ks0066");
			if (!w->ks0066 && strcasecmp(optarg, "ws0010"))
				errx(EXIT_USAGE, "--controller takes ws0010 or ks0066");
			break;
		case 's':
			parse_size(w, optarg);
			break;
		case 'w':
			w->buffer_width = parse_number("buffer-width", optarg, 1, LINE_LEN);
			break;
		case 'b':
			w->bus = parse_bus(optarg);
			break;
		case 'd':
			parse_data(w, optarg);
			break;
		case 'g':
			w->chip = optarg;
			break;
		case 'H':
			w->hold_s = parse_number("hold", optarg, 0, 86400);
			break;
		case 'r':
			w->readable = true;
			break;
		default:
			option -= PIN_OPTION;
			w->gpio[option] = parse_number(pins[option].option, optarg, 0, MAX_GPIO);
		}
	}
	if (optind < argc)
		errx(EXIT_USAGE, "check takes only options, not \"%s\"", argv[optind]);

	complete(w);
	validate(w);
}

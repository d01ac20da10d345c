// SPDX-License-Identifier: GPL-2.0
/* From the options of lcdctl check and lcdctl overlay to a wiring that could work */

#include "wiring-options.h"

#define MAX_GPIO	65535
#define PIN_OPTION	256
/* Long enough to see the pattern, since a supply or a reset pin may float once released */
#define HOLD_S		10
#define MIN_STROBE_NS	500
#define MAX_STROBE_NS	1000000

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
	{ "en2", required_argument, NULL, PIN_OPTION + EN2 },
	{ "wr", required_argument, NULL, PIN_OPTION + WR },
	{ "rd", required_argument, NULL, PIN_OPTION + RD },
	{ "scl", required_argument, NULL, PIN_OPTION + SCL },
	{ "sdi", required_argument, NULL, PIN_OPTION + SDI },
	{ "sdo", required_argument, NULL, PIN_OPTION + SDO },
	{ "cs", required_argument, NULL, PIN_OPTION + CS },
	{ "strobe-time-ns", required_argument, NULL, 't' },
	{ "backlight", required_argument, NULL, PIN_OPTION + BACKLIGHT },
	{ "backlight-active-low", no_argument, NULL, 'l' },
	{ "vdd", required_argument, NULL, PIN_OPTION + VDD },
	{ "vdd-active-low", no_argument, NULL, 'L' },
	{ "i2c", required_argument, NULL, 'i' },
	{ "address", required_argument, NULL, 'a' },
	{ "pinout", required_argument, NULL, 'p' },
	{ "module", required_argument, NULL, 'm' },
	{ "contrast", required_argument, NULL, 'k' },
	{ "io-5v", no_argument, NULL, '5' },
	{ "reset", required_argument, NULL, PIN_OPTION + RESET },
	{ "gpio", required_argument, NULL, 'G' },
	{ "gpio-cells", required_argument, NULL, 'C' },
	{ "chip", required_argument, NULL, 'g' },
	{ "hold", required_argument, NULL, 'H' },
	{ "readable", no_argument, NULL, 'r' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ 0 }
};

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
}

static enum bus parse_bus(const char *name)
{
	for (enum bus bus = 0; bus < BUSES; bus++)
		if (!strcasecmp(name, bus_names[bus]))
			return bus;
	errx(EXIT_USAGE, "--bus takes 6800, 8080 or serial");
}

/* In hexadecimal, as i2cdetect shows it. Return: NONE if it is no address. */
static int parse_address(const char *text)
{
	char *end;
	long address = strtol(text, &end, 16);

	return *end || address <= 0 || address > 0x7f ? NONE : address;
}

/* @name is NULL if none was given. */
static void set_controller(struct wiring *w, const char *name)
{
	const struct native_chip *chip = name ? native_chip_find(name) : NULL;

	if (w->module.name && name && chip != w->module.chip)
		errx(EXIT_USAGE, "the controller of --module %s is %s", w->module.name,
		     w->module.chip->name);
	if (w->module.name)
		return;

	if (chip)
		w->module = module_unknown(chip);
	else if (!name)
		w->ks0066 = w->i2c;
	else if (!strcasecmp(name, "ks0066") || !strcasecmp(name, "hd44780"))
		w->ks0066 = true;
	else if (strcasecmp(name, "ws0010"))
		errx(EXIT_USAGE, "--controller takes ws0010, ks0066 or hd44780; or, with --i2c,\n"
		     "us2066, ssd1311, st7032, st7036 or aip31068");
}

static const struct pinout *parse_pinout(const char *name)
{
	for (int i = 0; i < PINOUTS; i++)
		if (!strcasecmp(name, pinouts[i].name))
			return &pinouts[i];
	errx(EXIT_USAGE, "--pinout takes common or mjkdz");
}

static void complete_backpack(struct wiring *w)
{
	for (int pin = NONE; next_pin(w, ~gpio_pins(w), &pin);)
		errx(EXIT_USAGE, "--%s does not go with a backpack", pins[pin].option);
	if (w->bus != BUSES && w->bus != BUS_6800)
		errx(EXIT_USAGE, "a backpack has only the 6800 bus");

	w->bus = BUS_6800;
	w->address = w->address ?: DEFAULT_ADDRESS;
	/* At any other address, the bytes meant for a backpack would command some other chip. */
	if ((w->address & ~7) != 0x20 && (w->address & ~7) != 0x38)
		errx(EXIT_USAGE, "--address: a PCF8574 is at 0x20 to 0x27, or 0x38 to 0x3f");

	w->pinout_given = w->pinout;
	wiring_set_pinout(w, w->pinout ?: pinouts);
}

static void complete_native(struct wiring *w)
{
	const struct native_chip *chip = w->module.chip;

	if (!w->i2c)
		errx(EXIT_USAGE, "the %s is driven only through --i2c", chip->name);
	for (int pin = NONE; next_pin(w, ~gpio_pins(w), &pin);)
		errx(EXIT_USAGE, "--%s does not go with the %s", pins[pin].option, chip->name);
	if (w->bus != BUSES || w->pinout)
		errx(EXIT_USAGE, "--bus and --pinout do not go with the %s", chip->name);
	if (w->readable)
		errx(EXIT_USAGE, "--readable: the %s is never read", chip->name);

	w->address = w->address ?: chip->first_address;
	if (w->address < chip->first_address || w->address > chip->last_address)
		errx(EXIT_USAGE, "--address: the %s is at %#x to %#x", chip->name,
		     chip->first_address, chip->last_address);
	if (w->cols > chip->max_cols || w->rows > chip->max_rows)
		errx(EXIT_USAGE, "--size: the %s has at most %d columns and %d rows", chip->name,
		     chip->max_cols, chip->max_rows);

	if (chip->family == FAMILY_AIP31068 && (wired(w, RESET) || w->contrast != NONE))
		errx(EXIT_USAGE, "the %s has no reset pin, and no contrast to set", chip->name);
	if (chip->family != FAMILY_AIP31068 && w->buffer_width)
		errx(EXIT_USAGE, "--buffer-width does not go with the %s", chip->name);
	if (w->io_5v && (chip->family != FAMILY_US2066 || w->module.keep_glass_defaults))
		errx(EXIT_USAGE, "--io-5v does not go with the %s", w->module.name ?: chip->name);

	if (w->contrast > chip->max_contrast)
		errx(EXIT_USAGE, "--contrast: the %s takes 0 to %d", chip->name,
		     chip->max_contrast);
	if (w->contrast == NONE)
		w->contrast = w->module.contrast;
}

/* Unless the bus was named, the pins that were named imply it. */
static void complete_gpios(struct wiring *w)
{
	if (w->address || w->pinout || wired(w, RESET))
		errx(EXIT_USAGE, "--address, --pinout and --reset need --i2c");

	if (w->bus == BUSES) {
		w->bus = BUS_6800;
		for (int pin = NONE; next_pin(w, ALL_PINS, &pin);)
			if (!(pins[pin].buses & BIT(BUS_6800)))
				w->bus = pins[pin].buses & BIT(BUS_8080) ? BUS_8080 : BUS_SERIAL;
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

static void validate_size(const struct wiring *w)
{
	if (wired(w, EN2)) {
		if (w->rows != MAX_ROWS || w->buffer_width)
			errx(EXIT_USAGE, "--en2 needs a --size with 4 rows, and no --buffer-width");
		return;
	}

	if (w->rows > 2 && 2 * w->cols > LINE_LEN)
		errx(EXIT_USAGE, "--size: one controller drives at most 40x2 or 20x4; see --en2");
	if (w->rows > 2 && w->buffer_width &&
	    (w->buffer_width < w->cols || w->buffer_width > LINE_LEN - w->cols))
		errx(EXIT_USAGE, "--buffer-width must be from %d to %d for this size", w->cols,
		     LINE_LEN - w->cols);
}

static void validate_pins(const struct wiring *w)
{
	if (!is_native(w) && (w->contrast != NONE || w->io_5v))
		errx(EXIT_USAGE, "--contrast and --io-5v are for a controller with an I2C port");
	if (w->strobe_ns && !strobes_gpios(w))
		errx(EXIT_USAGE, "--strobe-time-ns is for the 6800 and 8080 buses on GPIOs");
	if (w->ks0066 && w->bus != BUS_6800)
		errx(EXIT_USAGE, "a KS0066U has only the 6800 bus");
	if (w->readable && !wired(w, RW) && !wired(w, RD) && !wired(w, SDO))
		errx(EXIT_USAGE, "--readable needs --%s", w->bus == BUS_6800 ? "rw" : "rd");

	for (int one = NONE; next_pin(w, gpio_pins(w), &one);)
		for (int other = NONE; next_pin(w, gpio_pins(w) & (BIT(one) - 1), &other);)
			if (w->gpio[one] == w->gpio[other])
				errx(EXIT_USAGE, "GPIO %d cannot be both %s and %s", w->gpio[one],
				     pins[other].name, pins[one].name);
}

void wiring_parse(struct wiring *w, int argc, char **argv)
{
	const char *controller = NULL;
	int option;

	*w = (struct wiring){ .bus = BUSES, .enable = EN, .hold_s = NONE, .contrast = NONE };
	for (int pin = 0; pin < PINS; pin++)
		w->gpio[pin] = NONE;

	while ((option = next_option(argc, argv, options)) != -1) {
		switch (option) {
		case 'c':
			controller = optarg;
			break;
		case 'm':
			w->module = module_find(optarg);
			break;
		case 'k':
			w->contrast = parse_number("contrast", optarg, 0, 255);
			break;
		case '5':
			w->io_5v = true;
			break;
		case 't':
			w->strobe_ns = parse_number("strobe-time-ns", optarg, MIN_STROBE_NS,
						    MAX_STROBE_NS);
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
		case 'l':
			w->active_low |= BIT(BACKLIGHT);
			break;
		case 'L':
			w->active_low |= BIT(VDD);
			break;
		case 'i':
			w->i2c = optarg;
			break;
		case 'a':
			w->address = parse_address(optarg);
			break;
		case 'p':
			w->pinout = parse_pinout(optarg);
			break;
		case 'G':
			w->gpio_label = optarg;
			break;
		case 'C':
			w->gpio_cells = parse_number("gpio-cells", optarg, 2, 3);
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
		errx(EXIT_USAGE, "this command takes only options, not \"%s\"", argv[optind]);

	for (int pin = 0; pin < PINS; pin++)
		if (w->active_low & BIT(pin) && !wired(w, pin))
			errx(EXIT_USAGE, "--%s-active-low needs --%s", pins[pin].option,
			     pins[pin].option);
	set_controller(w, controller);
	if (!w->cols) {
		w->cols = w->module.cols ?: DEFAULT_COLS;
		w->rows = w->module.rows ?: DEFAULT_ROWS;
	}
	if (w->hold_s == NONE)
		w->hold_s = wired(w, VDD) || wired(w, RESET) ? HOLD_S : 0;

	if (is_native(w))
		complete_native(w);
	else if (w->i2c)
		complete_backpack(w);
	else
		complete_gpios(w);
	validate_size(w);
	validate_pins(w);
}

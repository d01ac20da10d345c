// SPDX-License-Identifier: GPL-2.0
/* Starting and testing a WS0010 or a KS0066U, and showing text on any controller */

#include <unistd.h>

#include "bus.h"
#include "controller.h"
#include "native.h"

#define DISPLAY_ON	0x0c
/* On a WS0010. A KS0066U moves its cursor left and right. */
#define TEXT_POWER_OFF	0x13
#define TEXT_POWER_ON	0x17
#define LINE_2		0x40
#define US2066_ROW_LEN	0x20

/*
 * The busy flag comes over the wires under test, so it is not waited for. These
 * are over four times the worst figures in either controller's sheets.
 */
#define SHORT_US	2500
#define LONG_US		7000
#define CLEAR_US	26000
#define SUPPLY_US	10000

void controller_write(const struct wiring *w, enum reg rs, uint8_t byte)
{
	if (is_native(w)) {
		native_write(w, rs, byte);
		return;
	}

	bus_transfer(w, rs, byte);
	if (four_bit(w))
		bus_transfer(w, rs, byte << 4);

	if (rs == INSTRUCTION && byte == CLEAR)
		usleep(CLEAR_US);
	else if (rs == INSTRUCTION && (byte == TEXT_POWER_OFF || byte == TEXT_POWER_ON))
		usleep(SUPPLY_US);
	else
		usleep(rs == INSTRUCTION && byte == HOME ? LONG_US : SHORT_US);
}

uint8_t controller_read(const struct wiring *w, enum reg rs, unsigned int *driven)
{
	unsigned int unused = 0;
	uint8_t byte = bus_read(w, rs, driven ?: &unused);

	if (rs == RAM)
		usleep(SHORT_US);
	return byte;
}

static void send(const struct wiring *w, uint8_t instruction)
{
	controller_write(w, INSTRUCTION, instruction);
}

/* Any step may complete an instruction that was left half sent. */
static void send_steps(const struct wiring *w, const uint8_t *steps, size_t count)
{
	usleep(CLEAR_US);
	while (count--) {
		bus_transfer(w, INSTRUCTION, *steps++);
		usleep(LONG_US);
	}
}

/* The driver's panel/chip-*.c explain these steps. On four lines each is one nibble. */
static void get_in_step(const struct wiring *w, uint8_t function)
{
	const uint8_t eight_bit = function | FUNCTION_8BIT;
	const uint8_t ks0066[] = { eight_bit, eight_bit, eight_bit, function };
	const uint8_t serial[] = { 0, DISPLAY_OFF };
	const uint8_t narrow[] = { 0x80, 0x20, 0x80, 0, 0, 0x80, 0x80, 0x80, 0, 0, 0, 0, 0, 0x20 };
	const uint8_t wide[] = {
		SET_ADDRESS, 0, 0, 0, 0, DISPLAY_OFF, SET_ADDRESS, function, SET_ADDRESS,
	};

	if (is_native(w))
		native_get_in_step(w);
	else if (w->ks0066)
		send_steps(w, ks0066, sizeof(ks0066));
	else if (w->bus == BUS_SERIAL)
		send_steps(w, serial, sizeof(serial));
	else if (four_bit(w))
		send_steps(w, narrow, sizeof(narrow));
	else
		send_steps(w, wide, sizeof(wide));
}

static bool is_family(const struct wiring *w, enum family family)
{
	return is_native(w) && w->module.chip->family == family;
}

/* From any state to a blank display that is off. A test holds this to the driver's steps. */
static void start(const struct wiring *w, bool one_line)
{
	bool eight_bit = is_native(w) ? !is_family(w, FAMILY_US2066) : !four_bit(w);
	uint8_t function = FUNCTION | (eight_bit ? FUNCTION_8BIT : 0) |
			   (one_line ? 0 : FUNCTION_2LINES);

	get_in_step(w, function);
	send(w, function);
	send(w, DISPLAY_OFF);
	send(w, function);
	if (is_native(w)) {
		native_send_settings(w);
	} else if (!w->ks0066) {
		send(w, TEXT_POWER_OFF);
		send(w, TEXT_POWER_ON);
	}
	send(w, ENTRY_INCREMENT);
	send(w, CLEAR);
	send(w, HOME);
}

/* The tests use both lines of RAM, whatever the size. */
void controller_start(const struct wiring *w)
{
	start(w, false);
}

static bool seek(const struct wiring *w, uint8_t address)
{
	send(w, SET_ADDRESS | address);
	return controller_read(w, STATUS, NULL) == address;
}

/*
 * Swapped data lines undo themselves on the way back, so reading RAM cannot show
 * them. The address counter can: each of these cells carries into another bit.
 */
static uint8_t test_address(int n)
{
	static const uint8_t cells[] = { 0x00, 0x01, 0x03, 0x07, 0x0f, 0x1f, 0x15, 0x26 };

	return cells[n % 8] | (n < 8 ? 0 : LINE_2);
}

static uint8_t test_byte(int n)
{
	return n < 8 ? BIT(n) : ~BIT(n - 8);
}

bool controller_works(const struct wiring *w)
{
	controller_start(w);

	/* Were RS and R/W swapped, writing RAM would have both sides drive: stop before it. */
	if (!seek(w, 0x15) || !seek(w, 0x4a))
		return false;

	for (int n = 0; n < 16; n++) {
		if (!seek(w, test_address(n)))
			return false;
		controller_write(w, RAM, test_byte(n));
		if (controller_read(w, STATUS, NULL) != test_address(n) + 1)
			return false;
	}
	for (int n = 0; n < 16; n++)
		if (!seek(w, test_address(n)) || controller_read(w, RAM, NULL) != test_byte(n))
			return false;
	return true;
}

bool controller_is_ks0066(const struct wiring *w)
{
	send(w, SET_ADDRESS);
	send(w, TEXT_POWER_ON);
	usleep(SUPPLY_US);
	return controller_read(w, STATUS, NULL) == 1;
}

static uint8_t address_of(const struct wiring *w, int col, int row)
{
	int fold = w->buffer_width ?: w->cols;

	if (is_family(w, FAMILY_US2066))
		return row * US2066_ROW_LEN + col;
	if (w->rows == 1 && col >= fold)
		return LINE_2 + col - fold;
	return (row & 1 ? LINE_2 : 0) + (row & 2 ? fold : 0) + col;
}

void controller_show(const struct wiring *w, char text[][LINE_LEN + 1])
{
	bool has_one_line_mode = w->ks0066 || is_family(w, FAMILY_AIP31068);
	bool split = w->buffer_width && w->buffer_width < w->cols;

	start(w, has_one_line_mode && w->rows == 1 && !split);

	for (int row = 0; row < w->rows; row++) {
		for (int col = 0; col < w->cols; col++) {
			send(w, SET_ADDRESS | address_of(w, col, row));
			controller_write(w, RAM, text[row][col]);
		}
	}
	send(w, DISPLAY_ON);
}

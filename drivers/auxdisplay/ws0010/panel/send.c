// SPDX-License-Identifier: GPL-2.0
/* Sending instructions and data, and keeping the shadow in step with them */

#include <linux/minmax.h>
#include <linux/string.h>

#include "controller.h"
#include "trace.h"

static void ws0010_note_address(struct ws0010_controller *ctl, unsigned int address)
{
	ctl->shadow.address = address;
	ctl->shadow.counted = false;
	ctl->shadow.past_end = false;
}

/* The address counter has passed over @len bytes, all within one line. */
static void ws0010_note_data(struct ws0010_controller *ctl, size_t len)
{
	const struct ws0010_chip *chip = ctl->chip;
	struct ws0010_shadow *shadow = &ctl->shadow;
	unsigned int end = shadow->address + len;
	unsigned int next_line = roundup(end, chip->line_spacing);

	shadow->address = end;
	shadow->counted = true;
	if (end <= WS0010_DDRAM)
		shadow->past_end = end == WS0010_DDRAM;
	else if (ctl->target.setup.one_line || end % chip->line_spacing != chip->line_len)
		shadow->past_end = false;
	else if (chip->lines_run_on && next_line < WS0010_RAM_END)
		shadow->address = next_line;
	/* From the last line it goes to the first. Rely on that only if a read can verify it. */
	else if (chip->lines_run_on && ws0010_trusts(ctl, WS0010_TRUST_COUNTING))
		shadow->address = WS0010_DDRAM;
	else
		shadow->past_end = true;
}

void ws0010_forget_address(struct ws0010_controller *ctl)
{
	ws0010_note_address(ctl, 0);
}

void ws0010_forget_ram(struct ws0010_controller *ctl)
{
	memset(ctl->shadow.ram, 0, sizeof(ctl->shadow.ram));
}

/*
 * No rewrite mends the RAM that the target does not use. Forget what that holds, so that
 * it is written if it comes into use.
 */
void ws0010_forget_unused_ram(struct ws0010_controller *ctl)
{
	for (int address = 0; address < WS0010_RAM_END; address++)
		if (!ctl->target.ram[address])
			ctl->shadow.ram[address] = 0;
}

/**
 * ws0010_send_unsynced() - send to a controller that may be out of step
 * @ctl: the controller
 * @steps: one strobe each, so that a bus of nibbles sends only the high halves
 * @count: how many
 * @gap_ns: the least wait after each, or 0 if the time of a short instruction will do
 *
 * Any step may complete an instruction, so each is followed by a wait. The busy flag
 * cannot be used for that, since its read would be out of step too.
 *
 * Return: 0, or an error from the host.
 */
int ws0010_send_unsynced(struct ws0010_controller *ctl, const u8 *steps, size_t count, u32 gap_ns)
{
	struct ws0010_bus *bus = ctl->bus;
	int ret = ws0010_wait_idle(ctl);

	for (size_t i = 0; i < count && !ret; i++) {
		ret = ws0010_wait_ready(ctl, false, false, steps[i]);
		if (ret)
			break;

		if (bus->nibbles)
			ret = bus->ops->write_nibble(bus, steps[i] >> 4);
		else
			ret = bus->ops->write(bus, false, steps[i]);
		ws0010_hold_writes(ctl, max(gap_ns, ws0010_job_limit(ctl, WS0010_JOB_DATA)));
		trace_ws0010_resync(ctl->dev, steps[i], bus->nibbles);
	}
	return ret;
}

static int ws0010_write(struct ws0010_controller *ctl, enum ws0010_job job,
			const u8 *bytes, size_t len)
{
	bool rs = job == WS0010_JOB_DATA;
	struct ws0010_bus *bus = ctl->bus;
	int ret;

	ret = ws0010_wait_ready(ctl, false, rs, *bytes);
	if (ret)
		return ret;

	if (len > 1)
		ret = bus->ops->write_run(bus, bytes, len, ws0010_job_limit(ctl, job));
	else
		ret = bus->ops->write(bus, rs, *bytes);
	ws0010_job_begun(ctl, job, true);
	trace_ws0010_write(ctl->dev, rs, bytes, len);
	return ret;
}

/* Send an instruction that changes nothing that the shadow holds. */
int ws0010_send(struct ws0010_controller *ctl, u8 instruction)
{
	return ws0010_write(ctl, WS0010_JOB_INSTRUCTION, &instruction, 1);
}

int ws0010_send_all(struct ws0010_controller *ctl, const u8 *instructions, size_t count)
{
	int ret = 0;

	for (size_t i = 0; i < count && !ret; i++)
		ret = ws0010_send(ctl, instructions[i]);
	return ret;
}

/* Send data that belongs to the last instruction, and not in RAM. */
int ws0010_send_argument(struct ws0010_controller *ctl, u8 byte)
{
	return ws0010_write(ctl, WS0010_JOB_DATA, &byte, 1);
}

int ws0010_set_control(struct ws0010_controller *ctl, u8 control)
{
	ctl->shadow.control = control;
	return ws0010_send(ctl, WS0010_CONTROL | control);
}

int ws0010_set_address(struct ws0010_controller *ctl, u8 address)
{
	ws0010_note_address(ctl, address);
	return ws0010_send(ctl, address);
}

/*
 * Return: the cursor's own address, unless its second nibble is a 2 or a 3. Then it is the end
 * of the first line, where only a 20x4 or a glass of 40 columns shows the cursor for a moment.
 */
static u8 ws0010_address_to_hide_at(const struct ws0010_controller *ctl)
{
	u8 cursor = ctl->target.cursor;

	if (ctl->bus->nibbles && (cursor % 16 == 2 || cursor % 16 == 3))
		return WS0010_DDRAM + WS0010_LINE_LEN - 1;
	return cursor;
}

/*
 * A cursor follows the address counter, so hide it before getting in step moves that.
 *
 * A controller that is out of step joins Display Control's first nibble, 0, to the nibble
 * before it. After a 2 or a 3 that is Function Set for one line. So a Set Address goes
 * first: its own first nibble makes "two lines" of those, and its second must be neither.
 * Nor may a poll come between the two, since that would be out of step too.
 */
int ws0010_hide_cursor(struct ws0010_controller *ctl)
{
	const u8 address = ws0010_address_to_hide_at(ctl);
	const u8 control = WS0010_CONTROL | WS0010_CONTROL_DISPLAY;
	const u8 nibbles[] = { address & 0xf0, (address & 0xf) << 4, 0x00, control << 4 };
	const u8 bytes[] = { address, control };

	if (!address || !(ctl->shadow.control & ~WS0010_CONTROL_DISPLAY))
		return 0;

	ws0010_note_address(ctl, address);
	ctl->shadow.control = WS0010_CONTROL_DISPLAY;
	if (ctl->bus->nibbles)
		return ws0010_send_unsynced(ctl, nibbles, sizeof(nibbles), 0);
	return ws0010_send_unsynced(ctl, bytes, sizeof(bytes), 0);
}

/* Move the address counter to @address, unless it is there. */
int ws0010_seek(struct ws0010_controller *ctl, u8 address)
{
	int ret;

	if (ctl->shadow.address == address && !ctl->shadow.past_end)
		return 0;

	/* The counter is the evidence that the last writes arrived, so read it first. */
	ret = ws0010_verify_counter(ctl);
	if (ret)
		return ret;

	return ws0010_set_address(ctl, address);
}

int ws0010_home(struct ws0010_controller *ctl)
{
	static const u8 home = WS0010_HOME;
	int ret;

	ret = ws0010_verify_counter(ctl);
	if (ret)
		return ret;

	ws0010_note_address(ctl, WS0010_DDRAM);
	return ws0010_write(ctl, WS0010_JOB_HOME, &home, 1);
}

int ws0010_clear(struct ws0010_controller *ctl)
{
	static const u8 clear = WS0010_CLEAR;
	int ret;

	ret = ws0010_verify_counter(ctl);
	if (ret)
		return ret;

	memset(&ctl->shadow.ram[WS0010_DDRAM], ' ', WS0010_RAM_END - WS0010_DDRAM);
	ws0010_note_address(ctl, ctl->chip->clear_homes ? WS0010_DDRAM : 0);
	return ws0010_write(ctl, WS0010_JOB_CLEAR, &clear, 1);
}

/* Get in step with the controller, from any state, and send Function Set. */
int ws0010_resync(struct ws0010_controller *ctl, enum ws0010_light light)
{
	const struct ws0010_chip *chip = ctl->chip;
	int ret;

	ret = chip->resync ? chip->resync(ctl, light) : 0;
	if (ret)
		return ret;

	ws0010_forget_address(ctl);
	return ws0010_send(ctl, chip->function_set(ctl));
}

/* Send every setting but Function Set and Display Control. */
int ws0010_send_settings(struct ws0010_controller *ctl, enum ws0010_light light)
{
	const struct ws0010_chip *chip = ctl->chip;
	int ret;

	ret = chip->send_settings ? chip->send_settings(ctl, light) : 0;
	if (ret)
		return ret;

	/* If the node names the wrong chip, those settings may have moved the counter. */
	ws0010_forget_address(ctl);
	return ws0010_send(ctl, WS0010_ENTRY_INCREMENT);
}

/* A run of data can go in one transfer, if the bus leaves the controller time for each byte. */
bool ws0010_sends_runs(const struct ws0010_controller *ctl)
{
	return ctl->bus->ops->write_run && !ctl->chip->no_runs &&
	       ctl->bus->run_interval_ns >= ws0010_job_limit(ctl, WS0010_JOB_DATA);
}

/* Return: what to send for @byte of the shadow's RAM, which is at @address. */
static u8 ws0010_encode(const struct ws0010_chip *chip, u8 address, u8 byte)
{
	if (!chip->plain_glyphs)
		return byte;
	if (address < WS0010_DDRAM)
		return byte & WS0010_GLYPH_DOTS;
	return byte < WS0010_SLOT_CODE + WS0010_SLOTS ? byte % WS0010_SLOTS : byte;
}

/* Write @len bytes of RAM, all within one line. */
int ws0010_store(struct ws0010_controller *ctl, u8 address, const u8 *bytes, size_t len)
{
	size_t step = ws0010_sends_runs(ctl) ? len : 1;
	u8 encoded[WS0010_BUS_MAX_RUN];
	int ret;

	for (size_t i = 0; i < len; i++)
		encoded[i] = ws0010_encode(ctl->chip, address, bytes[i]);

	ret = ws0010_seek(ctl, address);
	for (size_t i = 0; i < len && !ret; i += step)
		ret = ws0010_write(ctl, WS0010_JOB_DATA, &encoded[i], step);

	memcpy(&ctl->shadow.ram[address], bytes, len);
	ws0010_note_data(ctl, len);
	return ret;
}

/* Return: the byte of RAM at the address counter, or a fault. */
int ws0010_fetch(struct ws0010_controller *ctl)
{
	int ret = ws0010_wait_ready(ctl, true, true, 0);

	if (ret)
		return ret;

	ret = ctl->bus->ops->read(ctl->bus, true);
	ws0010_job_begun(ctl, WS0010_JOB_DATA, false);
	ws0010_note_data(ctl, 1);
	trace_ws0010_read(ctl->dev, true, ret);
	return ret;
}

// SPDX-License-Identifier: GPL-2.0
/* Sending instructions and data, and following the address counter */

#include "controller.h"
#include "trace.h"

/* A readable panel may be slower than its limits, but cannot say so until it is in step. */
#define WS0010_RESYNC_FACTOR	4
/* A Set Address frame, and starting two transfers, take as long as this many bytes. */
#define WS0010_BURST_BRIDGE	4

static int ws0010_ctl_write(struct ws0010_ctl *ctl, enum ws0010_task task,
			    const u8 *bytes, size_t len)
{
	bool rs = task == WS0010_TASK_DATA;
	int ret;

	ret = ws0010_ctl_wait(ctl, false, rs);
	if (ret)
		return ret;

	ret = ctl->bus->ops->write(ctl->bus, rs, bytes, len);
	ws0010_ctl_begin(ctl, task);
	ctl->unchecked = true;
	trace_ws0010_write(ctl->dev, rs, bytes, len);
	return ret;
}

static void ws0010_ctl_point(struct ws0010_ctl *ctl, unsigned int address)
{
	ctl->address = address;
	ctl->past_end = false;
}

int ws0010_ctl_send(struct ws0010_ctl *ctl, u8 instruction)
{
	enum ws0010_task task = WS0010_TASK_INSTRUCTION;

	if (instruction >= WS0010_CGRAM) {
		ws0010_ctl_point(ctl, instruction);
	} else if (instruction == WS0010_HOME) {
		task = WS0010_TASK_HOME;
		ws0010_ctl_point(ctl, WS0010_DDRAM);
	} else if (instruction == WS0010_CLEAR) {
		task = WS0010_TASK_CLEAR;
		ws0010_ctl_point(ctl, ctl->chip->clear_homes ? WS0010_DDRAM : 0);
	}
	return ws0010_ctl_write(ctl, task, &instruction, 1);
}

/**
 * ws0010_ctl_resync() - send to a controller that may be out of step
 * @ctl: the controller
 * @steps: one transfer each, so that a 4-bit bus sends only the high halves
 * @count: how many
 * @gap_ns: the least wait after each
 *
 * Each step may complete any instruction but Clear, and no flag can be read.
 *
 * Return: 0, or an error from the host.
 */
int ws0010_ctl_resync(struct ws0010_ctl *ctl, const u8 *steps, size_t count, u32 gap_ns)
{
	struct ws0010_bus *bus = ctl->bus;
	u32 factor = bus->readable ? WS0010_RESYNC_FACTOR : 1;
	u32 longest = max(ctl->pace[WS0010_TASK_HOME].limit_ns,
			  ctl->pace[WS0010_TASK_DATA].limit_ns);
	int ret;

	ctl->task = NULL;
	ws0010_ctl_point(ctl, 0);
	ws0010_ctl_pause(ctl, factor * max(longest, ctl->pace[WS0010_TASK_CLEAR].limit_ns));

	for (size_t i = 0; i < count; i++) {
		if (bus->width == 4)
			ret = bus->ops->nibble(bus, steps[i] >> 4);
		else
			ret = bus->ops->write(bus, false, &steps[i], 1);
		trace_ws0010_resync(ctl->dev, steps[i], bus->width);
		if (ret)
			return ret;
		ws0010_ctl_pause(ctl, max(gap_ns, factor * longest));
	}
	return 0;
}

/*
 * Take the controller from any state to unshifted text. A @gentle start keeps
 * what the glass shows; any other leaves it blank and off.
 */
int ws0010_ctl_start(struct ws0010_ctl *ctl, u8 function, bool gentle)
{
	const struct ws0010_chip *chip = ctl->chip;
	int ret;

	ctl->one_line = !(function & WS0010_FUNCTION_2LINES);
	function |= WS0010_FUNCTION | (ctl->bus->width == 4 ? 0 : WS0010_FUNCTION_8BIT);

	ret = chip->resync(ctl, function, gentle) ?: chip->configure(ctl, function, gentle);

	/*
	 * A panel that woke, or a line that mended, part of the way through has
	 * missed some of that. It cannot be read, so send it again once all is well.
	 */
	if (!ret && ctl->bus->readable)
		ret = ws0010_ctl_check_lines(ctl) ?: chip->configure(ctl, function, gentle);
	if (!ret && !gentle)
		ret = ws0010_ctl_send(ctl, WS0010_CLEAR);
	if (!ret)
		ret = ws0010_ctl_send(ctl, WS0010_ENTRY_MODE | WS0010_ENTRY_INCREMENT);
	if (!ret)
		ret = ws0010_ctl_send(ctl, WS0010_HOME);
	return ret;
}

/* Return: -EPROTO if the address counter is not where it should be. */
int ws0010_ctl_verify(struct ws0010_ctl *ctl)
{
	unsigned int base = ctl->address - ctl->past_end >= WS0010_DDRAM ? WS0010_DDRAM :
									   WS0010_CGRAM;
	int counter = ws0010_ctl_address(ctl);

	if (counter < 0)
		return counter;

	ctl->unchecked = false;
	if (!ctl->address || counter == ctl->address - base)
		return 0;

	return ctl->past_end && !(counter % WS0010_LINE_2) ? 0 : -EPROTO;
}

int ws0010_ctl_seek(struct ws0010_ctl *ctl, u8 address)
{
	int ret;

	if (ctl->address == address && !ctl->past_end)
		return 0;

	/* A new address would hide what went wrong under the old one. */
	if (ctl->unchecked && ctl->address && ctl->bus->readable) {
		ret = ws0010_ctl_verify(ctl);
		if (ret)
			return ret;
	}
	return ws0010_ctl_send(ctl, address);
}

int ws0010_ctl_check_address(struct ws0010_ctl *ctl, u8 address)
{
	return ws0010_ctl_seek(ctl, address) ?: ws0010_ctl_verify(ctl);
}

/*
 * Find a panel that is absent or out of step, or a line that is stuck. These
 * addresses are valid in both line modes, read differently with their nibbles
 * swapped or repeated, and between them move every data line.
 */
int ws0010_ctl_check_lines(struct ws0010_ctl *ctl)
{
	return ws0010_ctl_check_address(ctl, WS0010_DDRAM | 0x25) ?:
	       ws0010_ctl_check_address(ctl, WS0010_DDRAM | 0x16) ?:
	       ws0010_ctl_check_address(ctl, WS0010_PARK);
}

/*
 * Send an instruction whose effect cannot be read. On a 4-bit bus, a stray
 * strobe would join its first nibble to the one before, and the panel, busy
 * with that, would drop its second and be back in step. After WS0010_PARK such
 * a hybrid can only be a Set Address, which shows.
 */
int ws0010_ctl_send_blind(struct ws0010_ctl *ctl, u8 instruction)
{
	int ret = 0;

	if (ctl->bus->readable && ctl->bus->width == 4)
		ret = ws0010_ctl_seek(ctl, WS0010_PARK);
	return ret ?: ws0010_ctl_send(ctl, instruction);
}

/* Blank DDRAM, zero the address and undo any shift. */
int ws0010_ctl_clear(struct ws0010_ctl *ctl)
{
	int ret = ws0010_ctl_send_blind(ctl, WS0010_CLEAR);

	if (ret || ctl->chip->clear_homes)
		return ret;

	return ws0010_ctl_send(ctl, WS0010_HOME);
}

/* Follow the counter over @len bytes, which stay within one line. */
static void ws0010_ctl_advance(struct ws0010_ctl *ctl, size_t len)
{
	unsigned int end = ctl->address + len;

	ctl->address = end;
	if (end == WS0010_DDRAM)
		ctl->past_end = true;
	else if (ctl->one_line)
		ctl->past_end = end == WS0010_DDRAM + 2 * WS0010_LINE_LEN;
	else if (end == WS0010_DDRAM + WS0010_LINE_LEN && ctl->chip->exact_lines)
		ctl->address = WS0010_DDRAM + WS0010_LINE_2;
	else
		ctl->past_end = end > WS0010_DDRAM && end % WS0010_LINE_2 == WS0010_LINE_LEN;
}

/* Serial data can follow on with no pause, if a byte takes longer to send than to store. */
static bool ws0010_ctl_bursts(const struct ws0010_ctl *ctl)
{
	return ctl->bus->width == WS0010_BUS_SERIAL &&
	       ctl->bus->byte_ns >= ctl->pace[WS0010_TASK_DATA].limit_ns;
}

/* Return: how many unchanged bytes are quicker to write again than to seek past. */
unsigned int ws0010_ctl_bridge(const struct ws0010_ctl *ctl)
{
	if (ws0010_ctl_bursts(ctl))
		return WS0010_BURST_BRIDGE;

	/* On a slow bus it is the two changes of RS that make a seek dearer. */
	return ws0010_ctl_cost(ctl, WS0010_TASK_DATA) <
	       ws0010_ctl_cost(ctl, WS0010_TASK_INSTRUCTION) + 2 * ctl->bus->gap_ns / NSEC_PER_USEC;
}

int ws0010_ctl_store(struct ws0010_ctl *ctl, u8 address, const u8 *bytes, size_t len)
{
	size_t step = ws0010_ctl_bursts(ctl) ? len : 1;
	int ret;

	ret = ws0010_ctl_seek(ctl, address);
	for (size_t i = 0; i < len && !ret; i += step)
		ret = ws0010_ctl_write(ctl, WS0010_TASK_DATA, &bytes[i], step);

	ws0010_ctl_advance(ctl, len);
	return ret;
}

static int ws0010_ctl_compare_run(struct ws0010_ctl *ctl, u8 address, const u8 *bytes, size_t len)
{
	u8 mask = address < WS0010_DDRAM ? WS0010_GLYPH_DOTS : 0xff;
	int ret;

	/* Only setting the address fetches the first byte, even if it is set already. */
	ret = ctl->unchecked ? ws0010_ctl_verify(ctl) : 0;
	if (!ret)
		ret = ws0010_ctl_send(ctl, address) ?: ws0010_ctl_verify(ctl);
	if (ret)
		return ret;

	ws0010_ctl_point(ctl, 0);
	for (; len; bytes++, len--) {
		ret = ws0010_ctl_wait(ctl, true, true);
		if (ret)
			return ret;

		ret = ctl->bus->ops->read(ctl->bus, true);
		ws0010_ctl_begin(ctl, WS0010_TASK_DATA);
		trace_ws0010_read(ctl->dev, true, ret);
		if (ret < 0)
			return ret;
		if ((ret ^ *bytes) & mask)
			return -EBADMSG;
	}
	return 0;
}

/* Read RAM back. Return: -EBADMSG if it does not hold @bytes. */
int ws0010_ctl_compare(struct ws0010_ctl *ctl, u8 address, const u8 *bytes, size_t len)
{
	int ret = 0;

	if (ctl->bus->width != WS0010_BUS_SERIAL)
		return ws0010_ctl_compare_run(ctl, address, bytes, len);

	/*
	 * How far a serial read moves the counter is not documented, so each
	 * byte gets its address. Going backwards, a lost one cannot pass unseen.
	 */
	while (len-- && !ret)
		ret = ws0010_ctl_compare_run(ctl, address + len, &bytes[len], 1);
	return ret;
}

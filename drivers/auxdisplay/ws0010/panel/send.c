// SPDX-License-Identifier: GPL-2.0
/* Sending instructions and data, and following the address counter */

#include <linux/string.h>

#include "controller.h"
#include "trace.h"

/* Where a run is one transfer, a Set Address between two runs costs about this many bytes. */
#define WS0010_SEEK_BYTES	4

static int ws0010_write(struct ws0010_controller *ctl, enum ws0010_job job,
			const u8 *bytes, size_t len)
{
	bool rs = job == WS0010_JOB_DATA;
	struct ws0010_bus *bus = ctl->bus;
	int ret;

	ret = ws0010_wait_ready(ctl, false, rs);
	if (ret)
		return ret;

	if (len > 1)
		ret = bus->ops->write_run(bus, bytes, len, ws0010_job_limit(ctl, job));
	else
		ret = bus->ops->write(bus, rs, *bytes);
	ws0010_job_begun(ctl, job, true);
	ctl->check.counter_due = true;
	trace_ws0010_write(ctl->dev, rs, bytes, len);
	return ret;
}

/* The address counter has been set to @address, or is unknown if that is 0. */
void ws0010_note_address(struct ws0010_controller *ctl, unsigned int address)
{
	ctl->shadow.address = address;
	ctl->shadow.counted = false;
	ctl->shadow.past_end = false;
}

/* The address counter has passed over @len bytes, all within one line. */
void ws0010_note_data(struct ws0010_controller *ctl, size_t len)
{
	struct ws0010_shadow *shadow = &ctl->shadow;
	unsigned int end = shadow->address + len;

	shadow->address = end;
	shadow->counted = true;
	if (end <= WS0010_DDRAM) {
		shadow->past_end = end == WS0010_DDRAM;
	} else if (shadow->setup.one_line) {
		shadow->past_end = end == WS0010_DDRAM + ws0010_line_len(true);
	} else if (end % WS0010_LINE_2 == WS0010_LINE_LEN) {
		/* The way back to the first line is relied on only where it can be verified. */
		bool unverified = end & WS0010_LINE_2 && !ws0010_trusts(ctl, WS0010_TRUST_COUNTING);

		shadow->past_end = !ctl->chip->lines_are_40 || unverified;
		if (!shadow->past_end)
			shadow->address = (end - WS0010_LINE_LEN) ^ WS0010_LINE_2;
	}
}

int ws0010_send(struct ws0010_controller *ctl, u8 instruction)
{
	enum ws0010_job job = WS0010_JOB_INSTRUCTION;

	if (instruction >= WS0010_CGRAM) {
		ws0010_note_address(ctl, instruction);
	} else if (instruction == WS0010_HOME) {
		job = WS0010_JOB_HOME;
		ws0010_note_address(ctl, WS0010_DDRAM);
	} else if (instruction == WS0010_CLEAR) {
		job = WS0010_JOB_CLEAR;
		memset(&ctl->shadow.ram[WS0010_DDRAM], ' ', WS0010_RAM_END - WS0010_DDRAM);
		bitmap_set(ctl->check.ram_due, WS0010_DDRAM, WS0010_RAM_END - WS0010_DDRAM);
		ws0010_note_address(ctl, ctl->chip->clear_homes ? WS0010_DDRAM : 0);
	}
	return ws0010_write(ctl, job, &instruction, 1);
}

int ws0010_seek(struct ws0010_controller *ctl, u8 address)
{
	int ret;

	if (ctl->shadow.address == address && !ctl->shadow.past_end)
		return 0;

	/* The counter is the evidence that the last writes arrived, so read it first. */
	ret = ctl->check.counter_due ? ws0010_verify_counter(ctl) : 0;
	return ret ?: ws0010_send(ctl, address);
}

/*
 * Send an instruction whose effect cannot be read. If a stray strobe has put the
 * controller out of step, it joins this instruction's first nibble to the one
 * before, and is too busy to take the second. It is then back in step, having run
 * some other instruction. After WS0010_PARK that can only be a Set Address,
 * which the next read of the counter finds.
 */
int ws0010_send_parked(struct ws0010_controller *ctl, u8 instruction)
{
	int ret = 0;

	if (ws0010_trusts(ctl, WS0010_TRUST_ADDRESS) && ctl->bus->nibbles)
		ret = ws0010_seek(ctl, WS0010_PARK);
	return ret ?: ws0010_send(ctl, instruction);
}

/* A run of data can go in one transfer, if the bus leaves the controller time for each byte. */
bool ws0010_sends_runs(const struct ws0010_controller *ctl)
{
	return ctl->bus->ops->write_run &&
	       ctl->bus->run_interval_ns >= ws0010_job_limit(ctl, WS0010_JOB_DATA);
}

/* Return: how many unchanged bytes are quicker to write again than to seek past. */
unsigned int ws0010_max_rewrite(const struct ws0010_controller *ctl)
{
	if (ws0010_sends_runs(ctl))
		return WS0010_SEEK_BYTES;

	/* On a slow bus it is the two changes of RS that make a seek dearer. */
	return ws0010_job_cost(ctl, WS0010_JOB_DATA) <
	       ws0010_job_cost(ctl, WS0010_JOB_INSTRUCTION) +
	       2 * ctl->bus->latency_ns / NSEC_PER_USEC;
}

/* Write @len bytes of RAM, all within one line. */
int ws0010_store(struct ws0010_controller *ctl, u8 address, const u8 *bytes, size_t len)
{
	size_t step = ws0010_sends_runs(ctl) ? len : 1;
	int ret;

	ret = ws0010_seek(ctl, address);
	for (size_t i = 0; i < len && !ret; i += step)
		ret = ws0010_write(ctl, WS0010_JOB_DATA, &bytes[i], step);

	memcpy(&ctl->shadow.ram[address], bytes, len);
	ws0010_note_data(ctl, len);
	return ret;
}

/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _WS0010_CONTROLLER_H
#define _WS0010_CONTROLLER_H

#include <linux/ktime.h>

#include "bus.h"
#include "chips.h"
#include "instructions.h"

/*
 * An address in both line modes, with no nibble below 4 in the instruction or
 * the status. The status's two nibbles take each of four lines high and low.
 */
#define WS0010_PARK	(WS0010_DDRAM | 0x4b)

/**
 * struct ws0010_pace - how long one kind of task takes
 * @limit_ns: the wait that is safe without reading
 * @guess_ns: when this panel's busy flag is expected to fall
 * @streak: how many times in a row it had fallen by then
 */
struct ws0010_pace {
	u32 limit_ns;
	u32 guess_ns;
	unsigned int streak;
};

/**
 * struct ws0010_ctl - one controller, as far as sending to it goes
 * @dev: for tracing
 * @chip: its kind
 * @bus: the way to it
 * @pace: its speed at each task
 * @task: the task last begun, or NULL once that is known to have ended
 * @begun: when that was
 * @ended: when it was seen to have ended
 * @period_ns: no less than one period of its oscillator
 * @address: where its address counter should point, or 0 if that is unknown
 * @past_end: @address is one past the end of a line, and may have wrapped
 * @unchecked: something has been sent since the counter was last compared
 * @one_line: it is in one-line mode
 *
 * All that take this may sleep, for a bounded time. After an error, only
 * ws0010_ctl_start() is of use.
 */
struct ws0010_ctl {
	struct device *dev;
	const struct ws0010_chip *chip;
	struct ws0010_bus *bus;
	struct ws0010_pace pace[WS0010_TASKS];
	struct ws0010_pace *task;
	ktime_t begun;
	ktime_t ended;
	u32 period_ns;
	unsigned int address;
	bool past_end;
	bool unchecked;
	bool one_line;
};

/* controller.c: instructions, and the address counter */
int ws0010_ctl_start(struct ws0010_ctl *ctl, u8 function, bool gentle);
int ws0010_ctl_resync(struct ws0010_ctl *ctl, const u8 *steps, size_t count, u32 gap_ns);
int ws0010_ctl_send(struct ws0010_ctl *ctl, u8 instruction);
int ws0010_ctl_send_blind(struct ws0010_ctl *ctl, u8 instruction);
int ws0010_ctl_clear(struct ws0010_ctl *ctl);
int ws0010_ctl_seek(struct ws0010_ctl *ctl, u8 address);
int ws0010_ctl_store(struct ws0010_ctl *ctl, u8 address, const u8 *bytes, size_t len);
int ws0010_ctl_compare(struct ws0010_ctl *ctl, u8 address, const u8 *bytes, size_t len);
int ws0010_ctl_verify(struct ws0010_ctl *ctl);
int ws0010_ctl_check_address(struct ws0010_ctl *ctl, u8 address);
int ws0010_ctl_check_lines(struct ws0010_ctl *ctl);
unsigned int ws0010_ctl_bridge(const struct ws0010_ctl *ctl);

/* pace.c: waiting */
void ws0010_ctl_begin(struct ws0010_ctl *ctl, enum ws0010_task task);
void ws0010_ctl_pause(struct ws0010_ctl *ctl, u32 ns);
int ws0010_ctl_wait(struct ws0010_ctl *ctl, bool read, bool rs);
int ws0010_ctl_finish(struct ws0010_ctl *ctl);
int ws0010_ctl_address(struct ws0010_ctl *ctl);
u32 ws0010_ctl_cost(const struct ws0010_ctl *ctl, enum ws0010_task task);

#endif

// SPDX-License-Identifier: GPL-2.0
/* Which reads the driver relies on. read-test.c finds that out, and faults can revise it. */

#include <linux/kernel.h>

#include "controller.h"

/* A busy flag that has misread is not polled until it has read right for this long. */
#define WS0010_FLAG_RETURNS_MS	(10 * 60 * MSEC_PER_SEC)

/* Rely on no read of a controller that has just given @answer. */
void ws0010_trust_reset(struct ws0010_controller *ctl, enum ws0010_answer answer)
{
	ctl->trust = (struct ws0010_trust){ .answer = answer };
}

void ws0010_trust_set(struct ws0010_controller *ctl, unsigned int bits, bool trusted)
{
	if (trusted)
		ctl->trust.bits |= bits;
	else
		ctl->trust.bits &= ~bits;
}

/* The controller passed its tests, and then failed a draw. Stop using one kind of read. */
void ws0010_trust_less(struct ws0010_controller *ctl)
{
	static const unsigned int suspects[] = {
		WS0010_TRUST_TIMING, WS0010_TRUST_BUSY_FLAG, WS0010_TRUST_COUNTING, UINT_MAX,
	};

	ctl->trust.flag_returns = 0;
	for (int i = 0; i < ARRAY_SIZE(suspects); i++) {
		if (ctl->trust.bits & suspects[i]) {
			ctl->trust.bits &= ~suspects[i];
			return;
		}
	}
}

/* The flag read as up while it was down. The opposite error would let a write go too soon. */
void ws0010_trust_flag_misread(struct ws0010_controller *ctl)
{
	struct ws0010_trust *trust = &ctl->trust;

	if (trust->bits & WS0010_TRUST_BUSY_FLAG || trust->flag_returns)
		trust->flag_returns = ktime_add_ms(ktime_get(), WS0010_FLAG_RETURNS_MS);
	trust->bits &= ~WS0010_TRUST_BUSY_FLAG;
}

/* Trust the flag again if it has not misread for long enough. */
void ws0010_trust_regain(struct ws0010_controller *ctl)
{
	struct ws0010_trust *trust = &ctl->trust;

	if (trust->flag_returns && ktime_after(ktime_get(), trust->flag_returns)) {
		trust->flag_returns = 0;
		trust->bits |= WS0010_TRUST_BUSY_FLAG;
	}
}

// SPDX-License-Identifier: GPL-2.0
/* The overlays' parameter pin_pwm */

#include "rig.h"

#define BRIGHTNESS	"/sys/class/backlight/backlight-lcd/brightness"
/* A new level begins with the next period. */
#define SETTLE_MS	10
#define LIT_MS		400

/* Return: for how many thousandths of the time that level lights the backlight. */
static int duty(const char *level)
{
	expect(!write_text(BRIGHTNESS, "0"));
	sleep_ms(SETTLE_MS);
	recount();
	expect(!write_text(BRIGHTNESS, level));
	sleep_ms(LIT_MS);
	expect(!write_text(BRIGHTNESS, "0"));
	sleep_ms(SETTLE_MS);
	return panel().counts.backlight_ns / (1000 * LIT_MS);
}

TEST(the_backlight_starts_full_and_dims)
{
	rig_prepare(&(struct rig){ .ks0066 = true, .settings = "pi_wiring=4 line18=0x1000" });
	shell("dtparam /dts/ws0010-gpio.dtbo /tmp/pwm.dtbo controller=ks0066 pin_pwm=18");
	overlay_add_file("/tmp/pwm.dtbo");
	rig_find();
	put("Hello");
	expect_glass("Hello");
	expect(panel().backlight);
	expect_eq(atoi(read_file(BRIGHTNESS)), 100);

	put("\e[L-");
	expect(!panel().backlight);
	put("\e[L+");
	expect_le(abs(duty("100") - 1000), 20);
	expect_le(abs(duty("50") - 250), 20);

	/* The kernel's pwm-gpio never lets go of its node. */
	overlays_remove();
	log_take("attach overlay node /pwm-lcd");
}

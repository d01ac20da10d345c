// SPDX-License-Identifier: GPL-2.0
/* The backlight: as an LED, as a backlight device, and on a timeout */

#include "rig.h"

#define LED		"/sys/class/leds/front_door::backlight/"
#define DIMMER		"/sys/class/backlight/dimmer/"
#define LABEL		.properties = "label = \"front door\";"

static const struct rig switched[] = {
	{ "gpio", LABEL },
	{ "backpack", .ks0066 = true, BACKPACK, .direct = true, LABEL },
	{ "backpack-mjkdz", .ks0066 = true, BACKPACK, true, LCDSIM_MJKDZ, .direct = true, LABEL },
};

/* Return: for how many percent of the next @ms the light is on. */
static int light_percent(int ms)
{
	uint64_t start;

	recount();
	start = now_ns();
	sleep_ms(ms);
	return (100 * panel().counts.backlight_ns + (now_ns() - start) / 2) / (now_ns() - start);
}

static void expect_led(bool on)
{
	sleep_ms(50);
	expect_eq(panel().backlight, on);
	expect_eq(atoi(read_file(LED "brightness")), on);
}

TEST_EACH_OWN(a_switched_light_is_an_led, switched)
{
	rig_up(row);
	put("text");
	expect_attr("label", "front_door");
	expect_led(true);
	shell("echo 0 > " LED "brightness");
	expect_led(false);
	put("\e[L+");
	expect_led(true);
	put("\e[L-");
	expect_led(false);
	shell("echo 1 > " LED "brightness");
	expect_led(true);
	expect_glass("text");
}

TEST_EACH(a_trigger_blinks_it_and_is_no_change_to_the_text, switched)
{
	int percent;

	rig_up(row);
	put("text");
	attr_set("idle_timeout_s", "2");
	shell("echo timer > " LED "trigger");
	percent = light_percent(6000);
	expect_ge(percent, 40);
	expect_le(percent, 60);
	expect(!panel().lit);
}

TEST(a_display_with_no_light_has_no_led)
{
	RIG(.no_backlight = true);
	shell("[ -z \"$(ls /sys/class/leds)\" ]");
	expect_attr("label", "display-0");
}

static void up_with_dimmer(void)
{
	struct rig rig = { .no_backlight = true, .properties = "backlight = <&dimmer>;" };

	rig_prepare(&rig);
	rig.before = "&{/} { pwm: pwm { compatible = \"pwm-gpio\"; #pwm-cells = <3>;"
		     "gpios = <&gpio 12 0>; };"
		     "dimmer: dimmer { compatible = \"pwm-backlight\"; pwms = <&pwm 0 10000000 0>;"
		     "brightness-levels = <0 25 50 75 100>; default-brightness-level = <4>; }; };";
	rig_plug(&rig);
	rig_find();
	put("text");
}

/* The kernel's PWM drivers remark on a missing supply, and keep their node referenced. */
static void remove_dimmer(void)
{
	rig_finish();
	log_take("using dummy regulator");
	log_take("attach overlay node /pwm");
}

TEST(a_backlight_device_dims_and_keeps_its_level)
{
	up_with_dimmer();
	expect_eq(light_percent(200), 100);
	shell("echo 1 > " DIMMER "brightness");
	sleep_ms(20);
	expect_le(abs(light_percent(500) - 25), 2);
	put("\e[L-");
	sleep_ms(20);
	expect_eq(light_percent(200), 0);
	put("\e[L+");
	sleep_ms(20);
	expect_le(abs(light_percent(500) - 25), 2);
	shell("[ -z \"$(ls /sys/class/leds)\" ]");

	unbind();
	sleep_ms(20);
	expect_eq(light_percent(200), 0);
	remove_dimmer();
}

TEST(debians_brightnessctl_switches_and_dims)
{
	RIG(LABEL);
	shell("brightnessctl -q -d front_door::backlight set 0");
	expect_led(false);
	shell("brightnessctl -q -d front_door::backlight set 100%%");
	expect_led(true);
	rig_finish();

	up_with_dimmer();
	shell("brightnessctl -q set 50%%");
	sleep_ms(20);
	expect_le(abs(light_percent(500) - 50), 2);
	remove_dimmer();
}

TEST(the_timeout_darkens_only_the_light)
{
	RIG();
	expect_attr("backlight_timeout_s", "0");
	expect_error(attr_try("backlight_timeout_s", "604801"), EINVAL);
	put("still");
	attr_set("backlight_timeout_s", "5\r\n");
	sleep_ms(4000);
	put("\fstill");
	expect(panel().backlight);
	sleep_ms(2000);
	expect(!panel().backlight);
	expect_glass("still");

	put("!");
	expect(panel().backlight);
	sleep_ms(6000);
	expect(!panel().backlight);
	attr_set("backlight_timeout_s", "0");
	sleep_ms(100);
	expect(panel().backlight);
}

TEST_OWN(a_flash_lights_a_display_that_has_gone_dark)
{
	static const char * const timeouts[] = { "backlight_timeout_s", "idle_timeout_s" };

	RIG();
	put("still");
	for (int i = 0; i < 4; i++) {
		int seconds = i % 2 ? 1 : 10;

		context("%s = %d", timeouts[i / 2], seconds);
		attr_set(timeouts[i / 2], format("%d", seconds));
		sleep_ms(11000);
		expect(!panel().backlight);

		/* For the timeout, or for the flash's four seconds if that is longer */
		put("\e[L*");
		sleep_ms(seconds > 4 ? 9500 : 3500);
		expect(panel().backlight);
		expect_glass("still");
		sleep_ms(1000);
		expect(!panel().backlight);
		expect_eq(panel().lit, i < 2);
		attr_set(timeouts[i / 2], "0");
	}
}

TEST(on_shutdown_takes_two_words_and_does_not_act_on_unbind)
{
	RIG();
	expect_attr("on_shutdown", "blank");
	expect_error(attr_try("on_shutdown", "stay"), EINVAL);
	attr_set("on_shutdown", "Keep\r\n");
	expect_attr("on_shutdown", "keep");
	unbind();
	expect(!panel().lit && !panel().backlight);
}

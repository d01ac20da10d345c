// SPDX-License-Identifier: GPL-2.0
/* Device-tree nodes that cannot work, and the overlays that are shipped */

#include <linux/i2c-dev.h>
#include <linux/input.h>
#include <sys/ioctl.h>

#include "lcdctl.h"

#define WS0010	"compatible = \"winstar,ws0010\";"
#define KS0066	"compatible = \"samsung,ks0066\";"
#define FOUR	"<&gpio 4 0>, <&gpio 5 0>, <&gpio 6 0>, <&gpio 7 0>"
#define DATA	"data-gpios = " FOUR ";"
#define RS	"rs-gpios = <&gpio 8 0>;"
#define E	"enable-gpios = <&gpio 10 0>;"
#define WR	"wr-gpios = <&gpio 9 1>;"
#define SIZE(w, h)	"display-width-chars = <" #w ">; display-height-chars = <" #h ">;"
#define LINES	"" DATA RS E
#define GOOD	"" WS0010 LINES SIZE(16, 2)
#define PINS	"pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7 pin_rs=8 pin_rw=9 pin_en=10 "
#define NODE(text)	"&{/} { display { " text " }; };"
#define CHILD(text)	"#address-cells = <1>; #size-cells = <0>; display@0 { reg = <0>;" \
			SIZE(16, 2) text " };"

static const struct {
	const char *name, *source, *line;
} refusals[] = {
	{ "five-data-lines",
	  NODE(WS0010 "data-gpios = <&gpio 3 0>, " FOUR ";" RS E SIZE(16, 2)), "data-gpios must" },
	{ "no-data-lines", NODE(WS0010 RS E SIZE(16, 2)), "data-gpios must" },
	{ "a-hole-in-the-data",
	  NODE(WS0010 "data-gpios = <&gpio 4 0>, <0>, <&gpio 6 0>, <&gpio 7 0>;" RS E SIZE(16, 2)),
	  "data-gpios" },
	{ "no-rs", NODE(WS0010 DATA E SIZE(16, 2)), "rs-gpios must" },
	{ "an-empty-rs", NODE(WS0010 DATA E "rs-gpios = <0>;" SIZE(16, 2)), "rs-gpios" },
	{ "no-strobe", NODE(WS0010 DATA RS SIZE(16, 2)), "either enable-gpios" },
	{ "both-strobes", NODE(GOOD WR), "either enable-gpios (6800 bus) or wr-gpios" },
	{ "rd-on-6800", NODE(GOOD "rd-gpios = <&gpio 9 1>;"), "rd-gpios with wr-gpios" },
	{ "a-line-twice", NODE(GOOD "rw-gpios = <&gpio 10 0>;"), "cannot get rw-gpios" },
	{ "ks0066-on-8080", NODE(KS0066 DATA RS WR SIZE(16, 2)), "wr-gpios: a KS0066U" },
	{ "ks0066-on-spi", "&spi0 {" CHILD(KS0066) "};", "compatible must be winstar,ws0010" },
	{ "readable-no-rw", NODE(GOOD "bus-readable;"), "bus-readable needs rw-gpios" },
	{ "readable-an-empty-rw", NODE(GOOD "bus-readable; rw-gpios = <0>;"), "rw-gpios" },
	{ "readable-no-rd", NODE(WS0010 DATA RS WR SIZE(16, 2) "bus-readable;"),
	  "bus-readable needs rd-gpios" },
	{ "readable-mode-0", "&spi_mode0 {" CHILD(WS0010 "bus-readable;") "};",
	  "bus-readable needs" },
	{ "readable-no-miso",
	  "&{/} { spi { compatible = \"spi-gpio\"; sck-gpios = <&gpio 5 0>;"
	  "mosi-gpios = <&gpio 7 0>; cs-gpios = <&gpio 11 1>; num-chipselects = <1>;"
	  CHILD(WS0010 "bus-readable;") "}; };", "bus-readable needs" },
	{ "no-geometry", NODE(WS0010 LINES), "display-width-chars must be given" },
	{ "no-height", NODE(WS0010 LINES "display-width-chars = <16>;"), "display-height-chars" },
	{ "41-columns", NODE(WS0010 LINES SIZE(41, 1)), "number from 1 to 40" },
	{ "0-rows", NODE(WS0010 LINES SIZE(16, 0)), "number from 1 to 4" },
	{ "40x4", NODE(WS0010 LINES SIZE(40, 4)), "chars: 40x4 needs two controllers" },
	{ "rows-overlap", NODE(WS0010 LINES SIZE(16, 4) "internal-buffer-width = <8>;"),
	  "internal-buffer-width must be from 16 to 24" },
	{ "no-such-font", NODE(GOOD "font-table = \"greek\";"),
	  "font-table must be one of: english-japanese western" },
	{ "ks0066-font", NODE(KS0066 LINES SIZE(16, 2) "font-table = \"english-russian\";"),
	  "font-table must be one of: english-japanese" },
	{ "write-time", NODE(GOOD "write-time-us = <10001>;"), "write-time-us must" },
	{ "clear-time", NODE(GOOD "clear-time-us;"), "clear-time-us must" },
};

TEST_EACH(an_impossible_node_is_refused_with_one_line, refusals)
{
	rig_prepare(&(struct rig){ .link = strstr(row->source, "spi") ? SPI_BYTES : GPIO4 });
	overlay_add(row->source);
	sleep_ms(1000);

	expect_error(access("/dev/lcd", F_OK), ENOENT);
	expect_eq(log_take("failed with error"), 1);
	expect_eq(log_take(row->line), 1);
	expect_eq(panel().counts.instructions, 0);
	/* The test's own wiring need not suit the panel's. */
	display->injected = true;
}

#define GPIO_DRIVER	"/sys/bus/platform/drivers/ws0010-gpio/"

TEST(an_override_makes_an_lcd_of_mainlines_node)
{
	const struct rig rig = { .ks0066 = true, .mainline = true };

	rig_prepare(&rig);
	rig_plug(&rig);
	expect_error(write_text(GPIO_DRIVER "bind", "display-0"), ENODEV);

	/* Some guests have mainline's driver too. */
	shell("cd /sys/bus/platform/devices/display-0; echo ws0010-gpio > driver_override;"
	      "[ ! -e driver ] || echo display-0 > driver/unbind");
	expect(!write_text(GPIO_DRIVER "bind", "display-0"));
	rig_find();
	/* Only an OLED can choose its table. */
	expect_error(attr_try("font_table", "auto"), EINVAL);
	put("\fHello, override");
	expect_glass("Hello, override");

	expect_eq(run_lcdctl("report"), DONE);
	expect_said("\ndisplay: display-0\n  driver: ws0010-gpio\n");
}

TEST(an_override_on_another_node_is_refused_with_a_reason)
{
	overlay_add(NODE("compatible = \"test,other\";" LINES SIZE(16, 2)));
	shell("echo ws0010-gpio > /sys/bus/platform/devices/display/driver_override");
	expect_error(write_text(GPIO_DRIVER "bind", "display"), ENODEV);
	expect_eq(log_take("compatible must be"), 1);
}

#define PLATE	.ks0066 = true, BACKPACK, .board = LCDSIM_RGB_PLATE, .settings = "i2c_address=0x20"

static const struct {
	const char *name, *overlay, *parameters;
	struct rig rig;
} overlays[] = {
	{ "NHD-0216SZW", "gpio", "", { .settings = "pi_wiring=4" } },
	{ "NHD-0220DZW", "spi", "display_width=20", { .link = SPI_BYTES, .cols = 20 } },
	{ "NHD-0420DZW", "spi-gpio", "display_width=20 display_height=4 readable",
	  { .link = SPI_GPIO, .cols = 20, .rows = 4, .readable = true,
	    .settings = "unwire line11=0x20 line9=0x40 line10=0x80 line8=0x800" } },
	{ "SOC4002A", "gpio", "display_width=40 pin_d0=22 pin_wr=16 pin_rd=21 readable",
	  { .link = INTEL8, .cols = 40, .readable = true, .settings = "pi_wiring=8 pi_rw" } },
	{ "NHD-0216HZ", "i2c", "addr=0x3f readable",
	  { .ks0066 = true, BACKPACK, .readable = true, .settings = "i2c_address=0x3f" } },
	{ "backpack", "backpack", "", { .ks0066 = true, BACKPACK } },
	{ "mjkdz", "backpack", "pinout=mjkdz addr=0x20 controller=ws0010 readable",
	  { .link = BACKPACK, .readable = true, LCDSIM_MJKDZ, .settings = "i2c_address=0x20" } },
	{ "adafruit-backpack", "adafruit-backpack", "",
	  { .ks0066 = true, BACKPACK, .board = LCDSIM_MCP23008, .settings = "i2c_address=0x20" } },
	{ "adafruit-plate", "adafruit-plate", "readable", { PLATE, .readable = true } },
	{ "other-pins", "gpio",
	  "controller=ks0066 " PINS "pin_bl=12 pin_vdd=13 readable display_height=1 buffer_width=8",
	  { .ks0066 = true, .readable = true, .vdd = true, .rows = 1, .buffer_width = 8 } },
};

static void add_shipped(const char *overlay, const char *parameters)
{
	shell("dtparam /dts/ws0010-%s.dtbo /tmp/shipped.dtbo %s", overlay, parameters);
	overlay_add_file("/tmp/shipped.dtbo");
	rig_find();
	/* Turning a bus on changes a property of the base tree, which the kernel remarks on. */
	log_take("memory leak will occur if overlay removed");
}

TEST_EACH(a_shipped_overlay_shows_text, overlays)
{
	rig_prepare(&row->rig);
	add_shipped(row->overlay, row->parameters);
	if (!strcmp(row->overlay, "backpack"))
		expect(strstr(display->device, "/ws0010-i2c/"));
	else
		expect(strstr(display->device, row->rig.link < SPI_GPIO ? "/auxdisplay" : "/spi"));
	expect_attr("status", row->rig.readable ? "ok" : "write-only");
	expect_attr("geometry", format("%dx%d", row->rig.cols ?: 16, row->rig.rows ?: 2));
	put("Hello, overlay");
	expect_glass("Hello, overlay");
	expect_eq(panel().backlight,
		  row->rig.link == BACKPACK || strstr(row->parameters, "pin_bl"));
}

TEST_EACH_OWN(an_overlay_can_go_while_the_node_is_open, overlays)
{
	int fd;

	rig_prepare(&row->rig);
	add_shipped(row->overlay, row->parameters);
	fd = lcd_open();
	lcd_write(fd, "going");
	expect(!fsync(fd));
	overlays_remove();
	expect(!panel().lit);
	expect_error(write(fd, "gone", 4), ENODEV);

	add_shipped(row->overlay, row->parameters);
	put("back");
	expect_glass("back");
	expect(!close(fd));
}

TEST(the_label_and_the_font_table_can_be_named)
{
	rig_prepare(&(struct rig){ .ks0066 = true, BACKPACK });
	add_shipped("backpack", "label=porch font_table=cyrillic");
	expect_attr("label", "porch");
	expect_attr("font_table", "cyrillic");
}

enum { RED = 1, GREEN = 2, BLUE = 4 };

static const struct {
	const char *name, *parameters;
	int backlight;
	struct {
		const char *name;
		int colour;
	} leds[2];
} colours[] = {
	{ "red", "", RED, { { "green", GREEN }, { "blue", BLUE } } },
	{ "green", "backlight=green", GREEN, { { "red", RED }, { "blue", BLUE } } },
	{ "blue", "backlight=blue", BLUE, { { "red", RED }, { "green", GREEN } } },
};

static void set_led(const char *name, const char *brightness)
{
	expect(!write_text(format("/sys/class/leds/%s:backlight/brightness", name), brightness));
	/* An expander's LED is set in the background. */
	sleep_ms(100);
}

TEST_EACH(one_colour_of_the_plate_is_the_backlight_and_two_are_leds, colours)
{
	rig_prepare(&(struct rig){ PLATE });
	add_shipped("adafruit-plate", row->parameters);
	put("Hello");
	expect_eq(panel().colours, row->backlight);
	put("\e[L-");
	expect_eq(panel().colours, 0);

	for (int i = 0; i < 2; i++) {
		set_led(row->leds[i].name, "1");
		expect_eq(panel().colours, row->leds[0].colour | row->leds[i].colour);
	}
	set_led("auxdisplay:", "1");
	expect_eq(panel().colours, RED | GREEN | BLUE);
	expect_glass("Hello");
}

enum { IODIRA = 0x00, OLATA = 0x14 };

static uint8_t plate_register(uint8_t number)
{
	int fd = open("/dev/i2c-0", O_RDWR);
	uint8_t value;

	expect(fd >= 0 && !ioctl(fd, I2C_SLAVE_FORCE, 0x20));
	expect_eq(write(fd, &number, 1), 1);
	expect_eq(read(fd, &value, 1), 1);
	expect(!close(fd));
	return value;
}

/* The emulated plate has nothing on that line, so ask its expander. */
static void expect_line_5(bool high)
{
	expect_eq(plate_register(IODIRA) & BIT(5), 0);
	expect_eq(plate_register(OLATA) & BIT(5), high << 5);
}

TEST(a_clone_of_the_plate_has_a_backlight_and_three_leds)
{
	rig_prepare(&(struct rig){ PLATE });
	add_shipped("adafruit-plate", "backlight=separate");
	put("Hello");
	expect_line_5(false);
	expect_eq(panel().colours, 0);

	set_led("red", "1");
	expect_eq(panel().colours, RED);
	set_led("green", "1");
	expect_eq(panel().colours, RED | GREEN);
	set_led("blue", "1");
	put("\e[L-");
	expect_line_5(true);
	expect_eq(panel().colours, RED | GREEN | BLUE);
	expect_glass("Hello");
}

static void expect_key(int keys, int code, bool pressed)
{
	struct input_event events[3];

	sleep_ms(200);
	/* The key's event, and the one that ends a report */
	expect_eq(read(keys, events, sizeof(events)), 2 * sizeof(*events));
	expect_eq(events->type, EV_KEY);
	expect_eq(events->code, code);
	expect_eq(events->value, pressed);
}

TEST(the_keys_of_the_plate_are_an_input_device)
{
	static const int codes[] = { KEY_SELECT, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
	int keys;

	rig_prepare(&(struct rig){ PLATE });
	add_shipped("adafruit-plate", "");
	put("Hello");
	keys = open("/dev/input/event0", O_RDONLY | O_NONBLOCK);
	expect(keys >= 0);

	for (int key = 0; key < ARRAY_SIZE(codes); key++) {
		panel_set("keys=%u", BIT(key));
		expect_key(keys, codes[key], true);
		panel_set("keys=0");
		expect_key(keys, codes[key], false);
	}
	expect(!close(keys));
	expect_glass("Hello");
}

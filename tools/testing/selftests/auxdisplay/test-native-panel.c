// SPDX-License-Identifier: GPL-2.0
/* The emulated controllers with their own I2C port, under the vendors' bytes and no driver */

#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "rig.h"

#define NEWHAVEN(logic, rows, rom) \
	"2a 71 d" logic " 28 08 2a 79 d5 70 78 " rows " 06 72 d" rom \
	" 2a 79 da 10 dc 00 81 7f d9 f1 db 40 78 28 01 w2 80 0c"
#define NHD_0420CW		NEWHAVEN("00", "09", "00")
#define SITRONIX(bytes)		"38 39 14 " bytes " w200 38 0c 01 w2 06"
#define AQM0802			SITRONIX("70 56 6c")
#define GROVE			"28 0c 01 w3 06"

static int address;

static int transfer(struct i2c_msg *messages, int count)
{
	struct i2c_rdwr_ioctl_data data = { messages, count };
	static int fd;

	fd = fd ?: open("/dev/i2c-0", O_RDWR);
	expect(fd > 0);
	return ioctl(fd, I2C_RDWR, &data);
}

#define MESSAGE(bytes)	{ address, 0, sizeof(bytes) - 1, (uint8_t *)bytes }
#define send(bytes)	transfer(&(struct i2c_msg)MESSAGE(bytes), 1)

/* Each word is an instruction, or "d" and a byte of data, or "w" and milliseconds to wait. */
static void play(const char *words)
{
	for (char *word, *rest = strdup(words); (word = strsep(&rest, " "));) {
		bool data = strlen(word) == 3;
		uint8_t bytes[] = { data ? 0x40 : 0x00, strtoul(word + data, NULL, 16) };

		if (*word == 'w')
			sleep_ms(atoi(word + 1));
		else
			expect_eq(transfer(&(struct i2c_msg){ address, 0, 2, bytes }, 1), 1);
	}
}

static int read_byte(void)
{
	uint8_t byte;

	expect_eq(transfer(&(struct i2c_msg){ address, I2C_M_RD, 1, &byte }, 1), 1);
	return byte;
}

static void start(enum lcdsim_native chip, const char *settings, const char *words)
{
	rig_prepare(&(struct rig){ .native = chip, .settings = settings });
	address = native_address(chip);
	sleep_ms(50);
	if (words)
		play(words);
}

static void expect_breach(enum lcdsim_breach breach)
{
	expect_ge(panel().counts.breaches[breach], 1);
	panel_set("recount");
}

static const struct {
	const char *name;
	enum lcdsim_native chip;
	const char *settings, *start, *second_row;
	int contrast, glass_mv;
} modules[] = {
	{ "nhd-0216cw", LCDSIM_US2066, "", NHD_0420CW, "a0", 127 },
	{ "nhd-0216cw-5v", LCDSIM_US2066, "vdd_mv=5000", NEWHAVEN("5c", "09", "00"), "a0", 127 },
	{ "nhd-0216cw-two-rows", LCDSIM_US2066, "", NEWHAVEN("00", "08", "00"), "c0", 127 },
	{ "so1602", LCDSIM_US2066, "strapped=1 cold",
	  "w1 08 2a 72 d08 28 01 w2 2a 79 81 ff 78 28 0c", "a0", 255 },
	{ "aqm0802", LCDSIM_ST7032, "", AQM0802, "c0", 32, 4488 },
	{ "aqm1602", LCDSIM_ST7032, "", SITRONIX("73 56 6c"), "c0", 35, 4686 },
	{ "aqm1602-5v", LCDSIM_ST7032, "vdd_mv=5000", SITRONIX("73 52 6c"), "c0", 35, 5000 },
	{ "nhd-c0216ciz", LCDSIM_ST7032, "", SITRONIX("78 5d 6d"), "c0", 24, 4950 },
	{ "nhd-c0220biz", LCDSIM_ST7036, "", SITRONIX("70 5e 6d"), "c0", 32, 5610 },
	{ "mccog21605", LCDSIM_ST7032, "", SITRONIX("74 54 6f"), "c0", 4, 4950 },
	{ "mccog21605-5v", LCDSIM_ST7032, "vdd_mv=5000", SITRONIX("79 50 6c"), "c0", 9, 4500 },
	{ "mccog22005", LCDSIM_ST7036, "", SITRONIX("74 54 6f"), "c0", 4, 4950 },
	{ "grove", LCDSIM_AIP31068, "", GROVE, "c0" },
};

TEST_EACH(the_vendors_start_shows_text, modules)
{
	start(row->chip, row->settings, row->start);
	send("\x40Hello");
	play(row->second_row);
	if (row->chip == LCDSIM_AIP31068)
		send("\x40world");
	else
		send("\xc0w\xc0o\x40rld");
	expect_glass("Hello|world");
	expect_eq(panel().drive.contrast, row->contrast);
	expect_eq(panel().glass_mv, row->glass_mv);

	/* After a reset, what revives an HD44780 is not enough for the others. */
	panel_set("cold");
	sleep_ms(50);
	play("38 0c");
	expect_eq(panel().lit, row->chip == LCDSIM_AIP31068 || !strcmp(row->name, "so1602"));
}

TEST(a_us2066_has_four_rows_of_twenty)
{
	start(LCDSIM_US2066, "cols=20 rows=4", NHD_0420CW " 93 d61 a1 d62 c2 d63 f3 d64");
	expect_glass("                   a| b|  c|                   d");
	expect_no_breach();
	play("94");
	expect_breach(LCDSIM_FORBIDDEN);
}

TEST(a_us2066_selects_its_rom_and_slots)
{
	start(LCDSIM_US2066, "", NEWHAVEN("00", "09", "04") " d5c");
	expect_glass("\\");
	expect_eq(panel().counts.lit_rom_changes, 0);
	expect_eq(panel().not_cgram, 0xff00);

	play("2a 72 d02 28");
	expect_glass("Ö");
	expect_eq(panel().counts.lit_rom_changes, 1);
	expect_eq(panel().not_cgram, 0xffc0);

	panel_set("rom_select_spoils=1");
	play("2a 72 d02 28");
	expect_glass("Ö");
	expect_eq(panel().counts.lit_rom_changes, 1);
	play("2a 72 d04 28");
	expect_glass("################|################");

	panel_set("rom_select_spoils=2");
	play("01 w2 2a 72 d04 28");
	expect_glass("################|################");
}

static const struct {
	const char *name, *words;
} pages[] = {
	{ "fundamental", "80" }, { "extended", "2a" }, { "oled", "2a 79" },
	{ "half-an-instruction", "2a 79 81" },
};

TEST_EACH(three_bytes_leave_any_page_of_a_us2066, pages)
{
	start(LCDSIM_US2066, "", format(NHD_0420CW " %s 78 78 28 a0 d61", row->words));
	expect_glass("|a");
}

TEST(a_us2066_answers_with_its_address_and_then_its_id)
{
	start(LCDSIM_US2066, "", NHD_0420CW " a3");
	expect_eq(read_byte(), 0x23);
	expect_eq(read_byte(), 0x21);
}

TEST(a_us2066_on_5_volts_needs_its_regulator)
{
	start(LCDSIM_US2066, "vdd_mv=5000", NHD_0420CW);
	expect(!panel().lit);
}

TEST(an_st7032_on_3_volts_needs_its_booster)
{
	start(LCDSIM_ST7032, "", SITRONIX("73 52 6c"));
	expect_eq(panel().glass_mv, 3300);
	expect(!panel().lit);
}

TEST(a_booster_on_5_volts_is_a_breach)
{
	start(LCDSIM_ST7032, "vdd_mv=5000", SITRONIX("73 56 6c"));
	expect_breach(LCDSIM_OVERVOLTAGE);
}

TEST(a_follower_needs_time)
{
	start(LCDSIM_ST7032, "", "38 39 14 70 56 6c w190 38");
	expect_breach(LCDSIM_SUPPLY);
}

TEST(an_aip31068_has_no_second_page)
{
	start(LCDSIM_AIP31068, "", GROVE " 39 14");
	expect_eq(panel().address, 1);
	play("48 d1f");
	expect_eq(panel().cgram[1][0], 0x1f);
}

TEST(an_aip31068_takes_only_the_forms_that_known_drivers_send)
{
	start(LCDSIM_AIP31068, "", GROVE);
	send("\x80\x81");
	send("\x40run");
	expect_no_breach();
	send("\xc0x");
	expect_breach(LCDSIM_FORBIDDEN);
	send("\x80\x81\x40");
	expect_breach(LCDSIM_FORBIDDEN);
}

TEST(codes_beyond_the_slots_are_not_cgram)
{
	struct lcdsim_state state;

	start(LCDSIM_ST7032, "", AQM0802 " d05");
	expect_glass("₅");
	play("80 d06");
	state = panel();
	expect(!glass_is(&state, "₆"));
	panel_set("slots=8");
	expect_glass("₆");
	play("80 d0e");
	state = panel();
	expect(!glass_is(&state, "₆"));
}

static const struct {
	const char *name;
	enum lcdsim_native chip;
	const char *start;
	int run_hz, fastest_hz;
} chips[] = {
	{ "us2066", LCDSIM_US2066, NHD_0420CW, 240000, 400000 },
	{ "st7032", LCDSIM_ST7032, AQM0802, 310000, 400000 },
	{ "st7036", LCDSIM_ST7036, AQM0802, 300000, 300000 },
	{ "aip31068", LCDSIM_AIP31068, GROVE, 145000, 400000 },
};

TEST_EACH(the_clock_has_its_limits, chips)
{
	start(row->chip, format("i2c_hz=%d", row->run_hz), row->start);
	send("\x40run");
	panel_set("i2c_hz=%d", row->fastest_hz);
	play("d21 d21");
	expect_glass("run!!");
	expect_no_breach();

	panel_set("i2c_hz=%d", row->run_hz * 106 / 100);
	send("\x40run");
	expect_breach(LCDSIM_BUSY);
	panel_set("i2c_hz=%d", row->fastest_hz + 1000);
	play("80");
	expect_breach(LCDSIM_CYCLE);
}

TEST_EACH(a_repeated_start_does_not_end_a_run, chips)
{
	struct i2c_msg both[2];

	start(row->chip, "", row->start);
	both[0] = (struct i2c_msg)MESSAGE("\x40x");
	both[1] = (struct i2c_msg)MESSAGE("\x40y");
	expect_eq(transfer(both, 2), 2);
	expect(rom_shows(panel().rom, panel().glass[0][2], 'y'));
	expect_breach(LCDSIM_FORBIDDEN);
}

TEST(a_read_hangs_an_lcd_until_its_supply_is_cut)
{
	start(LCDSIM_AIP31068, "", GROVE " d61");
	read_byte();
	play("d62");
	expect_glass("a");
	expect_breach(LCDSIM_FORBIDDEN);

	panel_set("switched=1 switched=0");
	play("w50 " GROVE " d63");
	expect_glass("c");
}

static void reset_pin(unsigned int after_ns, bool high)
{
	panel_replay(&(struct lcdsim_edge){ after_ns, high << LCDSIM_RESET, BIT(LCDSIM_RESET) }, 1);
}

TEST(a_reset_pin_that_floats_or_is_held_keeps_a_module_silent)
{
	start(LCDSIM_ST7032, "reset_floats=1", NULL);
	expect_error(send("\x00\x38"), ENXIO);
	panel_set("reset_floats=0");
	play("w50 " AQM0802);

	reset_pin(0, false);
	expect(!panel().lit);
	expect_error(send("\x00\x38"), ENXIO);
	reset_pin(99000, true);
	expect_breach(LCDSIM_PULSE);
	expect_error(send("\x00\x38"), ENXIO);

	/* A replay's time is a second ahead. */
	reset_pin(1000, false);
	reset_pin(100000, true);
	play("w1100 " AQM0802 " d61");
	expect_glass("a");
}

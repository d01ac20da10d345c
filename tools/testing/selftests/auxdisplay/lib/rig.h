/* SPDX-License-Identifier: GPL-2.0 */
/* A display under test: an emulated panel, wired to a driver by an overlay */

#ifndef RIG_H
#define RIG_H

#include "harness.h"
#include "lcdsim.h"

#define PANELS	8

enum link {
	GPIO4,		/* the 6800 bus */
	GPIO8,
	INTEL4,		/* the 8080 bus */
	INTEL8,
	BACKPACK,	/* this and the rest lead to panel 0 only */
	SPI_GPIO,
	SPI_BYTES,
	SPI_WORDS,
	SPI_MODE0,
};

/* Zero gives a write-only WS0010 16x2 on four lines, with its power just switched on. */
struct rig {
	const char *name;
	bool ks0066;
	enum link link;
	bool readable;
	enum lcdsim_board board;	/* on the I2C bus */
	bool direct;		/* its PCF8574 is driven by ws0010-i2c, not as GPIOs */
	enum lcdsim_native native;	/* a controller with its own I2C port; no link then */
	bool five_volts;	/* it is not on 3.3 V */
	bool reset;		/* its reset pin is wired, and has no pull-up */
	bool two_controllers;	/* the next panel is the lower one */
	bool no_backlight;	/* the node has no backlight-gpios */
	int cols, rows;
	int buffer_width;
	bool vdd;		/* has a supply that the driver switches */
	bool mainline;		/* bind hd44780 instead */
	int spi_hz;
	const char *before;	/* more for the overlay, ahead of the node */
	const char *properties;	/* more for the node */
	const char *settings;	/* more for the panel */
};

struct display {
	bool used;
	bool injected;		/* breaches are the test's doing */
	bool waits;		/* close() does not wait for the glass */
	bool two_controllers;	/* panel() joins the next panel to this one */
	char *node;		/* in /dev */
	char *device;		/* in /sys */
};

/* The display that the helpers work on, and its panel's number */
extern struct display *display;
void use(int panel);
int panel_number(void);

/* rig.c */
int native_address(enum lcdsim_native chip);
void rig_prepare(const struct rig *rig);
void rig_plug(const struct rig *rig);
void rig_find(void);
/* All three, and wait until the panel has been started. */
void rig_up(const struct rig *rig);
#define RIG(...)	rig_up(&(struct rig){ __VA_ARGS__ })
void rig_finish(void);
void rig_dump(void);
void overlay_add(const char *source);
void overlay_add_file(const char *path);
void overlays_remove(void);
/* It logs every transfer that a host fails, whatever the driver does. */
void forgive_the_spi_core(void);
void unbind(void);
void rebind(void);

/* display.c: as a user would */
int lcd_open(void);
void lcd_write(int fd, const char *text);
void put_bytes(const void *bytes, size_t len);
void put(const char *text);
char *attr_get(const char *name);
int attr_try(const char *name, const char *value);
void attr_set(const char *name, const char *value);
void expect_attr(const char *name, const char *value);

/* panel.c: from the panel's side */
void panel_set(const char *format, ...) FORMAT(1);
/* The same for words that damage the panel at once. It must look different for them. */
void spoil(const char *words);
struct lcdsim_state panel(void);
struct lcdsim_state panel_at_rest(void);
/* Give settings to the lower controller of the display, or look at it alone. */
void lower_set(const char *words);
struct lcdsim_state lower_panel(void);
void panel_replay(const struct lcdsim_edge *edges, size_t count);
void expect_no_breach(void);
/* Check for breaches, and count from zero. */
void recount(void);

/* shown-text.c */
void roms_load(void);
/* Return: the code point of a ROM code, or 0. */
uint32_t rom_char(int rom, int code);
/* Call @visit for each character and alias of a ROM. */
void rom_each(int rom, void (*visit)(int code, uint32_t ch));
bool rom_has(int rom, uint32_t ch);
bool rom_shows(int rom, int code, uint32_t ch);
uint32_t utf8_next(const char **text);
char *utf8(uint32_t ch);
/* Find out how the driver draws each character of @text that the ROM lacks. */
void learn_drawings(const char *text);
char *glass_text(const struct lcdsim_state *state);
/*
 * Whether a lit glass shows @text, its rows parted by '|' and filled with blanks.
 * A subscript digit stands for that CGRAM slot.
 */
bool glass_is(const struct lcdsim_state *state, const char *text);
/* Whether two panels look the same, whichever slots they use */
bool look_alike(const struct lcdsim_state *a, const struct lcdsim_state *b);
void expect_glass_at(const char *file, int line, const char *text);
#define expect_glass(text)	expect_glass_at(__FILE__, __LINE__, text)
/* Wait up to @ms for the text, and fail if it does not come. Return: the time, in ms. */
int await_glass_at(const char *file, int line, const char *text, int ms);
#define await_glass(text, ms)	await_glass_at(__FILE__, __LINE__, text, ms)
void expect_cursor(int col, int row);

/* A glyph for slot 1, and how the panel must hold it */
#define BELL		"\e[LG1040e0e0e1f000400;"
#define BELL_ROWS	"\x04\x0e\x0e\x0e\x1f\x00\x04\x00"
#define expect_glyph(slot, rows)	expect(!memcmp(panel().cgram[slot], rows, 8))

#endif

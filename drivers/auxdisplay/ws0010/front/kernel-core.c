// SPDX-License-Identifier: GPL-2.0
/*
 * The kernel's charlcd core as the front end. That core takes no lock, passes
 * bytes where the ops want characters, and keeps a cursor of its own, so each
 * op is wrapped to make up for it.
 */

#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>

#include "display.h"
#include "ops.h"

/* The core drops text past the right edge, and turns a newline into blanks and a move. */
const bool ws0010_front_passes_overflow;

/* The core serves one display with one opener, so there is one stream. */
static DEFINE_MUTEX(ws0010_charlcd_mutex);
static struct charlcd *ws0010_charlcd;
static struct ws0010_decoder ws0010_charlcd_decoder;

static struct ws0010 *ws0010_from_charlcd(struct charlcd *lcd)
{
	return container_of(lcd->drvdata, struct ws0010, screen);
}

static void ws0010_charlcd_print_all(struct charlcd *lcd, const u32 *chars, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++)
		ws0010_charlcd_ops.print(lcd, chars[i]);
	ws0010_report_stray_byte(ws0010_from_charlcd(lcd), ws0010_charlcd_decoder.stray);
}

/* Lock the screen for any op but print. Such an op ends an unfinished UTF-8 sequence. */
static void ws0010_charlcd_enter(struct charlcd *lcd)
{
	u32 chars[WS0010_DECODE_MAX];

	mutex_lock(&ws0010_from_charlcd(lcd)->screen_lock);
	ws0010_charlcd_print_all(lcd, chars, ws0010_decode_end(&ws0010_charlcd_decoder, chars));
}

static void ws0010_charlcd_leave(struct charlcd *lcd)
{
	struct ws0010 *ws = ws0010_from_charlcd(lcd);

	lcd->addr.x = ws->screen.cursor.x;
	lcd->addr.y = ws->screen.cursor.y;
	ws0010_refresh_gather(ws, lcd);
	mutex_unlock(&ws->screen_lock);
}

static int ws0010_charlcd_print(struct charlcd *lcd, int c)
{
	struct ws0010 *ws = ws0010_from_charlcd(lcd);
	unsigned int count, advance;
	u32 chars[WS0010_DECODE_MAX];

	mutex_lock(&ws->screen_lock);
	advance = -ws->screen.cursor.x;
	count = ws0010_decode(&ws0010_charlcd_decoder, ws->encoding, c, chars);
	ws0010_charlcd_print_all(lcd, chars, count);
	advance += ws->screen.cursor.x;

	/* The core adds one column itself when this returns 0, so add only the rest. */
	if (advance)
		lcd->addr.x += advance - 1;
	ws0010_refresh_gather(ws, lcd);
	mutex_unlock(&ws->screen_lock);

	return advance ? 0 : -EAGAIN;
}

static int ws0010_charlcd_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	/*
	 * After a full row the core moves the cursor back by one, and leaves its own
	 * position as it is. The screen does that itself, so ignore the move.
	 */
	if (x + 1 == lcd->addr.x)
		return 0;

	ws0010_charlcd_enter(lcd);
	ws0010_charlcd_ops.gotoxy(lcd, x, y);
	ws0010_charlcd_leave(lcd);
	return 0;
}

static int ws0010_charlcd_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	ws0010_charlcd_enter(lcd);
	ws0010_charlcd_ops.shift_cursor(lcd, dir);
	ws0010_charlcd_leave(lcd);

	/* The core's cursor is right already, and would move again on success. */
	return -EALREADY;
}

static int ws0010_charlcd_init_display(struct charlcd *lcd)
{
	ws0010_charlcd_enter(lcd);
	ws0010_charlcd_ops.init_display(lcd);
	/* From here on the core takes the backlight to be off. */
	ws0010_charlcd_ops.backlight(lcd, CHARLCD_OFF);
	ws0010_charlcd_leave(lcd);
	return 0;
}

/* The core's delayed work calls this too, so it must leave the writer's text alone. */
static void ws0010_charlcd_backlight(struct charlcd *lcd, enum charlcd_onoff on)
{
	struct ws0010 *ws = ws0010_from_charlcd(lcd);

	mutex_lock(&ws->screen_lock);
	ws0010_charlcd_ops.backlight(lcd, on);
	ws0010_refresh_gather(ws, lcd);
	mutex_unlock(&ws->screen_lock);
}

#define WS0010_CHARLCD_OP(op, params, ...)				\
static int ws0010_charlcd_##op params					\
{									\
	int ret;							\
									\
	ws0010_charlcd_enter(lcd);					\
	ret = ws0010_charlcd_ops.op(__VA_ARGS__);			\
	ws0010_charlcd_leave(lcd);					\
	return ret;							\
}

WS0010_CHARLCD_OP(home, (struct charlcd *lcd), lcd)
WS0010_CHARLCD_OP(clear_display, (struct charlcd *lcd), lcd)
WS0010_CHARLCD_OP(shift_display, (struct charlcd *lcd, enum charlcd_shift_dir dir), lcd, dir)
WS0010_CHARLCD_OP(display, (struct charlcd *lcd, enum charlcd_onoff on), lcd, on)
WS0010_CHARLCD_OP(cursor, (struct charlcd *lcd, enum charlcd_onoff on), lcd, on)
WS0010_CHARLCD_OP(blink, (struct charlcd *lcd, enum charlcd_onoff on), lcd, on)
WS0010_CHARLCD_OP(fontsize, (struct charlcd *lcd, enum charlcd_fontsize size), lcd, size)
WS0010_CHARLCD_OP(lines, (struct charlcd *lcd, enum charlcd_lines lines), lcd, lines)
WS0010_CHARLCD_OP(redefine_char, (struct charlcd *lcd, char *esc), lcd, esc)

static const struct charlcd_ops ws0010_charlcd_wrapped_ops = {
	.backlight	= ws0010_charlcd_backlight,
	.print		= ws0010_charlcd_print,
	.gotoxy		= ws0010_charlcd_gotoxy,
	.home		= ws0010_charlcd_home,
	.clear_display	= ws0010_charlcd_clear_display,
	.init_display	= ws0010_charlcd_init_display,
	.shift_cursor	= ws0010_charlcd_shift_cursor,
	.shift_display	= ws0010_charlcd_shift_display,
	.display	= ws0010_charlcd_display,
	.cursor		= ws0010_charlcd_cursor,
	.blink		= ws0010_charlcd_blink,
	.fontsize	= ws0010_charlcd_fontsize,
	.lines		= ws0010_charlcd_lines,
	.redefine_char	= ws0010_charlcd_redefine_char,
};

static void ws0010_charlcd_copy_geometry(struct charlcd *lcd, const struct ws0010_screen *screen)
{
	lcd->width = screen->geometry.cols;
	lcd->height = screen->geometry.rows;
	lcd->addr.x = screen->cursor.x;
	lcd->addr.y = screen->cursor.y;
}

void ws0010_front_resized(struct ws0010 *ws)
{
	ws0010_charlcd_copy_geometry(ws0010_charlcd, &ws->screen);
}

/* charlcd_alloc() gained an argument in stable kernels too, so go by its type. */
static struct charlcd *ws0010_charlcd_alloc(void)
{
	struct charlcd *(*with_size)(unsigned int size) = (void *)charlcd_alloc;
	struct charlcd *(*without)(void) = (void *)charlcd_alloc;

	return __same_type(&charlcd_alloc, without) ? without() : with_size(0);
}

static int ws0010_charlcd_refuse(struct inode *inode, struct file *file)
{
	return -EBUSY;
}

/* A second charlcd_register(), by any driver, corrupts the list of misc devices. */
static int ws0010_charlcd_check_free(void)
{
	static const struct file_operations fops = {
		.owner = THIS_MODULE,
		.open = ws0010_charlcd_refuse,
	};
	struct miscdevice trial = { .minor = LCD_MINOR, .name = "lcd", .fops = &fops };
	int ret;

	ret = misc_register(&trial);
	if (!ret)
		misc_deregister(&trial);
	return ret;
}

static int ws0010_charlcd_add(struct ws0010 *ws)
{
	struct charlcd *lcd;
	int ret;

	ret = ws0010_charlcd_check_free();
	if (ret)
		return ret;

	lcd = ws0010_charlcd_alloc();
	if (!lcd)
		return -ENOMEM;

	ws0010_charlcd_decoder = (struct ws0010_decoder){ };
	lcd->ops = &ws0010_charlcd_wrapped_ops;
	lcd->drvdata = &ws->screen;
	ws0010_charlcd_copy_geometry(lcd, &ws->screen);

	ret = charlcd_register(lcd);
	if (ret)
		charlcd_free(lcd);
	else
		ws0010_charlcd = lcd;
	return ret;
}

static void ws0010_charlcd_remove(void *lcd)
{
	mutex_lock(&ws0010_charlcd_mutex);
	charlcd_unregister(lcd);
	charlcd_free(lcd);
	mutex_unlock(&ws0010_charlcd_mutex);
}

int ws0010_front_register(struct ws0010 *ws)
{
	int ret;

	mutex_lock(&ws0010_charlcd_mutex);
	ret = ws0010_charlcd_add(ws);
	mutex_unlock(&ws0010_charlcd_mutex);
	if (ret)
		return dev_err_probe(ws->dev, ret,
				     "cannot add /dev/lcd: the kernel's charlcd core serves one display\n");

	return devm_add_action_or_reset(ws->dev, ws0010_charlcd_remove, ws0010_charlcd);
}

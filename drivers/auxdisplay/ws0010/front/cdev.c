// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd: the front end of an out-of-tree build */

#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/rwsem.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/string_helpers.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>
#include <linux/utsname.h>

#include "display.h"
#include "stream.h"

/* This many bytes of a write are applied at once, with no other writer in between. */
#define WS0010_WRITE_CHUNK	4096

static char *boot_message;
module_param(boot_message, charp, 0444);
MODULE_PARM_DESC(boot_message, "Text until the first open for writing, C escapes allowed (default: Linux-<release>)");

static DEFINE_IDA(ws0010_cdev_ida);

const bool ws0010_front_passes_overflow = true;

/**
 * struct ws0010_cdev - a device node, which open files keep after its display has gone
 * @misc: the node
 * @name: its name
 * @id: the number in that name
 * @ref: one for the display, and one for each open file
 * @ws_sem: held for reading while @ws is in use; taken before the display's locks
 * @ws: the display, or NULL once it is unbound
 * @opened: the boot message has been cleared; guarded by @ws->screen_lock
 */
struct ws0010_cdev {
	struct miscdevice misc;
	char name[16];
	int id;
	struct kref ref;
	struct rw_semaphore ws_sem;
	struct ws0010 *ws;
	bool opened;
};

/**
 * struct ws0010_file - an open file
 * @cdev: its node
 * @screen: the screen that it writes, or NULL; notice.c keeps this right
 * @lcd: the handle for the ops, which gets @screen whenever that is about to be written
 * @no_memory: a notice could not be started during the present write
 * @stream: its place in the protocol
 * @changes: counts what it did to the screen
 * @shown: @changes when the display was last known to show them all
 * @text: the screen at the last read from offset 0 or seek to the end
 * @text_len: its length
 *
 * All but @shown are written under the display's screen_lock.
 */
struct ws0010_file {
	struct ws0010_cdev *cdev;
	struct ws0010_screen *screen;
	struct charlcd lcd;
	bool no_memory;
	struct ws0010_stream stream;
	unsigned int changes;
	unsigned int shown;
	char text[WS0010_TEXT_MAX];
	size_t text_len;
};

/* Return: the display, which stays bound until ws0010_cdev_put(); or NULL if it has gone. */
static struct ws0010 *ws0010_cdev_get(struct ws0010_cdev *cdev)
{
	down_read(&cdev->ws_sem);
	if (!cdev->ws) {
		up_read(&cdev->ws_sem);
		return NULL;
	}
	return cdev->ws;
}

static void ws0010_cdev_put(struct ws0010_cdev *cdev)
{
	up_read(&cdev->ws_sem);
}

/* Return: the display, held and with its screen locked; or -ENODEV, or -EINTR if killed. */
static struct ws0010 *ws0010_cdev_lock(struct ws0010_cdev *cdev)
{
	struct ws0010 *ws = ws0010_cdev_get(cdev);

	if (!ws)
		return ERR_PTR(-ENODEV);

	if (mutex_lock_killable(&ws->screen_lock)) {
		ws0010_cdev_put(cdev);
		return ERR_PTR(-EINTR);
	}
	return ws;
}

static void ws0010_cdev_unlock(struct ws0010_cdev *cdev)
{
	mutex_unlock(&cdev->ws->screen_lock);
	ws0010_cdev_put(cdev);
}

static void ws0010_cdev_free(struct kref *ref)
{
	kfree(container_of(ref, struct ws0010_cdev, ref));
}

/*
 * The file has changed something, at a time when @old_top showed. If that cannot be seen
 * it is not gathered, since that would cut short the time of the top screen's writer.
 */
static void ws0010_file_changed(struct ws0010_file *lcd_file, struct ws0010 *ws,
				const struct ws0010_screen *old_top)
{
	WRITE_ONCE(lcd_file->changes, lcd_file->changes + 1);
	if (lcd_file->screen == old_top || ws0010_top_screen(ws) != old_top)
		ws0010_refresh_gather(ws, lcd_file);
	else
		ws0010_refresh_soon(ws);
}

/* Get ready to write the screen that the file has now. */
static void ws0010_file_select_screen(struct ws0010_file *lcd_file)
{
	lcd_file->lcd.drvdata = lcd_file->screen;
	if (lcd_file->screen)
		ws0010_screen_before_write(lcd_file->screen, ktime_get());
}

static void ws0010_file_start_notice(struct charlcd *lcd, unsigned int seconds)
{
	struct ws0010_file *lcd_file = container_of(lcd, struct ws0010_file, lcd);
	struct ws0010 *ws = lcd_file->cdev->ws;

	if (ws0010_notice_start(ws, &lcd_file->screen, seconds))
		lcd_file->no_memory = true;
	else
		ws0010_idle_wake(ws);
	ws0010_file_select_screen(lcd_file);
}

static void ws0010_file_end_notice(struct charlcd *lcd)
{
	struct ws0010_file *lcd_file = container_of(lcd, struct ws0010_file, lcd);

	ws0010_notice_end(lcd_file->cdev->ws, &lcd_file->screen);
	ws0010_file_select_screen(lcd_file);
}

static const struct ws0010_notice_ops ws0010_file_notice_ops = {
	.start = ws0010_file_start_notice,
	.end = ws0010_file_end_notice,
};

static int ws0010_file_apply(struct ws0010_file *lcd_file, const u8 *bytes, size_t len)
{
	struct ws0010 *ws = ws0010_cdev_lock(lcd_file->cdev);
	const struct ws0010_screen *top;
	int ret;

	if (IS_ERR(ws))
		return PTR_ERR(ws);

	top = ws0010_top_screen(ws);
	lcd_file->no_memory = false;
	ws0010_file_select_screen(lcd_file);
	ws0010_stream_write(&lcd_file->stream, ws->encoding, bytes, len);
	ret = lcd_file->no_memory ? -ENOMEM : 0;

	ws0010_report_stray_byte(ws, ws0010_stream_stray_byte(&lcd_file->stream, false));
	ws0010_file_changed(lcd_file, ws, top);
	ws0010_cdev_unlock(lcd_file->cdev);
	return ret;
}

/* Under screen_lock. Return: true if a cut-off character was waiting, and now shows. */
static bool ws0010_file_end_text(struct ws0010_file *lcd_file, struct ws0010 *ws)
{
	bool changed;

	ws0010_file_select_screen(lcd_file);
	changed = ws0010_stream_end_text(&lcd_file->stream);
	ws0010_report_stray_byte(ws, ws0010_stream_stray_byte(&lcd_file->stream, true));
	return changed;
}

/* End the file's text, and let go of its notice. Return: whether that has changed anything. */
static bool ws0010_file_close(struct ws0010_file *lcd_file)
{
	struct ws0010 *ws = ws0010_cdev_get(lcd_file->cdev);
	const struct ws0010_screen *top;
	bool changed = false;

	if (!ws)
		return false;

	/* A task that is being killed cannot be killed again, so it waits only if it must. */
	if (READ_ONCE(lcd_file->screen) != &ws->screen ||
	    ws0010_stream_needs_end(&lcd_file->stream)) {
		mutex_lock(&ws->screen_lock);
		top = ws0010_top_screen(ws);
		changed = ws0010_file_end_text(lcd_file, ws);
		changed |= ws0010_notice_close(ws, &lcd_file->screen);
		if (changed)
			ws0010_file_changed(lcd_file, ws, top);
		mutex_unlock(&ws->screen_lock);
	}
	ws0010_cdev_put(lcd_file->cdev);
	return changed;
}

static int ws0010_file_sync(struct ws0010_file *lcd_file)
{
	unsigned int changes = READ_ONCE(lcd_file->changes);
	struct ws0010 *ws = ws0010_cdev_get(lcd_file->cdev);
	int ret;

	if (!ws)
		return -ENODEV;

	ws0010_refresh_end_gather(ws, lcd_file);
	ret = ws0010_refresh_and_wait(ws);
	ws0010_cdev_put(lcd_file->cdev);
	if (!ret)
		WRITE_ONCE(lcd_file->shown, changes);
	return ret;
}

static void ws0010_file_init(struct ws0010_file *lcd_file, struct ws0010_cdev *cdev)
{
	lcd_file->cdev = cdev;
	lcd_file->screen = &cdev->ws->screen;
	lcd_file->lcd.ops = &ws0010_charlcd_ops;
	ws0010_stream_init(&lcd_file->stream, &lcd_file->lcd, &ws0010_file_notice_ops);
}

static int ws0010_open(struct inode *inode, struct file *file)
{
	struct ws0010_cdev *cdev = container_of(file->private_data, struct ws0010_cdev, misc);
	struct ws0010_file *lcd_file;
	struct ws0010 *ws;

	lcd_file = kzalloc(sizeof(*lcd_file), GFP_KERNEL_ACCOUNT);
	if (!lcd_file)
		return -ENOMEM;

	ws = ws0010_cdev_lock(cdev);
	if (IS_ERR(ws)) {
		kfree(lcd_file);
		return PTR_ERR(ws);
	}

	ws0010_file_init(lcd_file, cdev);
	if (!cdev->opened && file->f_mode & FMODE_WRITE) {
		cdev->opened = true;
		ws0010_screen_clear(&ws->screen);
		ws0010_file_changed(lcd_file, ws, ws0010_top_screen(ws));
	}
	kref_get(&cdev->ref);
	ws0010_cdev_unlock(cdev);

	file->private_data = lcd_file;
	return 0;
}

/* The screen is copied once for a pass, so that small reads do not tear a marquee. */
static ssize_t ws0010_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct ws0010_file *lcd_file = iocb->ki_filp->private_data;
	struct ws0010 *ws = ws0010_cdev_lock(lcd_file->cdev);
	char text[WS0010_TEXT_MAX];
	loff_t pos = iocb->ki_pos;
	size_t len;

	if (IS_ERR(ws))
		return PTR_ERR(ws);

	if (!pos || !lcd_file->text_len)
		lcd_file->text_len = ws0010_screen_text(ws0010_top_screen(ws), lcd_file->text);
	len = lcd_file->text_len;
	memcpy(text, lcd_file->text, len);
	ws0010_cdev_unlock(lcd_file->cdev);

	if (pos >= len || !iov_iter_count(to))
		return 0;

	len = copy_to_iter(text + pos, len - pos, to);
	iocb->ki_pos += len;
	return len ?: -EFAULT;
}

/* Only reads use the position; writes go to the cursor. A write-only file is empty. */
static loff_t ws0010_llseek(struct file *file, loff_t offset, int whence)
{
	struct ws0010_file *lcd_file = file->private_data;
	size_t len = 0;

	if (whence > SEEK_END)
		return -EINVAL;

	if (whence == SEEK_END && file->f_mode & FMODE_READ) {
		struct ws0010 *ws = ws0010_cdev_lock(lcd_file->cdev);

		if (IS_ERR(ws))
			return PTR_ERR(ws);

		len = ws0010_screen_text(ws0010_top_screen(ws), lcd_file->text);
		lcd_file->text_len = len;
		ws0010_cdev_unlock(lcd_file->cdev);
	}
	return generic_file_llseek_size(file, offset, whence, MAX_LFS_FILESIZE, len);
}

static long ws0010_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct ws0010_file *lcd_file = file->private_data;
	struct winsize size = {};
	struct ws0010 *ws;

	if (cmd != TIOCGWINSZ)
		return -ENOTTY;

	ws = ws0010_cdev_lock(lcd_file->cdev);
	if (IS_ERR(ws))
		return PTR_ERR(ws);

	size.ws_col = ws->screen.geometry.cols;
	size.ws_row = ws->screen.geometry.rows;
	ws0010_cdev_unlock(lcd_file->cdev);

	return copy_to_user((void __user *)arg, &size, sizeof(size)) ? -EFAULT : 0;
}

static ssize_t ws0010_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct ws0010_file *lcd_file = iocb->ki_filp->private_data;
	size_t size = min_t(size_t, iov_iter_count(from), WS0010_WRITE_CHUNK);
	ssize_t done = 0;
	u8 *chunk;
	int ret;

	chunk = kmalloc(size, GFP_KERNEL);
	if (!chunk)
		return -ENOMEM;

	for (;;) {
		size = min(size, iov_iter_count(from));
		if (copy_from_iter_full(chunk, size, from))
			ret = ws0010_file_apply(lcd_file, chunk, size);
		else
			ret = -EFAULT;
		if (ret)
			break;

		done += size;
		if (!iov_iter_count(from) || signal_pending(current))
			break;
		cond_resched();
	}
	kfree(chunk);

	if (!done)
		return ret;
	if (iocb->ki_flags & IOCB_DSYNC)
		return ws0010_file_sync(lcd_file) ?: done;
	return done;
}

static int ws0010_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct ws0010_file *lcd_file = file->private_data;
	struct ws0010 *ws = ws0010_cdev_lock(lcd_file->cdev);

	if (IS_ERR(ws))
		return PTR_ERR(ws);

	if (ws0010_file_end_text(lcd_file, ws))
		ws0010_file_changed(lcd_file, ws, ws0010_top_screen(ws));
	ws0010_cdev_unlock(lcd_file->cdev);
	return ws0010_file_sync(lcd_file);
}

/*
 * close() can return an error only from here. This also runs when a shell closes
 * one copy of a descriptor, so it must not end an unfinished UTF-8 sequence.
 */
static int ws0010_flush(struct file *file, fl_owner_t id)
{
	struct ws0010_file *lcd_file = file->private_data;

	if (file->f_flags & O_NONBLOCK ||
	    READ_ONCE(lcd_file->shown) == READ_ONCE(lcd_file->changes))
		return 0;

	return ws0010_file_sync(lcd_file);
}

static int ws0010_release(struct inode *inode, struct file *file)
{
	struct ws0010_file *lcd_file = file->private_data;

	if (ws0010_file_close(lcd_file) && !(file->f_flags & O_NONBLOCK))
		ws0010_file_sync(lcd_file);

	kref_put(&lcd_file->cdev->ref, ws0010_cdev_free);
	kfree(lcd_file);
	return 0;
}

static const struct file_operations ws0010_fops = {
	.owner		= THIS_MODULE,
	.open		= ws0010_open,
	.llseek		= ws0010_llseek,
	.read_iter	= ws0010_read_iter,
	.write_iter	= ws0010_write_iter,
	.splice_read	= copy_splice_read,
	.splice_write	= iter_file_splice_write,
	.unlocked_ioctl	= ws0010_ioctl,
	.compat_ioctl	= compat_ptr_ioctl,
	.fsync		= ws0010_fsync,
	.flush		= ws0010_flush,
	.release	= ws0010_release,
};

static int ws0010_cdev_boot_message(struct ws0010_cdev *cdev)
{
	struct ws0010_file *lcd_file = kzalloc(sizeof(*lcd_file), GFP_KERNEL);
	int ret = -ENOMEM;
	char *text;

	if (boot_message)
		text = kstrdup(boot_message, GFP_KERNEL);
	else
		text = kasprintf(GFP_KERNEL, "Linux-%s", init_utsname()->release);

	if (lcd_file && text) {
		ws0010_file_init(lcd_file, cdev);
		ret = ws0010_file_apply(lcd_file, text, string_unescape_any_inplace(text));
		ws0010_file_close(lcd_file);
	}
	kfree(text);
	kfree(lcd_file);
	return ret;
}

/* udev names a link after this. The display's own attributes do not exist yet at that time. */
static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev->parent);

	return sysfs_emit(buf, "%s\n", ws->label);
}
static DEVICE_ATTR_RO(label);

static struct attribute *ws0010_cdev_attrs[] = { &dev_attr_label.attr, NULL };
ATTRIBUTE_GROUPS(ws0010_cdev);

/* Register with the lowest free number from @min_id up. Number 0 is /dev/lcd. */
static int ws0010_cdev_add(struct ws0010_cdev *cdev, unsigned int min_id)
{
	int ret;

	cdev->id = ida_alloc_min(&ws0010_cdev_ida, min_id, GFP_KERNEL);
	if (cdev->id < 0)
		return cdev->id;

	if (cdev->id)
		snprintf(cdev->name, sizeof(cdev->name), "lcd%d", cdev->id);
	cdev->misc.name = cdev->id ? cdev->name : "lcd";
	cdev->misc.minor = cdev->id ? MISC_DYNAMIC_MINOR : LCD_MINOR;

	ret = misc_register(&cdev->misc);
	if (ret)
		ida_free(&ws0010_cdev_ida, cdev->id);
	return ret;
}

static void ws0010_cdev_remove(void *data)
{
	struct ws0010_cdev *cdev = data;

	misc_deregister(&cdev->misc);
	ida_free(&ws0010_cdev_ida, cdev->id);
}

static void ws0010_cdev_detach(void *data)
{
	struct ws0010_cdev *cdev = data;

	down_write(&cdev->ws_sem);
	mutex_lock(&cdev->ws->screen_lock);
	ws0010_notice_end_all(cdev->ws);
	mutex_unlock(&cdev->ws->screen_lock);
	cdev->ws = NULL;
	up_write(&cdev->ws_sem);

	kref_put(&cdev->ref, ws0010_cdev_free);
}

int ws0010_front_register(struct ws0010 *ws)
{
	struct ws0010_cdev *cdev;
	int ret;

	cdev = kzalloc(sizeof(*cdev), GFP_KERNEL);
	if (!cdev)
		return -ENOMEM;

	kref_init(&cdev->ref);
	init_rwsem(&cdev->ws_sem);
	cdev->ws = ws;
	cdev->misc.fops = &ws0010_fops;
	cdev->misc.groups = ws0010_cdev_groups;
	cdev->misc.parent = ws->dev;

	ret = devm_add_action_or_reset(ws->dev, ws0010_cdev_detach, cdev);
	if (ret)
		return ret;

	ret = ws0010_cdev_boot_message(cdev);
	if (ret)
		return ret;

	ret = ws0010_cdev_add(cdev, 0);
	if (ret == -EBUSY)	/* Another driver has /dev/lcd. */
		ret = ws0010_cdev_add(cdev, 1);
	if (ret)
		return dev_err_probe(ws->dev, ret, "cannot add a device node\n");

	return devm_add_action_or_reset(ws->dev, ws0010_cdev_remove, cdev);
}

/* The parser reads the geometry from the screen, so there is no copy to update. */
void ws0010_front_resized(struct ws0010 *ws)
{
}

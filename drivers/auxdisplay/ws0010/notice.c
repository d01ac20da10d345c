// SPDX-License-Identifier: GPL-2.0
/*
 * Notices: screens that cover the main one for a while. The newest is on top, and shows.
 * All of this runs under screen_lock, and a refresh must follow any change.
 *
 * Each open file has a pointer to the screen that it writes, which this file keeps right:
 *
 *   the main screen	at first, and after ws0010_notice_end()
 *   its own notice	after ws0010_notice_start()
 *   NULL		once that notice's time is up, or if there was no memory for it
 */

#include <linux/minmax.h>
#include <linux/slab.h>

#include "display.h"

/* Of the notices whose files are closed, this many are kept. */
#define WS0010_CLOSED_NOTICES	4

/**
 * struct ws0010_notice - a screen above the main one
 * @node: in the display's list, newest first
 * @target: its file's pointer to it, or NULL once the file is closed
 * @end: when its time is up, by the clock that runs on in suspend; KTIME_MAX if it is held
 * @screen: what it shows
 */
struct ws0010_notice {
	struct list_head node;
	struct ws0010_screen **target;
	ktime_t end;
	struct ws0010_screen screen;
};

/* Return: the notice whose screen that is, or NULL if it is the main one or none. */
static struct ws0010_notice *ws0010_notice_of(struct ws0010 *ws, struct ws0010_screen *screen)
{
	if (!screen || screen == &ws->screen)
		return NULL;
	return container_of(screen, struct ws0010_notice, screen);
}

static struct ws0010_screen *ws0010_screen_after(struct ws0010 *ws, struct list_head *node)
{
	lockdep_assert_held(&ws->screen_lock);
	if (list_is_last(node, &ws->notices))
		return &ws->screen;
	return &list_entry(node->next, struct ws0010_notice, node)->screen;
}

/* Return: the screen that shows. */
struct ws0010_screen *ws0010_top_screen(struct ws0010 *ws)
{
	return ws0010_screen_after(ws, &ws->notices);
}

/* Return: the screen that @screen covers, or NULL if it is the main one. */
struct ws0010_screen *ws0010_screen_below(struct ws0010 *ws, struct ws0010_screen *screen)
{
	struct ws0010_notice *notice = ws0010_notice_of(ws, screen);

	return notice ? ws0010_screen_after(ws, &notice->node) : NULL;
}

/* Return: whether what shows is a notice with a time. */
bool ws0010_notice_is_timed(struct ws0010 *ws)
{
	struct ws0010_notice *notice = ws0010_notice_of(ws, ws0010_top_screen(ws));

	return notice && notice->end != KTIME_MAX;
}

static void ws0010_notice_free(struct ws0010 *ws, struct ws0010_notice *notice)
{
	/* Uncovering a screen is a change, even if that screen is blank. */
	if (list_is_first(&notice->node, &ws->notices))
		ws0010_screen_add_event(ws0010_screen_after(ws, &notice->node),
					WS0010_EVENT_HIDDEN_CHANGE);

	if (notice->target)
		WRITE_ONCE(*notice->target, NULL);
	list_del(&notice->node);
	kvfree(notice);
}

/* End a file's notice, if it has one, and give it the main screen to write. */
void ws0010_notice_end(struct ws0010 *ws, struct ws0010_screen **target)
{
	struct ws0010_notice *notice = ws0010_notice_of(ws, *target);

	if (notice)
		ws0010_notice_free(ws, notice);
	*target = &ws->screen;
}

/**
 * ws0010_notice_start() - put a blank notice on top, in place of any that the file has
 * @ws: the display
 * @target: the file's pointer, which must last until ws0010_notice_close()
 * @seconds: how long it lasts, or 0 for as long as the file is open
 *
 * Return: 0, or -ENOMEM.
 */
int ws0010_notice_start(struct ws0010 *ws, struct ws0010_screen **target, unsigned int seconds)
{
	struct ws0010_notice *notice = kvmalloc(sizeof(*notice), GFP_KERNEL_ACCOUNT | __GFP_NOWARN);

	if (notice)
		ws0010_screen_init_cover(&notice->screen, &ws->screen, ws0010_top_screen(ws));

	ws0010_notice_end(ws, target);
	if (!notice) {
		*target = NULL;
		return -ENOMEM;
	}

	notice->target = target;
	notice->end = seconds ? ktime_add(ktime_get_boottime(), ktime_set(seconds, 0)) : KTIME_MAX;
	list_add(&notice->node, &ws->notices);
	*target = &notice->screen;
	return 0;
}

/* A file is gone. Return: whether it held a notice, which has now ended. */
bool ws0010_notice_close(struct ws0010 *ws, struct ws0010_screen **target)
{
	struct ws0010_notice *notice = ws0010_notice_of(ws, *target);
	unsigned int closed = 0;

	if (!notice)
		return false;

	if (notice->end == KTIME_MAX) {
		ws0010_notice_free(ws, notice);
		return true;
	}

	notice->target = NULL;
	list_for_each_entry(notice, &ws->notices, node) {
		if (!notice->target && ++closed > WS0010_CLOSED_NOTICES) {
			ws0010_notice_free(ws, notice);
			break;
		}
	}
	return false;
}

/* End the notices whose time is up. Return: when that of the next is, or KTIME_MAX. */
ktime_t ws0010_notice_expire(struct ws0010 *ws)
{
	struct ws0010_notice *notice, *below;
	ktime_t now = ktime_get_boottime();
	ktime_t first = KTIME_MAX;

	list_for_each_entry_safe(notice, below, &ws->notices, node) {
		if (ktime_before(now, notice->end))
			first = min(first, notice->end);
		else
			ws0010_notice_free(ws, notice);
	}
	return first == KTIME_MAX ? KTIME_MAX : ktime_add(ktime_get(), ktime_sub(first, now));
}

/* The display is being unbound, and files will close without telling it. */
void ws0010_notice_end_all(struct ws0010 *ws)
{
	struct ws0010_notice *notice, *below;

	list_for_each_entry_safe(notice, below, &ws->notices, node)
		ws0010_notice_free(ws, notice);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Taking screen_lock. A write of up to 4096 bytes must be applied as a whole, but can
 * take too long for one hold of a lock that spins. So the lock is released after each
 * slice of it, and whoever takes the lock in between first applies the remaining slices,
 * and those of any write that begins meanwhile. Nobody sees part of a write, and nobody
 * has to wait for a writer that has been preempted.
 */

#include <linux/sched.h>

#include "display.h"

static void ws0010_finish_write(struct ws0010 *ws)
	__must_hold(&ws->screen_lock)
{
	while (ws->writing && ws->write_slice(ws->writing)) {
		spin_unlock(&ws->screen_lock);
		cond_resched();
		spin_lock(&ws->screen_lock);
	}
	ws->writing = NULL;
}

/* Take screen_lock, with no write partly applied. This may sleep. */
void ws0010_lock_screen(struct ws0010 *ws)
	__acquires(&ws->screen_lock)
{
	might_sleep();
	spin_lock(&ws->screen_lock);
	ws0010_finish_write(ws);
}

/* Have @write_slice called on @stream until it returns false. This may release the lock. */
void ws0010_apply_write(struct ws0010 *ws, struct ws0010_stream *stream,
			bool (*write_slice)(struct ws0010_stream *stream))
	__must_hold(&ws->screen_lock)
{
	ws->writing = stream;
	ws->write_slice = write_slice;
	ws0010_finish_write(ws);
}

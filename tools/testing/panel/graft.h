/* SPDX-License-Identifier: GPL-2.0 */
/* Overlays on a kernel with no CONFIG_OF_OVERLAY. The caller makes one call at a time. */

#ifndef _GRAFT_H
#define _GRAFT_H

#include <linux/list.h>

/* What was done is added to @changes, even on failure, for graft_remove() to undo. */
int graft_apply(const void *blob, size_t len, struct list_head *changes);
int graft_remove(struct list_head *changes);

#endif

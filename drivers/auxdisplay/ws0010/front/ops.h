/* SPDX-License-Identifier: GPL-2.0 */
/* The charlcd operations: what both front ends can do to the screen */

#ifndef _WS0010_OPS_H
#define _WS0010_OPS_H

/* The kernel's or the one in compat/, as the Makefile chooses */
#include "charlcd.h"

/*
 * The charlcd's drvdata is a struct ws0010_screen, which the caller has locked.
 * print() takes a character from the decoder. No op sleeps.
 */
extern const struct charlcd_ops ws0010_charlcd_ops;

#endif

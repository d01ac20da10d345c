// SPDX-License-Identifier: GPL-2.0
/* The parts under test, compiled again so that the driver need export none of them */

#include <linux/module.h>

#include "../cdev/escapes.c"
#include "../cdev/parser.c"
#include "../decoder.c"
#include "../font.c"
#include "../frame.c"
#include "../geometry.c"
#include "../glyphs.c"
#include "../ops.c"
#include "../screen.c"
#include "../slots.c"
#include "../unicode.c"

MODULE_DESCRIPTION("KUnit tests for the WS0010 driver");
MODULE_LICENSE("GPL");

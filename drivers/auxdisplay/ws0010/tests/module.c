// SPDX-License-Identifier: GPL-2.0
/* The parts under test, compiled again so that the driver need export none of them */

#include <linux/module.h>

#include "front/escapes.c"
#include "front/ops.c"
#include "front/parser.c"
#include "front/stream.c"
#include "screen/mapping.c"
#include "screen/geometry.c"
#include "screen/marquee.c"
#include "screen/print.c"
#include "screen/render.c"
#include "screen/row.c"
#include "screen/screen.c"
#include "screen/slots.c"
#include "screen/view.c"
#include "text/decoder.c"
#include "text/drawings.c"
#include "text/font.c"
#include "text/roms.c"
#include "text/unicode.c"
#include "text/utf16.c"
#include "text/variants.c"

MODULE_DESCRIPTION("KUnit tests for the WS0010 driver");
MODULE_LICENSE("GPL");

/* SPDX-License-Identifier: GPL-2.0 */
/* The instructions that all the controllers share */

#ifndef INSTRUCTIONS_H
#define INSTRUCTIONS_H

#include <stdint.h>

#define CLEAR		0x01
#define HOME		0x02
#define ENTRY_INCREMENT	0x06
#define DISPLAY_OFF	0x08
#define FUNCTION	0x20
#define FUNCTION_8BIT	0x10
#define FUNCTION_2LINES	0x08
#define SET_ADDRESS	0x80
#define BUSY_FLAG	0x80

/* The level of RS */
enum reg { INSTRUCTION, STATUS = INSTRUCTION, RAM };

#endif

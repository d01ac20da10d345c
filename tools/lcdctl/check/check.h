/* SPDX-License-Identifier: GPL-2.0 */
/* lcdctl check */

#ifndef CHECK_H
#define CHECK_H

int check_main(int argc, char **argv);

#endif

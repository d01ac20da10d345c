/* SPDX-License-Identifier: GPL-2.0 */
/* lcdctl test */

#ifndef TEST_H
#define TEST_H

int test_main(int argc, char **argv);

#endif

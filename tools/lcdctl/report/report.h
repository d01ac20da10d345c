/* SPDX-License-Identifier: GPL-2.0 */
/* lcdctl report */

#ifndef REPORT_H
#define REPORT_H

void print_report(void);
int report_main(int argc, char **argv);

#endif

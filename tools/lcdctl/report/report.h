/* SPDX-License-Identifier: GPL-2.0 */
/* lcdctl report */

#ifndef REPORT_H
#define REPORT_H

int report_main(int argc, char **argv);

#endif

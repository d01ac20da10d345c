/* SPDX-License-Identifier: GPL-2.0 */
/* lcdctl overlay */

#ifndef OVERLAY_H
#define OVERLAY_H

int overlay_main(int argc, char **argv);

#endif

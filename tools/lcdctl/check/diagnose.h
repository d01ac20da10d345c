/* SPDX-License-Identifier: GPL-2.0 */
/* Why a module with no shorted line fails its test */

#ifndef DIAGNOSE_H
#define DIAGNOSE_H

#include "common/wiring.h"

void diagnose(const struct wiring *w);

#endif

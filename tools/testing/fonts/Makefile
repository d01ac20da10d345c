# SPDX-License-Identifier: GPL-2.0
# Two programs around the driver's own screen, which is compiled for the host as the
# fuzzer's is. Only display.c sees the kernel's headers; the rest see the C library's.

include ../fuzz/Makefile

CFLAGS := $(filter-out -fsanitize=% -fno-sanitize%,$(CFLAGS)) -O2 -fdata-sections

$(O)/measure $(O)/sheet: $(O)/%: $(O)/%.o $(patsubst %,$(O)/%.o,display $(driver) $(library))
	$(CC) $(CFLAGS) -Wl,--gc-sections -o $@ $^

$(O)/measure.o $(O)/sheet.o: CPPFLAGS := -MMD -Wall -Wextra -Werror

# SPDX-License-Identifier: GPL-2.0
# Programs around the driver's own screen, which is compiled for the host as the
# fuzzer's is. Only display.c sees the kernel's headers; the rest see the C library's.

include ../fuzz/Makefile

CFLAGS := $(filter-out -fsanitize=% -fno-sanitize%,$(CFLAGS)) -O2 -fdata-sections

programs := $(addprefix $(O)/,measure sheet unicode-data)

$(programs): $(O)/%: $(O)/%.o $(patsubst %,$(O)/%.o,display $(driver) $(library))
	$(CC) $(CFLAGS) -Wl,--gc-sections -o $@ $^

$(programs:=.o): CPPFLAGS := -MMD -Wall -Wextra -Werror

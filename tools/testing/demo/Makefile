# SPDX-License-Identifier: GPL-2.0
# The demo's programs for the guest, in $(O)/root

CC := aarch64-linux-gnu-gcc
LIB := ../selftests/auxdisplay/lib
CFLAGS := -O1 -Wall -Werror -D_GNU_SOURCE -I../panel -I$(LIB)

vpath %.c $(LIB)
lib := $(patsubst $(LIB)/%.c,$(O)/%.o,$(wildcard $(LIB)/*.c))

all: $(O)/root/bin/lcdview $(O)/root/bin/sample

$(O)/%.o: %.c view.h $(wildcard $(LIB)/*.h) ../panel/lcdsim.h
	$(CC) $(CFLAGS) -c -o $@ $<

$(O)/root/bin/lcdview: $(addprefix $(O)/,view.o dots.o text.o svg.o live.o) $(lib)
	$(CC) -static -s -o $@ $^

$(O)/root/bin/sample: $(O)/sample.o $(lib)
	$(CC) -static -s -o $@ $^

.PHONY: all

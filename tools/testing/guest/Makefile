# SPDX-License-Identifier: GPL-2.0
# For selftests.sh: the programs that are no part of the kselftest collection. It has
# built that in $(O) already, and the benchmark shares its library and runner.

COLLECTION := ../selftests/auxdisplay
CC := $(CROSS_COMPILE)gcc
HOSTCC ?= gcc
CFLAGS := -O2 -g -Wall -Werror -D_GNU_SOURCE -I$(COLLECTION)/lib

lib := $(patsubst %.c,$(O)/%.o,runner.c $(notdir $(wildcard $(COLLECTION)/lib/*.c)))
# The cases run in this order.
bench := $(O)/speed.o $(O)/cost.o

all: $(O)/root/bin/ws0010-bench $(O)/root/bin/dtparam $(O)/capture-edges

$(bench): $(O)/%.o: ../bench/%.c $(wildcard $(COLLECTION)/lib/*.h)
	$(CC) $(CFLAGS) -c -o $@ $<

$(O)/root/bin/ws0010-bench: $(bench) $(lib)
	$(CC) -static -s -o $@ $^

$(O)/root/bin/dtparam: $(wildcard dtparam*.[ch])
	$(CC) -O2 -static -s -isystem $(LIBFDT)/include -o $@ $(filter %.c,$^) \
		$(LIBFDT)/lib/$(CROSS_COMPILE:-=)/libfdt.a

$(O)/capture-edges: capture-edges.c ../panel/lcdsim.h
	$(HOSTCC) $(CFLAGS) -o $@ $<

.PHONY: all

# SPDX-License-Identifier: GPL-2.0
# The programs for the guest, in $(O)/root, and one for the host. The tests need
# the emulated panel and its board, so tools/testing/guest/selftests.sh runs them.

CC := aarch64-linux-gnu-gcc
HOSTCC ?= gcc
CFLAGS := -O2 -g -Wall -Werror -D_GNU_SOURCE -I../../panel -Ilib
GUEST := ../../guest

lib := $(patsubst %.c,$(O)/%.o,$(wildcard lib/*.c))
tests := $(patsubst %.c,$(O)/%.o,$(wildcard test-*.c))
bench := $(O)/speed.o $(O)/cost.o
vpath %.c ../../bench

all: $(addprefix $(O)/root/bin/,ws0010-test ws0010-bench dtparam) $(O)/capture-edges

$(O)/%.o: %.c $(wildcard lib/*.h) ../../panel/lcdsim.h
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

$(O)/root/bin/ws0010-test: $(tests) $(lib)
$(O)/root/bin/ws0010-bench: $(bench) $(lib)
$(O)/root/bin/ws0010-test $(O)/root/bin/ws0010-bench:
	$(CC) -static -s -o $@ $^

$(O)/root/bin/dtparam: $(GUEST)/dtparam.c $(GUEST)/dtparam-tree.c
	$(CC) -O2 -static -s -isystem $(LIBFDT)/include -o $@ $^ \
		$(LIBFDT)/lib/aarch64-linux-gnu/libfdt.a

$(O)/capture-edges: capture-edges.c ../../panel/lcdsim.h
	$(HOSTCC) $(CFLAGS) -o $@ $<

.PHONY: all

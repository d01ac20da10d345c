# SPDX-License-Identifier: GPL-2.0
# Build $(O)/lcdctl. GPIOD_CFLAGS and GPIOD_LIBS replace what pkg-config says.

O ?= ../../build/lcdctl
ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif
CFLAGS ?= -O2 -g
PKG_CONFIG ?= $(CROSS_COMPILE)pkg-config
GPIOD_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libgpiod 2>/dev/null)
GPIOD_LIBS ?= $(shell $(PKG_CONFIG) --libs libgpiod 2>/dev/null || echo -lgpiod)

version := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' ../../dkms.conf)
sources := $(sort $(wildcard *.c */*.c))
compile = $(CC) -Wall -Wextra -Wmissing-prototypes -D_GNU_SOURCE -iquote . $(GPIOD_CFLAGS) \
	$(CPPFLAGS) $(CFLAGS) $(LDFLAGS)
missing := lcdctl needs libgpiod 1.6 or later for the target: install libgpiod-dev

all: $(O)/lcdctl

$(O)/lcdctl: $(sources) $(wildcard */*.h) ../../dkms.conf Makefile
	@mkdir -p $(@D)
	@$(CC) -dumpmachine >/dev/null
	@echo 'int main(void) { return !gpiod_chip_open(""); }' | \
		$(compile) -include gpiod.h -o $@.probe -x c - -x none $(GPIOD_LIBS) || \
		{ echo '$(missing)' >&2; exit 1; }
	@$(RM) $@.probe
	$(compile) -DVERSION='"$(version)"' -o $@ $(sources) $(GPIOD_LIBS) $(LDLIBS)

clean:
	$(RM) $(O)/lcdctl

.PHONY: all clean
.DELETE_ON_ERROR:

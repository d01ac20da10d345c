# SPDX-License-Identifier: GPL-2.0

# Outside a kernel tree, a script finds kselftest's own files.
selftests := $(if $(wildcard ../lib.mk),..,$(shell KSRC='$(KSRC)' ../../kselftest-files.sh))
ifeq ($(selftests),)
$(error kselftest's files are missing)
endif

CFLAGS += -O2 -g -Wall -D_GNU_SOURCE= -I$(selftests) -Ilib

TEST_GEN_PROGS := lcd-test ws0010-test

vpath %.c lib
objects = $(patsubst %.c,$(OUTPUT)/%.o,runner.c $(notdir $(sort $(wildcard test-*.c lib/*.c))))
EXTRA_CLEAN = $(objects)
LOCAL_HDRS += lcd-device.h lcd-restore.h

include $(selftests)/lib.mk

$(OUTPUT)/lcd-test: lcd-device.c lcd-restore.c

$(OUTPUT)/ws0010-test: $(objects)
	$(CC) $(LDFLAGS) -o $@ $^ -pthread

$(objects): $(OUTPUT)/%.o: %.c $(wildcard lib/*.h) $(selftests)/kselftest.h
	$(CC) $(CFLAGS) $(CPPFLAGS) -c -o $@ $<

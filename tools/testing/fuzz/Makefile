# SPDX-License-Identifier: GPL-2.0
# The driver's sources, and the kernel library that they call, for the host.
# KDIR is a kernel configured for the host, and KSRC its source; see fuzz.sh.

DRIVER := ../../../drivers/auxdisplay/ws0010
VPATH := $(addprefix $(DRIVER)/,front screen text) $(KSRC)/lib $(KSRC)/fs/nls

driver := stream parser escapes ops
driver += screen geometry print row view marquee mapping slots render
driver += decoder utf16 font roms drawings unicode variants
library := ctype nls_base

arch := $(notdir $(wildcard $(KDIR)/arch/*))
headers := arch/$(arch)/include arch/$(arch)/include/generated include
headers += $(addsuffix /uapi,$(headers)) include/generated/uapi

CC := clang
CFLAGS := -O1 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all
CFLAGS += -std=gnu11 -fshort-wchar -funsigned-char -fno-strict-aliasing -ffunction-sections
CFLAGS += -Wno-pointer-sign
CPPFLAGS := -MMD -nostdinc -D__KERNEL__ -D__DISABLE_EXPORTS
CPPFLAGS += $(foreach name,KBUILD_MODNAME KBUILD_MODFILE CONFIG_NLS_DEFAULT,-D$(name)='"fuzz"')
CPPFLAGS += $(foreach dir,$(headers),-isystem $(KSRC)/$(dir) -isystem $(KDIR)/$(dir))
CPPFLAGS += -include linux/kconfig.h -include linux/compiler_types.h -I$(DRIVER) -I$(DRIVER)/front/compat

$(O)/fuzz: $(patsubst %,$(O)/%.o,fuzz $(driver) $(library))
	$(CC) $(CFLAGS) -Wl,--gc-sections -o $@ $^

$(O)/%.o: %.c
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

-include $(wildcard $(O)/*.d)

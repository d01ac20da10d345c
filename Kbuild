# SPDX-License-Identifier: GPL-2.0
# The out-of-tree build. No Kconfig runs here, so this makes its choices.

export CONFIG_WS0010 := m
export CONFIG_WS0010_GPIO := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_WS0010_I2C := $(if $(CONFIG_I2C),m)
export CONFIG_WS0010_NATIVE_I2C := $(if $(CONFIG_I2C),m)
export CONFIG_WS0010_SPI := $(if $(CONFIG_SPI_MASTER),m)

ifeq ($(CHARLCD),kernel)
export WS0010_CHARLCD_DIR := $(abspath $(or $(KSRC),$(srctree)))/drivers/auxdisplay

ifeq ($(wildcard $(WS0010_CHARLCD_DIR)/charlcd.h),)
$(error CHARLCD=kernel needs a kernel source tree, not only headers: name one with KSRC=)
endif

# Where the kernel has no charlcd of its own, build it as it stands in that tree.
ifeq ($(CONFIG_CHARLCD),)
obj-m += charlcd.o
CFLAGS_charlcd.o := -I$(WS0010_CHARLCD_DIR) -DCONFIG_CHARLCD_BL_ON

$(obj)/charlcd.o: $(WS0010_CHARLCD_DIR)/charlcd.c FORCE
	$(call if_changed_rule,cc_o_c)
endif
else ifneq ($(filter-out own,$(CHARLCD)),)
$(error CHARLCD must be own or kernel)
else
export WS0010_FRONT := own
export WS0010_CHARLCD_DIR := $(abspath $(src))/drivers/auxdisplay/ws0010/front/compat
endif

obj-m += drivers/auxdisplay/ws0010/

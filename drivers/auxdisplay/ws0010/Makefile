# SPDX-License-Identifier: GPL-2.0

ws0010-dir := $(if $(wildcard $(src)/bus.h),$(src),$(srctree)/$(src))

# Inside a kernel tree Kconfig chooses the front end, and the kernel's charlcd core
# is one folder up. The Kbuild at the top of an out-of-tree build chooses for itself.
ifeq ($(WS0010_CHARLCD_DIR)$(CONFIG_WS0010_FRONT_OWN),y)
WS0010_FRONT := own
WS0010_CHARLCD_DIR := $(ws0010-dir)/front/compat
endif
WS0010_FRONT ?= kernel
WS0010_CHARLCD_DIR ?= $(ws0010-dir)/..

ws0010-front-kernel := front/kernel-core.o
ws0010-front-own := front/cdev.o front/stream.o front/parser.o front/escapes.o text/utf16.o

ccflags-y += -I$(ws0010-dir) -I$(WS0010_CHARLCD_DIR)

# Before Linux 6.5, another function served splice() from read_iter().
ifneq ($(filter 6.1 6.2 6.3 6.4,$(VERSION).$(PATCHLEVEL)),)
ccflags-y += -Dcopy_splice_read=generic_file_splice_read
endif

obj-$(CONFIG_WS0010) += ws0010.o
ws0010-y := $(ws0010-front-$(WS0010_FRONT)) front/ops.o front/stray.o

ws0010-y += probe.o sysfs.o names.o led.o refresh.o upkeep.o idle.o scroll.o
ws0010-y += notice.o power.o backlight.o

ws0010-y += panel/panel.o panel/recovery.o panel/rewrite.o panel/draw.o panel/read-test.o
ws0010-y += panel/start.o panel/check.o panel/send.o panel/counter.o panel/timing.o
ws0010-y += panel/health.o panel/target.o panel/chip-ws0010.o panel/chip-ks0066.o
ws0010-y += panel/chip-us2066.o panel/chip-st703x.o

ws0010-y += screen/screen.o screen/geometry.o screen/print.o screen/row.o
ws0010-y += screen/view.o screen/marquee.o screen/mapping.o screen/slots.o screen/render.o

ws0010-y += text/decoder.o text/font.o text/roms.o text/drawings.o text/unicode.o text/variants.o

obj-$(CONFIG_WS0010_GPIO) += ws0010-gpio.o
ws0010-gpio-y := bus/gpio.o

obj-$(CONFIG_WS0010_SPI) += ws0010-spi.o
ws0010-spi-y := bus/spi.o

obj-$(CONFIG_WS0010_I2C) += ws0010-i2c.o
ws0010-i2c-y := bus/i2c.o bus/i2c-link.o

obj-$(CONFIG_WS0010_NATIVE_I2C) += ws0010-native-i2c.o
ws0010-native-i2c-y := bus/native-i2c.o

obj-$(CONFIG_WS0010_KUNIT_TEST) += ws0010-kunit.o
ws0010-kunit-y := tests/module.o tests/screen-kunit.o tests/text-kunit.o

# SPDX-License-Identifier: GPL-2.0

# Inside a kernel tree the front end is the kernel's charlcd core, one folder up.
# The Kbuild at the top of an out-of-tree build chooses otherwise.
ws0010-dir := $(if $(wildcard $(src)/trace.h),$(src),$(srctree)/$(src))
WS0010_FRONT ?= kernel
WS0010_CHARLCD_DIR ?= $(ws0010-dir)/..

ws0010-front-kernel := mainline.o
ws0010-front-own := cdev/cdev.o cdev/parser.o cdev/escapes.o

ccflags-y += -I$(ws0010-dir) -I$(WS0010_CHARLCD_DIR)

obj-$(CONFIG_WS0010) += ws0010.o
ws0010-y := core.o sysfs.o $(ws0010-front-$(WS0010_FRONT))
ws0010-y += ops.o decoder.o screen.o slots.o geometry.o frame.o
ws0010-y += font.o glyphs.o unicode.o
ws0010-y += refresh.o heal.o power.o glass.o plan.o check.o
ws0010-y += controller.o pace.o chips.o

obj-$(CONFIG_WS0010_GPIO) += ws0010-gpio.o
ws0010-gpio-y := gpio.o

obj-$(CONFIG_WS0010_SPI) += ws0010-spi.o
ws0010-spi-y := spi.o

obj-$(CONFIG_WS0010_KUNIT_TEST) += ws0010-kunit.o
ws0010-kunit-y := tests/module.o tests/screen-kunit.o tests/text-kunit.o

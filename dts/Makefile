# SPDX-License-Identifier: GPL-2.0
# Compile each NAME-overlay.dts to $(O)/NAME.dtbo.

O ?= ../build/dts
DTC ?= dtc

overlays := $(patsubst %-overlay.dts,$(O)/%.dtbo,$(wildcard *-overlay.dts))

all: $(overlays)

$(O)/%.dtbo: %-overlay.dts
	@mkdir -p $(@D)
	$(DTC) -@ -I dts -O dtb -o $@ $<

clean:
	$(RM) $(overlays)

.PHONY: all clean
.DELETE_ON_ERROR:

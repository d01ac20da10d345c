# SPDX-License-Identifier: GPL-2.0
# Compile each NAME-overlay.dts to $(O)/NAME.dtbo.

O ?= ../build/dts
DTC ?= dtc

overlays := $(patsubst %-overlay.dts,$(O)/%.dtbo,$(wildcard *-overlay.dts))

all: $(overlays)

# dtc takes the parameter "label" for the property of that name.
$(O)/%.dtbo: %-overlay.dts $(wildcard *.dtsi)
	@mkdir -p $(@D)
	$(DTC) -@ -Wno-label_is_string -I dts -O dtb -o $@ $<

clean:
	$(RM) $(overlays)

.PHONY: all clean
.DELETE_ON_ERROR:

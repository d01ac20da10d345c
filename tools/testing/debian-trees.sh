# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Part of lcdctl.sh: the shipped overlays, and those of lcdctl overlay, on the
# device trees that come with Debian's kernel.

TREES=$(echo "$("$GUEST/kernel.sh" debian-6.12)"/usr/lib/linux-image-*)
MERGED=$WORK/merged.dtb

# has NODE PROPERTY VALUE
has() {
	diff <(echo "$3") <(fdtget "$MERGED" "$1" "$2")
}

phandle() {
	fdtget "$MERGED" "$1" phandle
}

# shipped TREE OVERLAY PARAMETER...: the firmware wants every label, even an unused one.
shipped() {
	local overlay=$WORK/dts/ws0010-$2.dtbo label

	for label in $(fdtget -p "$overlay" /__fixups__); do
		fdtget "$TREES/$1.dtb" /__symbols__ "$label"
	done
	dtparam "$overlay" "$WORK/set.dtbo" "${@:3}"
	fdtoverlay -i "$TREES/$1.dtb" -o "$MERGED" "$WORK/set.dtbo"
}

# ws0010-i2c is left out: Debian's kernel has no driver for it.
takes_the_shipped_overlays() {
	local gpio=/soc/gpio@7e200000 spi=/soc/spi@7e204000 i2c=/soc/i2c@7e804000 pins

	shipped "$1" gpio
	has /auxdisplay rs-gpios "$(phandle $gpio) 20 0"
	shipped "$1" spi-gpio
	has /spi-101 cs-gpios "$(phandle $gpio) 8 1"
	shipped "$1" backpack
	has $i2c/auxdisplay@27 compatible samsung,ks0066
	shipped "$1" adafruit-backpack
	has $i2c/gpio@20 compatible microchip,mcp23008
	shipped "$1" adafruit-plate
	has $i2c/gpio@20 compatible microchip,mcp23017

	shipped "$1" spi mainline cs=1
	pins=$gpio/spi0-gpio9
	has $spi/auxdisplay@1 compatible winstar,ws0010
	has $spi status okay
	has $spi cs-gpios "$(phandle $gpio) 8 1 $(phandle $gpio) 7 1"
	has $spi pinctrl-0 "$(phandle $pins)"
	has $pins brcm,function "$(fdtget "$MERGED" $gpio/spi0-gpio7 brcm,function)"
}

# add_label LABEL NODE: as the manual says for a tree that has none
add_label() {
	fdtput -p -t s "$MERGED" /__symbols__ "$1" "$2"
	phandle "$2" || fdtput -t x "$MERGED" "$2" phandle ffff
}

# merge OPTION...: dtc must have nothing to say about the overlay.
merge() {
	lcdctl overlay "$@" >"$WORK/plain.dts"
	dtc -@ -o "$WORK/plain.dtbo" "$WORK/plain.dts" 2>&1 | diff /dev/null -
	fdtoverlay -i "$MERGED" -o "$MERGED" "$WORK/plain.dtbo"
}

# takes_gpios TREE LABEL NODE LINE CELLS: that line of that controller is written so.
takes_gpios() {
	cp "$TREES/$1.dtb" "$MERGED"
	fdtget "$MERGED" /__symbols__ "$2" || add_label "$2" "$3"

	merge --gpio "$2" --rs "$4" --vdd 4
	has /auxdisplay rs-gpios "$(phandle "$3") $5"
	has "$3" '#gpio-cells' "$(wc -w <<<"$5")"
	has /auxdisplay vdd-supply "$(phandle /regulator-lcd)"

	merge --gpio "$2" --scl "$4"
	has /spi-101 sck-gpios "$(phandle "$3") $5"
	has /spi-101/auxdisplay@0 spi-max-frequency 1000000
}

# takes_a_backpack TREE NODE [LABEL]
takes_a_backpack() {
	cp "$TREES/$1.dtb" "$MERGED"
	merge --i2c "${3:-$2}" --address 0x3f --pinout mjkdz
	has "$2" status okay
	has "$2/auxdisplay@3f" backpack-pinout mjkdz
}

quietly make -C "$TOP/dts" O="$WORK/dts"

for tree in bcm2837-rpi-3-b bcm2711-rpi-4-b; do
	check "trees.$tree.shipped" takes_the_shipped_overlays "broadcom/$tree"
done

while IFS='|' read -r tree gpio line cells i2c; do
	# shellcheck disable=SC2086 # lists of words
	{
		check "trees.${tree#*/}.gpios" takes_gpios "$tree" $gpio "$line" "$cells"
		check "trees.${tree#*/}.backpack" takes_a_backpack "$tree" $i2c
	}
done <<'END'
broadcom/bcm2711-rpi-4-b|gpio /soc/gpio@7e200000|27|27 0|/soc/i2c@7e804000 i2c1
allwinner/sun50i-h618-orangepi-zero3|pio /soc/pinctrl@300b000|73|2 9 0|/soc/i2c@5002c00
rockchip/rk3399-rockpro64|gpio3 /pinctrl/gpio@ff788000|27|27 0|/i2c@ff3e0000
END

# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The nodes and overlay parameters that binding.sh tries.

oled='compatible = "winstar,ws0010"'
lcd='compatible = "samsung,ks0066"'
four='data-gpios = <&gpio 0 0>, <&gpio 1 0>, <&gpio 2 0>, <&gpio 3 0>'
eight="$four, <&gpio 4 0>, <&gpio 5 0>, <&gpio 6 0>, <&gpio 7 0>"
rs='rs-gpios = <&gpio 8 0>'
en='enable-gpios = <&gpio 9 0>'
rw='rw-gpios = <&gpio 10 0>'
wr='wr-gpios = <&gpio 11 1>'
rd='rd-gpios = <&gpio 12 1>'
m6800="$four; $rs; $en"
i8080="$four; $rs; $wr"
two="$four; $rs; $en, <&gpio 13 0>"
backpack='reg = <0x27>'
mjkdz='backpack-pinout = "mjkdz"'
spi='reg = <2>; spi-max-frequency = <1000000>'

size() {
	echo "display-width-chars = <$1>; display-height-chars = <$2>"
}

size=$(size 16 2)

accept 6800 "$oled" "$size" "$m6800"
accept 6800-readable "$lcd" "$size" "$eight" "$rs" "$en" "$rw" bus-readable
accept 8080 "$oled" "$size" "$i8080"
accept 8080-readable "$oled" "$size" "$i8080" "$rd" bus-readable
accept spi-readable "$oled" "$size" "$spi" spi-cpol spi-cpha bus-readable
accept spi-common-properties "$oled" "$size" "$spi" 'spi-cs-setup-delay-ns = <150>'
accept ks0066-own-font "$lcd" "$size" "$m6800" 'font-table = "english-japanese"'
accept ks0066-other-rom "$lcd" "$size" "$m6800" 'font-table = "cyrillic"'
accept automatic-font "$oled" "$size" "$m6800" 'font-table = "auto"'
accept backpack "$lcd" "$size" "$backpack"
accept backpack-mjkdz "$oled" "$(size 20 4)" "$backpack" "$mjkdz" bus-readable
accept backlight-and-label "$lcd" "$size" "$m6800" 'backlight = <&backlight>' 'label = "front"'
accept 40x4 "$lcd" "$(size 40 4)" "$two"
accept 1x1 "$oled" "$(size 1 1)" "$m6800"
accept 40x2 "$oled" "$(size 40 2)" "$m6800"
accept 20x4 "$oled" "$(size 20 4)" "$m6800"
accept hd44780-buffer "$lcd" "$size" "$m6800" 'internal-buffer-width = <64>'
accept no-waits "$oled" "$size" "$m6800" 'write-time-us = <0>' 'clear-time-us = <0>'
accept long-waits "$oled" "$size" "$m6800" 'write-time-us = <10000>' 'clear-time-us = <100000>'
accept short-strobe "$lcd" "$size" "$m6800" 'strobe-time-ns = <500>'
accept long-strobe "$oled" "$size" "$i8080" 'strobe-time-ns = <1000000>'

# A forbidden property is reported by its value alone.
forbidden='False schema does not allow'

reject three-data-lines 'data-gpios:' "$oled" "$size" "${four%,*}" "$rs" "$en"
reject five-data-lines 'data-gpios:' "$oled" "$size" "$four, <&gpio 4 0>" "$rs" "$en"
reject nine-data-lines 'data-gpios:' "$oled" "$size" "$eight, <&gpio 13 0>" "$rs" "$en"
reject no-data-lines "'data-gpios' is a required" "$oled" "$size" "$rs" "$en"
reject no-rs "'rs-gpios' is a required" "$oled" "$size" "$four" "$en"
reject both-strobes 'More than one condition' "$oled" "$size" "$m6800" "$wr"
reject no-strobe "'enable-gpios' is a required" "$oled" "$size" "$four" "$rs"
reject rw-on-8080 "dependency of 'rw-gpios'" "$oled" "$size" "$i8080" "$rw"
reject rd-on-6800 "dependency of 'rd-gpios'" "$oled" "$size" "$m6800" "$rd"
reject readable-without-rw "'rw-gpios' is a required" "$oled" "$size" "$m6800" bus-readable
reject readable-without-rd "'rd-gpios' is a required" "$oled" "$size" "$i8080" bus-readable
reject parallel-on-spi "$forbidden" "$oled" "$size" "$spi" "$m6800"
reject ks0066-on-spi "$forbidden" "$lcd" "$size" "$spi"
reject ks0066-on-8080 "$forbidden" "$lcd" "$size" "$i8080"
reject ks0066-other-font 'font-table:' "$lcd" "$size" "$m6800" 'font-table = "english-russian"'
reject ks0066-automatic-font 'font-table:' "$lcd" "$size" "$m6800" 'font-table = "auto"'
reject ws0010-lcd-rom 'font-table:' "$oled" "$size" "$m6800" 'font-table = "european"'
reject unknown-pinout 'backpack-pinout:' "$lcd" "$size" "$backpack" 'backpack-pinout = "other"'
reject pinout-on-gpios "dependency of 'backpack-pinout'" "$lcd" "$size" "$m6800" "$mjkdz"
reject pinout-on-spi "$forbidden" "$oled" "$size" "$spi" "$mjkdz"
reject lines-on-a-backpack "$forbidden" "$lcd" "$size" "$backpack" "$m6800"
reject two-backlights "$forbidden" "$lcd" "$size" "$m6800" 'backlight = <&backlight>' \
	'backlight-gpios = <&gpio 14 0>'
reject three-enables 'enable-gpios:' "$lcd" "$(size 40 4)" "$two, <&gpio 14 0>"
reject 40x4-on-a-backpack 'display-width-chars:' "$lcd" "$(size 40 4)" "$backpack"
reject unknown-font 'font-table:' "$oled" "$size" "$m6800" 'font-table = "greek"'
reject no-width "'display-width-chars' is a required" "$oled" "${size#*;}" "$m6800"
reject no-height "'display-height-chars' is a required" "$oled" "${size%;*}" "$m6800"
reject 0x2 'display-width-chars:' "$oled" "$(size 0 2)" "$m6800"
reject 41x1 'display-width-chars:' "$oled" "$(size 41 1)" "$m6800"
reject 21x3 'display-width-chars:' "$oled" "$(size 21 3)" "$m6800"
reject 40x4 'display-width-chars:' "$oled" "$(size 40 4)" "$m6800"
reject 16x5 'display-height-chars:' "$oled" "$(size 16 5)" "$m6800"
reject no-buffer 'buffer-width:' "$oled" "$size" "$m6800" 'internal-buffer-width = <0>'
reject wide-buffer 'buffer-width:' "$oled" "$(size 16 4)" "$m6800" 'internal-buffer-width = <40>'
reject slow-write 'write-time-us:' "$oled" "$size" "$m6800" 'write-time-us = <10001>'
reject slow-clear 'clear-time-us:' "$oled" "$size" "$m6800" 'clear-time-us = <100001>'
reject strobe-too-short 'strobe-time-ns:' "$lcd" "$size" "$m6800" 'strobe-time-ns = <499>'
reject strobe-too-long 'strobe-time-ns:' "$lcd" "$size" "$m6800" 'strobe-time-ns = <1000001>'
reject strobe-on-a-backpack "$forbidden" "$lcd" "$size" "$backpack" 'strobe-time-ns = <2000>'
reject unknown-property "'bus-readible' was unexpected" "$oled" "$size" "$m6800" bus-readible

# The controllers with their own I2C port
ssd1311='compatible = "solomon,ssd1311"; reg = <0x3c>'
st7032='compatible = "sitronix,st7032"; reg = <0x3e>'
st7036='compatible = "sitronix,st7036"; reg = <0x3f>'
aip31068='compatible = "wuxi-icore,aip31068"; reg = <0x3e>'
reset='reset-gpios = <&gpio 4 1>'

accept ssd1311 "$ssd1311" "$(size 20 4)" "$reset" 'contrast = <255>' 'font-table = "auto"' \
	solomon,io-5v
accept st7032 "$st7032" "$size" "$reset" 'contrast = <63>' 'cgram-chars = <0>' sitronix,booster \
	'sitronix,follower-ratio = <7>' 'font-table = "st7032-0d"'
accept st7036 "$st7036" "$(size 20 2)" 'backlight = <&backlight>'
accept aip31068 "$aip31068" "$(size 16 1)" 'internal-buffer-width = <8>' 'font-table = "cyrillic"'

reject ssd1311-elsewhere 'reg:' "${ssd1311/3c/3e}" "$size"
reject ssd1311-21-columns 'display-width-chars:' "$ssd1311" "$(size 21 2)"
reject ssd1311-lcd-rom 'font-table:' "$ssd1311" "$size" 'font-table = "european"'
reject ssd1311-contrast 'contrast:' "$ssd1311" "$size" 'contrast = <256>'
reject ssd1311-booster "$forbidden" "$ssd1311" "$size" sitronix,booster
reject ssd1311-buffer "$forbidden" "$ssd1311" "$size" 'internal-buffer-width = <20>'
reject ssd1311-regulator-left-alone "$forbidden" "$ssd1311" "$size" solomon,io-5v \
	solomon,keep-glass-defaults
reject st7032-elsewhere 'reg:' "${st7032/3e/3c}" "$size"
reject st7032-17-columns 'display-width-chars:' "$st7032" "$(size 17 2)"
reject st7032-contrast 'contrast:' "$st7032" "$size" 'contrast = <64>'
reject st7032-gain 'follower-ratio:' "$st7032" "$size" 'sitronix,follower-ratio = <8>'
reject st7032-seven-slots 'cgram-chars:' "$st7032" "$size" 'cgram-chars = <7>'
reject st7032-automatic-font 'font-table:' "$st7032" "$size" 'font-table = "auto"'
reject st7032-regulator "$forbidden" "$st7032" "$size" solomon,io-5v
reject st7032-readable "'bus-readable' does not match" "$st7032" "$size" bus-readable
reject st7036-elsewhere 'reg:' "${st7036/3f/27}" "$size"
reject st7036-three-rows 'display-height-chars:' "$st7036" "$(size 16 3)"
reject aip31068-contrast "$forbidden" "$aip31068" "$size" 'contrast = <1>'
reject aip31068-reset "$forbidden" "$aip31068" "$size" "$reset"
reject aip31068-40x4 'display-width-chars:' "$aip31068" "$(size 40 4)"

# The values are in the order of their names: the contrast, rows, columns, booster and gain.
on=sitronix,booster
module nhd-0216cw auxdisplay@3c solomon,ssd1311 2 16
module nhd-0220cw auxdisplay@3c solomon,ssd1311 2 20
module nhd-0420cw auxdisplay@3c solomon,ssd1311 4 20
module so1602 auxdisplay@3c solomon,ssd1311 255 2 16 solomon,keep-glass-defaults
module aqm0802 auxdisplay@3e sitronix,st7032 32 2 8 $on 4
module aqm1602 auxdisplay@3e sitronix,st7032 35 2 16 $on 4
module aqm1602-5v auxdisplay@3e sitronix,st7032 35 2 16 4
module nhd-c0216ciz auxdisplay@3e sitronix,st7032 24 2 16 $on 5
module nhd-c0220biz auxdisplay@3c sitronix,st7036 32 2 20 $on 5
module mccog21605 auxdisplay@3e sitronix,st7032 4 2 16 $on 7
module mccog21605-5v auxdisplay@3e sitronix,st7032 9 2 16 4
module mccog22005 auxdisplay@3c sitronix,st7036 4 2 20 $on 7
module grove auxdisplay@3e wuxi-icore,aip31068 2 16 led-controller@62 nxp,pca9632
module grove-v5 auxdisplay@3e wuxi-icore,aip31068 2 16
module grove-mono auxdisplay@3e wuxi-icore,aip31068 2 16
module waveshare-rgb auxdisplay@3e wuxi-icore,aip31068 2 16 led-controller@60 nxp,pca9633
module waveshare-mono auxdisplay@3e wuxi-icore,aip31068 2 16 led-controller@6b si-en,sn3193
module dfrobot-rgb auxdisplay@3e wuxi-icore,aip31068 2 16 led-controller@60 nxp,pca9633
module 'aqm0802 booster=off contrast=40' auxdisplay@3e sitronix,st7032 40 2 8 4
module 'nhd-0420cw addr=0x3d display_height=2' auxdisplay@3d solomon,ssd1311 2 20
check unknown-module refuses "'aqm0803' is not in" merge_overlay unknown native-i2c module=aqm0803

# What every other overlay takes, and then what all but Adafruit's do
display=(display_width=16 display_height=4 buffer_width=20 controller=ws0010 label=front
	font_table=western-european-2 write_time_us=100 clear_time_us=7000 instance=2)
common=("${display[@]}" readable bl_active_low pin_vdd=17 vdd_active_low)

overlay gpio
overlay gpio controller=ks0066 pin_bl=12
overlay gpio pin_rw=2 pin_d4=7 pin_d5=8 pin_d6=9 pin_d7=10 pin_rs=11 pin_en=4 "${common[@]}"
overlay gpio pin_d0=2 pin_d1=3 pin_d2=4 pin_d3=5 pin_d4=7 pin_d7=10
overlay gpio pin_en2=2 pin_en=3 display_width=40 display_height=4 pin_pwm=18 bl_active_low
overlay gpio strobe_time_ns=50000 controller=hd44780 font_table=european
overlay gpio pin_wr=2
overlay gpio pin_rd=4 pin_wr=2 pin_d0=7 readable
overlay spi
overlay spi cs=1 speed=500000 pin_bl=3 "${common[@]}"
overlay spi-gpio
overlay spi-gpio pin_sdo=2 pin_sdi=4 pin_scl=5 pin_cs=6 pin_pwm=3 "${common[@]}"
overlay i2c
overlay i2c addr=0x3f i2c-path=/i2c-3 pin_rs=2 pin_en=0 pin_bl=3 "${common[@]}"
overlay i2c strobe_time_ns=500
overlay backpack
overlay backpack controller=hd44780 font_table=european
overlay backpack pinout=mjkdz addr=0x3f i2c-path=i2c3 pin_pwm=18 "${common[@]}"
overlay adafruit-backpack
overlay adafruit-backpack addr=0x21 i2c-path=i2c3 "${display[@]}"
overlay adafruit-backpack strobe_time_ns=500
overlay adafruit-plate
overlay adafruit-plate strobe_time_ns=500
overlay adafruit-plate instance=2 backlight=separate
overlay adafruit-plate backlight=blue addr=0x21 i2c-path=i2c3 readable "${display[@]}"
overlay native-i2c
overlay native-i2c controller=us2066 io_5v font_table=rom-a pin_reset=4 pin_vdd=17 instance=2
overlay native-i2c booster controller=st7032 contrast=40 follower_ratio=5 cgram_chars=8 pin_bl=12
overlay native-i2c module=mccog22005 booster=off contrast=9 display_width=16 pin_pwm=18 label=a
overlay native-i2c i2c-path=i2c3 module=grove display_height=1 buffer_width=8

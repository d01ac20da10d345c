# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/winstar,ws0010.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Winstar WS0010 OLED and Samsung KS0066U LCD character displays

maintainers:
  - Ws0010 maintainers <maintainers@users.noreply.ws0010.example>

description:
  Both controllers show up to 80 characters and have a 6800 bus, four or eight
  bits wide. Jumpers on a WS0010 module can select an 8080 bus or a serial bus
  instead. On the serial bus the node is a child of an SPI controller. That bus
  samples as the clock rises, at up to 3.33 MHz, so it works in SPI modes 0 and
  3; the node need not say so. Behind a PCF8574 backpack the node is a child of
  an I2C controller. A module of up to 40x4 characters has two controllers,
  which share all of the 6800 bus but E.

properties:
  compatible:
    description:
      samsung,ks0066 also stands for the HD44780, the ST7066U and the like.
    enum:
      - samsung,ks0066
      - winstar,ws0010

  reg:
    description: The chip select on the serial bus, or a backpack's I2C address.
    maxItems: 1

  label:
    description:
      A name for the display, of 1 to 32 bytes, that does not depend on the
      order of probing.

  backpack-pinout:
    description: |
      How a backpack joins the ports of its PCF8574 to the module:

                RS  R/W  E   DB4-DB7  Backlight
        common  P0  P1   P2  P4-P7    P3, on when high
        mjkdz   P6  P5   P4  P0-P3    P7, on when low

      For any other, describe the PCF8574 as a GPIO controller.
    $ref: /schemas/types.yaml#/definitions/string
    enum:
      - common
      - mjkdz
    default: common

  spi-cpha: true
  spi-cpol: true

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: RS, the register select of both parallel buses.
    maxItems: 1

  enable-gpios:
    minItems: 1
    items:
      - description: E, the strobe of the 6800 bus; with two controllers, of rows 1 and 2
      - description: E2, of the controller for rows 3 and 4

  rw-gpios:
    description: R/W of the 6800 bus. Leave it out if the pin is tied low.
    maxItems: 1

  wr-gpios:
    description: /WR of the 8080 bus, flagged GPIO_ACTIVE_LOW.
    maxItems: 1

  rd-gpios:
    description:
      /RD of the 8080 bus, flagged GPIO_ACTIVE_LOW. Leave it out if the pin is
      tied high.
    maxItems: 1

  strobe-time-ns:
    description:
      How long E, /WR or /RD is active, for wiring whose edges are slow. The
      set-up before a strobe and the pause after it grow with it. The default
      is 2000, or 10000 for a WS0010 without bus-readable.
    minimum: 500
    maximum: 1000000

  bus-readable:
    description:
      The module may drive the data lines, or its SDO is wired. It drives them
      to its supply voltage, which is often more than the host can bear, so
      rw-gpios or rd-gpios alone does not permit a read.
    type: boolean

  backlight:
    description: The backlight device, such as a pwm-backlight, that lights the module.
    $ref: /schemas/types.yaml#/definitions/phandle

  backlight-gpios:
    description: The line that switches the backlight on.
    maxItems: 1

  vdd-supply:
    description: The supply of the module's VDD pin.

  display-width-chars:
    description: The number of columns.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  display-height-chars:
    description: The number of rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description: |
      On three or four rows with one controller, how far behind rows 1 and 2 in
      the display RAM rows 3 and 4 start. It is at least display-width-chars,
      which is the default, and at most 40 minus display-width-chars.

      On one row, a value below display-width-chars is the column at which the
      row continues at address 0x40: 8 for a 16x1 module wired as 8x2.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

  font-table:
    description:
      On a WS0010, the table of its character ROM to start with, or auto to
      follow the text. An LCD has only one table, and this says which.
    $ref: /schemas/types.yaml#/definitions/string
    enum:
      - english-japanese
      - western-european-1
      - english-russian
      - western-european-2
      - european
      - cyrillic
      - auto
    default: english-japanese

  write-time-us:
    description:
      How long the module takes for a character or an ordinary instruction,
      for when the busy flag cannot be read, or cannot end the wait sooner. The
      default is the controller's worst case.
    minimum: 0
    maximum: 10000

  clear-time-us:
    description: As write-time-us, for the Clear Display instruction.
    minimum: 0
    maximum: 100000

required:
  - compatible
  - display-width-chars
  - display-height-chars

dependencies:
  rw-gpios: [ enable-gpios ]
  rd-gpios: [ wr-gpios ]
  backpack-pinout: [ reg ]

allOf:
  - if:
      required:
        - reg
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
      properties:
        data-gpios: false
        rs-gpios: false
        enable-gpios: false
        wr-gpios: false
        strobe-time-ns: false
    else:
      properties:
        spi-cpha: false
        spi-cpol: false
      required:
        - data-gpios
        - rs-gpios
      oneOf:
        - required:
            - enable-gpios
        - required:
            - wr-gpios

  - if:
      required:
        - bus-readable
        - enable-gpios
    then:
      required:
        - rw-gpios

  - if:
      required:
        - bus-readable
        - wr-gpios
    then:
      required:
        - rd-gpios

  - if:
      properties:
        compatible:
          contains:
            const: samsung,ks0066
    then:
      properties:
        spi-cpha: false
        spi-cpol: false
        spi-max-frequency: false
        wr-gpios: false
        font-table:
          enum:
            - english-japanese
            - european
            - cyrillic
            - western-european-2
    else:
      properties:
        font-table:
          enum:
            - english-japanese
            - western-european-1
            - english-russian
            - western-european-2
            - auto

  - if:
      required:
        - backpack-pinout
    then:
      properties:
        spi-cpha: false
        spi-cpol: false
        spi-max-frequency: false

  - if:
      required:
        - backlight
    then:
      properties:
        backlight-gpios: false

  - if:
      properties:
        display-height-chars:
          minimum: 3
      required:
        - display-height-chars
      not:
        properties:
          enable-gpios:
            minItems: 2
        required:
          - enable-gpios
    then:
      properties:
        display-width-chars:
          maximum: 20
        internal-buffer-width:
          maximum: 39

unevaluatedProperties: false

examples:
  - |
    // The 6800 bus, four bits wide, with R/W tied low
    #include <dt-bindings/gpio/gpio.h>

    display-controller {
        compatible = "winstar,ws0010";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        display-width-chars = <16>;
        display-height-chars = <2>;
    };

  - |
    // The 8080 bus, eight bits wide and readable
    #include <dt-bindings/gpio/gpio.h>

    display-controller {
        compatible = "winstar,ws0010";
        data-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>, <&gpio 1 GPIO_ACTIVE_HIGH>,
                     <&gpio 2 GPIO_ACTIVE_HIGH>, <&gpio 3 GPIO_ACTIVE_HIGH>,
                     <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 9 GPIO_ACTIVE_LOW>;
        rd-gpios = <&gpio 10 GPIO_ACTIVE_LOW>;
        bus-readable;
        vdd-supply = <&reg_3v3>;
        display-width-chars = <40>;
        display-height-chars = <2>;
    };

  - |
    // The serial bus
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@0 {
            compatible = "winstar,ws0010";
            reg = <0>;
            spi-max-frequency = <1000000>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            font-table = "english-russian";
            write-time-us = <200>;
            clear-time-us = <6200>;
        };
    };

  - |
    // A 16x1 LCD that is wired as 8x2, behind a PCF8574 backpack
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@27 {
            compatible = "samsung,ks0066";
            reg = <0x27>;
            backpack-pinout = "mjkdz";
            label = "front";
            display-width-chars = <16>;
            display-height-chars = <1>;
            internal-buffer-width = <8>;
        };
    };

  - |
    // A 40x4 LCD with a backlight that dims
    #include <dt-bindings/gpio/gpio.h>

    display-controller {
        compatible = "samsung,ks0066";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>, <&gpio 27 GPIO_ACTIVE_HIGH>;
        backlight = <&backlight>;
        display-width-chars = <40>;
        display-height-chars = <4>;
        font-table = "european";
    };

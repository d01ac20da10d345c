# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/solomon,ssd1311.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character display controllers with their own I2C port

maintainers:
  - Ws0010 maintainers <maintainers@users.noreply.ws0010.example>

description:
  The Solomon SSD1311 OLED controller, and the Sitronix ST7032 and ST7036 and
  Wuxi I-CORE AiP31068 LCD controllers, take the HD44780's instructions over
  I2C, each run of them after a control byte. Their SPI and parallel forms, and
  the ST7036's three-row glass, are not described.

properties:
  compatible:
    description: solomon,ssd1311 also stands for the WiseChip US2066.
    enum:
      - sitronix,st7032
      - sitronix,st7036
      - solomon,ssd1311
      - wuxi-icore,aip31068

  reg:
    maxItems: 1

  label:
    description:
      A name for the display, of 1 to 32 bytes, that does not depend on the
      order of probing.

  reset-gpios:
    description: The reset pin, flagged GPIO_ACTIVE_LOW.
    maxItems: 1

  vdd-supply:
    description: The supply of the module's VDD pin.

  backlight:
    description: The backlight device, such as a pwm-backlight, that lights the module.
    $ref: /schemas/types.yaml#/definitions/phandle

  backlight-gpios:
    description: The line that switches the backlight on.
    maxItems: 1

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
    description: On an AiP31068, as in winstar,ws0010.yaml.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

  font-table:
    description:
      On an SSD1311, the character ROM to start with, by default rom-b, or auto
      to follow the text. An LCD has only one table, and this says which.
    $ref: /schemas/types.yaml#/definitions/string

  cgram-chars:
    description:
      How many user-defined characters the glass is wired for. The default is
      right for glass with six or eight.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 6, 8]
    default: 6

  contrast:
    description:
      The contrast at start, which on an OLED is its brightness. The default is
      127 on an SSD1311, and 32 on an ST7032 or ST7036.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  sitronix,booster:
    description:
      Double the supply for the glass. This is for a VDD of 2.7 to 3.5 V. At
      5 V it exceeds the rating of the glass.
    type: boolean

  sitronix,follower-ratio:
    description:
      The gain of the voltage follower. The values from 0 give 1, 1.25, 1.5,
      1.8, 2, 2.5, 3 and 3.75. The glass gets VDD x gain x (contrast + 36) / 100.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 4

  solomon,io-5v:
    description: The logic runs on 5 V, and so needs the internal regulator.
    type: boolean

  solomon,keep-glass-defaults:
    description:
      The glass is made for the controller's reset values and strap pins, so its
      regulator, scan direction, segment pins and drive levels are left alone.
    type: boolean

  write-time-us:
    description:
      How long the module takes for a character or an ordinary instruction. The
      default is the controller's worst case.
    minimum: 0
    maximum: 10000

  clear-time-us:
    description: As write-time-us, for the Clear Display instruction.
    minimum: 0
    maximum: 100000

required:
  - compatible
  - reg
  - display-width-chars
  - display-height-chars

allOf:
  - if:
      properties:
        compatible:
          contains:
            const: solomon,ssd1311
    then:
      properties:
        reg:
          enum: [0x3c, 0x3d]
        display-width-chars:
          maximum: 20
        font-table:
          enum: [rom-a, rom-b, rom-c, auto]
    else:
      properties:
        solomon,io-5v: false
        solomon,keep-glass-defaults: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - sitronix,st7032
              - sitronix,st7036
    then:
      properties:
        reg:
          minimum: 0x3c
          maximum: 0x3f
        display-width-chars:
          maximum: 20
        display-height-chars:
          maximum: 2
        font-table:
          const: st7032-0d
        contrast:
          maximum: 63
    else:
      properties:
        cgram-chars: false
        sitronix,booster: false
        sitronix,follower-ratio: false

  - if:
      properties:
        compatible:
          contains:
            const: sitronix,st7032
    then:
      properties:
        reg:
          const: 0x3e
        display-width-chars:
          maximum: 16

  - if:
      properties:
        compatible:
          contains:
            const: wuxi-icore,aip31068
    then:
      properties:
        reg:
          const: 0x3e
        font-table:
          enum: [english-japanese, european, cyrillic, western-european-2]
        contrast: false
        reset-gpios: false
    else:
      properties:
        internal-buffer-width: false

  - if:
      properties:
        display-height-chars:
          minimum: 3
      required:
        - display-height-chars
    then:
      properties:
        display-width-chars:
          maximum: 20
        internal-buffer-width:
          maximum: 39

  - if:
      required:
        - solomon,keep-glass-defaults
    then:
      properties:
        solomon,io-5v: false

  - if:
      required:
        - backlight
    then:
      properties:
        backlight-gpios: false

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        // A Newhaven NHD-0420CW
        display-controller@3c {
            compatible = "solomon,ssd1311";
            reg = <0x3c>;
            reset-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };

        // An AQM0802 on 3.3 V
        display-controller@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            display-width-chars = <8>;
            display-height-chars = <2>;
            contrast = <32>;
            sitronix,follower-ratio = <4>;
            sitronix,booster;
        };
    };

# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,pcf8574-lcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character LCD on an I2C backpack

maintainers:
  - The bolymin-lcd project <bolymin-lcd@example.org>

description:
  An HD44780-compatible controller on four data lines, behind a PCF8574, a
  PCF8574A or an MCP23008 port expander that drives nothing else. The pin numbers
  below are those of the expander. By default a PCF8574 has RS, R/W, E and the
  backlight on pins 0 to 3, and the data on 4 to 7. An MCP23008 has RS on pin 1,
  E on 2, the data on 3 to 6 and the backlight on 7.

allOf:
  - $ref: hd44780-common.yaml#

properties:
  compatible:
    enum:
      - microchip,mcp23008-lcd
      - nxp,pcf8574-lcd

  reg:
    maxItems: 1

  character-rom:
    default: japanese

  data-pins:
    description: The pins that drive D4 to D7, in that order.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  enable-pin:
    description: The pin that drives E.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  enable2-pin:
    description:
      The pin that drives E2 of a 40x4 module, for the lower two rows, or 255 if
      there is none. If there is one, an enable line may take the pin of R/W or
      of the backlight, which then has none.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1, 2, 3, 4, 5, 6, 7, 255]
    default: 255

  rs-pin:
    description: The pin that drives RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  rw-pin:
    description: The pin that drives R/W, or 255 if R/W is tied to ground.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1, 2, 3, 4, 5, 6, 7, 255]

  backlight-pin:
    description: The pin that switches the backlight, or 255 if there is none.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1, 2, 3, 4, 5, 6, 7, 255]

  backlight-active-low:
    description: The backlight is on when backlight-pin is low.
    type: boolean

  single-byte-messages:
    description:
      The expander takes only the first byte of each I2C message, so each byte
      must be sent in a message of its own.
    type: boolean

  winstar,ws0010:
    description: The module is an OLED with a WS0010 or RS0010 controller.
    type: boolean

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@20 {
            compatible = "nxp,pcf8574-lcd";
            reg = <0x20>;
            data-pins = <0 1 2 3>;
            enable-pin = <4>;
            rw-pin = <5>;
            rs-pin = <6>;
            backlight-pin = <7>;
            backlight-active-low;
        };
    };

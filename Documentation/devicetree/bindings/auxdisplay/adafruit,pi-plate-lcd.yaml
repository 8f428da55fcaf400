# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/adafruit,pi-plate-lcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Adafruit character LCD plate for the Raspberry Pi

maintainers:
  - The bolymin-lcd project <bolymin-lcd@example.org>

description:
  An HD44780-compatible module, its red, green and blue backlight and five
  buttons, all behind one MCP23017 port expander. The wiring is fixed.

allOf:
  - $ref: hd44780-common.yaml#

properties:
  compatible:
    const: adafruit,pi-plate-lcd

  reg:
    maxItems: 1

  character-rom:
    default: japanese

  adafruit,buttons:
    description:
      The buttons are in use. The plate has no interrupt line, so they must be
      polled.
    type: boolean

  single-byte-messages:
    description: Each change of the pins must be sent in an I2C message of its own.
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
            compatible = "adafruit,pi-plate-lcd";
            reg = <0x20>;
            adafruit,buttons;
        };
    };

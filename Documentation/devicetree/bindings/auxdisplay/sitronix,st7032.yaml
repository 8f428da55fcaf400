# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7032i character LCD controller

maintainers:
  - The bolymin-lcd project <bolymin-lcd@example.org>

description:
  A write-only controller on I2C that makes its own contrast voltage. It is
  found on the AQM0802, the AQM1602 and the Newhaven C0216CiZ. An ST7036i with
  two rows, as on the Newhaven C0220BiZ, takes the same instructions.

allOf:
  - $ref: textlcd-common.yaml#

properties:
  compatible:
    const: sitronix,st7032

  reg:
    maxItems: 1

  character-rom:
    default: st7032

  reset-gpios:
    description: The XRESET pin.
    maxItems: 1

  sitronix,booster:
    description:
      The glass needs the controller's booster, which doubles the supply. With a
      supply of more than 3.5 V, the booster harms the controller.
    type: boolean

  sitronix,cgram-slots:
    description:
      How many user-defined characters the controller can hold. That depends on
      how the module wires the controller's option pins.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 6, 8]
    default: 6

  sitronix,contrast:
    description:
      The initial contrast. The voltage on the glass is VDD x (contrast + 36) /
      100 x the gain that sitronix,follower-ratio selects.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63
    default: 35

  sitronix,follower-ratio:
    description:
      The gain of the amplifier that makes the voltage for the glass. The values
      0 to 7 select 1, 1.25, 1.5, 1.8, 2, 2.5, 3 and 3.75. The default value is 4
      with sitronix,booster and 1 without.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  sitronix,ignore-nak:
    description: The controller's acknowledge is too weak for the host to see.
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

        lcd@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            sitronix,booster;
        };
    };

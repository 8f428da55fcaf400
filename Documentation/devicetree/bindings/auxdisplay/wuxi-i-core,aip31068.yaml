# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/wuxi-i-core,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: AiP31068 character LCD controller

maintainers:
  - The bolymin-lcd project <bolymin-lcd@example.org>

description:
  An HD44780-compatible controller on I2C. It is found on Grove, Waveshare and
  DFRobot modules, whose backlights are LED controllers at addresses of their own.
  The RW1063 takes the same messages.

allOf:
  - $ref: textlcd-common.yaml#

properties:
  compatible:
    const: wuxi-i-core,aip31068

  reg:
    maxItems: 1

  character-rom:
    default: japanese

  backlight-address:
    description: |
      The I2C address of the module's LED controller, which also says what kind
      of chip it is. That chip gets no node of its own.
        0x00: there is none, or another driver has it
        0x2d: the unnamed chip of DFRobot's RGB module V2.0
        0x30: SGM31323
        0x60, 0x62: PCA9632 or PCA9633
        0x6b: SN3193, with one colour
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0x00, 0x2d, 0x30, 0x60, 0x62, 0x6b]
    default: 0x00

  single-byte-messages:
    description:
      The controller loses bytes of a longer I2C message, so each instruction or
      character must be sent in a message of its own.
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
            compatible = "wuxi-i-core,aip31068";
            reg = <0x3e>;
            backlight-address = <0x62>;
        };
    };

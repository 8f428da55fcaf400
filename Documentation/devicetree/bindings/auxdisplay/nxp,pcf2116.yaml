# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,pcf2116.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NXP PCF2116 character LCD controller

maintainers:
  - The bolymin-lcd project <bolymin-lcd@example.org>

description:
  A controller for one, two or four lines of characters, on an I2C bus of at
  most 100 kHz. It is found on the Bolymin BC1602ABNHEH20c and BC1602ABNHEW20c.

allOf:
  - $ref: textlcd-common.yaml#

properties:
  compatible:
    const: nxp,pcf2116

  reg:
    maxItems: 1

  character-rom:
    default: pcf2116-c

  display-width-chars:
    maximum: 24

  display-height-chars:
    enum: [1, 2, 4]

  nxp,ignore-nak:
    description: The controller's acknowledge is too weak for the host to see.
    type: boolean

  nxp,row-addresses:
    description:
      The RAM address of each row's first character, for glass whose rows do not
      begin where the controller's lines do. Entries beyond display-height-chars
      are ignored.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 4
    items:
      maximum: 0x73

  nxp,split-gap:
    description: How many RAM cells the glass skips in the middle of each row.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 24
    default: 0

  nxp,voltage-generator:
    description:
      The glass needs the on-chip voltage generator (G = 1), which gives about
      9 V. That harms glass that is made for 5 V.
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

        lcd@3a {
            compatible = "nxp,pcf2116";
            reg = <0x3a>;
        };
    };

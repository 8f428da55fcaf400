# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7066u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7066U character LCD controller

maintainers:
  - The bolymin-lcd project <bolymin-lcd@example.org>

description:
  An HD44780-compatible controller for up to 80 characters, on a parallel bus of
  four or eight data lines. It is found on the Bolymin BC1602BGPLCH. A
  40x4 module has two of them, which share every line but E. The Winstar WS0010
  drives character OLEDs from the same bus, but starts up differently.

allOf:
  - $ref: hd44780-common.yaml#

properties:
  compatible:
    enum:
      - sitronix,st7066u
      - winstar,ws0010

  data-gpios:
    description: The data pins, in order. Either D4 to D7, or D0 to D7.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: The E pin. On a 40x4 this is E1, for the upper two rows.
      - description: The E2 pin of a 40x4, for the lower two rows.

  rs-gpios:
    description: The RS pin.
    maxItems: 1

  rw-gpios:
    description: The R/W pin, unless it is tied to ground.
    maxItems: 1

  character-rom:
    default: cyrillic

  pwms:
    description:
      A PWM that sets the contrast, by driving the Vo pin through a low-pass
      filter. A lower voltage gives more contrast.
    maxItems: 1

  sitronix,contrast:
    description:
      The initial contrast, as the percentage of each PWM period for which the
      output is low.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 100
    default: 80

dependencies:
  sitronix,contrast: [pwms]

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    lcd {
        compatible = "sitronix,st7066u";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        display-width-chars = <20>;
        display-height-chars = <4>;
        character-rom = "japanese";
    };

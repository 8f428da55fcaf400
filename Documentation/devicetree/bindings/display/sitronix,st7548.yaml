# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sitronix,st7548.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7548i dot-matrix LCD controller

maintainers:
  - The bolymin-lcd project <bolymin-lcd@example.org>

description:
  A controller for monochrome panels, on an I2C bus of at most 400 kHz. The
  defaults describe the 98x64 Bolymin BO9864B.

properties:
  compatible:
    oneOf:
      - items:
          - const: bolymin,bo9864b
          - const: sitronix,st7548
      - const: sitronix,st7548

  reg:
    maxItems: 1

  reset-gpios:
    description: The RES pin, which is active low.
    maxItems: 1

  vdd-supply:
    description: The supply of VDD1 and VDD2.

  backlight:
    description: The backlight device.
    $ref: /schemas/types.yaml#/definitions/phandle

  rotation:
    description: How the panel is mounted, in degrees counter-clockwise.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 90, 180, 270]
    default: 0

  width-mm:
    description: The width of the picture, before rotation.

  height-mm:
    description: The height of the picture, before rotation.

  refresh-interval-ms:
    description:
      How often to initialise and repaint the display, where electrical noise
      can corrupt it. 0 turns this off.
    default: 0
    oneOf:
      - const: 0
      - minimum: 100
        maximum: 86400000

  hotplug:
    description: The panel may be connected, or get its power, at any time.
    type: boolean

  sitronix,width:
    description: Dots across the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 102
    default: 98

  sitronix,height:
    description: Dots down the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80
    default: 64

  sitronix,column-offset:
    description: The RAM column at which the glass starts.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 101
    default: 0

  sitronix,page-offset:
    description: The RAM page, of eight rows, at which the glass starts.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 9
    default: 0

  sitronix,mirror-x:
    description: The value of the MX bit that shows the picture the right way round.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]
    default: 1

  sitronix,mirror-y:
    description: The value of the MY bit that shows the picture the right way up.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]
    default: 0

  sitronix,data-order:
    description:
      The value of the DO bit that puts a byte's most significant bit on top.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]
    default: 0

  sitronix,bias-ratio:
    description: The n of the bias, 1/n, for which the glass is made.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 4
    maximum: 11
    default: 9

  sitronix,vop-microvolt:
    description: The voltage on the glass, which sets the contrast.
    minimum: 2940000
    maximum: 10560000
    default: 10200000

  sitronix,vop-max-microvolt:
    description: The highest voltage that the glass may be given.
    minimum: 2940000
    maximum: 10560000
    default: 10500000

  sitronix,invert:
    description: Swap dark and clear dots.
    type: boolean

  sitronix,ignore-nak:
    description: The controller's acknowledge is too weak for the host to see.
    type: boolean

required:
  - compatible
  - reg

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3c {
            compatible = "bolymin,bo9864b", "sitronix,st7548";
            reg = <0x3c>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            rotation = <180>;
        };
    };

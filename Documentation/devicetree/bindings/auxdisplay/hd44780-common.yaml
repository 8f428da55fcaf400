# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hd44780-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of an HD44780 on its parallel bus

maintainers:
  - The bolymin-lcd project <bolymin-lcd@example.org>

select: false

allOf:
  - $ref: textlcd-common.yaml#

properties:
  sitronix,min-oscillator-hz:
    description:
      The lowest rate at which the controller's RC oscillator may run. Each
      instruction takes a fixed number of its cycles, so a lower rate means a
      longer wait after each.
    minimum: 50000
    maximum: 350000
    default: 190000

  sitronix,split-line:
    description:
      The single row is wired as two of the controller's lines, side by side,
      as on most 16x1 modules.
    type: boolean

additionalProperties: true

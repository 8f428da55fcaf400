# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of character displays

maintainers:
  - The bolymin-lcd project <bolymin-lcd@example.org>

select: false

properties:
  display-width-chars:
    description: Characters in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40
    default: 16

  display-height-chars:
    description: Rows of characters.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4
    default: 2

  character-rom:
    description:
      The character set in the controller's ROM. "ascii" stands for an
      unknown one that has letters and digits at their ASCII codes.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ascii, cyrillic, european, hd44780-a02, japanese, pcf2116-c, st7032]

  backlight-gpios:
    description: The GPIO that switches the backlight.
    maxItems: 1

  backlight:
    description: A backlight device, such as a dimmer, in place of backlight-gpios.
    $ref: /schemas/types.yaml#/definitions/phandle

  backlight-timeout-ms:
    description:
      How long the backlight stays on after the text last changed. With 0 it
      never goes off.
    default: 0
    maximum: 86400000

  greeting:
    description:
      The text that the display shows until a program first writes to it, in
      UTF-8. A newline starts the next row, and an empty string leaves the
      display blank. Without this property the driver shows a text of its own.
    $ref: /schemas/types.yaml#/definitions/string

  on-shutdown:
    description:
      What the display shows once the system has halted or restarted. "keep"
      leaves the text, "message" replaces it by one that says which of the two
      happened, and "off" switches the display off.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [keep, message, "off"]
    default: keep

  hotplug:
    description: The module may be absent at boot, and be plugged in later.
    type: boolean

  label:
    description:
      A name for the display. Unlike its number, it is the same at every boot.

  vdd-supply:
    description: The module's logic supply.

  refresh-interval-ms:
    description:
      How often to initialise and repaint the display, where electrical noise
      can corrupt it. 0 turns this off.
    default: 0
    oneOf:
      - const: 0
      - minimum: 100
        maximum: 86400000

allOf:
  - if:
      required:
        - backlight
    then:
      properties:
        backlight-gpios: false

additionalProperties: true

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Put text on each display, for host-glass to find in the bytes that crossed the bus.
set -e

MARKER_ADDRESS=0x50
# The header and the ASCII glyphs
FONT_BYTES=$((4 + 128 * 8))

for number in 0 1; do
	[ -c /dev/lcd$number ]
	device=$(basename "$(realpath /sys/class/textlcd/lcd$number/device)")
	echo Hello >/dev/lcd$number
	printf %s "$device" >/dev/lcd$number
done

# The console has eight rows, so these nine scroll the first away. The cursor is hidden,
# because it blinks.
{
	printf '\033c\033[?25l'
	seq 6
	echo 'Hello, Pi 3!'
	uname -s
	printf 'the last row'
} >/dev/tty1
sync /dev/fb0

modprobe i2c-dev
i2cset -y 1 $MARKER_ADDRESS 0

# host-glass needs the console's font to read the panel. This board has no disk to hand it back on.
setfont -C /dev/tty1 -O /tmp/font.psf
head -c $FONT_BYTES /tmp/font.psf | base64 | sed 's/^/font: /'

# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the scripts of this suite share.

# glass_of RIG: the rows of a text display, with a '|' between them
glass_of() {
	simctl text "$1" | paste -sd '|'
}

glass() {
	glass_of board/st7066u
}

settle() {
	udevadm settle
	sleep 2
}

# driver bind|unbind
driver() {
	echo lcd-st7066u >"/sys/bus/platform/drivers/st7066u/$1"
	settle
}

# The top row of text on the panel, as a checksum of its dots
panel_row() {
	simctl dots board/st7548 | head -n 8 | cksum
}

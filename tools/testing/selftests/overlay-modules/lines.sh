#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Each line in guest.conf makes its module work, under the name that udev gives it.
# shellcheck source=tools/testing/selftests/overlays/expect.sh
. /usr/share/expect.sh

FORTY='forty characters fill this row precisely'

# glass CHIP: the rows, with | between.
glass() {
	simctl text "board/$1" | paste -sd '|'
}

# glass_after CHIP DEVICE TEXT
glass_after() {
	printf '\f%b' "$3" >"/dev/textlcd/$2"
	glass "$1"
}

# expect_40x4 TITLE CHIP DEVICE
expect_40x4() {
	expect "$1" "one|two|three|$FORTY" "$(glass_after "$2" "$3" "one\ntwo\nthree\n$FORTY")"
}

# expect_oled TITLE CHIP DEVICE: an HD44780's start-up would fail on the running chip.
expect_oled() {
	echo 1 >"/sys$(udevadm info --query=path "/dev/textlcd/$3")/refresh"
	expect "$1" 'Ça va|très bien' "$(glass_after "$2" "$3" 'Ça va\ntrès bien')"
}

ktap_set_plan 13

expect greeting_with_escapes 'Kühler, x=1|C:\new' "$(glass pcf8574-oled)"
expect empty_greeting '' "$(glass pcf2116 | tr -d '|')"

expect_40x4 40x4_on_gpios st7066u lcd-st7066u
expect_40x4 40x4_behind_a_pcf8574 pcf8574-40x4 lcd-27
expect_40x4 40x4_behind_an_mcp23008 mcp23008-40x4 1-0021
expect_oled oled_on_gpios oled lcd-st7066u-2
expect_oled oled_behind_a_backpack pcf8574-oled lcd-26

expect plate 'on the|plate' "$(glass_after plate 1-0020 'on the\nplate')"
expect plate_buttons 'Adafruit Pi plate buttons' \
	"$(cat /sys/bus/i2c/devices/1-0020/input/input*/name)"
expect light ffffff "$(simctl colour board/grove-light)"
expect rw1063_address_and_single_byte 'at 0x3c|too' "$(glass_after rw1063 1-003c 'at 0x3c\ntoo')"
expect aip31068_beside_the_rw1063 'at 0x3e|still' "$(glass_after grove 1-003e 'at 0x3e\nstill')"
expect st7036i 'twenty letters in it|two' \
	"$(glass_after st7036i 1-003d 'twenty letters in it\ntwo')"

ktap_finished

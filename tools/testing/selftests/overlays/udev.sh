#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The udev rules, under the real udev and beside logind's own rules.
# shellcheck source=tools/testing/selftests/overlays/expect.sh
. ./expect.sh

PANEL=1-003d
DRIVER=/sys/bus/i2c/drivers/st7548

targets() {
	for link; do
		[ -L "$link" ] && realpath "$link"
	done | xargs
}

nodes_of() {
	for device; do
		echo "/dev/$(ls /sys/bus/*/devices/"$device"/textlcd)"
	done | xargs
}

panel_links() {
	targets /dev/fb-st7548 /dev/fb-st7548-$PANEL /dev/dri/st7548 /dev/dri/st7548-$PANEL
}

panel() {
	echo $PANEL >"$DRIVER/$1"
	udevadm settle
}

monitor() {
	simctl "$1" monitor
	udevadm settle
}

# Prints the device's seat, and whether it would make logind start that seat.
seat_of() {
	udevadm info --query=property "$1" | awk -F = '
		$1 == "ID_SEAT" { seat = $2 }
		$1 == "CURRENT_TAGS" && /:master-of-seat:/ { master = " master" }
		END { print (seat ? seat : "seat0") master }'
}

ktap_set_plan 12

expect text_displays_belong_to_video 'video 660' "$(stat -c '%G %a' /dev/lcd[0-9] | uniq)"
expect lcd_is_the_first_display /dev/lcd0 "$(targets /dev/lcd)"
expect text_displays_have_stable_names \
	"$(nodes_of lcd-st7066u 1-003b 1-0026)" \
	"$(targets /dev/textlcd/lcd-st7066u /dev/textlcd/1-003b /dev/textlcd/lcd-26)"
expect backpacks_are_named_by_address_or_instance "$(nodes_of 1-003f 1-0025)" \
	"$(targets /dev/textlcd/lcd-3f /dev/textlcd/lcd-pcf8574-2 /dev/textlcd/lcd-25)"

monitor plug
expect other_display_second /dev/fb1 "$(simctl fb monitor)"
expect panel_first '/dev/fb0 /dev/fb0 /dev/dri/card0 /dev/dri/card0' "$(panel_links)"

monitor unplug
panel unbind
monitor plug
expect no_link_without_the_panel '' "$(panel_links)"
panel bind
expect other_display_first /dev/fb0 "$(simctl fb monitor)"
expect panel_second '/dev/fb1 /dev/fb1 /dev/dri/card1 /dev/dri/card1' "$(panel_links)"

expect card_is_off_the_desktop seat-lcd "$(seat_of /dev/dri/st7548)"
expect framebuffer_is_off_the_desktop seat-lcd "$(seat_of /dev/fb-st7548)"
expect other_display_stays_on_the_desktop 'seat0 master' "$(seat_of "$(simctl card monitor)")"

monitor unplug
ktap_finished

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Each display has a device unit, and the manual's service waits for its own.
# shellcheck source=tools/testing/selftests/overlays/expect.sh
. ./expect.sh
# shellcheck source=tools/testing/selftests/systemd/common.sh
. ./common.sh

GREETING='testpi|is up'

# states DEVICE...: those of their units
states() {
	for device; do
		systemctl is-active "$device"
	done | xargs
}

ktap_set_plan 7

expect systemd_is_the_first_process systemd "$(cat /proc/1/comm)"

systemctl --quiet enable lcd-hello
systemctl start --no-block lcd-hello
sleep 30
expect service_waits waiting "$(systemctl list-jobs | awk '/lcd-hello/ { print $4 }')"
expect no_file_takes_the_name '' "$(find /dev -name lcd0)"

modprobe -a st7066u st7548
settle
expect service_runs_once_the_display_binds "$GREETING" "$(glass)"
expect displays_have_units 'active active active active' \
	"$(states /dev/lcd0 /dev/textlcd/lcd-st7066u /dev/fb-st7548 /dev/dri/st7548)"

printf '\fOther text' >/dev/lcd0
driver unbind
expect unit_goes_with_the_display inactive "$(states /dev/lcd0)"
driver bind
expect display_starts_the_enabled_service "$GREETING" "$(glass)"

systemctl --quiet disable lcd-hello
ktap_finished

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# 'lcdctl status --save' and --off. What they leave on disk goes to /out, for a second boot.
# shellcheck source=tools/testing/selftests/overlays/expect.sh
. ./expect.sh
# shellcheck source=tools/testing/selftests/systemd/common.sh
. ./common.sh

OWN_PAGE='Saved on testpi|Hello as user'
DROP_INS=/run/systemd/system/lcdctl-status@.service.d

# save ARGUMENT...: prints the exit status
save() {
	lcdctl status --save "$@" >/tmp/said 2>&1
	echo $?
	sleep 1
}

said() {
	grep -o "$1" /tmp/said || cat /tmp/said
}

enabled_units() {
	find /etc/systemd/system -name 'lcdctl-status@*' | sort
}

list_saved() {
	stat -c '%n %U:%G %a' /etc/lcdctl/status /etc/lcdctl/status/*.conf
	sed 's/^/\t/' /etc/lcdctl/status/*.conf
	enabled_units
}

ktap_set_plan 21
modprobe -a st7066u st7548
settle
echo Hello >/tmp/note

# The file is as Windows saves it, where only root can read it.
sed -n 's/^\t\(.*\)/\1\r/p' saved-version-1 >/root/pages.conf
chmod 700 /root

printf '[page]\n{hots}\n' >/tmp/wrong.conf
expect a_mistake_saves_nothing '1 line 2 ' \
	"$(save --config /tmp/wrong.conf) $(said 'line 2') $(enabled_units)"

mkdir -p $DROP_INS
printf '[Service]\nSupplementaryGroups=\n' >$DROP_INS/broken.conf
expect a_service_that_cannot_draw_is_not_saved '1 does not start ' \
	"$(save) $(said 'does not start') $(enabled_units)"
rm -r $DROP_INS

expect save_succeeds 0 "$(save)"
expect default_pages_show 'testpi|No network' "$(glass)"

expect own_pages_are_saved 0 "$(umask 077 && save --config /root/pages.conf)"
rm /root/pages.conf
expect own_pages_show_and_not_as_root "$OWN_PAGE" "$(glass)"
expect saving_again_keeps_them "0 $OWN_PAGE" "$(save) $(glass)"

lcdctl text Other
sleep 20
expect the_service_gives_way 'Other|' "$(glass)"

driver unbind
expect it_stops_with_the_display '' "$(pidof lcdctl)"
driver bind
expect it_starts_with_the_display "$OWN_PAGE" "$(glass)"

expect off_succeeds 0 "$(lcdctl status --off >/dev/null; echo $?)"
expect off_clears_and_disables '| ' "$(glass) $(enabled_units)"
driver unbind
driver bind
expect off_lasts '' "$(pidof lcdctl)"
expect off_keeps_the_pages "0 $OWN_PAGE" "$(save) $(glass)"

lcdctl text --device fb0 testpi 2>/dev/null
panel_row >/out/panel-row
lcdctl clear --device fb0 2>/dev/null
expect the_panel_is_saved_too 0 "$(save --device fb0)"
echo 'A message on the console' >/dev/tty1
sleep 1
expect the_console_leaves_its_pages_alone "$(cat /out/panel-row)" "$(panel_row)"

expect what_is_saved_is_version_1 '' "$(list_saved | diff saved-version-1 -)"
tar -cf /out/saved.tar -C / etc/lcdctl etc/systemd/system

lcdctl status --off --device fb0 >/tmp/said
expect off_says_that_the_console_stays_off 'has no console' "$(said 'has no console')"
save --device fb0 >/dev/null
expect saving_the_console_succeeds 0 \
	"$(lcdctl console --save --font=keep >/dev/null; echo $?)"
expect saving_the_console_stops_the_pages '' \
	"$(enabled_units | grep st7548)$(systemctl list-units --no-legend 'lcdctl-status@*st7548*')"

simctl plug backpack
settle
first_device=$(simctl device backpack)
save --device "$(simctl lcd backpack)" >/dev/null
simctl unplug backpack
settle
simctl plug intruder
simctl plug backpack
settle
expect pages_follow_a_display_to_another_bus_number "$first_device testpi|No network" \
	"$(simctl device intruder) $(glass_of backpack)"

ktap_finished

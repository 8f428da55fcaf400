#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# What a panel shows after setup, and after console-setup or a new bind has had its turn.
# shellcheck source=tools/testing/selftests/overlays/expect.sh
. ./expect.sh
# shellcheck source=tools/testing/selftests/setup-boot/common.sh
. ./common.sh

DRIVER=/sys/bus/i2c/drivers/st7548
PANEL_SETTINGS=contrast=242,mirror_x=1,mirror_y=0,rotate=0,data_order=0,page_offset=0,column_offset=0

# set_up_panel ANSWER: to the last question
set_up_panel() {
	printf 'yes\n%s\n' "$1" | lcdctl setup -d fb0 -s $PANEL_SETTINGS >/tmp/setup 2>&1 ||
		sed 's/^/# /' /tmp/setup
}

bind_again() {
	echo 1-003c >$DRIVER/unbind
	settle
	echo 1-003c >$DRIVER/bind
	settle
}

restart_console_setup() {
	systemctl restart console-setup
	settle
}

as_video() {
	start-stop-daemon -S -c nobody:video -p /nonexistent -x /usr/local/bin/lcdctl -- "$@"
}

# Prints how many different pictures the glass shows, with the one in $1, during some blinks.
count_pictures() {
	for _ in 1 2 3 4 5 6; do
		sleep 0.15
		picture
	done | sort -u - "$1" | wc -l
}

# keep NAME: for host-second-boot
keep() {
	tar -cf "/out/$1.tar" -C / etc/lcdctl etc/systemd/system etc/console-setup
}

ktap_set_plan 17
settle

expect the_cursor_blinks 2 "$(count_pictures /dev/null)"
lcdctl console --off
lcdctl text -d fb0 Hello
picture >/tmp/hello
lcdctl console --font=keep >/dev/null
as_video text -d fb0 Hello 2>/dev/null
expect the_cursor_leaves_hello_whole 1 "$(count_pictures /tmp/hello)"

lcdctl console >/dev/null
restart_console_setup
expect console_setup_replaces_a_font_that_is_not_saved 12x4 "$(console_size)"

(umask 077 && set_up_panel 3)
expect the_status_service_can_enter_the_new_folder 755 "$(stat -c %a /etc/lcdctl)"
expect setup_puts_the_console_on_the_panel '24x10 yes' "$(console_size) $(console_draws)"
restart_console_setup
expect the_saved_font_outlasts_console_setup 24x10 "$(console_size)"
keep console

lcdctl console --font=6x8 --save >/dev/null
bind_again
expect the_saved_font_outlasts_a_new_bind '16x8 yes' "$(console_size) $(console_draws)"
setupcon --force --font-only
lcdctl console --restore >/dev/null
expect restore_undoes_setupcon 16x8 "$(console_size)"

set_up_panel 1
expect setup_leaves_the_panel_to_programs no "$(console_draws)"
bind_again
expect off_outlasts_a_new_bind no "$(console_draws)"
lcdctl text -d fb0 Hello
restart_console_setup
expect a_programs_picture_outlasts_console_setup 1 "$(count_pictures /tmp/hello)"

set_up_panel 2
expect setup_starts_the_status_pages 'running 0' "$(status_pages) $(fbcon_is_bound)"
# This display on GPIOs starts only with the next boot, and its answers end with the status pages.
printf '\nyes\n2\n' | lcdctl setup --chip gpio >/tmp/setup 2>&1
expect a_display_that_needs_a_reboot_takes_an_answer 0 $?
keep status

{
	sleep 5
	status_pages >/tmp/during
	printf 'yes\n\n'
} | lcdctl setup -d fb0 -s $PANEL_SETTINGS >/dev/null 2>&1
settle
expect the_pages_wait_for_setup_and_enter_keeps_them 'stopped running' "$(cat /tmp/during) $(status_pages)"
set_up_panel 1
bind_again
expect another_answer_stops_the_pages stopped "$(status_pages)"

expect the_unit_has_succeeded active "$(systemctl is-active lcdctl-console)"

simctl plug grove
settle
as_video backlight --colour=red 20
expect the_group_video_may_dim_and_colour_a_light 330000 "$(simctl colour grove)"

ktap_finished

# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh

# Waits until udev and systemd have nothing left to do.
settle() {
	udevadm settle
	sleep 1
	while systemctl list-jobs | grep -q 'lcdctl\|console-setup'; do
		sleep 1
	done
}

console_size() {
	stty -F /dev/tty1 size | { read -r rows columns && echo "${columns}x$rows"; }
}

picture() {
	simctl dots board/st7548 | md5sum
}

# Prints "yes" if what is written to the console reaches the glass.
console_draws() {
	before=$(picture)
	printf '\033[H%s' "$(head -c 3 /dev/urandom | base64)" >/dev/tty0
	sleep 1
	if [ "$(picture)" = "$before" ]; then echo no; else echo yes; fi
}

status_pages() {
	if systemctl --quiet is-active 'lcdctl-status@dev-fb*'; then echo running; else echo stopped; fi
}

# Prints "yes" if the text display shows the host's name within a round of the pages.
shows_host_name() {
	for _ in $(seq 60); do
		! simctl text board/st7066u | grep -q testpi || { echo yes && return; }
		sleep 1
	done
}

# Prints 1 or 0. Unlike console_draws, this works while the picture changes by itself.
fbcon_is_bound() {
	cat /sys/class/vtconsole/vtcon1/bind
}

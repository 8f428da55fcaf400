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

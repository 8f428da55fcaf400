#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Leave text on each display, and those that are to give a message switched off and shifted.
# A writer is still busy with each of those when the system goes down.
set -e

count=0

for folder in /sys/class/textlcd/lcd*; do
	printf '\fLast' >"/dev/${folder##*/}"
	if [ "$(cat "$folder/on_shutdown")" = message ]; then
		printf '\033[LL\033[Ld' >"/dev/${folder##*/}"
		echo raw >"$folder/encoding"
		for writer in 1 2; do
			while printf '\f%s %s' "$writer" "$((count += 1))"; do :; done \
				>"/dev/${folder##*/}" 2>/dev/null &
		done
	fi
done

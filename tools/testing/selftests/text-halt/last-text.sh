#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Leave text on each display. Those with on-shutdown = "message" are also switched off and
# shifted, and have a writer that is still busy when the system goes down.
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

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# simctl and lcdshow, on a rig that mainline's driver writes to.
set -e

simctl plug mainline
printf '\fT\nok' >/dev/lcd
[ "$(simctl text mainline)" = "T
ok" ]
[ "$(simctl cell 0,0 mainline)" = "54 1f04040404040400" ]
simctl dots mainline | head -n 1 | grep -q '^#####\.'
lcdshow -w 120 -p /out/text.png mainline | grep -q '▀▀█▀▀'
simctl unplug mainline
if simctl text mainline; then
	exit 1
fi

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# simctl and lcdshow, on a rig that mainline's driver writes to, and on a Pi plate.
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

# Red is on while pin A6 is a low output, and Down pulls A2 low against its pull-up.
simctl plug plate
bus=$(simctl i2c-dev plate)
i2cset -y "${bus##*-}" 0x20 0x00 0xbf
i2cset -y "${bus##*-}" 0x20 0x0c 0x1f
simctl press 4 plate
[ "$(simctl colour plate)" = ff0000 ]
[ "$(i2cget -y "${bus##*-}" 0x20 0x12)" = 0x1b ]
simctl unplug plate

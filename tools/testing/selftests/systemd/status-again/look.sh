#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Notes what each display shows after the boot.
# shellcheck source=tools/testing/selftests/systemd/common.sh
. ./common.sh

settle
sleep 3
echo 'A message on the console' >/dev/tty1
sleep 1
simctl lcd board/st7066u >/out/node
glass >/out/glass
glass_of board/pcf2116 >/out/other-glass
panel_row >/out/panel-row

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# What the drivers and lcdctl make of the acknowledges and NAKs that i2c-bcm2835 reports.
# shellcheck source=tools/testing/selftests/overlays/expect.sh
. /usr/share/expect.sh

DEVICES=/sys/bus/i2c/devices

# driver_of DEVICE_FOLDER
driver_of() {
	if [ -e "$1/driver" ]; then
		basename "$(realpath "$1/driver")"
	elif [ -e "$1" ]; then
		echo unbound
	fi
}

# outcome DEVICE: the device's driver, and the error that its probe logged
outcome() {
	echo "$(driver_of "$DEVICES/$1"), $(dmesg | sed -n "s/.* $1: error //p")"
}

# The different I2C addresses that standard input mentions
addresses() {
	grep -oE '0x[0-9a-f]{2}\b' | sort -u | xargs
}

ktap_set_plan 9

expect the_adapter_is_the_pis i2c-bcm2835 "$(driver_of "$(realpath $DEVICES/i2c-1/..)")"
expect displays_that_answer_are_bound 'pcf2116 lcd-backpack st7548' \
	"$(for device in 1-003a 1-0027 1-003c; do driver_of $DEVICES/$device; done | xargs)"

NAK='unbound, -EREMOTEIO: nothing answers at address'
expect absent_pcf2116_is_not_bound "$NAK 0x3b" "$(outcome 1-003b)"
expect absent_backpack_is_not_bound "$NAK 0x26" "$(outcome 1-0026)"
expect absent_panel_is_not_bound "$NAK 0x3d" "$(outcome 1-003d)"

# Mainline's i2c-bcm2835 does not offer to ignore a NAK. Raspberry Pi's fork of it does.
expect ignore_nak_is_refused 'cannot ignore a NAK; i2c-gpio can' \
	"$(outcome 1-003f | sed -n 's/^unbound, -EOPNOTSUPP: .*" //p')"

# Setup scans the bus, and stops at its first question because there is no answer to read.
lcdctl setup --bus 1 </dev/null >/tmp/scan 2>&1
sed 's/^/# /' /tmp/scan
expect setup_finds_only_what_answers '0x21 0x27 0x3a 0x3c' "$(addresses </tmp/scan)"

# The doctor advises lines only where there is a config.txt.
mkdir -p /boot/firmware
printf 'dtoverlay=bo9864,%s\n' instance=2,addr=0x3d,no_reset \
	instance=3,addr=0x3f,no_reset,ignore_nak >/boot/firmware/config.txt
lcdctl doctor --verbose </dev/null >/tmp/advice 2>&1
expect doctor_advises_i2c_gpio dtoverlay=i2c-gpio "$(grep -om 1 '^dtoverlay=i2c-gpio' /tmp/advice)"
expect doctor_never_advises_ignore_nak_on_this_bus '' \
	"$(grep '^dtparam=.*ignore_nak' /tmp/advice | grep -v i2c-path=)"

ktap_finished

# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# For a guest.conf: systemd as the first process, with our udev rules. The suite supplies
# tests.service, and its stage() calls mask_start_up.

[ "$KERNEL" != debug ] || UNFIT='the debug kernel has no control groups'
INIT=/usr/lib/systemd/systemd
UDEV=1
PACKAGES+=' systemd coreutils'
CMDLINE+=' systemd.unit=tests.service systemd.show_status=0 systemd.hostname=testpi'
CMDLINE+=' systemd.default_standard_output=null'
FILES+=' tools/install/72-bolymin-lcd.rules:/etc/udev/rules.d/'

# Of the usual start-up, which would take long, only udev is left.
mask_start_up() {
	local packages unit

	packages=$("$VM/fetch-packages" 'systemd!' 'udev!')
	for unit in "$packages"/root/usr/lib/systemd/system/*.wants/*; do
		[[ ${unit##*/} == systemd-udevd* ]] ||
			ln -sf /dev/null "$ROOT/etc/systemd/system/${unit##*/}"
	done
}

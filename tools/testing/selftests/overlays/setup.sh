#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The installer's setup script on the boot partitions and kernels of several systems. DKMS is a
# stand-in that has built everything; "make test-install" runs the real one.
# shellcheck source=tools/testing/selftests/overlays/expect.sh
. ./expect.sh

FIRMWARE=/boot/firmware
PREFIX=/tmp/prefix

# stand_in COMMAND OUTPUT
stand_in() {
	printf '#!/bin/sh\necho %s\n' "$2" >"$PREFIX/$1"
	chmod +x "$PREFIX/$1"
}

setup() {
	PATH=$PREFIX:$PATH sh $PREFIX/setup "$@" 2>$PREFIX/said
}

# firmware CONFIG FOLDER...
firmware() {
	rm -rf $FIRMWARE
	mkdir -p $FIRMWARE
	printf %b "$1" >$FIRMWARE/config.txt
	shift
	for folder; do
		mkdir -p "$FIRMWARE/$folder"
	done
}

copies_after() {
	setup "$1"
	(cd $FIRMWARE && find . -name '*.dtbo' | sort | xargs)
}

# verdict BITS RELEASE: print setup's exit status, and the remedies that it names.
verdict() {
	stand_in getconf "$1"
	stand_in uname "$2"
	setup install
	echo $? "$(grep -oE 'got no modules|64-bit OS|arm_64bit=0|linux-headers-[^,]*' $PREFIX/said | xargs)"
}

# Hide the guest's real /boot and modules from the script.
mkdir -p /boot
mount -t tmpfs boot /boot && mount -t tmpfs modules /lib/modules || exit
trap 'umount /boot /lib/modules' EXIT

mkdir -p $PREFIX/share/bolymin-lcd/overlays /lib/modules/6-rpi-v7l/build /lib/modules/6-rpi-v8
touch $PREFIX/share/bolymin-lcd/overlays/a.dtbo
sed "s|@PREFIX@|$PREFIX|" /usr/share/setup >$PREFIX/setup
stand_in dkms ': installed'

ktap_set_plan 9

firmware ''
# arm_64bit=0 is advised only on a Pi 4 whose boot partition has a 32-bit kernel.
echo 'Raspberry Pi 4 Model B' >$PREFIX/model
mount -o bind $PREFIX/model /sys/firmware/devicetree/base/model
touch $FIRMWARE/kernel7l.img
expect running_kernel_has_headers '0 ' "$(verdict 32 6-rpi-v7l)"
expect wider_kernel_than_system '1 got no modules 64-bit OS arm_64bit=0' "$(verdict 32 6-rpi-v8)"
umount /sys/firmware/devicetree/base/model
expect headers_are_missing '1 got no modules linux-headers-6-rpi-v8' "$(verdict 64 6-rpi-v8)"
expect chroot_is_no_failure '0 got no modules linux-headers-6-host' "$(verdict 64 6-host)"
expect usual_folder_is_made ./overlays/a.dtbo "$(copies_after install)"

firmware '[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/' current/overlays new/overlays old/overlays
expect os_prefix './current/overlays/a.dtbo ./new/overlays/a.dtbo' "$(copies_after install)"
expect removal '' "$(copies_after remove)"

firmware '#os_prefix=old/\nos_prefix=bare/\n' overlays bare old/overlays
expect os_prefix_that_shares_the_overlays ./overlays/a.dtbo "$(copies_after install)"

firmware 'include more.txt\r\n' mine
printf 'overlay_prefix=mine/x-\r\ninclude more.txt\r\n' >$FIRMWARE/more.txt
expect overlay_prefix_in_an_include ./mine/x-a.dtbo "$(copies_after install)"

ktap_finished

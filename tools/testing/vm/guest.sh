# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# A guest's settings. Documentation/testing.rst describes each.

# The modules of all text chips, for a guest.conf to put in MODULES.
TEXT_DRIVERS=$(sed -n 's/^obj-.* += \(.*\)\.o$/\1/p' "$TOP/drivers/chips/Kbuild" | xargs)

# Only Debian's plain arm64 kernels can run a Pi 3. It has no ACPI or PSCI to power it off, so its
# watchdog restarts it. Linux must start all four CPUs: one that it leaves out spins, and under
# -icount a guest that sleeps then never wakes.
use_raspi3b() {
	QEMU=(qemu-system-aarch64 -M raspi3b)
	CPUS=4 MEMORY=1024 BLACKLIST+=' lcdsim' EXTRA_MODULES+=' bcm2835_wdt'
	LAST_COMMAND='modprobe bcm2835_wdt; reboot -f' LAST_MESSAGE='reboot: Restarting system'
	[[ $KERNEL =~ ^([0-9.]+|newest)$ ]] || UNFIT="KERNEL=$KERNEL cannot boot a Raspberry Pi 3"
	[ -z "$I2C_ADDRESSES" ] || EXTRA_MODULES+=' i2c-bcm2835'
}

# load_guest FOLDER: the defaults, then FOLDER/guest.conf.
load_guest() {
	local checks

	[ -d "$1" ] || die "no such guest folder: $1"
	GUEST=$(realpath "$1")
	NAME=${GUEST##*/}
	WORK=$BUILD/guests/$NAME
	ROOT=$WORK/root
	OUT=$WORK/out
	CONSOLE_LOG=$WORK/console.log
	export TOP BUILD GUEST WORK ROOT OUT CONSOLE_LOG TRIPLET

	ICOUNT=0 CPUS=1 MEMORY=1024 CMDLINE='' TIMEOUT=600
	OVERLAYS=${GUEST_OVERLAYS:-bc1602-st7066u bc1602-pcf2116 bo9864}
	PACKAGES='' DEV_PACKAGES='' HOST_PACKAGES='' TARGETS='' FILES=''
	MODULES='' EXTRA_MODULES='' BLACKLIST='' UDEV='' INIT='' BOARD=virt I2C_ADDRESSES=''
	LAST_COMMAND='poweroff -f' LAST_MESSAGE='reboot: Power down' SLOW='' UNFIT=''
	# shellcheck disable=SC2317
	stage() { :; }

	# shellcheck disable=SC1091
	[ ! -e "$GUEST/guest.conf" ] || . "$GUEST/guest.conf"

	# Host checks may look at what the drivers did as the guest went down.
	checks=("$GUEST"/host-*)
	KEEP_DRIVERS=${checks[0]:+1}
	[ -z "$UDEV" ] || PACKAGES+=' udev'
	[ "$BOARD" = virt ] || use_raspi3b
	if [ "$KERNEL" = debug ]; then
		CPUS=2 MEMORY=$((MEMORY * 2)) TIMEOUT=$((TIMEOUT * 6))
	fi
}

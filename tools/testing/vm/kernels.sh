# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# What KERNEL=<series>[-armhf|-amd64|-16k], KERNEL=newest and KERNEL=debug stand for.

DEFAULT_SERIES=6.12
export KERNEL=${KERNEL:-$DEFAULT_SERIES}

case $KERNEL in
*-armhf)
	DEB_ARCH=armhf FLAVOUR=armmp KERNEL_ARCH=arm TRIPLET=arm-linux-gnueabihf
	QEMU=(qemu-system-arm -M "virt,highmem=off" -cpu cortex-a7)
	;;
*-amd64)
	DEB_ARCH=amd64 FLAVOUR=amd64 KERNEL_ARCH=x86 TRIPLET=x86_64-linux-gnu
	QEMU=()
	;;
*)
	DEB_ARCH=arm64 FLAVOUR=arm64 KERNEL_ARCH=arm64 TRIPLET=aarch64-linux-gnu
	QEMU=(qemu-system-aarch64 -M virt -cpu cortex-a53)
	;;
esac

# A Pi 5 uses 16 KiB pages. A Cortex-A53 does not support them, so use the Pi 5's core too.
PAGES=''
if [[ $KERNEL == *-16k ]]; then
	PAGES=-16k FLAVOUR=arm64-16k
	QEMU=(qemu-system-aarch64 -M virt -cpu cortex-a76)
fi

SERIES=${KERNEL%"${PAGES:--$DEB_ARCH}"}
case $SERIES in
debug) SERIES=$DEFAULT_SERIES KERNEL_SUITE=$HOST_RELEASE ;;
"$DEFAULT_SERIES") KERNEL_SUITE=$HOST_RELEASE ;;
6.1) KERNEL_SUITE=bookworm ;;
newest | [6-9].[0-9] | [6-9].[0-9][0-9]) KERNEL_SUITE=trixie-backports ;;
*) die "KERNEL=$KERNEL is unknown; try 6.1, 6.12, 6.18, newest, 6.12-armhf, 6.12-16k or debug" ;;
esac
KERNEL_RELEASE=${KERNEL_SUITE%-backports}

# Choose the host packages that compile for this architecture.
if [ "$DEB_ARCH" = "$(dpkg --print-architecture)" ]; then
	COMPILER_PACKAGES=(gcc libc6-dev)
else
	COMPILER_PACKAGES=("gcc-${TRIPLET/_/-}" "libc6-dev-$DEB_ARCH-cross")
fi
[ "$DEB_ARCH" != armhf ] || COMPILER_PACKAGES+=(qemu-user)

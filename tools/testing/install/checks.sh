# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# Helpers for the scripts that run inside a clean root. The first check that fails ends the test.

set -euo pipefail
shopt -s nullglob
export PATH=/usr/local/bin:/usr/bin:/usr/sbin HOME=/root LC_ALL=C.UTF-8
export DEBIAN_FRONTEND=noninteractive

# The script "run" writes both files. The overlay "stock" stands for the firmware's own.
ALL_MODULES=$(cat /test/modules)
OVERLAYS=$(echo stock | sort - /test/overlays | xargs)
TEXT_MODULES=${ALL_MODULES/ st7548/}
PANEL_MODULES='lcd-core st7548'
FIRMWARE=/boot/firmware
GUEST_RELEASE=$(cat /test/kernel/release)
STATUS_LINK=/etc/systemd/system/dev-lcd0.device.wants/lcdctl-status@dev-lcd0.service
# The output of the last command that "succeeds" or "fails" ran.
OUTPUT=/tmp/output

# verdict TITLE COMMAND...: print one line of TAP, and end the test if COMMAND fails.
verdict() {
	if ! "${@:2}"; then
		tail -n 60 $OUTPUT /var/lib/dkms/*/*/build/make.log
		echo "not ok - $1"
		exit 1
	fi
	echo "ok - $1"
}

run() {
	"$@" </dev/null >$OUTPUT 2>&1
}

negate() {
	! "$@"
}

succeeds() {
	verdict "$1" run "${@:2}"
}

fails() {
	verdict "$1" negate run "${@:2}"
}

said() {
	verdict "  it says: $1" grep -qF -- "$1" $OUTPUT
}

never_said() {
	verdict "  it does not say: $1" negate grep -qF -- "$1" $OUTPUT
}

# same TITLE EXPECTED ACTUAL
same() {
	verdict "$1" diff <(echo "$2") <(echo "$3")
}

apt_install() {
	apt-get install -y --no-install-recommends "$@"
}

# names SUFFIX FILE...: print the names on one line, sorted, without folder or suffix.
names() {
	printf '%s\n' "${@:2}" | sed "s|.*/||; s|$1.*||" | sort | xargs
}

# has_modules RELEASE MODULES
has_modules() {
	same "  Linux $1 has: ${2:-no module}" "$2" "$(names .ko "/lib/modules/$1"/updates/dkms/*)"
}

has_overlays() {
	same "  the firmware has: $1" "$1" "$(names .dtbo $FIRMWARE/overlays/*.dtbo)"
}

# Give the root a Raspberry Pi's boot partition and a compiler for the guest's kernel. It shares
# the host's kernel, so modprobe is replaced by a script that only records the attempt.
prepare_root() {
	mkdir -p $FIRMWARE/overlays /etc/kernel/{postinst.d,header_postinst.d}
	touch $FIRMWARE/config.txt $FIRMWARE/overlays/{README,stock.dtbo}
	for modprobe in /sbin/modprobe /usr/sbin/modprobe; do
		dpkg-divert --quiet --local --no-rename --divert $modprobe.real $modprobe
	done
	printf '#!/bin/sh\ntouch /tmp/modprobe-ran\nexit 1\n' >/usr/sbin/modprobe
	chmod +x /usr/sbin/modprobe
	echo force-unsafe-io >/etc/dpkg/dpkg.cfg.d/unsafe-io
	succeeds "the guest's compiler installs" apt_install "$(cat /test/kernel/compiler)" \
		binutils-multiarch libelf-dev pahole
}

# kernel_package RELEASE: print the path of a package that runs the hooks as a kernel's does.
# Its headers are a copy of the guest kernel's, in /test/kernel/usr/src/RELEASE.
kernel_package() {
	local tree=/tmp/kernel-$1

	cp -a /test/kernel/headers/. "/test/kernel/usr/src/$1"
	mkdir -p "$tree/DEBIAN" "$tree/usr/lib/modules/$1"
	ln -sfn "/test/kernel/usr/src/$1" "$tree/usr/lib/modules/$1/build"
	touch "$tree/usr/lib/modules/$1"/modules.{order,builtin,builtin.modinfo}
	printf '%s\n' "Package: linux-headers-$1" 'Version: 1' 'Architecture: all' \
		'Maintainer: The bolymin-lcd project' 'Description: a kernel' >"$tree/DEBIAN/control"
	printf '%s\n' '#!/bin/sh -e' \
		"run-parts --exit-on-error --arg=$1 /etc/kernel/postinst.d" \
		"run-parts --exit-on-error --arg=$1 /etc/kernel/header_postinst.d" \
		>"$tree/DEBIAN/postinst"
	chmod +x "$tree/DEBIAN/postinst"
	dpkg-deb --build "$tree" >/dev/null
	echo "$tree.deb"
}

# Make the running kernel look like one of this root's own, with headers that apt can find.
adopt_running_kernel() {
	local package=/tmp/archive/headers.deb

	mkdir -p /tmp/archive "/lib/modules/$(uname -r)"
	touch "/lib/modules/$(uname -r)/modules.dep"
	mv "$(kernel_package "$(uname -r)")" $package
	{
		dpkg-deb --field $package
		echo "Filename: ./${package##*/}"
		echo "Size: $(stat -c %s $package)"
		echo "SHA256: $(sha256sum <$package | cut -d ' ' -f 1)"
	} >/tmp/archive/Packages
	echo 'deb [trusted=yes] file:/tmp/archive ./' >/etc/apt/sources.list.d/archive.list
	succeeds "apt learns of the running kernel's headers" apt-get update
}

# follow_doctor LCDCTL: run the commands that the doctor advises for a missing module. Nothing may
# be loaded here, so modinfo stands in for modprobe.
follow_doctor() {
	local commands

	fails "the doctor finds a problem" "$1" doctor
	said 'Problem: the running kernel'
	commands=$(sed -En '/build it:$/,/Try: +find/s/^ {13}//p' $OUTPUT)
	succeeds "  its advice runs: ${commands//$'\n'/; }" \
		bash -ec "sudo() { \"\$@\"; }; modprobe() { modinfo \"\$@\"; }; $commands"
	has_modules "$(uname -r)" "$ALL_MODULES"
}

# is_installed PREFIX RULES_FOLDER: check what a user gets, and keep it for the guest.
is_installed() {
	local out=/test/out/${0##*/}

	has_modules "$GUEST_RELEASE" "$ALL_MODULES"
	has_overlays "$OVERLAYS"
	succeeds "  modules load by alias" grep -F 'sitronix,st7548' \
		"/lib/modules/$GUEST_RELEASE/modules.alias"
	succeeds "  lcdctl runs" "$1/bin/lcdctl" --help
	same "  its manual page is there" lcdctl "$(names '\.1' "$1"/share/man/man1/lcdctl*)"
	succeeds "  so is its completion" test -s "$1/share/bash-completion/completions/lcdctl"
	succeeds "  so is its terminfo entry" test -s "$1/share/terminfo/t/textlcd"
	succeeds "  its status service runs it" grep "^ExecStart=$1/bin/lcdctl " \
		"$1/lib/systemd/system/lcdctl-status@.service"
	same "  no service is enabled" '' "$(find /etc -lname '*lcdctl*')"
	fails "  it asks for no library to be built in" grep -aE 'lib[a-z0-9.-]+-dev|zlib1g-dev' \
		"$1/bin/lcdctl"
	same "  the fonts are there" 'bolymin-4x6 bolymin-6x8' \
		"$(names .psf /usr/share/consolefonts/bolymin*)"
	mkdir -p "$out"
	cp -r "/lib/modules/$GUEST_RELEASE/updates/dkms" "$out/modules"
	cp -r $FIRMWARE/overlays "$2/72-bolymin-lcd.rules" "$out"
}

# enable_status PREFIX: make the link that "lcdctl status --save" has systemd make.
enable_status() {
	mkdir -p "${STATUS_LINK%/*}"
	ln -s "$1/lib/systemd/system/lcdctl-status@.service" "$STATUS_LINK"
}

# is_only_version VERSION: DKMS has the sources and builds of that version, and of no other.
is_only_version() {
	same "  DKMS has only version $1" "$1" "$(printf '%s\n' /usr/src/bolymin-lcd-* \
		/var/lib/dkms/bolymin-lcd-*/[0-9]* | sed 's/.*[-/]//' | sort -u)"
}

is_removed() {
	has_overlays stock
	same "  nothing is left" '' "$(find /boot /etc /usr /var/lib -name '*bolymin*' \
		-o -name 'lcdctl*' -o -name textlcd -o -path '*/updates/*.ko*')"
	same "  DKMS has forgotten the modules" '' "$(dkms status)"
	succeeds "  the firmware's README is untouched" cmp /dev/null $FIRMWARE/overlays/README
	fails "modprobe never ran" test -e /tmp/modprobe-ran
}

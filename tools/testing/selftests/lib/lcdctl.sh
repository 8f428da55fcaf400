# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# What a guest needs to run lcdctl. Source it from guest.conf, then add to the lists with +=.
# A guest that has its own stage() calls stage_lcdctl from it.

DEV_PACKAGES+=' libpng-dev libjpeg-dev libexif-dev libnetpbm-dev libgdk-pixbuf-2.0-dev zlib1g-dev'
DEV_PACKAGES+=' libunistring-dev libfribidi-dev libpango1.0-dev'
# Not gdk-pixbuf or Pango, which lcdctl loads only for a picture or a text that needs them.
PACKAGES+=' libpng16-16 libjpeg62-turbo libexif12 libnetpbm11 zlib1g libc-bin kbd libfribidi0'
# The name of libunistring's package differs between releases, and libidn2 depends on it in each.
PACKAGES+=' libidn2-0'
HOST_PACKAGES+=' pkgconf xfonts-base pcf2bdf bdf2psf'
TARGETS+=' fonts'
FILES+=' build/fonts/bolymin-4x6.psf:/usr/share/consolefonts/
	build/fonts/bolymin-6x8.psf:/usr/share/consolefonts/'
# With fixed addresses, QEMU translates lcdctl and its libraries once, not for each run.
CMDLINE+=' norandmaps'

# The guests share one build.
stage_lcdctl() {
	locked "$PROGRAMS/lcdctl-bin.lock" make -s -j"$(nproc)" -C tools/lcdctl install \
		O="$PROGRAMS/lcdctl-bin" DESTDIR="$ROOT" CC="$CC" CFLAGS="-O2 -Werror $SYSROOT_FLAGS" \
		WITH_ALL=yes
}

stage() {
	stage_lcdctl
}

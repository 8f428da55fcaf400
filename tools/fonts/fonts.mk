# SPDX-License-Identifier: GPL-2.0-only
# Console fonts for the panel: 24x10 and 16x8 cells.

FONTS := build/fonts/bolymin-4x6.psf build/fonts/bolymin-6x8.psf

.PHONY: fonts

fonts: $(FONTS)

build/fonts/bolymin-%.psf: tools/fonts/make-font tools/fonts/widen.awk
	@mkdir -p $(@D)
	tools/fonts/make-font $* $@

# SPDX-License-Identifier: GPL-2.0-only
# Console fonts for the panel. The 4x6 font gives 24 columns and 10 rows, and the 6x8 font 16 and 8.

FONTS := build/fonts/bolymin-4x6.psf build/fonts/bolymin-6x8.psf

.PHONY: fonts

fonts: $(FONTS)

build/fonts/bolymin-%.psf: $(wildcard tools/fonts/* drivers/textlcd/charset/tables/*.h)
	@mkdir -p $(@D)
	tools/fonts/make-font $* $@

# SPDX-License-Identifier: GPL-2.0-only

DTC ?= dtc
DTBO_DIR ?= dts
DTBOS := $(patsubst dts/%-overlay.dts,$(DTBO_DIR)/%.dtbo,$(wildcard dts/*-overlay.dts))

.PHONY: dtbs
dtbs: $(DTBOS)

# A __dormant__ fragment is one that only a parameter enables. That is Raspberry Pi's extension,
# so dtc takes such a fragment for an ordinary node, and would warn that it has no reg property.
$(DTBO_DIR)/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi)
	$(DTC) -@ -Wno-unit_address_vs_reg -I dts -O dtb -o $@ $<

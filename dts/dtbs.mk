# SPDX-License-Identifier: GPL-2.0-only

DTC ?= dtc
DTBO_DIR ?= dts
DTBOS := $(patsubst dts/%-overlay.dts,$(DTBO_DIR)/%.dtbo,$(wildcard dts/*-overlay.dts))

.PHONY: dtbs
dtbs: $(DTBOS)

# dtc knows no __dormant__, and would ask such a fragment for a reg property.
$(DTBO_DIR)/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi)
	$(DTC) -@ -Wno-unit_address_vs_reg -I dts -O dtb -o $@ $<

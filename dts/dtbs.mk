# SPDX-License-Identifier: GPL-2.0-only

DTC ?= dtc
DTBOS := $(patsubst %-overlay.dts,%.dtbo,$(wildcard dts/*-overlay.dts))

.PHONY: dtbs clean-dtbs
dtbs: $(DTBOS) ## Build the Raspberry Pi overlays

# dtc knows no __dormant__, and would ask such a fragment for a reg property.
dts/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi)
	$(DTC) -@ -Wno-unit_address_vs_reg -I dts -O dtb -o $@ $<

clean: clean-dtbs
clean-dtbs:
	$(RM) $(DTBOS)

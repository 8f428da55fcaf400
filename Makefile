# SPDX-License-Identifier: GPL-2.0-only
#
# "make" builds the modules for the running kernel, or for the headers in KDIR.
# The other targets come from the fragments included below.

KDIR ?= /lib/modules/$(shell uname -r)/build
VM := tools/testing/vm

MAKEFLAGS += --no-print-directory

.PHONY: modules clean

modules:
	@test -d $(KDIR) || { echo "No kernel headers in $(KDIR): install them, or set KDIR." >&2; exit 1; }
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

# Kbuild's own "clean" would also walk through build/ and needs the headers.
clean:
	rm -rf build dts/*.dtbo Module.symvers modules.order .*.cmd .*.o
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' -o -name modules.order \) -delete

include $(sort $(wildcard dts/*.mk tools/*/*.mk tools/testing/*/*.mk))

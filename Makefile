# SPDX-License-Identifier: GPL-2.0-only
#
# "make" builds the modules for the running kernel, or for the one in KDIR or KERNEL_SRC, and
# "make modules_install" installs them. Kbuild gets all other variables, such as O and MODLIB.
# The other targets come from the fragments included below.

KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
VM := tools/testing/vm

MAKEFLAGS += --no-print-directory

.PHONY: modules modules_install clean

define kbuild
@test -d $(KDIR) || { echo "No kernel headers in $(KDIR): install them, or set KDIR." >&2; exit 1; }
+$(MAKE) -C $(KDIR) M=$(CURDIR) $@
endef

modules:
	$(kbuild)

# This does not build, since its variables may differ from the build's. But if both targets are
# asked for, it waits for the build.
modules_install: $(filter modules,$(MAKECMDGOALS))
	@test -e $(or $(MO),.)/modules.order || { echo "No modules are built: run make first." >&2; exit 1; }
	$(kbuild)

# Kbuild's own "clean" would also walk through build/ and needs the headers.
clean:
	rm -rf build dts/*.dtbo Module.symvers modules.order .*.cmd .*.o
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' -o -name modules.order \) -delete

include $(sort $(wildcard dts/*.mk tools/*/*.mk tools/testing/*/*.mk))

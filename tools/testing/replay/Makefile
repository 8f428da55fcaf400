# SPDX-License-Identifier: GPL-2.0-only
# The simulator's chip models as a program for the host: make O=<dir>

O ?= .
LCDSIM := ../lcdsim

MODELS := $(wildcard $(LCDSIM)/model*.c) \
	$(addprefix $(LCDSIM)/,backpack.c chip.c font.c light.c mcp.c parallel.c rom.c text.c text-glass.c)
SOURCES := $(wildcard *.c) $(MODELS)
HEADERS := $(wildcard *.h $(LCDSIM)/*.h) ../fuzz/host-kernel.h

# kernel.h stands in for the kernel's headers, so the models find empty files in their place.
# The two that lcdsim-abi.h includes are meant for user space, and stay the real ones.
EMPTY_HEADERS := $(filter-out linux/ioctl.h linux/types.h, \
	$(shell sed -n 's|^.include <\(linux/.*\)>|\1|p' $(MODELS) $(HEADERS)))

CFLAGS := -std=gnu11 -O1 -g -Wall -Werror -Wno-pointer-sign -funsigned-char \
	-include kernel.h -I$(LCDSIM) -I$(O)/include

$(O)/replay: $(SOURCES) $(HEADERS) Makefile
	mkdir -p $(O)/include/linux
	touch $(addprefix $(O)/include/,$(sort $(EMPTY_HEADERS)))
	$(CC) $(CFLAGS) $(SOURCES) -o $@

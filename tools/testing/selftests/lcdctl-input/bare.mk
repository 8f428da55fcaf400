# SPDX-License-Identifier: GPL-2.0-only
# Read after lcdctl's Makefile. It links an lcdctl as WITH_ALL=no would, from the objects of the
# full build that the guests share.

LIBRARY_SOURCES := $(foreach name,$(LIBRARIES),$($(name)_SOURCE))

$(O)/lcdctl-bare: $(filter-out $(LIBRARY_SOURCES:%.c=$(O)/%.o),$(OBJECTS)) \
		  $(patsubst %.c,$(O)/without/%.o,$(notdir $(LIBRARY_SOURCES)))
	$(CC) $(CFLAGS) -o $@ $^ -ldl -lm

# SPDX-License-Identifier: GPL-2.0-only
# Read after lcdctl's Makefile.

$(O)/probe: $(HERE)/probe.c $(filter-out $(O)/main.o,$(OBJECTS)) $(O)/libraries.found
	$(CC) $(LCDCTL_FLAGS) $(CFLAGS) -o $@ $(filter %.c %.o,$^) $(LCDCTL_LIBS)

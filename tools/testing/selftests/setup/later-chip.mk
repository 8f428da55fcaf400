# SPDX-License-Identifier: GPL-2.0-only
# Read after lcdctl's Makefile. It builds an lcdctl whose table of chips starts with one more
# descriptor, later-chip.inc, which borrows the AiP31068's driver.

$(O)/later-table.c: device/chip-table.c $(HERE)/later-chip.inc
	sed '/^const struct chip chips\[\] = {$$/r $(HERE)/later-chip.inc' $< >$@

$(O)/lcdctl-later: $(O)/later-table.c $(filter-out $(O)/device/chip-table.o,$(OBJECTS))
	$(CC) $(LCDCTL_FLAGS) $(CFLAGS) -o $@ $^ $(LCDCTL_LIBS)

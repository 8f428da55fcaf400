# SPDX-License-Identifier: GPL-2.0-only

TEST_GEN_PROGS := usage text glyph image console contrast nodes doctor remedies silence pattern
LOCAL_HDRS := run.h advice.h boot.h pictures.h

include ../lib.mk
include ../lib/sim.mk

$(OUTPUT)/%.o: %.c $(LOCAL_HDRS)
	$(CC) $(CFLAGS) $(CPPFLAGS) -c $< -o $@

$(TEST_GEN_PROGS): $(OUTPUT)/run.o
$(OUTPUT)/doctor $(OUTPUT)/remedies $(OUTPUT)/silence $(OUTPUT)/pattern: $(OUTPUT)/advice.o
$(OUTPUT)/doctor $(OUTPUT)/remedies $(OUTPUT)/silence: $(OUTPUT)/boot.o
$(OUTPUT)/image: $(OUTPUT)/pictures.o
$(OUTPUT)/image: LDLIBS += -lpng -ljpeg

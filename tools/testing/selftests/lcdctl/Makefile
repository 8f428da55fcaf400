# SPDX-License-Identifier: GPL-2.0-only

TEST_GEN_PROGS := usage text glyph image console contrast nodes doctor remedies silence boards pattern
TEST_GEN_PROGS += kernel-log lookalikes
LOCAL_HDRS := run.h advice.h boot.h pictures.h

include ../lib.mk
include ../lib/sim.mk

$(OUTPUT)/%.o: %.c $(LOCAL_HDRS)
	$(CC) $(CFLAGS) $(CPPFLAGS) -c $< -o $@

$(TEST_GEN_PROGS): $(OUTPUT)/run.o
$(addprefix $(OUTPUT)/,doctor remedies silence boards kernel-log lookalikes): $(OUTPUT)/advice.o $(OUTPUT)/boot.o
$(OUTPUT)/pattern: $(OUTPUT)/advice.o
$(OUTPUT)/image: $(OUTPUT)/pictures.o
$(OUTPUT)/image: LDLIBS += -lpng -ljpeg

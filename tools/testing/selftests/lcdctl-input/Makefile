# SPDX-License-Identifier: GPL-2.0-only

TEST_GEN_PROGS := streams big panel light languages screenshot
LOCAL_HDRS := ../lcdctl/run.h pipe.h

include ../lib.mk
include ../lib/sim.mk

CFLAGS += -I../lcdctl

$(OUTPUT)/run.o: ../lcdctl/run.c $(LOCAL_HDRS)
	$(CC) $(CFLAGS) $(CPPFLAGS) -c $< -o $@

$(TEST_GEN_PROGS): $(OUTPUT)/run.o

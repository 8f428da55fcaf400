# SPDX-License-Identifier: GPL-2.0-only

TEST_GEN_PROGS := sizes network sharing faults flicker own-pages
LOCAL_HDRS := ../lcdctl/run.h status.h

include ../lib.mk
include ../lib/sim.mk

CFLAGS += -I../lcdctl

$(OUTPUT)/run.o: ../lcdctl/run.c $(LOCAL_HDRS)
	$(CC) $(CFLAGS) $(CPPFLAGS) -c $< -o $@

$(OUTPUT)/status.o: status.c $(LOCAL_HDRS)
	$(CC) $(CFLAGS) $(CPPFLAGS) -c $< -o $@

$(TEST_GEN_PROGS): $(OUTPUT)/run.o $(OUTPUT)/status.o

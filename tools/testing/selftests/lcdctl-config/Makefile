# SPDX-License-Identifier: GPL-2.0-only

TEST_GEN_PROGS := lines places save setup
LOCAL_HDRS := common.h ../lcdctl/run.h ../lcdctl/advice.h ../lcdctl/boot.h
vpath %.c ../lcdctl

include ../lib.mk
include ../lib/sim.mk

$(OUTPUT)/%.o: %.c $(LOCAL_HDRS)
	$(CC) $(CFLAGS) $(CPPFLAGS) -c $< -o $@

$(TEST_GEN_PROGS): $(OUTPUT)/run.o $(OUTPUT)/advice.o $(OUTPUT)/boot.o $(OUTPUT)/common.o

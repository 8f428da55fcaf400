# SPDX-License-Identifier: GPL-2.0-only

TEST_GEN_PROGS := newcomer guards devices questions piped later-chip last-question lookalikes
TEST_GEN_FILES := look
PARTS := modules glass judge terminal player
LOCAL_HDRS := $(PARTS:=.h) fixture.h

include ../lib.mk
include ../lib/sim.mk

$(OUTPUT)/%.o: %.c $(LOCAL_HDRS) $(SIM_HEADERS)
	$(CC) $(CFLAGS) $(CPPFLAGS) -c $< -o $@

$(TEST_GEN_PROGS) $(TEST_GEN_FILES): $(PARTS:%=$(OUTPUT)/%.o)

# SPDX-License-Identifier: GPL-2.0-only
# The simulator's commands for the guest: make O=<dir> CC=<cross compiler>

O ?= .
OUTPUT := $(O)
CFLAGS += -O2 -Wall -Werror
TEST_GEN_PROGS := $(O)/simctl $(O)/lcdshow

all: $(TEST_GEN_PROGS)

$(shell mkdir -p $(O))
include ../selftests/lib/sim.mk

$(O)/%: %.c
	$(CC) $(CFLAGS) $(LDFLAGS) $< $(LDLIBS) -o $@

.PHONY: all

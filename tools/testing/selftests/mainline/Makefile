# SPDX-License-Identifier: GPL-2.0-only

TEST_GEN_PROGS := differential differences
LOCAL_HDRS += pair.h stream.h ../unicode/glass.h ../text/text.h

include ../lib.mk
include ../lib/sim.mk

$(OUTPUT)/differential: stream.c

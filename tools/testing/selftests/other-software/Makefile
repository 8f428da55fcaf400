# SPDX-License-Identifier: GPL-2.0-only

TEST_GEN_PROGS := text graphics
LOCAL_HDRS += ../programs/shell.h ../unicode/glass.h ../text/text.h

include ../lib.mk
include ../lib/sim.mk

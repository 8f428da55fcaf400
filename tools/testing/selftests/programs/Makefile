# SPDX-License-Identifier: GPL-2.0-only

TEST_GEN_PROGS := commands lcdproc
LOCAL_HDRS += ../unicode/glass.h ../text/text.h

include ../lib.mk
include ../lib/sim.mk

# SPDX-License-Identifier: GPL-2.0-only

TEST_GEN_PROGS := commands writers recipes lcdproc run terminfo
TEST_FILES := scribble.py
LOCAL_HDRS += shell.h ../unicode/glass.h ../text/text.h

include ../lib.mk
include ../lib/sim.mk

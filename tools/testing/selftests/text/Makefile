# SPDX-License-Identifier: GPL-2.0-only
TEST_GEN_PROGS := escapes geometry file redraws sysfs corrections light probe reports cost \
	greeting colour plate buttons oled halves
LOCAL_HDRS += text.h ../unicode/glass.h

include ../lib.mk
include ../lib/sim.mk

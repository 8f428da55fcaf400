# SPDX-License-Identifier: GPL-2.0-only
TEST_GEN_PROGS := st7066u ws0010 timing backpack plate pcf2116 st7032 lights st7548 bus mainline \
	lcdproc
TEST_PROGS := commands.sh
LOCAL_HDRS += parallel.h wires.h

include ../lib.mk
include ../lib/sim.mk

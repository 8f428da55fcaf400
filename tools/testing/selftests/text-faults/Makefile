# SPDX-License-Identifier: GPL-2.0-only
TEST_GEN_PROGS := bus sharing crowd noise lifetime streams power memory
LOCAL_HDRS += ../text/text.h

include ../lib.mk
include ../lib/sim.mk

# SPDX-License-Identifier: GPL-2.0-only
TEST_GEN_PROGS := load

include ../lib.mk
include ../lib/sim.mk

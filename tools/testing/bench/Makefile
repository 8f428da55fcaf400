# SPDX-License-Identifier: GPL-2.0-only
TEST_GEN_PROGS_EXTENDED := bench
LOCAL_HDRS += bench.h

include ../lib.mk
include ../selftests/lib/sim.mk

$(OUTPUT)/bench: measure.c trace.c text.c scale.c panel.c animation.c resources.c

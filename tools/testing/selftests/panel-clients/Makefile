# SPDX-License-Identifier: GPL-2.0-only

TEST_GEN_PROGS := clients

include ../lib.mk
include ../panel/lib/panel.mk

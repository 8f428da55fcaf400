# SPDX-License-Identifier: GPL-2.0-only

TEST_PROGS := choose.sh

include ../lib.mk

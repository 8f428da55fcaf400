# SPDX-License-Identifier: GPL-2.0-only

TEST_PROGS := lines.sh

include ../lib.mk

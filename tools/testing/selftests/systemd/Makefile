# SPDX-License-Identifier: GPL-2.0-only

TEST_PROGS := units.sh status.sh

include ../lib.mk

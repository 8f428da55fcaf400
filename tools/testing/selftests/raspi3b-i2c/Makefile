# SPDX-License-Identifier: GPL-2.0-only

TEST_PROGS := show.sh bus.sh

include ../lib.mk

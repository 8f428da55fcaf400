# SPDX-License-Identifier: GPL-2.0-only

TEST_GEN_PROGS := kms fbdev cost wiring probe sysfs power faults unbind memory

include ../lib.mk
include lib/panel.mk

# SPDX-License-Identifier: GPL-2.0-only
# Include this after lib.mk to link a suite's programs with the panel tests' helpers.

PANEL_DIR := $(patsubst %/,%,$(dir $(lastword $(MAKEFILE_LIST))))
PANEL_OBJECTS := $(patsubst $(PANEL_DIR)/%.c,$(OUTPUT)/libpanel-%.o,$(wildcard $(PANEL_DIR)/*.c))

CFLAGS += -I$(PANEL_DIR)
EXTRA_CLEAN += $(PANEL_OBJECTS)

include $(PANEL_DIR)/../../lib/sim.mk

$(OUTPUT)/libpanel-%.o: $(PANEL_DIR)/%.c $(wildcard $(PANEL_DIR)/*.h) $(SIM_HEADERS)
	@$(CC) $(CFLAGS) $(CPPFLAGS) -c $< -o $@

$(TEST_GEN_PROGS) $(TEST_GEN_FILES): $(PANEL_OBJECTS)

# SPDX-License-Identifier: GPL-2.0-only
# Include this after lib.mk to link a suite's programs with the test library.

SIM_DIR := $(patsubst %/,%,$(dir $(lastword $(MAKEFILE_LIST))))
SIM_HEADERS := $(wildcard $(SIM_DIR)/*.h) $(SIM_DIR)/../../lcdsim/lcdsim-abi.h
SIM_OBJECTS := $(patsubst $(SIM_DIR)/%.c,$(OUTPUT)/libsim-%.o,$(wildcard $(SIM_DIR)/*.c))
SIM_LIBRARY := $(OUTPUT)/libsim.a

CFLAGS += -I$(SIM_DIR)
EXTRA_CLEAN += $(SIM_OBJECTS) $(SIM_LIBRARY)

$(OUTPUT)/libsim-%.o: $(SIM_DIR)/%.c $(SIM_HEADERS)
	@$(CC) $(CFLAGS) $(CPPFLAGS) -O2 -c $< -o $@

$(SIM_LIBRARY): $(SIM_OBJECTS)
	@$(AR) rcs $@ $^

LDLIBS += $(SIM_LIBRARY)
$(TEST_GEN_PROGS) $(TEST_GEN_PROGS_EXTENDED) $(TEST_GEN_FILES): $(SIM_LIBRARY)

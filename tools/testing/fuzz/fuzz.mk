# SPDX-License-Identifier: GPL-2.0-only
# "make fuzz" runs the text core's pure stages on the host, under libFuzzer.
# FUZZ_INPUT=<file> replays one input instead.

FUZZ_SECONDS ?= 600
FUZZ_CC ?= clang

FUZZ := tools/testing/fuzz
FUZZ_OUT := build/fuzz
FUZZ_CORE := $(wildcard $(addprefix drivers/textlcd/,parser/*.c charset/*.c screen.c redraw.c \
	glyphs.c image.c layout.c painter.c))
FUZZ_HEADERS := $(shell find drivers/textlcd drivers/lcd-setting.h $(FUZZ) -name '*.h' 2>/dev/null)
FUZZ_SOURCES := $(FUZZ_CORE) $(wildcard $(FUZZ)/*.c)

# host-kernel.h stands in for compat.h and for the kernel's headers, which are left empty.
FUZZ_CFLAGS := -std=gnu11 -g -O2 -Wall -Werror -Wno-pointer-sign -funsigned-char \
	-fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all -fno-sanitize-coverage=trace-cmp \
	-DBOLYMIN_COMPAT_H '-DEXPORT_SYMBOL_GPL(name)=' \
	-include $(FUZZ)/host-kernel.h -I$(FUZZ_OUT)/include -Idrivers/textlcd

.PHONY: fuzz

fuzz: $(FUZZ_OUT)/fuzz-text
	@mkdir -p $(FUZZ_OUT)/corpus
	$< -dict=$(FUZZ)/text.dict -max_len=1500 -timeout=10 -verbosity=0 -print_funcs=0 \
		-print_final_stats=1 -max_total_time=$(FUZZ_SECONDS) \
		-artifact_prefix=$(FUZZ_OUT)/ $(or $(FUZZ_INPUT),$(FUZZ_OUT)/corpus)

$(FUZZ_OUT)/fuzz-text: $(FUZZ_SOURCES) $(FUZZ_HEADERS) $(FUZZ)/fuzz.mk
	@tools/testing/vm/install-packages clang libclang-rt-dev
	@mkdir -p $(FUZZ_OUT)/include/linux
	@sed -n 's|^#include <\(linux/[^/]*\)>|$(FUZZ_OUT)/include/\1|p' $^ | xargs touch
	@echo "  CC      $@"
	@$(FUZZ_CC) $(FUZZ_CFLAGS) $(FUZZ_SOURCES) -o $@

# SPDX-License-Identifier: GPL-2.0-only

O ?= .
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
MANDIR ?= $(PREFIX)/share/man
COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions
FONTDIR ?= $(PREFIX)/share/consolefonts
UNITDIR ?= $(PREFIX)/lib/systemd/system

CFLAGS ?= -O2 -g
INSTALL ?= install
PKG_CONFIG ?= pkg-config
TIC ?= tic

# The optional libraries, each with the one file that uses it. A build that leaves a library out
# takes the file of the same name from without/ instead.
LIBRARIES := PNG JPEG EXIF NETPBM PIXBUF PANGO FRIBIDI UNISTRING ZLIB
PNG_SOURCE := picture/png.c
JPEG_SOURCE := picture/jpeg.c
EXIF_SOURCE := picture/exif.c
NETPBM_SOURCE := picture/pnm.c
PIXBUF_SOURCE := picture/pixbuf.c
PANGO_SOURCE := text/pango.c
FRIBIDI_SOURCE := text/bidi.c
UNISTRING_SOURCE := text/unistring.c
ZLIB_SOURCE := text/gzip.c

# WITH_PNG and the like are yes, no or auto, and default to WITH_ALL. They are not taken from the
# environment, where another project's variable of the same name could take a feature away.
WITH_ALL := auto
$(foreach name,$(LIBRARIES) TERMINFO,$(eval WITH_$(name) := $(WITH_ALL)))

# This file sets LEFT_OUT, LIBRARY_INCLUDES and LIBRARY_LIBS.
ifneq ($(filter-out clean uninstall,$(or $(MAKECMDGOALS),all)),)
include $(O)/libraries.found
endif

UNUSED_SOURCES := $(foreach name,$(LEFT_OUT),$($(name)_SOURCE))
SOURCES := $(filter-out without/% $(UNUSED_SOURCES),$(wildcard *.c */*.c */*/*.c))
SOURCES += $(addprefix without/,$(notdir $(UNUSED_SOURCES)))

LCDCTL_FLAGS := -std=gnu11 -Wall -Wextra -Wno-unused-parameter -Wmissing-prototypes -Wshadow \
	-D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -iquote . -iquote $(O)
LCDCTL_LIBS := $(LIBRARY_LIBS) -ldl -lm
VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' ../../debian/changelog)
COMMANDS := $(sort $(patsubst commands/%.c,%_command,$(wildcard commands/*.c)))
OBJECTS := $(patsubst %.c,$(O)/%.o,$(sort $(SOURCES)))
# The text driver's character tables are built in too: see text/charset.h.
CHARSET := ../../drivers/textlcd/charset
OBJECTS += $(patsubst $(CHARSET)/%.c,$(O)/charset/%.o,$(sort $(wildcard $(CHARSET)/*.c)))
DEPENDENCIES := $(join $(dir $(OBJECTS)),$(patsubst %,.%.d,$(notdir $(OBJECTS))))
UNIT_SOURCES := $(wildcard systemd/*.service systemd/*.service.in)
UNITS := $(notdir $(UNIT_SOURCES:.in=))

.PHONY: all install install-terminfo uninstall clean FORCE
all: $(O)/lcdctl

# "lcdctl run" looks for its terminfo entry beside the program or in share/, so this path is fixed.
TERMINFO_ENTRY := terminfo/t/textlcd
ifeq ($(WITH_TERMINFO),auto)
override WITH_TERMINFO := $(if $(shell command -v $(TIC)),yes,no)
endif
ifneq ($(WITH_TERMINFO),no)
all: $(O)/$(TERMINFO_ENTRY)
install: install-terminfo
endif

$(O)/$(TERMINFO_ENTRY): textlcd.terminfo
	@mkdir -p $(@D)
	$(TIC) -o $(O)/terminfo $<

install-terminfo: $(O)/$(TERMINFO_ENTRY)
	$(INSTALL) -D -m 644 $< $(DESTDIR)$(PREFIX)/share/$(TERMINFO_ENTRY)

$(O)/lcdctl: $(OBJECTS) $(O)/libraries.found
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(OBJECTS) $(LCDCTL_LIBS) $(LDLIBS)

COMPILE = $(CC) $(LCDCTL_FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -MF $(@D)/.$(@F).d -c -o $@ $<

$(O)/%.o: %.c | $(O)/build.h
	@mkdir -p $(@D)
	$(COMPILE)

$(O)/charset/%.o: $(CHARSET)/%.c
	@mkdir -p $(@D)
	$(COMPILE) -include text/charset.h -Itext/shim -Wno-sign-compare

$(foreach name,$(LIBRARIES),$(O)/$($(name)_SOURCE:.c=.o)): LCDCTL_FLAGS += $(LIBRARY_INCLUDES)

-include $(DEPENDENCIES)

# Rewritten only if it differs: "make install PREFIX=..." after "make" must not keep the old folder.
BUILD_H = { printf 'extern const struct command %s;\n' $(COMMANDS); \
	printf '\#define %s\n' 'COMMANDS $(COMMANDS:%=&%,)' 'VERSION "$(VERSION)"' \
		'FONT_DIR "$(FONTDIR)"' 'PREFIX "$(PREFIX)"'; }
$(O)/build.h: FORCE
	@mkdir -p $(@D)
	@$(BUILD_H) | cmp -s - $@ || $(BUILD_H) >$@

# Every run looks for the libraries again. make starts over if this file changes, so the second
# pass leaves it alone.
ifndef MAKE_RESTARTS
export CC CPPFLAGS CFLAGS LDFLAGS PKG_CONFIG
$(O)/libraries.found: FORCE
	@mkdir -p $(@D)
	@found=$$(./find-libraries $(foreach name,$(LIBRARIES),'$(name)=$(WITH_$(name))')) && \
		{ echo "$$found" | cmp -s - $@ || echo "$$found" >$@; }
endif

# A unit that has to name lcdctl is written as NAME.service.in, with @BINDIR@ for its folder.
install: $(O)/lcdctl
	$(INSTALL) -D -m 755 $< $(DESTDIR)$(BINDIR)/lcdctl
	$(INSTALL) -D -m 644 lcdctl.1 $(DESTDIR)$(MANDIR)/man1/lcdctl.1
	$(INSTALL) -D -m 644 completion.bash $(DESTDIR)$(COMPLETIONDIR)/lcdctl
	for source in $(UNIT_SOURCES); do \
		unit=$(DESTDIR)$(UNITDIR)/$$(basename $$source .in); \
		$(INSTALL) -D -m 644 $$source $$unit && sed -i 's|@BINDIR@|$(BINDIR)|g' $$unit || exit; \
	done

uninstall:
	DESTDIR=$(DESTDIR) ../install/units disable $(UNITS)
	$(RM) $(DESTDIR)$(BINDIR)/lcdctl $(DESTDIR)$(MANDIR)/man1/lcdctl.1 \
		$(DESTDIR)$(COMPLETIONDIR)/lcdctl $(UNITS:%=$(DESTDIR)$(UNITDIR)/%) \
		$(DESTDIR)$(PREFIX)/share/$(TERMINFO_ENTRY)

clean:
	$(RM) $(O)/lcdctl $(OBJECTS) $(DEPENDENCIES) $(O)/build.h $(O)/libraries.found
	$(RM) $(O)/without/*.o $(O)/without/.*.d $(O)/$(TERMINFO_ENTRY)

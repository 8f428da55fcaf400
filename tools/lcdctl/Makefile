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

LCDCTL_FLAGS := -std=gnu11 -Wall -Wextra -Wno-unused-parameter -Wmissing-prototypes -Wshadow \
	-D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -iquote . -iquote $(O)
LCDCTL_LIBS := -lpng -ljpeg -lexif -lnetpbm -lz -ldl -lm
VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' ../../debian/changelog)
COMMANDS := $(sort $(patsubst commands/%.c,%_command,$(wildcard commands/*.c)))
OBJECTS := $(patsubst %.c,$(O)/%.o,$(sort $(wildcard *.c */*.c */*/*.c)))
# The text driver's character tables are built in too: see text/charset.h.
CHARSET := ../../drivers/textlcd/charset
OBJECTS += $(patsubst $(CHARSET)/%.c,$(O)/charset/%.o,$(sort $(wildcard $(CHARSET)/*.c)))
DEPENDENCIES := $(join $(dir $(OBJECTS)),$(patsubst %,.%.d,$(notdir $(OBJECTS))))
UNIT_SOURCES := $(wildcard systemd/*.service systemd/*.service.in)
UNITS := $(notdir $(UNIT_SOURCES:.in=))

.PHONY: all install uninstall clean FORCE
all: $(O)/lcdctl

$(O)/lcdctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LCDCTL_LIBS) $(LDLIBS)

COMPILE = $(CC) $(LCDCTL_FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -MF $(@D)/.$(@F).d -c -o $@ $<

$(O)/%.o: %.c | $(O)/build.h
	@mkdir -p $(@D)
	$(COMPILE)

$(O)/charset/%.o: $(CHARSET)/%.c
	@mkdir -p $(@D)
	$(COMPILE) -include text/charset.h -Itext/shim -Wno-sign-compare

# These libraries are loaded on demand, so only their headers are needed. Each has one user.
headers_of = $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags-only-I $(1)))
$(O)/picture/pixbuf.o: LCDCTL_FLAGS += $(call headers_of,gdk-pixbuf-2.0)
$(O)/text/pango.o: LCDCTL_FLAGS += $(call headers_of,pangoft2)

-include $(DEPENDENCIES)

# Rewritten only if it differs: "make install PREFIX=..." after "make" must not keep the old folder.
BUILD_H = { printf 'extern const struct command %s;\n' $(COMMANDS); \
	printf '\#define %s\n' 'COMMANDS $(COMMANDS:%=&%,)' 'VERSION "$(VERSION)"' \
		'FONT_DIR "$(FONTDIR)"' 'PREFIX "$(PREFIX)"'; }
$(O)/build.h: FORCE
	@mkdir -p $(@D)
	@$(BUILD_H) | cmp -s - $@ || $(BUILD_H) >$@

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
		$(DESTDIR)$(COMPLETIONDIR)/lcdctl $(UNITS:%=$(DESTDIR)$(UNITDIR)/%)

clean:
	$(RM) $(O)/lcdctl $(OBJECTS) $(DEPENDENCIES) $(O)/build.h

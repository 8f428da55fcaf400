# SPDX-License-Identifier: GPL-2.0-only

.PHONY: install uninstall deb

install:
	@tools/install/install

uninstall:
	@tools/install/install --remove

deb:
	@tools/install/build-deb

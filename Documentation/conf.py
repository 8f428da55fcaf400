# SPDX-License-Identifier: GPL-2.0-only
"""Sphinx's settings for the manual."""

project = "bolymin-lcd"
author = "The bolymin-lcd project"
highlight_language = "none"
html_show_copyright = False
html_theme_options = {"page_width": "1100px"}
# A command's two hyphens must stay two hyphens.
smartquotes = False

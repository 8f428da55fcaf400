# SPDX-License-Identifier: GPL-2.0-only
"""Runs each test_ function, or those that are named, in an empty folder, and prints TAP."""

import os
import sys
import tempfile
import traceback

import completion
import fonts
import layout
import libraries
import limits
import messages
import pictures
import terminal
import text

modules = pictures, limits, text, terminal, layout, fonts, messages, completion, libraries
tests = [(name[len("test_"):], test) for module in modules
         for name, test in vars(module).items()
         if name.startswith("test_") and (name[len("test_"):] in sys.argv or len(sys.argv) == 1)]
failed = False

print(f"1..{len(tests)}")
for number, (name, test) in enumerate(tests, 1):
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        try:
            test()
            print(f"ok {number} {name}", flush=True)
        except Exception:
            failed = True
            print("# " + traceback.format_exc().rstrip().replace("\n", "\n# "))
            print(f"not ok {number} {name}", flush=True)
sys.exit(failed)

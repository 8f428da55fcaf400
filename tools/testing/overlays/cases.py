# SPDX-License-Identifier: GPL-2.0-only
"""Reads cases.txt and released.txt, and builds and describes the tree of a case."""

import json
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

import devicetree
import overlay
from devicetree import CELL_BYTES, Node

HERE = Path(__file__).resolve().parent
DTS = HERE.parents[2] / "dts"
STRINGS = ("compatible", "status", "character-rom", "regulator-name", "label",
           "on-shutdown", "greeting")
# A property whose name has one of these endings holds phandles, in entries of this many cells.
ENTRY_CELLS = {"gpios": 3, "gpio": 3, "pwms": 4, "-supply": 1, "backlight": 1}
WORK = tempfile.TemporaryDirectory()
BUSES = [f"i2c{number}" for number in range(7)]

# For each dtoverlay= line, the overlay's name followed by its parameters.
Lines = list[list[str]]


@dataclass
class Case:
    overlays: Lines = field(default_factory=list)
    expected: list[str] = field(default_factory=list)


def read(name: str = "cases.txt") -> list[Case]:
    found = []
    for block in (HERE / name).read_text().split("\n\n")[1:]:
        case = Case()
        for line in block.splitlines():
            command, _, words = line.partition("=")
            if command == "dtoverlay":
                case.overlays.append(words.split(","))
            elif command == "dtparam":
                case.overlays[-1] += words.split(",")
            else:
                case.expected.append(line.strip())
        found.append(case)
    return found


def module_table() -> Lines:
    """The lines in the manual's table of modules."""
    page = (DTS.parent / "Documentation/modules.rst").read_text()
    return [line.split(",") for line in re.findall(r"``dtoverlay=(.*?)``", page, re.DOTALL)]


def overlay_names() -> list[str]:
    return sorted(path.name.removesuffix("-overlay.dts")
                  for path in DTS.glob("*-overlay.dts"))


def dtbo(name: str) -> Path:
    return DTS / f"{name}.dtbo"


def parameters(name: str) -> set[str]:
    return set(devicetree.load(dtbo(name)).at("/__overrides__").props)


def compile_source(name: str, source: str) -> Path:
    blob = Path(WORK.name) / name
    subprocess.run(["dtc", "-@", "-Wno-unit_address_vs_reg", "-i", HERE, "-o", blob],
                   input=source, text=True, check=True)
    return blob


@cache
def small_pi(name: str = "pi") -> Path:
    """The blob of pi.dts or pi5.dts."""
    return compile_source(f"{name}.dtb", (HERE / f"{name}.dts").read_text())


def merged(overlays: Lines, base: Path | None = None) -> Node:
    tree = devicetree.load(base or small_pi())
    for name, *parameters in overlays:
        overlay.apply(tree, devicetree.load(dtbo(name)), parameters)
    return tree


def describe(tree: Node, node: Node, prop: str) -> str:
    if prop in STRINGS:
        words = [json.dumps(text) for text in node.strings(prop)]
    else:
        words = [str(node.cell(prop, at))
                 for at in range(0, len(node.props[prop]), CELL_BYTES)]
    for ending, size in ENTRY_CELLS.items():
        if prop.endswith(ending):
            for index in range(0, len(words), size):
                provider = tree.with_phandle(int(words[index]))
                words[index] = f"&{provider.name if provider else '?'}"
    return f"{prop} = {' '.join(words)}" if words else prop


def additions(tree: Node, base: Node | None = None) -> list[str]:
    """What the tree has and its base has not, in the form of cases.txt."""
    before = dict((base or merged([])).walk())
    lines = []
    for path, node in sorted(tree.walk(), key=lambda entry: entry[0]):
        old = before[path].props if path in before else {}
        new = [prop for prop in sorted(node.props)
               if prop != "phandle" and old.get(prop) != node.props[prop]]
        if new and path != "/__symbols__":
            lines += [path, *(describe(tree, node, prop) for prop in new)]
    return lines


def save_all(folder: Path) -> None:
    defaults = [Case([[name]]) for name in overlay_names()]
    modules = [Case([line]) for line in module_table()]
    for number, case in enumerate([*defaults, *modules, *read()]):
        devicetree.save(merged(case.overlays), folder / f"case-{number}.dtb")


if __name__ == "__main__":
    save_all(Path(sys.argv[1]))

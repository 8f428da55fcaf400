# SPDX-License-Identifier: GPL-2.0-only
"""Checks of what the overlays do to a board's tree, with our loader and with real ones."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import cases
import devicetree
from cases import BUSES, Lines
from devicetree import Node
from loaders import Dtmerge, Imitation, Steps

Problems = Iterator[str]

# Values that a user might give to any parameter. Many of them must be refused.
ODD_VALUES = ("", "0", "2", "010", "09", "0X3F", "-1", "4294967301", "off", "OFF", "up",
              "text", "1.5", "/i2c@3")
# More of them, for the one parameter that takes free text.
ODD_GREETINGS = (" two words ", "a=b", "a,b", '"quoted"', "Grüße", r"\n\\n\t\a\b\f\r\v\'\"",
                 r"\x2c\xC3\xa9", r"\x2", r"\xzz", r"\101\7\08", r"\400", r"\e", "end\\")

# The two mistakes that an overlay can make and still satisfy a lenient loader.
FAULTY_OVERLAY = """/dts-v1/; /plugin/;
/ {
    fragment@0 { target = <&gpio>; __dormant__ { }; };
    fragment@1 { target-path = "/"; __dormant__ { soc { label: i2c@7e205000 { }; }; }; };
    __overrides__ { path = <0>, "-0"; relabel = <0>, "+1"; };
};"""


def steps(lines: Lines) -> Steps:
    return [(cases.dtbo(name), parameters) for name, *parameters in lines]


def title(lines: Lines) -> str:
    return " ".join(",".join(words) for words in lines)


def bus_choices(board: Node) -> list[str]:
    path = board.at("/__symbols__").strings("i2c1")[0]
    return [*BUSES, "i2c-path=i2c1", f"i2c-path={path}"]


def valid_lines(name: str, board: Node) -> Iterator[Lines]:
    """Every parameter of the overlay by itself, then its cases and its modules' lines."""
    all_cases = [*cases.read(), *cases.read("released.txt")]
    words = {word for case in all_cases for line in case.overlays if line[0] == name
             for word in line[1:]}
    yield [[name]]
    yield from ([[name, word]] for word in sorted(words))
    if "i2c-path" in cases.parameters(name):
        for bus in bus_choices(board):
            yield [[name, bus]]
            yield [[name, bus, "baudrate=40000"]]
            yield [[name, "baudrate=40000", "i2c0", bus]]
    yield from (case.overlays for case in all_cases if case.overlays[0][0] == name)
    yield from ([line] for line in cases.module_table() if line[0] == name)


def odd_lines(name: str) -> Iterator[Lines]:
    yield [[name, "no_such_parameter"]]
    for parameter in sorted(cases.parameters(name)):
        yield [[name, parameter]]
        yield from ([[name, f"{parameter}={value}"]] for value in ODD_VALUES)
    if "greeting" in cases.parameters(name):
        yield from ([[name, f"greeting={text}"]] for text in ODD_GREETINGS)


def has_the_buses(board: Node, lines: Lines) -> bool:
    """Bus 1 is reached by its label, and the others by aliases that a model may lack."""
    aliases = board.at("/aliases").props
    for line in lines:
        buses = [word for word in line if word in BUSES or word.startswith("i2c-path=")]
        if not buses or buses[-1] == "i2c1":
            continue
        target = buses[-1].removeprefix("i2c-path=")
        if not target.startswith("/") and target not in aliases:
            return False
    return True


def phandles(tree: Node) -> dict[str, bytes]:
    return {path: node.props["phandle"] for path, node in tree.walk() if "phandle" in node.props}


def damage(board: Node, tree: Node) -> Problems:
    """The board's phandles must be unchanged, and each one that the overlay uses must exist."""
    after = phandles(tree)
    for path, phandle in phandles(board).items():
        if after.get(path) != phandle:
            yield f"the phandle of {path} has changed"
    for phandle, count in Counter(after.values()).items():
        if count > 1:
            yield f"{count} nodes have the phandle 0x{phandle.hex()}"
    yield from (f"dangling: {line}" for line in cases.additions(tree, board) if "&?" in line)


def disagreement(real: Node | None, ours: Node | None) -> Problems:
    if not real or not ours:
        if real or ours:
            yield f"only {'our imitation' if real else 'dtmerge'} refuses it"
        return
    real_nodes = {path: node.props for path, node in real.walk()}
    our_nodes = {path: node.props for path, node in ours.walk()}
    for path in sorted({*real_nodes, *our_nodes}):
        if real_nodes.get(path) != our_nodes.get(path):
            yield f"dtmerge and our imitation differ in {path}"


def merges_without_damage(name: str, board_blob: Path, real: Dtmerge | None = None) -> Problems:
    """With a real loader, judges its result and compares our imitation's with it."""
    board = devicetree.load(board_blob)
    imitation = real.imitation() if real else Imitation()
    for lines in valid_lines(name, board):
        ours = imitation.merge(board_blob, steps(lines))
        tree = real.merge(board_blob, steps(lines)) if real else ours
        problems = list(disagreement(tree, ours)) if real else []
        if bool(tree) != has_the_buses(board, lines):
            problems.append("merges without its bus" if tree else "is refused")
        if tree:
            problems += damage(board, tree)
        yield from (f"{title(lines)}: {problem}" for problem in problems)


def odd_values_are_taken_alike(name: str, real: Dtmerge) -> Problems:
    imitation = real.imitation()
    for lines in odd_lines(name):
        tree = real.merge(cases.small_pi(), steps(lines))
        ours = imitation.merge(cases.small_pi(), steps(lines))
        yield from (f"{title(lines)}: {problem}" for problem in disagreement(tree, ours))


def faults_are_caught() -> Problems:
    """Where no real loader is installed, only this shows that ours is strict enough."""
    blob = cases.compile_source("faulty.dtbo", FAULTY_OVERLAY)
    if Imitation().merge(cases.small_pi(), [(blob, ["path=/i2c@1"])]):
        yield "a parameter that switches a fragment takes a string"
    tree = Imitation().merge(cases.small_pi(), [(blob, ["relabel"])])
    if not tree or not list(damage(cases.merged([]), tree)):
        yield "a label on a node of the board does no damage"

# SPDX-License-Identifier: GPL-2.0-only
"""Our imitation of Raspberry Pi's overlay loader, for where the real one is absent.

It works in the real loader's order: resolve every label, apply the parameters,
merge the fragments that target the overlay itself, then merge the others. It
refuses what the real one refuses, with LookupError or ValueError. boards.py
compares the two.

It understands only the forms of __overrides__ that dts/ uses, and it does not
pass a parameter that the overlay lacks on to the board's tree.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from devicetree import CELL_BYTES, Node

ACTIVE = "__overlay__"
DORMANT = "__dormant__"
WORDS = {"y": 1, "yes": 1, "on": 1, "true": 1, "down": 1, "up": 2,
         "n": 0, "no": 0, "off": 0, "false": 0, "": 0}
# Numbers are written as in C.
BASES = {r"0[xX][\da-fA-F]+": 16, r"0[0-7]*": 8, r"[1-9]\d*": 10}
CELL_MASK = (1 << 32) - 1
TARGET = re.compile(r"(?P<prop>[\w,-]+)(?::(?P<offset>\d+)|(?P<flag>[?!]))?"
                    r"(?:=(?P<literal>.*)|\{(?P<table>.+)\})?")
SWITCHES = re.compile(r"([-+=!]\d+)+")
# One of C's escapes, or a backslash alone if it starts none.
ESCAPE = re.compile(rb"\\(?:[abfnrtv\\'\"]|x[\da-fA-F]{2}|[0-7]{1,3})?")


@dataclass
class Target:
    """One thing that a parameter sets."""

    node: Node
    prop: str
    offset: int | None
    flag: str | None
    literal: str | None
    table: str | None


@dataclass
class Switch:
    """One fragment that a parameter enables or disables."""

    fragment: Node
    rule: str


def effects(overlay: Node, parameter: str) -> Iterator[Target | Switch]:
    overrides = overlay.at("/__overrides__")
    if parameter not in overrides.props:
        raise LookupError(f"unknown parameter {parameter}")
    data = overrides.props[parameter]
    start = 0
    while start < len(data):
        phandle = overrides.cell(parameter, start)
        end = data.index(b"\0", start + CELL_BYTES)
        text = data[start + CELL_BYTES:end].decode()
        start = end + 1
        node = overlay.with_phandle(phandle)
        match = TARGET.fullmatch(text)
        if phandle == 0 and SWITCHES.fullmatch(text):
            for rule, number in re.findall(r"(\D)(\d+)", text):
                yield Switch(overlay.at(f"/fragment@{number}"), rule)
        elif node and match:
            offset = int(match["offset"]) if match["offset"] else None
            literal = match["literal"]
            if literal == "" and offset is not None:
                literal = str(overrides.cell(parameter, start))
                start += CELL_BYTES
            yield Target(node, match["prop"], offset, match["flag"], literal,
                         match["table"])
        else:
            raise ValueError(f'{parameter}: cannot understand "{text}"')


def parse(value: str) -> int | None:
    for pattern, base in BASES.items():
        if re.fullmatch(f"[-+]?{pattern}", value):
            return int(value, base)
    return WORDS.get(value)


def integer(value: str) -> int:
    number = parse(value)
    if number is None:
        raise ValueError(f'"{value}" is not a number')
    return number


def look_up(table: str, key: str) -> str:
    """Keys are compared as text, so 0x3f, 0x3F and 63 are three keys."""
    entries = dict(entry.split("=") for entry in table.split(","))
    if key not in entries and "" not in entries:
        raise LookupError(f'"{key}" is not one of {", ".join(entries)}')
    return entries[key if key in entries else ""]


def unescape(value: str) -> bytes:
    def expand(escape: re.Match[bytes]) -> bytes:
        # A backslash alone, or an octal number above 255, raises a ValueError here.
        return escape[0].decode("unicode_escape").encode("latin-1")

    return ESCAPE.sub(expand, value.encode())


def flip(switch: Switch, value: str, text_is_true: bool) -> None:
    """The value must be a number even for the rules that ignore it."""
    true = parse(value) != 0 if text_is_true else integer(value) != 0
    active = {"+": True, "-": False, "=": true, "!": not true}[switch.rule]
    switch.fragment.children[0].name = ACTIVE if active else DORMANT


def assign(target: Target, value: str) -> None:
    node, prop = target.node, target.prop
    if target.table:
        value = look_up(target.table, value)
    value = target.literal or value
    if target.offset is not None:
        cell = integer(value) & CELL_MASK
        node.set_cell(prop, target.offset, cell)
        if prop == "reg":
            node.name = f"{node.name.split('@')[0]}@{cell:x}"
    elif target.flag:
        node.props.pop(prop, None)
        if bool(integer(value)) == (target.flag == "?"):
            node.props[prop] = b""
    elif prop == "name":
        node.name = value
    else:
        node.props[prop] = unescape(value) + b"\0"


def resolve(base: Node, overlay: Node) -> None:
    """Moves the overlay's phandles above the base's, and fills in labels."""
    shift = max((node.cell("phandle") for _, node in base.walk()
                 if "phandle" in node.props), default=0)
    for _, node in overlay.walk():
        if "phandle" in node.props:
            node.set_cell("phandle", 0, node.cell("phandle") + shift)
    local = overlay.child("__local_fixups__") or Node("")
    for path, uses in local.walk():
        node = overlay.at(path)
        for prop, offsets in uses.props.items():
            for index in range(0, len(offsets), CELL_BYTES):
                at = uses.cell(prop, index)
                node.set_cell(prop, at, node.cell(prop, at) + shift)
    symbols = base.at("/__symbols__")
    fixups = overlay.at("/__fixups__")
    for label in fixups.props:
        if label not in symbols.props:
            raise LookupError(f"the base tree has no label {label}")
        phandle = base.at(symbols.strings(label)[0]).cell("phandle")
        for use in fixups.strings(label):
            path, prop, offset = use.split(":")
            overlay.at(path).set_cell(prop, int(offset), phandle)


def merge(target: Node, source: Node) -> None:
    target.props.update(source.props)
    for child in source.children:
        existing = target.child(child.name)
        if existing:
            merge(existing, child)
        else:
            target.children.append(child)


def merge_fragment(target: Node, fragment: Node) -> None:
    """Only the top node's phandle is left out: one further down replaces the target's."""
    body = fragment.at(ACTIVE)
    props = {name: value for name, value in body.props.items() if name != "phandle"}
    merge(target, Node(ACTIVE, props, body.children))


def target_in_overlay(overlay: Node, fragment: Node) -> Node | None:
    if "target-path" in fragment.props:
        return None
    return overlay.with_phandle(fragment.cell("target"))


def target_in_base(base: Node, fragment: Node) -> Node:
    if "target-path" not in fragment.props:
        target = base.with_phandle(fragment.cell("target"))
        if not target:
            raise LookupError(f"{fragment.name} has no target")
        return target
    path = fragment.strings("target-path")[0]
    if not path.startswith("/"):
        alias, slash, rest = path.partition("/")
        aliases = base.child("aliases")
        if not aliases or alias not in aliases.props:
            raise LookupError(f"the base tree has no alias {alias}")
        path = aliases.strings(alias)[0] + slash + rest
    return base.at(path)


def apply(base: Node, overlay: Node, parameters: list[str], text_is_true: bool = False) -> None:
    """Merges the overlay into base.

    Loaders since May 2026 take any text as "true" for a parameter that switches a
    fragment. text_is_true imitates those; the default is the older, stricter kind.
    """
    resolve(base, overlay)
    for parameter in parameters:
        name, equals, value = parameter.partition("=")
        value = value if equals else "true"
        for effect in list(effects(overlay, name)):
            if isinstance(effect, Switch):
                flip(effect, value, text_is_true)
            else:
                assign(effect, value)

    for_base = []
    for fragment in overlay.children:
        if not fragment.name.startswith("fragment@") or not fragment.child(ACTIVE):
            continue
        if target := target_in_overlay(overlay, fragment):
            merge_fragment(target, fragment)
        else:
            for_base.append(fragment)
    for fragment in for_base:
        merge_fragment(target_in_base(base, fragment), fragment)

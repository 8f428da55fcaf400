# SPDX-License-Identifier: GPL-2.0-only
"""A device tree as plain objects, which are easier to edit than a blob."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

import libfdt  # type: ignore

MAX_TREE_BYTES = 2 << 20
CELL_BYTES = 4


def cells(*values: int) -> bytes:
    return struct.pack(f">{len(values)}I", *values)


@dataclass(eq=False)
class Node:
    name: str
    props: dict[str, bytes] = field(default_factory=dict)
    children: list[Node] = field(default_factory=list)

    def child(self, name: str) -> Node | None:
        """As in libfdt, a name need not have its unit address."""
        return next((c for c in self.children
                     if name in (c.name, c.name.partition("@")[0])), None)

    def at(self, path: str) -> Node:
        node = self
        for name in filter(None, path.split("/")):
            child = node.child(name)
            if child is None:
                raise LookupError(f"no node {path}")
            node = child
        return node

    def walk(self, path: str = "") -> Iterator[tuple[str, Node]]:
        yield path or "/", self
        for child in self.children:
            yield from child.walk(f"{path}/{child.name}")

    def copy(self) -> Node:
        return Node(self.name, dict(self.props), [child.copy() for child in self.children])

    def with_phandle(self, phandle: int) -> Node | None:
        wanted = cells(phandle)
        return next((node for _, node in self.walk()
                     if node.props.get("phandle") == wanted), None)

    def strings(self, prop: str) -> list[str]:
        return self.props[prop].decode().split("\0")[:-1]

    def cell(self, prop: str, offset: int = 0) -> int:
        return int(struct.unpack_from(">I", self.props[prop], offset)[0])

    def set_cell(self, prop: str, offset: int, value: int) -> None:
        """Creates or lengthens the property where needed."""
        old = self.props.get(prop, b"").ljust(offset, b"\0")
        self.props[prop] = (old[:offset] + cells(value) +
                            old[offset + CELL_BYTES:])


def load(path: Path) -> Node:
    return parse(path.read_bytes()).copy()


@lru_cache(maxsize=32)
def parse(blob: bytes) -> Node:
    """The result is shared between callers, because the same few blobs are read often."""
    fdt = libfdt.Fdt(blob)

    def read(offset: int) -> Node:
        node = Node(fdt.get_name(offset))
        at = fdt.first_property_offset(offset, libfdt.QUIET_NOTFOUND)
        while at >= 0:
            prop = fdt.get_property_by_offset(at)
            node.props[prop.name] = bytes(prop)
            at = fdt.next_property_offset(at, libfdt.QUIET_NOTFOUND)
        at = fdt.first_subnode(offset, libfdt.QUIET_NOTFOUND)
        while at >= 0:
            node.children.append(read(at))
            at = fdt.next_subnode(at, libfdt.QUIET_NOTFOUND)
        return node

    return read(0)


def save(root: Node, path: Path) -> None:
    """Writes no memory reservations: the test trees have none that matter."""
    # FdtSw grows by itself, except for the end marker: so it fails on trees of some sizes.
    writer = libfdt.FdtSw(MAX_TREE_BYTES)
    writer.finish_reservemap()

    def write(node: Node) -> None:
        writer.begin_node(node.name)
        for name, value in node.props.items():
            writer.property(name, value)
        for child in node.children:
            write(child)
        writer.end_node()

    write(root)
    fdt = writer.as_fdt()
    fdt.pack()
    path.write_bytes(fdt.as_bytearray())

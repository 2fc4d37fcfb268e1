"""A text as a tree in which every value knows when it began and when it was finished.

A position is a count of characters that have arrived.
"""

import re
import sys
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Literal

from partial_stream import Parser
from partial_stream.scanner import LITERALS, InvalidJson, PastLimit, Scanner, TextScanner, number
from partial_stream.surrogates import SURROGATE
from partial_stream.values import Json

NEVER = sys.maxsize
EXACT_INTEGERS = 2**53
_DOUBLE_DIGITS = 15

NodeType = Literal["string", "number", "literal", "array", "object"]


@dataclass(slots=True, eq=False)
class Node:
    type: NodeType
    start: int  # the position with its first character
    end: int = NEVER  # the position at which it is finished
    value: Json = None  # once it is finished
    text: str = ""  # a string as decoded; a number or literal as written
    arrivals: list[int] = field(default_factory=list)  # of each character of `text`
    members: list["Member"] = field(default_factory=list)

    def text_at(self, position: int) -> str:
        return self.text[: bisect_right(self.arrivals, position)]

    def overflows(self, position: int) -> bool:
        """True for a number whose text so far is past the limits (LIM-2)."""
        return self.type == "number" and numeral(self.text_at(position)) is None

    def refinements(self) -> Iterator[int]:
        """Yields the positions of the digits that are too small to change the number as a double (JSON-3)."""
        mantissa = re.split("[eE]", self.text)[0] if self.type == "number" else ""
        for at in range(_DOUBLE_DIGITS, len(mantissa)):
            before, after = numerals(self.text)[at - 1 : at + 1]
            if mantissa[at] not in ".0" and before == after:
                yield self.arrivals[at]


@dataclass(slots=True, eq=False)
class Member:
    key: str | int
    start: int  # the position with its key's closing quote, or with an element's first character
    node: Node | None = None


class Outline:
    """The scanner's sink. A surrogate with no partner is read as U+FFFD (JSON-6)."""

    def __init__(self, text: str, is_raw: bool, is_whole: bool) -> None:
        self.root: Node | None = None
        self.bad_at: int | None = None  # the position with the first character that cannot go on
        self.cut_short = False
        self.has_lone_surrogate = False
        self.passes_limit = False
        self.depth = 0
        self._open: list[Node] = []
        self._leaf: Node | None = None
        self._position = 0

        if is_raw:  # its string has begun before any text comes (IN-4)
            self.grow("")
        scanner = (TextScanner if is_raw else Scanner)(self)
        try:
            for char in text:
                self._position += 1
                scanner.feed(char)
            self._position += 1
            if is_whole:
                scanner.end()
            else:
                self.bad_at = self._position
        except InvalidJson as error:
            self.passes_limit = isinstance(error, PastLimit)
            if self._position <= len(text):
                self.bad_at = self._position
            else:
                self.cut_short = True

    def nodes(self) -> Iterator[Node]:
        waiting = [self.root]
        while waiting:
            if node := waiting.pop():
                yield node
                waiting += [member.node for member in node.members]

    @property
    def has_big_integer(self) -> bool:
        """True if any number, or a prefix of one, is an integer that a double cannot hold."""
        integers = (
            re.split("[.eE]", node.text)[0].lstrip("-") for node in self.nodes() if node.type == "number"
        )
        return any(len(digits) > 16 or int(digits or 0) > EXACT_INTEGERS for digits in integers)

    @cached_property
    def overflows_at(self) -> int | None:
        """If the text fails in a number that is past the limits, the position at which it passed them."""
        leaf = self._leaf
        if leaf is None or not leaf.overflows(NEVER):
            return None
        return leaf.arrivals[bisect_left(leaf.arrivals, True, key=leaf.overflows)]

    def open(self, container: Json) -> None:
        self._open.append(self._begin("array" if isinstance(container, list) else "object"))
        self.depth = max(self.depth, len(self._open))

    def close(self) -> None:
        node = self._open.pop()
        pairs = [(member.key, member.node.value) for member in node.members if member.node]
        node.value = dict(pairs) if node.type == "object" else [value for _, value in pairs]
        node.end = self._position

    def name(self, key: str) -> None:
        self._open[-1].members.append(Member(self._scrub(key), self._position))

    def grow(self, piece: str) -> None:
        self._extend("string", self._scrub(piece))

    def guess(self, text: str) -> None:
        self._extend("literal" if text[0] in LITERALS else "number", text[-1])

    def finish_string(self, rest: str) -> None:
        self.finish(self._extend("string", self._scrub(rest)).text)

    def finish(self, value: Json) -> None:
        assert self._leaf
        if self._leaf.type == "literal":  # the scanner tells of every letter but the last
            self._extend("literal", LITERALS[self._leaf.text[0]][0][-1])
        self._leaf.value, self._leaf.end, self._leaf = value, self._position, None

    def _extend(self, type: NodeType, text: str) -> Node:
        leaf = self._leaf = self._leaf or self._begin(type)
        leaf.text += text
        leaf.arrivals += [self._position] * len(text)
        return leaf

    def _begin(self, type: NodeType) -> Node:
        node = Node(type, self._position)
        if not self._open:
            self.root = node
        elif (parent := self._open[-1]).type == "array":
            parent.members.append(Member(len(parent.members), self._position, node))
        else:
            parent.members[-1].node = node
        return node

    def _scrub(self, text: str) -> str:
        text, found = SURROGATE.subn("\ufffd", text)
        self.has_lone_surrogate |= bool(found)
        return text


def numeral(text: str) -> int | float | None:
    """Returns the view of an unfinished number: 0 for a lone minus, and None if it is past the limits."""
    try:
        return number(text.rstrip(".eE+-") or "0")
    except InvalidJson:
        return None


@lru_cache(maxsize=8)  # a number may have thousands of digits
def numerals(text: str) -> list[int | float | None]:
    """Returns the view of a number after each of its characters."""
    return [numeral(text[:length]) for length in range(1, len(text) + 1)]


@lru_cache(maxsize=32)
def outline(text: str, is_raw: bool = False, is_whole: bool = True) -> Outline:
    """Returns the structure of a JSON text. `is_whole` is false if ill-formed UTF-8 follows the text."""
    return Outline(text, is_raw, is_whole)


def is_left_open(root: Node | None, path: list[str]) -> bool:
    """True if the path exists only under a later duplicate of a key. The spec leaves that open (ENT-2)."""
    node = root
    for token in path:
        node = node and next((member.node for member in node.members if str(member.key) == token), None)
    return node is not find(root, path)


def find(node: Node | None, path: list[str]) -> Node | None:
    """The first value at a path (ENT-2)."""
    if node is None or not path:
        return node
    found = (find(member.node, path[1:]) for member in node.members if str(member.key) == path[0])
    return next(filter(None, found), None)


def first_bad(text: str) -> int | None:
    """Returns the offset of the first character that makes the text invalid. It is fast for a valid text."""
    if not any(envelope["status"] == "ERROR" for envelope in Parser("ALL-TOGETHER").feed(text)):
        return None
    return (outline(text).bad_at or 1) - 1

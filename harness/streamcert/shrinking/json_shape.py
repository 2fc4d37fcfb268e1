"""The tokens and values of a JSON text that may be unfinished, with their places in it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from streamcert.judging.fingerprint import trait
from streamcert.judging.json_tokens import TOKEN
from streamcert.shrinking.characters import traits_in

_NUMBER_TRAITS = {
    "minus": "^-",
    "point": r"\.",
    "exponent(e)": "e",
    "exponent(E)": "E",
    "sign(+)": r"\+",
    "sign(-)": ".-",
    "zero": "(?<![0-9])0",
    "digits": "[0-9]{5}",
    "open-number": "[^0-9]$",
}


class JsonToken(NamedTuple):
    type: str  # space, key, string, number, literal or mark
    start: int
    stop: int
    text: str
    is_open: bool = False  # a string or key with no closing quote

    @property
    def body(self) -> tuple[int, int]:
        """What lies between its quotes."""
        return self.start + 1, self.stop - (not self.is_open)


@dataclass(eq=False)
class JsonValue:
    token: JsonToken  # its first
    stop: int
    parent: "JsonValue | None"
    key: JsonToken | None
    is_closed: bool
    children: list["JsonValue"] = field(default_factory=list)

    @property
    def start(self) -> int:
        return self.token.start

    @property
    def member_start(self) -> int:
        return (self.key or self.token).start

    @property
    def is_container(self) -> bool:
        return self.token.type == "mark"


class Shape:
    """The text must be the start of a JSON text, or of several."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.tokens: list[JsonToken] = []
        self.values: list[JsonValue] = []  # in the order in which they begin
        self.open: list[JsonValue] = []
        self.depth = 0
        self.has_duplicate = False
        key, last, keys = None, "", [set[str]()]
        for found in TOKEN.finditer(text):
            type, written = str(found.lastgroup), found[0]
            if type == "string" and self.open and self.open[-1].token.text == "{" and last in "{,":
                type = "key"
            token = JsonToken(type, *found.span(), written, written[0] == '"' and not found["quote"])
            self.tokens.append(token)
            if type == "key":
                key, self.has_duplicate = token, self.has_duplicate or written in keys[-1]
                keys[-1].add(written)
            elif written in "]}" and self.open:
                closed = self.open.pop()
                closed.stop, closed.is_closed = token.stop, True
                keys.pop()
            elif type not in ("space", "mark") or written in "[{":
                self._begin(token, key)
                key = None
                keys += [set()] if type == "mark" else []
            last = last if type == "space" else written

    def _begin(self, token: JsonToken, key: JsonToken | None) -> None:
        parent, is_container = self.open[-1] if self.open else None, token.type == "mark"
        stop = len(self.text) if is_container else token.stop
        value = JsonValue(token, stop, parent, key, not is_container and not token.is_open)
        self.values.append(value)
        if parent:
            parent.children.append(value)
        if is_container:
            self.open.append(value)
            self.depth = max(self.depth, len(self.open))

    def of_type(self, *types: str) -> Iterator[JsonToken]:
        return (token for token in self.tokens if token.type in types)

    def value_at(self, start: int | None) -> JsonValue | None:
        return next((value for value in self.values if value.start == start), None)

    def closers(self, value: JsonValue | None) -> str:
        """The brackets that close all that a value lies in."""
        found = ""
        while value and (value := value.parent):
            found += "]" if value.token.text == "[" else "}"
        return found


def token_traits(token: JsonToken) -> frozenset[str]:
    return (
        _short_traits(JsonToken(token.type, 0, 0, token.text, token.is_open))
        if len(token.text) < 200
        else frozenset(_traits(token))
    )


@lru_cache(maxsize=8192)
def _short_traits(token: JsonToken) -> frozenset[str]:
    return frozenset(_traits(token))


def _traits(token: JsonToken) -> set[str]:
    if token.type in ("key", "string"):
        body = token.text[1 : None if token.is_open else -1]
        found = (
            traits_in(body) if body or (token.is_open and token.type == "key") else {f"empty-{token.type}"}
        )
        return found | {token.type}
    if token.type == "number":
        return {name for name, sign in _NUMBER_TRAITS.items() if re.search(sign, token.text)}
    if token.type == "literal":
        return {"null" if token.text[0] == "n" else trait("boolean", token.text[0])}
    if token.type == "space":
        return {"leading-bom" if char == "\ufeff" else trait("gap", char) for char in set(token.text)}
    return {"several"} if token.text == "," else {"object"} if token.text == "{" else set()

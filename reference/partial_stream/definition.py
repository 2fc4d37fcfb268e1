"""What spec/input.md, views.md and envelopes.md mean, written to be read beside them.

After every chunk, all the text so far is read again from its start, in four stages:
    decode      the chunks    ->  text
    Reader      the text      ->  a tree of values, of which the last may be unfinished
    entities    the tree      ->  the values that get envelopes
    Sender      the entities  ->  envelopes, with a `view` of the one that is open

`Parser` is the fast implementation, and is tested against this one. JSON Schema is left to schema.py.
Left to `Parser`: deltas (DELTA-1, DELTA-2, DELTA-3, DELTA-4) and limits (LIM-1, LIM-2, LIM-3, LIM-4).
"""

import json
import re
from codecs import utf_8_decode
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from partial_stream.changes import NOTHING
from partial_stream.entities import tokens
from partial_stream.envelope import Code, Envelope, Status
from partial_stream.options import OptionError, Options, read_options
from partial_stream.surrogates import join_pairs
from partial_stream.values import Chunk, Json, same

WHITESPACE = re.compile(r"[ \t\n\r]*")
CHARACTERS = re.compile(r'([^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*')
START_OF_ESCAPE = re.compile(r"(\\(u[0-9a-fA-F]{0,3})?)?")
NUMBER = re.compile(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")
START_OF_NUMBER = re.compile(r"-?((0|[1-9][0-9]*)(\.|(\.[0-9]+)?([eE][+-]?[0-9]*)?))?")
LITERALS = {"t": "true", "f": "false", "n": "null"}


def steps(chunks: Iterable[Chunk], mode: str = "REALTIME", **keywords: Json) -> list[list[Envelope]]:
    """The envelopes of each chunk, and then those of the end. The options are those of `Parser`."""
    options = read_options(mode, **keywords)
    if options.delta != "none":
        raise OptionError("the definition makes no deltas: those are left to Parser")
    sender, chunks = Sender(options), list(chunks)
    # IN-1: a step sees the text so far, not its cuts. ENV-6: it builds its data again.
    sent = [sender.step(chunks[: last + 1], ended=False) for last in range(len(chunks))]
    return [*sent, sender.step(chunks, ended=True)]


def decode(chunks: list[Chunk], ended: bool) -> tuple[str, bool]:
    """The text as far as it is well-formed UTF-8, and whether it all is (IN-2)."""
    text, rest = "", b""  # ERR-10 leaves some room: here a character counts once it is whole
    for chunk in chunks:
        if isinstance(chunk, str):
            if chunk and rest:
                return text, False
            text += chunk
            continue
        try:
            characters, used = utf_8_decode(rest + chunk, "strict", False)
        except UnicodeDecodeError as error:
            return text + error.object[: error.start].decode(), False
        text, rest = text + characters, (rest + chunk)[used:]
    return text, not (ended and rest)


@dataclass
class Value:
    """As much of one JSON value as the text has."""

    kind: str | None = None  # object, array, string, number or literal; None until it begins
    scalar: Json = NOTHING  # what a string, number or literal is so far
    members: list[tuple[str | int, "Value"]] = field(default_factory=list)  # each with its key or index
    finished: bool = False


class Unfinished(Exception):
    """The text stops, and more could make it JSON."""


class Invalid(Exception):
    """No more text could make this JSON (ERR-2)."""


class Reader:
    """The grammar of RFC 8259 (JSON-1). It fills in each value as it goes, so what it has read stands."""

    def __init__(self, text: str, ended: bool) -> None:
        self.text = text.removeprefix("\ufeff")  # IN-3
        self.at, self.ended, self.root = 0, ended, Value()

    def document(self) -> None:
        self.value(self.root)
        if not WHITESPACE.fullmatch(self.text, self.at):
            raise Invalid("text follows the document")

    def value(self, value: Value) -> None:
        first = self.peek()
        if self.takes("{"):
            self.container(value, "object", "}")
        elif self.takes("["):
            self.container(value, "array", "]")
        elif first == '"':
            self.string(value)
        elif first in LITERALS:
            self.literal(value, LITERALS[first])
        else:
            self.number(value)
        value.finished = True  # ENT-3

    def container(self, value: Value, kind: str, closer: str) -> None:
        value.kind = kind
        while not self.takes(closer):
            if value.members:
                self.expect(",")
            key, member = Value(), Value()
            if kind == "object":
                self.string(key)
                value.members.append((key.scalar, member))  # VIEW-1: only now is the key whole
                self.expect(":")
            else:
                value.members.append((len(value.members), member))
            self.value(member)

    def string(self, value: Value) -> None:
        self.expect('"')
        characters = json.loads(f'"{self.match(CHARACTERS)}"')  # JSON-2
        value.kind, value.scalar = "string", join_pairs(characters)  # JSON-6: a lone surrogate stays
        if START_OF_ESCAPE.fullmatch(self.text, self.at):
            raise Unfinished
        if self.text[self.at] != '"':
            raise Invalid("a string holds a control character or a bad escape")
        self.at += 1

    def literal(self, value: Value, word: str) -> None:
        value.kind, value.scalar = "literal", json.loads(word)
        if not word.startswith(self.text[self.at : self.at + len(word)]):
            raise Invalid(f"expected {word}")
        self.at += len(word)
        if self.at > len(self.text):
            raise Unfinished

    def number(self, value: Value) -> None:
        may_go_on = START_OF_NUMBER.fullmatch(self.text, self.at)
        longest = self.match(NUMBER)
        value.kind, value.scalar = "number", json.loads(longest) if longest else NOTHING  # JSON-3
        is_followed = self.text.startswith(tuple(" \t\n\r,]}"), self.at)
        is_the_document = value is self.root and self.ended and self.at == len(self.text)
        if not (longest and (is_followed or is_the_document)):  # ENT-4
            while value.scalar in (float("inf"), float("-inf")):  # VIEW-11
                longest = longest[:-1].rstrip(".eE+-")
                value.scalar = json.loads(longest)
            raise Unfinished if may_go_on else Invalid("expected a value")

    def match(self, pattern: re.Pattern[str]) -> str:
        found = pattern.match(self.text, self.at)
        self.at = found.end() if found else self.at
        return found[0] if found else ""

    def peek(self) -> str:
        self.match(WHITESPACE)
        if self.at == len(self.text):
            raise Unfinished
        return self.text[self.at]

    def takes(self, mark: str) -> bool:
        is_next = self.peek() == mark
        self.at += is_next
        return is_next

    def expect(self, mark: str) -> None:
        if not self.takes(mark):
            raise Invalid(f"expected {mark!r}")


def read(chunks: list[Chunk], ended: bool, options: Options) -> tuple[Value, str | None]:
    """The document so far, and why it is invalid if it is."""
    text, is_well_formed = decode(chunks, ended)
    ended = ended and is_well_formed
    if options.input == "text" and (text or ended):  # IN-4
        text = json.dumps(text) if ended else json.dumps(text)[:-1]
    reader = Reader(text, ended)
    try:
        reader.document()
    except Invalid as error:
        return reader.root, str(error)
    except Unfinished:
        if ended:  # ERR-3
            return reader.root, "the input ends before the JSON text does"
    return reader.root, None if is_well_formed else "the input is not UTF-8"


def values_at(value: Value, path: list[str]) -> Iterator[Value]:
    if not path:
        yield value
    for name, member in value.members:
        if path and str(name) == path[0]:
            yield from values_at(member, path[1:])


def entities(root: Value, options: Options) -> list[Value] | None:
    """None if there is nothing at the path."""
    first = next(values_at(root, tokens(options.path)), None)  # ENT-2
    if first is None:
        return None
    return [element for _, element in first.members] if first.kind == "array" else [first]  # ENT-1


def view(value: Value, options: Options, place: tuple[str | int, ...] = ()) -> Json:
    """What is shown of the value at `place` in its entity, or NOTHING."""
    if value.kind not in ("object", "array"):
        return value.scalar if value.finished else unfinished_scalar(value, options)
    is_held = options.mode == "PROGRESSIVE" and options.choices["containers"] == "hold"
    if is_held and place and not value.finished:  # VIEW-6
        return NOTHING
    shown = {}  # all that is finished and no more than the text has (VIEW-9), so it only grows (VIEW-10)
    for name, member in value.members:  # JSON-4: any key, and any value, is as good as another
        inner = view(member, options, (*place, name))
        if inner is NOTHING and value.kind == "object" and name not in shown:
            inner = pending(options, (*place, name))
        if inner is not NOTHING:  # JSON-5: a duplicate wins once it is shown, and no placeholder does
            shown[name] = inner
    return shown if value.kind == "object" else list(shown.values())


def unfinished_scalar(value: Value, options: Options) -> Json:
    if options.mode != "REALTIME" or value.kind is None:  # VIEW-7
        return NOTHING
    if value.kind == "string":  # VIEW-2
        return re.sub("[\ud800-\udbff]\\Z", "", value.scalar)
    if value.kind == "number":  # VIEW-3
        return {"prefix": value.scalar, "hold": NOTHING}[options.choices["numbers"]]
    zero = None if value.scalar is None else False  # VIEW-4
    return {"first-letter": value.scalar, "zero": zero, "hold": NOTHING}[options.choices["literals"]]


def pending(options: Options, place: tuple[str | int, ...]) -> Json:
    """What a key has until its value is shown (VIEW-5). CHOICE-3 advises against the last two."""
    if options.mode != "REALTIME":
        return NOTHING
    zero = options.schema.zero(place) if options.schema else NOTHING
    return {"zero": zero, "omit": NOTHING, "blank": "", "null": None}[options.choices["pending"]]


@dataclass
class Sender:
    """What each step sends. It remembers only what has been sent."""

    options: Options  # CHOICE-1, CHOICE-2: the choices that were asked for, and the defaults, throughout
    completed: int = 0
    last_partial: Envelope | None = None
    failed: bool = False

    def step(self, chunks: list[Chunk], ended: bool) -> list[Envelope]:
        if self.failed:  # ERR-4: nothing follows INVALID_JSON
            return []
        mode = self.options.mode
        root, invalid = read(chunks, ended, self.options)
        found = entities(root, self.options)
        finished = [entity for entity in found or [] if entity.finished]
        if invalid:  # ERR-4
            self.failed = True
            before = [] if mode in ("ALL-TOGETHER", "BATCH") else self.complete(finished)  # ERR-5
            return [*before, self.error(len(finished), "INVALID_JSON", invalid)]
        if found is None:  # ERR-8
            return [self.error(0, "INVALID_SCHEMA", "the document has nothing at the path")] if ended else []
        if mode == "BATCH":  # MODE-6
            return [self.batch(self.complete(finished))] if ended else []
        if mode == "ALL-TOGETHER":  # MODE-5
            return self.complete(finished) if ended else []
        if mode == "ONE-BY-ONE" or len(finished) == len(found):  # MODE-4, MODE-1
            return self.complete(finished)
        return self.complete(finished) + self.partial(len(finished), found[-1])  # MODE-1, MODE-2

    def complete(self, finished: list[Value]) -> list[Envelope]:
        sent, schema = [], self.options.schema
        for index in range(self.completed, len(finished)):  # ENV-2; ENV-3: each only once
            data = view(finished[index], self.options)
            if schema and (failure := schema.failure(data)):  # ERR-6, ERR-9
                sent.append(self.error(index, "INVALID_SCHEMA", failure))
            else:
                sent.append(self.envelope(index, "COMPLETED", data))
        self.completed = len(finished)
        return sent

    def partial(self, index: int, entity: Value) -> list[Envelope]:
        data = view(entity, self.options)
        envelope = self.envelope(index, "PARTIAL", data)
        is_skipped = data in ({}, [], "") and self.options.choices["empty"] == "skip"  # VIEW-8
        if data is NOTHING or is_skipped or same(envelope, self.last_partial):  # MODE-3, ENV-4
            return []
        self.last_partial = envelope
        return [envelope]

    def batch(self, envelopes: list[Envelope]) -> Envelope:
        errors = [each for each in envelopes if each["status"] == "ERROR"]  # ERR-7
        return errors[0] if errors else self.envelope(0, "COMPLETED", [each["data"] for each in envelopes])

    def error(self, index: int, code: Code, message: str) -> Envelope:  # ERR-1
        return {**self.envelope(index, "ERROR", None), "error": {"code": code, "message": message}}

    def envelope(self, index: int, status: Status, data: Json) -> Envelope:
        plain: Envelope = {"index": index, "status": status, "data": data}  # ENV-1
        return plain if self.options.entity is None else {**plain, "entity": self.options.entity}  # ENV-5

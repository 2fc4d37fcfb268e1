"""The specification again, the slow and obvious way: every prefix is parsed from its start.

It shares no code with the reference. It knows text chunks and the default path, and no limits.
"""

import json
import re

MISSING = object()
WHITESPACE = re.compile(r"[ \t\n\r]*")
STRING_START = re.compile(r'"((?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*)')
HALF_ESCAPE = re.compile(r"(\\(u[0-9a-fA-F]{0,3})?)?")
NUMBER = re.compile(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")
NUMBER_START = re.compile(r"-?((0|[1-9][0-9]*)(\.([0-9]+([eE][+-]?[0-9]*)?)?|[eE][+-]?[0-9]*)?)?")
ZEROS = {"string": "", "number": 0, "integer": 0, "boolean": False, "array": [], "object": {}, "null": None}


class Invalid(Exception):
    pass


class Unfinished(Exception):
    def __init__(self, view=MISSING):
        self.view = view


class Reading:
    """One pass over a prefix: its finished entities, the open one's view, and how it stopped."""

    def __init__(self, text, mode, choices, schema, ended):
        self.text, self.at, self.ended = text.removeprefix("\ufeff"), 0, ended
        self.realtime, self.choices = mode == "REALTIME", choices
        self.holds = mode == "PROGRESSIVE" and choices["containers"] == "hold"
        self.entities, self.view, self.invalid = [], MISSING, False
        try:
            self.document(schema or {})
        except Unfinished as stop:
            self.view, self.invalid = stop.view, ended
        except Invalid:
            self.invalid = True

    def document(self, schema):
        if self.peek() == "[":
            for _ in self.members("]"):
                self.entities.append(self.value(schema, 0))
        else:
            self.entities.append(self.value(schema, 0, root=True))
        if self.text[self.at :].strip(" \t\n\r"):
            raise Invalid

    def peek(self):
        self.at = WHITESPACE.match(self.text, self.at).end()
        if self.at == len(self.text):
            raise Unfinished
        return self.text[self.at]

    def take(self, allowed):
        if self.peek() not in allowed:
            raise Invalid
        self.at += 1
        return self.text[self.at - 1]

    def members(self, closer):
        self.at += 1
        if self.peek() == closer:
            self.at += 1
            return
        yield
        while self.take("," + closer) == ",":
            yield

    def value(self, schema, depth, root=False):
        first = self.peek()
        try:
            if first in "[{":
                return (self.array if first == "[" else self.object)(schema, depth)
            if first == '"':
                return self.string()
            return self.literal(first) if first in "tfn" else self.number(root)
        except Unfinished as stop:
            hidden = (self.holds and depth) if first in "[{" else not self.realtime
            raise Unfinished(MISSING if hidden else stop.view) from None

    def array(self, schema, depth):
        items = []
        try:
            for _ in self.members("]"):
                items.append(self.value(schema.get("items", {}), depth + 1))
        except Unfinished as stop:
            raise Unfinished(items if stop.view is MISSING else [*items, stop.view]) from None
        return items

    def object(self, schema, depth):
        members, key = {}, None
        try:
            for _ in self.members("}"):
                if self.peek() != '"':
                    raise Invalid
                key = self.string()
                inner = schema.get("properties", {}).get(key, {})
                self.take(":")
                members[key], key = self.value(inner, depth + 1), None
        except Unfinished as stop:
            if key is not None and stop.view is not MISSING:
                members[key] = stop.view
            elif key is not None and key not in members and self.realtime:
                if self.choices["pending"] == "null":
                    members[key] = None
                elif self.choices["pending"] == "blank":
                    members[key] = ""
                elif self.choices["pending"] == "zero" and "type" in inner:
                    members[key] = ZEROS[inner["type"]]
            raise Unfinished(members) from None
        return members

    def string(self):
        found = STRING_START.match(self.text, self.at)
        decoded, rest = json.loads(f'"{found[1]}"'), self.text[found.end() :]
        if rest.startswith('"'):
            self.at = found.end() + 1
            return decoded
        if not HALF_ESCAPE.fullmatch(rest):
            raise Invalid
        raise Unfinished(re.sub("[\ud800-\udbff]\\Z", "", decoded))

    def literal(self, first):
        word, rest = {"t": "true", "f": "false", "n": "null"}[first], self.text[self.at :]
        if rest.startswith(word):
            self.at += len(word)
            return json.loads(word)
        if not word.startswith(rest):
            raise Invalid
        zero = None if first == "n" else False
        raise Unfinished(
            {"first-letter": json.loads(word), "zero": zero, "hold": MISSING}[self.choices["literals"]]
        )

    def number(self, root):
        rest = self.text[self.at :]
        found = NUMBER.match(rest)
        after = rest[found.end() :] if found else None
        if found and (after[0] in " \t\n\r,]}" if after else root and self.ended):
            self.at += found.end()
            return json.loads(found[0])
        if not NUMBER_START.fullmatch(rest):
            raise Invalid
        raise Unfinished(json.loads(found[0]) if found and self.choices["numbers"] == "prefix" else MISSING)


def canonical(value):
    """Text that is equal where the values are equal as JSON."""
    plain = json.loads(
        json.dumps(value), parse_int=lambda text: float(text) + 0, parse_float=lambda t: float(t) + 0
    )
    return json.dumps(plain, sort_keys=True)


def naive_steps(chunks, mode, choices, schema=None):
    """For each step, a list of (index, status, data). The schema gives zero values, and validates nothing."""
    steps, text, sent, last, failed = [], "", 0, None, False
    for chunk in [*chunks, None]:
        step, text, ended = [], text + (chunk or ""), chunk is None
        steps.append(step)
        if failed:
            continue
        reading = Reading(text, mode, choices, schema, ended)
        count, failed = len(reading.entities), reading.invalid
        if mode == "BATCH":
            step += [(0, "COMPLETED", reading.entities)] if ended and not failed else []
        elif mode != "ALL-TOGETHER" or (ended and not failed):
            step += [(index, "COMPLETED", reading.entities[index]) for index in range(sent, count)]
            sent = count
        if failed:
            step.append((count, "ERROR", None))
        elif mode in ("REALTIME", "PROGRESSIVE") and reading.view is not MISSING:
            skipped = choices["empty"] == "skip" and reading.view in ({}, [], "")
            if not skipped and last != (count, canonical(reading.view)):
                step.append((count, "PARTIAL", reading.view))
                last = (count, canonical(reading.view))
    return steps

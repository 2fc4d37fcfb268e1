"""The grammar of RFC 8259, a character at a time.

Each character is looked at once. The scanner builds nothing: it tells a sink what it finds, and raises
`InvalidJson` as soon as no more text could make this JSON (ERR-2).
"""

import json
import math
from operator import length_hint
from typing import Protocol

from partial_stream.surrogates import join_pairs
from partial_stream.values import Json

MAX_DEPTH = 256
MAX_DIGITS = 4000

# States come in three ranges, so that one comparison tells them apart. In ESCAPE, half an escape or a high
# surrogate is held back.
STRING, ESCAPE = range(2)
MINUS, ZERO, INTEGER, POINT, FRACTION, E, E_SIGN, EXPONENT = range(2, 10)
LITERAL, VALUE, FIRST_VALUE, KEY, FIRST_KEY, COLON, AFTER_VALUE = range(10, 17)

_DIGITS = "0123456789"
_SCALAR_STARTS = {"-": MINUS, **dict.fromkeys(_DIGITS, INTEGER), "0": ZERO, **dict.fromkeys("tfn", LITERAL)}
_NUMBER_STEPS = {
    MINUS: {**dict.fromkeys(_DIGITS, INTEGER), "0": ZERO},
    ZERO: {".": POINT, "e": E, "E": E},
    INTEGER: {**dict.fromkeys(_DIGITS, INTEGER), ".": POINT, "e": E, "E": E},
    POINT: dict.fromkeys(_DIGITS, FRACTION),
    FRACTION: {**dict.fromkeys(_DIGITS, FRACTION), "e": E, "E": E},
    E: {**dict.fromkeys(_DIGITS, EXPONENT), "+": E_SIGN, "-": E_SIGN},
    E_SIGN: dict.fromkeys(_DIGITS, EXPONENT),
    EXPONENT: dict.fromkeys(_DIGITS, EXPONENT),
}
_WHOLE_NUMBER = {ZERO, INTEGER, FRACTION, EXPONENT}
_MAY_CLOSE = {AFTER_VALUE, FIRST_VALUE, FIRST_KEY}

LITERALS = {"t": ("true", True), "f": ("false", False), "n": ("null", None)}
_LITERAL_STARTS = {word[:length] for word, _ in LITERALS.values() for length in range(len(word))}
_ESCAPES = {'"': '"', "\\": "\\", "/": "/", "b": "\b", "f": "\f", "n": "\n", "r": "\r", "t": "\t"}
_NOT_PLAIN = {'"', "\\", *map(chr, range(0x20)), *map(chr, range(0xD800, 0xE000))}
_EXPECTED = {
    VALUE: "a value",
    FIRST_VALUE: "a value or ']'",
    KEY: "a key",
    FIRST_KEY: "a key or '}'",
    COLON: "':'",
}


class InvalidJson(ValueError):
    """The text is not JSON, or passes a limit."""


class PastLimit(InvalidJson):
    """The text may be JSON, but it passes a limit (LIM-1, LIM-2)."""


class Sink(Protocol):
    def open(self, container: Json) -> None:
        """An array or object begins; `container` is a new, empty one."""

    def close(self) -> None:
        """The innermost array or object is finished."""

    def name(self, key: str) -> None:
        """A key is finished."""

    def finish(self, value: Json) -> None:
        """A number or literal is finished."""

    def finish_string(self, rest: str) -> None:
        """A string is finished; `rest` follows whatever `grow` has told of it."""

    def grow(self, piece: str) -> None:
        """The chunk ended inside a string, of which `piece` is newly decoded."""

    def guess(self, text: str) -> None:
        """The chunk ended inside a number or literal, which so far is `text`."""


def number(text: str) -> int | float:
    """The value of a JSON number (JSON-3), if it is within the limits (LIM-2)."""
    if "." in text or "e" in text or "E" in text:
        if math.isinf(value := float(text)):
            raise PastLimit("a number is past the limit of a double's range")
        return value
    if len(text) > MAX_DIGITS and len(text.lstrip("-")) > MAX_DIGITS:
        raise PastLimit(f"an integer is longer than the limit of {MAX_DIGITS} digits")
    return int(text)


class Scanner:
    def __init__(self, sink: Sink) -> None:
        self.position = 0  # characters accepted so far
        self.text = ""  # the unfinished key, number or literal
        self._sink = sink
        self._state = VALUE
        self._closers: list[str] = []
        self._in_key = False
        self._escape = ""
        self._high = ""

    def feed(self, chunk: str) -> None:
        # Most of a model's chunks lie wholly inside a string.
        state = self._state
        if state == STRING and not self._in_key and _NOT_PLAIN.isdisjoint(chunk):
            self.position += len(chunk)
            self._sink.grow(chunk)
            return

        # One loop over locals, since a call for each character would double the cost.
        sink = self._sink
        text, self.text = self.text, ""  # as its only owner, `text` grows in place
        chars = iter(chunk)
        try:
            for char in chars:
                if state == STRING and char not in _NOT_PLAIN:
                    text += char
                    continue

                if state > LITERAL:
                    pass  # between tokens
                elif state <= ESCAPE:
                    if char != '"' or self._escape:
                        text += self._decode(char)
                        state = ESCAPE if self._escape or self._high else STRING
                        continue
                    if state == ESCAPE:
                        text, self._high = text + self._high, ""
                    if self._in_key:
                        sink.name(text)
                        state, text = COLON, ""
                    else:
                        sink.finish_string(text)
                        state, text = AFTER_VALUE, ""
                    continue
                elif state == LITERAL:
                    text += char
                    if text not in _LITERAL_STARTS:
                        word, value = LITERALS[text[0]]
                        if text != word:
                            raise InvalidJson(f"expected {word}, found {text!r}")
                        sink.finish(value)
                        state, text = AFTER_VALUE, ""
                    continue
                elif char in (steps := _NUMBER_STEPS[state]):
                    state = steps[char]
                    text += char
                    continue
                elif state in _WHOLE_NUMBER and char in ",]} \n\r\t":  # ENT-4
                    sink.finish(number(text))
                    state, text = AFTER_VALUE, ""
                else:
                    raise InvalidJson(f"a number cannot go on with {char!r}")

                if char == '"' and state <= FIRST_KEY:
                    self._in_key = state >= KEY
                    state = STRING
                elif char == ":" and state == COLON:
                    state = VALUE
                elif char == "," and state == AFTER_VALUE and self._closers:
                    state = KEY if self._closers[-1] == "}" else VALUE
                elif char in " \n\r\t":
                    pass
                elif state <= FIRST_VALUE and char in _SCALAR_STARTS:
                    state, text = _SCALAR_STARTS[char], char
                elif state <= FIRST_VALUE and char in "[{":
                    if len(self._closers) == MAX_DEPTH:  # LIM-1
                        raise PastLimit(f"nesting is deeper than the limit of {MAX_DEPTH}")
                    self._closers.append("]" if char == "[" else "}")
                    sink.open([] if char == "[" else {})
                    state = FIRST_VALUE if char == "[" else FIRST_KEY
                elif state in _MAY_CLOSE and self._closers and char == self._closers[-1]:
                    self._closers.pop()
                    sink.close()
                    state = AFTER_VALUE
                elif char != "\ufeff" or self.position or length_hint(chars) != len(chunk) - 1:  # IN-3
                    raise InvalidJson(self._complaint(state, char))
        except InvalidJson as error:
            self.position += len(chunk) - length_hint(chars) - 1
            raise type(error)(f"{error}, at offset {self.position}") from None

        self._state = state
        self.position += len(chunk)
        if state <= ESCAPE and not self._in_key:
            sink.grow(text)
        else:
            self.text = text
            if ESCAPE < state <= LITERAL:
                sink.guess(text)

    def end(self) -> None:
        if self._state in _WHOLE_NUMBER and not self._closers:  # ENT-4
            self._sink.finish(number(self.text))
        elif self._state == VALUE and not self._closers:
            raise InvalidJson("the input is empty")
        elif self._state != AFTER_VALUE or self._closers:  # ERR-3
            raise InvalidJson(f"the input ends at offset {self.position}, before the JSON text does")

    def _decode(self, char: str) -> str:
        """Take one character of a string, and return the text that it makes certain (VIEW-2)."""
        if self._escape or char == "\\":
            char = self._unescape(char)
            if not char:
                return ""
        elif char < " ":
            raise InvalidJson(f"a string holds the control character {char!r} unescaped")
        high, self._high = self._high, ""
        if high and "\udc00" <= char <= "\udfff":
            return join_pairs(high + char)
        if "\ud800" <= char <= "\udbff":
            self._high, char = char, ""
        return high + char

    def _unescape(self, char: str) -> str:
        """Add to the escape, and return its character once it is whole."""
        escape, self._escape = self._escape + char, ""
        if len(escape) == 2 and char != "u":
            if char not in _ESCAPES:
                raise InvalidJson(f"a backslash cannot be followed by {char!r}")
            return _ESCAPES[char]
        if len(escape) > 2 and char not in "0123456789abcdefABCDEF":
            raise InvalidJson(f"a \\u escape needs four hex digits, found {char!r}")
        if len(escape) == 6:
            return chr(int(escape[2:], 16))
        self._escape = escape
        return ""

    def _complaint(self, state: int, char: str) -> str:
        after_value = f"',' or {self._closers[-1]!r}" if self._closers else "the end of the input"
        found = "a backtick: JSON may not stand in a Markdown code fence" if char == "`" else repr(char)
        return f"expected {_EXPECTED.get(state, after_value)}, found {found}"


class TextScanner(Scanner):
    """Raw text, read as the contents of one string (IN-4)."""

    def feed(self, chunk: str) -> None:
        if chunk:
            quoted = json.dumps(chunk, ensure_ascii=False)
            super().feed(quoted[1:-1] if self.position else quoted[:-1])

    def end(self) -> None:
        super().feed('"' if self.position else '""')

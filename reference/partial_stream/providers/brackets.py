"""Finds where a JSON array or object that arrives in pieces closes, scanning each piece once."""

import re

_SIGNIFICANT = re.compile(r'["\\\[\]{}]')


class Brackets:
    def __init__(self) -> None:
        self._depth = 0
        self._in_string = False
        self._escaped = -1  # The position, in the current piece, of the character after a backslash.

    def closes(self, piece: str) -> bool:
        """Whether this piece closes the first bracket. Once it has, there is no more to ask."""
        return self.end_in(piece) is not None

    def end_in(self, piece: str, start: int = 0) -> int | None:
        """Where in this piece the first bracket is closed, if it is. Only a first piece has a `start`."""
        for match in _SIGNIFICANT.finditer(piece, start):
            char = match[0]
            if match.start() == self._escaped:
                continue
            if char == "\\":
                self._escaped = match.end()
            elif char == '"':
                self._in_string = not self._in_string
            elif not self._in_string:
                self._depth += 1 if char in "[{" else -1
                if self._depth <= 0:
                    return match.end()
        self._escaped -= len(piece)
        return None

"""Splits JSON text into tokens and characters. The text may be unfinished or invalid."""

import re

TOKEN = re.compile(
    r'(?P<space>[ \t\n\r]+|\A\ufeff)|(?P<string>"(?:[^"\\]|\\.?)*+(?P<quote>")?)'
    r"|(?P<number>[-0-9][-+.0-9eE]*)|(?P<literal>[a-z]+)|(?P<mark>.)",
    re.DOTALL,
)
# One character of a JSON string as it is written, or the start of one.
ESCAPED = re.compile(r"\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|\\u[0-9a-fA-F]{0,4}|\\.?|.", re.DOTALL)
_OPEN_ESCAPE = re.compile(r"(?<!\\)(?:\\\\)*(\\u[dD][89abAB]\w\w)?(\\(?:u[0-9a-fA-F]{0,3})?)?\Z")
_LOOK_BACK = 100  # characters


def open_escape(text: str) -> tuple[str, str]:
    """Returns what a text ends in: the escape of a high surrogate, and then an unfinished escape.

    Either may be empty. If both are, the text does not end inside a character.
    """
    found = _OPEN_ESCAPE.search(text[-_LOOK_BACK:])
    return (found[1] or "", found[2] or "") if found else ("", "")

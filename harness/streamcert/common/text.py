"""Small helpers for text."""

import hashlib
from collections.abc import Sequence

_NAMED = {"\n": "⟨LF⟩", "\r": "⟨CR⟩", "\t": "⟨TAB⟩"}


def visible(text: str) -> str:
    """Replaces control characters and other invisible ones with names, so that the text is safe on one
    line.
    """
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else _NAMED.get(char, f"⟨U+{ord(char):04X}⟩") for char in text)


def clipped(text: str, width: int) -> str:
    return text if len(text) <= width else text[: width - 1] + "…"


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' if count != 1 else ''}"


def prose_list(words: Sequence[str]) -> str:
    """Joins words as a sentence does: "a, b and c"."""
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def short_digest(text: str, length: int) -> str:
    return hashlib.sha256(text.encode("utf-8", "surrogatepass")).hexdigest()[:length]

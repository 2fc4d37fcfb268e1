"""The traits of the characters in a string, and plainer characters to try in their place."""

import json
import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache

from streamcert.judging.fingerprint import detail_of, name_of, trait
from streamcert.judging.json_tokens import ESCAPED
from streamcert.shrinking.sample import Candidate, Sample, spans

PLAIN_LETTERS = "abc"
RAW = re.compile(".", re.DOTALL)

_BY_CHARACTER = {
    '"': "quote",
    "\\": "backslash",
    ",": "comma",
    "\ufeff": "bom",
    **dict.fromkeys("[]{}", "bracket"),
}
_BY_CATEGORY = {"Cc": "control", "Cs": "surrogate", "Mn": "accent", "Cf": "invisible", "So": "symbol"}
_PHRASES = {
    "space": "whitespace",
    "quote": "an escaped quote",
    "backslash": "an escaped backslash",
    "comma": "a comma",
    "bom": "a byte order mark",
    "bracket": "a bracket",
    "control": "a control character",
    "surrogate": "half a surrogate pair",
    "accent": "a combining accent",
    "byte": "a byte that is not a whole character",
    "digit": "a digit",
    "letter": "certain letters",
    "escape": "an escape",
    "open-escape": "an unfinished escape",
}

_RANGES = {"astral": "U+FFFF", "non-ascii": "ASCII"}


def class_of(char: str) -> str:
    if char in _BY_CHARACTER:
        return _BY_CHARACTER[char]
    if char.isspace():
        return "space"
    if char.isascii() and char.isprintable():
        return "letter" if char.isalpha() else "digit" if char.isdigit() else "mark"
    if char > "\uffff":
        return "astral"
    category = unicodedata.category(char)
    return _BY_CATEGORY.get(category, "typographic" if category[0] == "P" else "non-ascii")


def _decoded(written: str) -> str | None:
    with suppress(ValueError):
        return str(json.loads(f'"{written}"', strict=False))
    return None


@lru_cache(maxsize=4096)
def traits_of(written: str, has_escapes: bool = True) -> frozenset[str]:
    """Returns the traits of one character."""
    found, char = set(), written
    if "\udc80" <= written <= "\udcff":
        return frozenset({"byte"})
    if has_escapes and written[0] == "\\":
        if (decoded := _decoded(written)) is None:
            return frozenset({"open-escape"})
        found, char = {trait("escape", written[1])}, decoded
    return frozenset(found if char in PLAIN_LETTERS else found | {trait(class_of(char), char)})


def traits_in(body: str, atoms: re.Pattern[str] = ESCAPED) -> set[str]:
    has_escapes = atoms is ESCAPED and "\\" in body
    return set().union(
        *(traits_of(each, has_escapes) for each in set(atoms.findall(body) if has_escapes else body))
    )


def phrase(each: str, is_escaped: bool = False) -> str | None:
    name, detail = name_of(each), detail_of(each)
    if detail == " ":
        return "a space"
    if name == "mark":
        return f"`{detail}`"
    if name in ("invisible", "symbol", "typographic") or (name in ("space", "control") and detail > "~"):
        return f"U+{ord(detail):04X}"
    if name in _RANGES:
        return f"{'an escaped' if is_escaped else 'a'} character beyond {_RANGES[name]}"
    return _PHRASES.get(name)


def with_plain_letters(
    sample: Sample, start: int, stop: int, atoms: re.Pattern[str] = ESCAPED
) -> Iterator[Candidate]:
    """Replaces characters with `a`.

    This comes before dropping any, which would move other characters to the edge of the string.
    """
    found = list(atoms.finditer(sample.text, start, stop))
    for first, last in spans(len(found)):
        span = found[first].start(), found[last - 1].end()
        if (written := sample.text[slice(*span)]) not in PLAIN_LETTERS or len(written) > 1:
            yield sample.edited((*span, "a"))
            if len(written) > 40 and written.strip("a"):  # it may be the length that matters
                yield sample.edited((*span, "a" * (last - first)))


def with_simpler_characters(
    sample: Sample, start: int, stop: int, atoms: re.Pattern[str] = ESCAPED
) -> Iterator[Candidate]:
    found = list(atoms.finditer(sample.text, start, stop))
    for atom in found[:20] if len(found) > 1 else ():
        if atom[0] in PLAIN_LETTERS:
            yield sample.without(*atom.span())
    for atom in found[:20]:
        for one, *other in _stand_ins(atom[0], atoms is ESCAPED):
            if one == atom[0]:
                break
            edited = sample.edited((*atom.span(), one))
            yield (edited, sample.edited((*atom.span(), other[0]))) if other else edited


def _stand_ins(written: str, has_escapes: bool) -> Iterator[tuple[str, ...]]:
    """Yields replacements, the simplest first.

    A pair must both fail, because one alone could trigger a different bug.
    """
    char: str | None = written
    if has_escapes and written[0] == "\\":
        if (char := _decoded(written)) is None:
            yield from [("\\",), ("\\u",)]
            return
        if char >= " " and char not in '"\\' and class_of(char) != "surrogate":
            yield (char,)
        if char.isspace():
            yield (" ",)
        yield "\\n", "\\/"
        if written[1] == "u":
            yield ("\\u0061",)
        if char > "\uffff":
            yield ("\\ud83d\\ude00",)
        elif class_of(char) == "surrogate":
            yield ("\\ud83d",) if char < "\udc00" else ("\\ude00",)
    assert char
    if char == "\ufeff":  # JavaScript trims it as whitespace.
        yield (" ",)
    if char.isspace():
        yield (" ",)
    elif char.isascii():
        yield from ([("1",)] if char.isdigit() else [])
    elif class_of(char) != "surrogate":
        yield "é", "ж"
        yield "漢", "€"
        if char > "\uffff":
            yield ("😀",)

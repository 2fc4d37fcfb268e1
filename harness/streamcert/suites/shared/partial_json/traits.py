"""The traits of a JSON text, of where it stops, and of its cuts."""

from bisect import bisect_left
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from streamcert.cases.case import Mode, Run
from streamcert.cases.chunks import join
from streamcert.judging.faults import Fault
from streamcert.judging.fingerprint import trait
from streamcert.judging.json_tokens import open_escape
from streamcert.shrinking.characters import RAW, traits_in
from streamcert.shrinking.json_shape import JsonValue, Shape, token_traits
from streamcert.shrinking.reducer import cut_traits, input_until_fault, length_traits
from streamcert.shrinking.sample import Sample
from streamcert.suites.shared.partial_json.outline import first_bad
from streamcert.suites.shared.partial_json.timeline import Timeline

JUNK = "@#"  # no lenient parser gives these a meaning
_AFTER = {",": "comma", ":": "colon", "[": "bracket", "{": "bracket"}
_CUT_PLACES = ("escape", "literal", "number", "space")


def traits_of_run(run: Run, fault: Fault) -> frozenset[str]:
    shown = input_until_fault(run, fault)
    found = cut_traits(shown.chunks) | {f"option({name})" for name in run.options if name != "mode"}
    found |= _cut_places(shown)
    if run.mode != Mode.REALTIME:
        found.add(f"mode({run.mode})")
    return _text_traits(shown.text, join(shown.chunks), run.options.get("input") == "text") | found


class ValidPrefix(NamedTuple):
    shape: Shape  # of the text before its first bad character
    bad: str  # that character


def valid_prefix(sample: Sample) -> ValidPrefix:
    return _valid_prefix(sample.text, join(sample.chunks), sample.options.get("input") == "text")


@lru_cache(maxsize=16)
def _valid_prefix(text: str, whole: str | bytes, is_raw: bool) -> ValidPrefix:
    if is_raw:
        return ValidPrefix(Shape(""), "")
    at = first_bad(Timeline((whole,)).text)
    return ValidPrefix(Shape(text[:at]), text[at : at + 1] if at is not None else "")


def last_position(shape: Shape) -> str | None:
    """Returns where the text stops, such as after a comma. None if it stops in a value or just after one."""
    last = next((token for token in reversed(shape.tokens) if token.type != "space"), None)
    if last is None:
        return "nothing"
    if last.type == "key":
        return "key" if last.is_open else "colon"
    return _AFTER.get(last.text)


@lru_cache(maxsize=256)
def _text_traits(text: str, whole: str | bytes, is_raw: bool) -> frozenset[str]:
    shape, bad = _valid_prefix(text, whole, is_raw)
    found = length_traits(len(text)) | (traits_in(text, RAW) if is_raw else set())
    for token in {token.text + token.type: token for token in shape.tokens}.values():
        found |= token_traits(token)
    values = shape.values
    found |= {
        trait("empty", each.token.text) for each in values if each.is_container and _is_empty(each, shape)
    }
    signs = {
        "bare": values and not values[0].is_container,
        "nested": shape.depth > 1,
        "deep": shape.depth > 8,
        "many": any(len(each.children) > 8 for each in values),
        "duplicate": shape.has_duplicate,
    }
    found |= {name for name, holds in signs.items() if holds}
    tip = None if is_raw else last_position(shape)
    if bad:
        is_over = values and not shape.open and values[0].is_closed
        last = shape.tokens[-1] if shape.tokens else None
        where = "string" if last and last.is_open else "end" if is_over else tip or "value"
        if where == "value" and last and last.type in ("number", "literal") and bad.isalnum():
            where = last.type
        found |= {"invalid"} if bad in JUNK else {"invalid", trait("bad", bad)}
        return frozenset(found if where == "bracket" else found | {f"bad-at({where})"})
    return frozenset(found | {f"stops-at({tip})"} if tip not in (None, "bracket") else found)


def _is_empty(container: JsonValue, shape: Shape) -> bool:
    return not container.children and not shape.text[container.start + 1 : container.stop].strip(" \t\r\n]}")


def _cut_places(sample: Sample) -> set[str]:
    """Returns traits for the tokens that the cuts are in or beside.

    An input with many cuts gets all such traits.
    """
    if len(sample.chunks) > 6:
        return {f"cut-at({place})" for place in _CUT_PLACES}
    found, text = set(), sample.text
    for count in range(1, len(sample.chunks)):
        at, tokens = len(Sample(sample.chunks[:count], {}, None).text), valid_prefix(sample).shape.tokens
        before = tokens[bisect_left(tokens, at, key=attrgetter("start")) - 1] if tokens else None
        token = before if before and before.start < at < before.stop + before.is_open else None
        if token and token.type in ("number", "literal"):
            found.add(token.type)
        elif token and any(open_escape(text[token.start : at])):
            found.add("escape")
        elif any(map(str.isspace, text[max(at - 1, 0) : at + 1])):
            found.add("space")
    return {f"cut-at({place})" for place in found}

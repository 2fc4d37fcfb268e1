"""Ways to make a JSON text simpler.

Each moves towards plain values, such as `1` and `"a"`, and not towards empty ones.

An empty key or array is a trigger itself, so creating one could turn one bug into another.
"""

import re
from collections.abc import Iterator
from itertools import islice

from streamcert.shrinking.characters import PLAIN_LETTERS, with_plain_letters, with_simpler_characters
from streamcert.shrinking.json_shape import JsonValue, Shape
from streamcert.shrinking.sample import Candidate, Sample, spans

_MOST_VALUES = 40  # that are tried one by one
_PLAINER_NUMBERS = [
    (r"^-(?=.)", ""),
    (r"[eE].*", ""),
    (r"\.[0-9]*", ""),
    (r"^([-0-9]+)[eE][-+]?$", r"\1."),
    (r"(?<=[eE])[-+]", ""),
    ("E", "e"),
]


def fewer_members(sample: Sample, shape: Shape, values: list[JsonValue]) -> Iterator[Sample]:
    for value in values:
        members = value.children
        for first, stop in spans(len(members)):
            if stop < len(members):
                yield sample.without(members[first].member_start, members[stop].member_start)
            elif first:
                yield sample.without(members[first - 1].stop, members[-1].stop)
            # What follows the last comma may be a member that has no value yet.
            elif (comma := shape.text.find(",", members[-1].stop, value.stop)) >= 0:
                yield sample.without(members[0].member_start, comma + 1)


def plain_values(sample: Sample, values: list[JsonValue]) -> Iterator[Sample]:
    for value in values[:_MOST_VALUES]:
        if value.parent and value.token.text != "1":
            yield sample.edited((value.start, value.stop, "1"))
            if value.token.type != "string":  # a number is not finished until something follows it
                yield sample.edited((value.start, value.stop, '"a"' if value.is_closed else '"a'))
        elif value.parent and value.stop + 1 == len(sample.text) and sample.text[-1] not in "]}":
            yield sample.edited((value.start, value.stop + 1, '"a"'))
        if value.is_container and value.is_closed and not value.children:
            yield sample.edited(
                (value.start + 1, value.stop - 1, "1" if value.token.text == "[" else '"a":1')
            )


def simpler_containers(sample: Sample, values: list[JsonValue]) -> Iterator[Sample]:
    """Yields the sample with fewer levels, and with an array in place of an object."""
    for value in values[:_MOST_VALUES]:
        chain = [value]
        while len(chain[-1].children) == 1:
            chain += chain[-1].children
        levels = len(chain) - 1 - (not value.parent and not chain[-1].is_container)
        while levels > 0:
            inner = chain[levels]
            closing = [(inner.stop, value.stop, "")] if value.is_closed else []
            yield sample.edited((value.start, inner.start, ""), *closing)
            levels //= 2
        if value.token.text == "{" and value.children:
            keys = [(child.member_start, child.start, "") for child in value.children]
            closing = [(value.stop - 1, value.stop, "]")] if value.is_closed else []
            yield sample.edited((value.start, value.start + 1, "["), *keys, *closing)


def plain_keys(sample: Sample, shape: Shape) -> Iterator[Sample]:
    """Replaces keys with single letters. Duplicate keys stay duplicates."""
    keys = list(shape.of_type("key"))[:_MOST_VALUES]
    bodies = [shape.text[slice(*key.body)] for key in keys]
    free = next((letter for letter in PLAIN_LETTERS if letter not in bodies), "a")
    for body in dict.fromkeys(bodies):
        if len(body) != 1 or body not in PLAIN_LETTERS or body > free:
            yield sample.edited(
                *((*key.body, free) for key, its in zip(keys, bodies, strict=True) if its == body)
            )
    for key, body in zip(keys, bodies, strict=True):
        if bodies.count(body) > 1:
            yield sample.edited((*key.body, free))


def plain_strings(sample: Sample, bodies: list[tuple[int, int]]) -> Iterator[Candidate]:
    for start, stop in bodies[:_MOST_VALUES]:
        yield from (
            with_plain_letters(sample, start, stop) if start < stop else [sample.edited((start, stop, "a"))]
        )


def simpler_strings(sample: Sample, bodies: list[tuple[int, int]]) -> Iterator[Candidate]:
    for start, stop in bodies[:_MOST_VALUES]:
        yield from with_simpler_characters(sample, start, stop)


def simpler_tokens(sample: Sample, shape: Shape) -> Iterator[Sample]:
    spaces = list(shape.of_type("space"))
    for first, stop in spans(len(spaces)):
        yield sample.edited(*((space.start, space.stop, "") for space in spaces[first:stop]))
    for token in list(shape.of_type("space", "number", "literal"))[:_MOST_VALUES]:
        for text in dict.fromkeys(_stand_ins(token.type, token.text)):
            if text and text != token.text:
                yield sample.edited((token.start, token.stop, text))


def _stand_ins(type: str, text: str) -> Iterator[str]:
    if type == "space":
        yield from (" ", *text)
    elif type == "literal":
        yield from ("t", "true" if text in ("true", "false", "null") else "t", text[0])
    else:
        yield from (re.sub(*change, text) for change in _PLAINER_NUMBERS)
        for digits in re.finditer("[0-9]+", text):
            run, before, after = digits[0], text[: digits.start()], text[digits.end() :]
            shorter = (run[:start] + run[stop:] for start, stop in spans(len(run)) if stop - start < len(run))
            yield from (before + each + after for each in ("1", "1" * len(run), *islice(shorter, 12)))

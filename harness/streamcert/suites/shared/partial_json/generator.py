"""Hypothesis strategies for JSON texts, which may be cut short or damaged, and for options."""

import json
import re

from hypothesis import strategies as st

from partial_stream.options import CHOICES
from partial_stream.values import Json
from streamcert.cases.case import Case
from streamcert.cases.random_cuts import random_cuts

_HUGE_EXPONENT = re.compile(r"[eE][+-]?[0-9]{3}")  # what becomes of it is left to the implementation
_KEYS = ["a", "b", "id", "", " ", "a/b", "~", "0", "__proto__", "constructor", "length", "data", "é", "A"]
_ODD_TEXT = [
    *'"\\/{}[],: \n\t\0\x7f\u00a0\u2028\ufeff\ufffdé€😀',
    "e\u0301",
    "true",
    "null",
    "```",
    "\\u",
    "//",
]
_DAMAGE = [*"\"\\{}[],:-+.0eEx'/ \n\t\0\x0c\u00a0١", "NaN", "True", "```", "\\u", "\\x", "/**/", "{}", ""]
_TYPES = ["string", "number", "integer", "boolean", "array", "object", "null"]

_spaces = st.sampled_from(["", "", "", "", " ", "\n", "\r\n", "\t "])
# Not st.characters, which spends seconds on tables of Unicode the first time that it is used.
_characters = (st.integers(0, 0xD7FF) | st.integers(0xE000, 0x10FFFF)).map(chr)
_pieces = st.sampled_from(["a", "xyz", "a b"]) | st.sampled_from(_ODD_TEXT) | _characters


def _spell(text: str, style: int) -> str:
    """Writes a string in one of three styles: raw, with the escapes that JSON writers use, or escaped
    throughout.
    """
    if style < 3:
        return json.dumps(text, ensure_ascii=style == 2)[1:-1]
    units = text.encode("utf-16-be").hex(" ", 2).split()
    return "".join(f"\\u{unit.upper() if style == 3 else unit}" for unit in units)


_spelled = st.builds(_spell, _pieces, st.integers(0, 4)) | st.just("\\/")
_strings = st.lists(_spelled, max_size=4).map(lambda parts: f'"{"".join(parts)}"')
_numbers = st.tuples(
    st.sampled_from(["", "", "-"]),
    (st.integers(0, 12) | st.integers(0, 2**53)).map(str),
    st.just("") | st.builds(".{}{}".format, st.sampled_from(["", "0", "00"]), st.integers(0, 10**17)),
    st.just("")
    | st.builds("{}{}".format, st.sampled_from(["e", "E", "e+", "E-", "e-0"]), st.integers(0, 30)),
).map("".join)
_keys = st.sampled_from(_KEYS).map(json.dumps) | _strings


def _containers(values: st.SearchStrategy[str]) -> st.SearchStrategy[str]:
    spaced = st.tuples(_spaces, values, _spaces).map("".join)
    members = st.tuples(_spaces, _keys, _spaces, st.just(":"), spaced).map("".join)
    return st.builds(
        lambda inside, space: "{" + (",".join(inside) or space) + "}", st.lists(members, max_size=4), _spaces
    ) | st.builds(
        lambda inside, space: f"[{','.join(inside) or space}]", st.lists(spaced, max_size=4), _spaces
    )


_values = st.recursive(
    _strings | _numbers | st.sampled_from(["true", "false", "null"]), _containers, max_leaves=6
)
documents = _containers(_values) | _values


@st.composite
def texts(draw: st.DrawFn) -> str:
    """Draws a JSON text. Most are whole documents, some are cut short, and some are damaged in one place."""
    text, kind = draw(documents), draw(st.sampled_from(["whole", "whole", "whole", "short", "damaged"]))
    if kind == "whole":
        return text
    at = draw(st.integers(0, len(text)))
    if kind == "short":
        return text[:at]
    damaged = text[:at] + draw(st.sampled_from(_DAMAGE)) + text[at + draw(st.integers(0, 1)) :]
    return text if _HUGE_EXPONENT.search(damaged) else damaged


def _options(features: frozenset[str]) -> st.SearchStrategy[dict[str, Json]]:
    typed = st.fixed_dictionaries({"type": st.sampled_from(_TYPES)})
    schemas = typed | st.fixed_dictionaries(
        {"properties": st.dictionaries(st.sampled_from(_KEYS[:3]), typed, min_size=1)},
        optional={"required": st.just(["a"])},
    )
    by_feature: dict[str, tuple[str, st.SearchStrategy[Json]]] = {
        "entity": ("entity", st.sampled_from(["item", 'é "x"'])),
        "path": ("path", st.sampled_from(["/a", "/b", "/0", "/1", "/a/a", "/a~1b", "/"])),
        "schema": ("schema", schemas),
        "delta": ("delta", st.sampled_from(["patch", "only"])),
        "text": ("input", st.just("text")),
        "choices": (
            "choices",
            st.fixed_dictionaries({name: st.sampled_from(v) for name, v in CHOICES.items()}),
        ),
    }
    usable = dict(option for feature, option in by_feature.items() if feature in features)
    if not usable:
        return st.builds(dict)
    names = st.lists(st.sampled_from(list(usable)), unique=True, max_size=2)
    # IN-4 leaves a path into raw text open.
    return names.filter(lambda chosen: not {"input", "path"} <= set(chosen)).flatmap(
        lambda chosen: st.fixed_dictionaries({name: usable[name] for name in chosen})
    )


@st.composite
def json_cases(draw: st.DrawFn, suite: str, features: frozenset[str]) -> Case:
    chunks = draw(random_cuts(draw(texts()), "bytes" in features))
    return Case("fuzz", suite, chunks, draw(_options(features)))

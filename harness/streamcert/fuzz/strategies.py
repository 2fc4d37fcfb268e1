"""Hypothesis strategies for cases: documents, damage, options, streams and cuts."""

import json
import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from random import Random

from hypothesis import assume
from hypothesis import strategies as st

from partial_stream.options import CHOICES
from partial_stream.values import Chunk, Json
from streamcert.cases.case import Case
from streamcert.cases.chunks import as_bytes, join
from streamcert.cases.cuts import Chunks
from streamcert.fuzz.streams import generate
from streamcert.running.gateway_streams import streams, unasked
from streamcert.running.plan import Profile
from streamcert.suites.loading import EVENT_SUITES, load_cases
from streamcert.targets.gateway.settings import GatewayHello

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
    """Raw, with escapes where JSON writers use them, or escaped throughout."""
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
    """Mostly whole documents; some are cut short, and some damaged in one place."""
    text, fate = draw(documents), draw(st.sampled_from(["whole", "whole", "whole", "short", "damaged"]))
    if fate == "whole":
        return text
    at = draw(st.integers(0, len(text)))
    if fate == "short":
        return text[:at]
    damaged = text[:at] + draw(st.sampled_from(_DAMAGE)) + text[at + draw(st.integers(0, 1)) :]
    return text if _HUGE_EXPONENT.search(damaged) else damaged


@st.composite
def cuts(draw: st.DrawFn, whole: Chunk, with_bytes: bool) -> Chunks:
    if with_bytes and draw(st.integers(0, 3)) == 3:
        whole = as_bytes(whole)
    if len(whole) < 500 and draw(st.booleans()):
        return tuple(whole[at : at + 1] for at in range(len(whole)))
    places = sorted(draw(st.lists(st.integers(0, len(whole)), max_size=6)))
    return tuple(whole[start:stop] for start, stop in pairwise([0, *places, len(whole)]))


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
def json_cases(draw: st.DrawFn, features: frozenset[str]) -> Case:
    """For the suites whose input is one JSON text."""
    chunks = draw(cuts(draw(texts()), "bytes" in features))
    return Case("fuzz", "envelopes", chunks, draw(_options(features)))


@st.composite
def stream_cases(draw: st.DrawFn, where: Profile, written: Sequence[Case]) -> Case:
    """For the others. Now and then it is a written case, cut anew, since those have more quirks."""
    random = Random(draw(st.integers(0, 2**64)))
    is_written = written and random.random() < 0.1
    case = replace(random.choice(written), expect={}) if is_written else generate(where, random)
    assume(not where.lacks(case, None))
    if is_written or random.random() < 0.6:
        case = replace(case, chunks=draw(cuts(join(case.chunks), "bytes" in where.hello.features)))
    return case


def recuttable(where: Profile) -> list[Case]:
    """The written cases that the implementation would get, and that hold however they are cut."""
    if isinstance(hello := where.hello, GatewayHello):
        played = streams(hello, load_cases((), EVENT_SUITES), are_bundled=True)
        cases = [replace(case, suite=where.suite.name) for case in played if not unasked(hello, case)]
    else:
        cases = load_cases((), [where.suite.name])
    return [case for case in cases if case.recut and not where.lacks(case, None)]

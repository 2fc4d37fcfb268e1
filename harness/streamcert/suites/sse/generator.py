"""Generates event streams.

The standard defines the result of every stream, so only the extra `damaged` limits them.
"""

import re

from partial_stream.values import Chunk
from streamcert.cases.case import Case
from streamcert.cases.random_source import RandomSource

_NAMES = ("data", "data", "data", "event", "id", "retry", "")
_ODD_NAMES = (
    "Data",
    "datas",
    "dat",
    " data",
    "data ",
    "\ufeffdata",
    "ID",
    "events",
    "__proto__",
    "type",
    " ",
)
_NEARLY_NUMBERS = ("-1", "1.5", "1e3", " 1", "²", "١", "9" * 30)
_BAD_BYTES = (
    b"\xff",
    b"\x80",
    b"\xc3",
    b"\xe2\x82",
    b"\xf0\x9f\x9a",
    b"\xc0\x8a",
    b"\xed\xa0\x80",
    b"\xef\xbb",
)


def sse_case(random: RandomSource) -> Case:
    ends = ("\n", "\r\n", "\r") if random.extra(0.5, "damaged") else (random.pick("\n", "\n", "\r\n"),)
    names = random.pick(_NAMES, _NAMES, _NAMES, ("data",))
    blocks = random.several(lambda: [*random.several(lambda: _line(random, random.pick(*names))), ""], 1)
    texts = ["".join(line + random.pick(*ends) for line in block) for block in blocks]
    if random.extra(0.1, "damaged"):
        texts[0] = "\ufeff" + texts[0]
    if random.chance(0.2):
        texts[-1] = texts[-1][: random.below(len(texts[-1]))]
    chunks: list[Chunk] = [*texts]
    if random.has_bytes and random.extra(0.2, "damaged"):
        chunks = [_with_bad_bytes(random, text.encode()) for text in texts]
    return Case("fuzz", "sse", tuple(chunks), needs=frozenset(random.needs))


def _line(random: RandomSource, name: str) -> str:
    value = re.sub("[\r\n]", "", random.pick(random.text(), random.text(), random.spell(random.value(1)), ""))
    if random.extra(0.3, "damaged"):
        name = random.pick(name, name, random.pick(*_ODD_NAMES))
        value = random.pick(value, value, value + "\0", "\0" + value, random.pick(*_NEARLY_NUMBERS))
        if random.chance(0.2):
            return name
    elif name == "retry":
        value = str(random.pick(0, 50, 3000))
    elif name in ("event", "id"):
        value = random.pick("", "0", "1", "007", "a", "message", "error", "ping", "a.b: c", "é")
    return f"{name}:{random.pick(' ', ' ', '')}{value}"


def _with_bad_bytes(random: RandomSource, data: bytes) -> bytes:
    at = random.below(len(data) + 1)
    return data[:at] + random.pick(*_BAD_BYTES) + data[at:]

"""Event streams. The standard settles every one, so only the extra `damaged` limits what is made."""

import re

from partial_stream.values import Chunk
from streamcert.cases.case import Case
from streamcert.fuzz.streams.material import Dice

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


def sse_case(dice: Dice) -> Case:
    ends = ("\n", "\r\n", "\r") if dice.extra(0.5, "damaged") else (dice.pick("\n", "\n", "\r\n"),)
    names = dice.pick(_NAMES, _NAMES, _NAMES, ("data",))
    blocks = dice.several(lambda: [*dice.several(lambda: _line(dice, dice.pick(*names))), ""], 1)
    texts = ["".join(line + dice.pick(*ends) for line in block) for block in blocks]
    if dice.extra(0.1, "damaged"):
        texts[0] = "\ufeff" + texts[0]
    if dice.chance(0.2):
        texts[-1] = texts[-1][: dice.below(len(texts[-1]))]
    chunks: list[Chunk] = [*texts]
    if dice.has_bytes and dice.extra(0.2, "damaged"):
        chunks = [_with_bad_bytes(dice, text.encode()) for text in texts]
    return Case("fuzz", "sse", tuple(chunks), needs=frozenset(dice.needs))


def _line(dice: Dice, name: str) -> str:
    value = re.sub("[\r\n]", "", dice.pick(dice.text(), dice.text(), dice.spell(dice.value(1)), ""))
    if dice.extra(0.3, "damaged"):
        name = dice.pick(name, name, dice.pick(*_ODD_NAMES))
        value = dice.pick(value, value, value + "\0", "\0" + value, dice.pick(*_NEARLY_NUMBERS))
        if dice.chance(0.2):
            return name
    elif name == "retry":
        value = str(dice.pick(0, 50, 3000))
    elif name in ("event", "id"):
        value = dice.pick("", "0", "1", "007", "a", "message", "error", "ping", "a.b: c", "é")
    return f"{name}:{dice.pick(' ', ' ', '')}{value}"


def _with_bad_bytes(dice: Dice, data: bytes) -> bytes:
    at = dice.below(len(data) + 1)
    return data[:at] + dice.pick(*_BAD_BYTES) + data[at:]

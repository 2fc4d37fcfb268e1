"""Shows an input as one line of text. For a long input, it shows the part that the divergence is about."""

import re
from collections.abc import Iterator
from itertools import accumulate

from partial_stream.values import Json, compact
from streamcert.common.text import visible
from streamcert.reports import comparison
from streamcert.result.report import Divergence
from streamcert.suites import suite_named
from streamcert.suites.base import InputKind

CUT = "‖"
_LINE = re.compile(r"[^\r\n]+")
_LEAD = 12  # characters before a value, for its key

Span = tuple[int, int]


def chunk_text(chunk: Json) -> str:
    return _shown(chunk, _raw(chunk))


def _raw(chunk: Json) -> str:
    return chunk if isinstance(chunk, str) else bytes.fromhex(chunk["hex"]).decode(errors="surrogateescape")


def _shown(chunk: Json, part: str) -> str:
    """Returns a chunk as text. A byte that is not a whole character is shown in hex."""
    if isinstance(chunk, str):
        return visible(part)
    return "".join(f"⟨{ord(c) - 0xDC00:02x}⟩" if "\udc80" <= c <= "\udcff" else visible(c) for c in part)


def input_text(divergence: Divergence, width: int = 240) -> str:
    """The chunks with their cuts."""
    chunks, step = divergence["chunks"], divergence["step"]
    texts = list(map(_raw, chunks))
    text, starts = "".join(texts), [0, *accumulate(map(len, texts))]
    if len(text) + len(texts) <= width:
        whole = CUT.join(map(chunk_text, chunks))
        return re.sub("^ | $", "␣", whole) if whole else "(nothing)"

    def part(start: int, stop: int) -> str:
        return CUT.join(
            _shown(chunk, raw[max(start - at, 0) : stop - at])
            for chunk, raw, at in zip(chunks, texts, starts, strict=False)
            if at < stop and at + len(raw) > start
        )

    chunk = (0, len(text)) if step is None or step >= len(texts) else (starts[step], starts[step + 1])
    is_one_text = suite_named(divergence["suite"]).input_kind is InputKind.JSON_TEXT
    find = _value_at_fault if is_one_text else _line_at_fault
    start, stop = find(divergence, text, chunk, width)
    if stop - start > width:
        middle = f"{part(start, start + width // 2)}…{part(stop - width // 2, stop)}"
    else:
        middle = part(start, stop)
    return ("…" if start > 0 else "") + middle + ("…" if text[stop:].strip("\r\n") else "")


def _value_at_fault(divergence: Divergence, text: str, chunk: Span, width: int) -> Span:
    """Returns the span from the value's start to where the answers differ, or else to the end of the
    chunk.
    """
    start = min(divergence.get("start", chunk[0]), chunk[1])
    stop = _parting(divergence, text, start, chunk[1]) or chunk[1]
    if "start" not in divergence:
        start = stop
    stop = min(stop + width // 8, len(text))
    start = max(min(start - _LEAD, stop - width // 2), 0)
    return start, min(stop, chunk[1] + _LEAD)


def _parting(divergence: Divergence, text: str, start: int, stop: int) -> int | None:
    """Returns the offset in the input of the expected text at the first difference, if the input spells it
    the same way.
    """
    compared = comparison.at_divergence(divergence, 64)
    if not compared or (at := compared.differs_at) is None:
        return None
    for reach in (24, 12, 6, 3):
        before = compared.expected[max(at - reach, 0) : at]
        needle = before + compared.expected[at : at + reach]
        if len(needle) > reach and text.count(needle, max(start - reach, 0), stop) == 1:
            return text.index(needle, max(start - reach, 0), stop) + len(before)
    return None


def _line_at_fault(divergence: Divergence, text: str, chunk: Span, width: int) -> Span:
    """Returns the span of the last line that has most of the differing values, or else of the text before the
    step.
    """
    expected, actual = comparison.items_at_fault(divergence) or ([], [])
    ours, theirs = set(_values(expected)), set(_values(actual))
    needles = [re.compile(rf"(?<!\w){re.escape(each)}(?!\w)") for each in (ours - theirs or theirs - ours)]
    lines = reversed([line.span() for line in _LINE.finditer(text) if line.start() < chunk[1]])
    hits = {
        line: [found.start() for each in needles if (found := each.search(text, *line))] for line in lines
    }
    if not any(hits.values()):
        return max(chunk[1] - width, 0), chunk[1]
    first, last = line = max(hits, key=lambda line: len(hits[line]))
    start = max(min(min(hits[line]) - width // 2, last - width), first)
    return start, min(start + width, last)


def _values(value: Json) -> Iterator[str]:
    """Yields each value as the wire might spell it.

    Zero and empty values are too common to identify a line.
    """
    if isinstance(value, dict):
        for name, item in value.items():
            yield from () if name in ("type", "index") else _values(item)
    elif isinstance(value, list):
        for item in value[:20]:
            yield from _values(item)
    elif value:
        yield from {compact(value).strip('"')[:60], str(value)[:60]}

"""The triggers in a stream of server-sent events."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from streamcert.cases.case import Run
from streamcert.judging.faults import Fault, Kind
from streamcert.judging.fingerprint import FaultType, Fingerprint, detail_of, name_of, trait
from streamcert.shrinking.characters import RAW, traits_in, with_plain_letters, with_simpler_characters
from streamcert.shrinking.reducer import Reducer, cut_traits, length_traits
from streamcert.shrinking.sample import Candidate, Pass, Sample, fewer_cuts, spans

_LINE = re.compile(
    r"(?P<bom>\A\ufeff)?(?P<name>[^:\r\n]*)(?:(?P<colon>: ?)(?P<value>[^\r\n]*))?(?P<end>\r\n?|\n|\Z)"
)
_FIELDS = ("data", "event", "id", "retry")

_SUBJECTS = {"item": "an event"} | {name: f"an event's `{name}`" for name in _FIELDS}
_PHRASES = {
    "field": "the field `{}`",
    "comment": "a comment",
    "unknown-field": "an unknown field",
    "no-colon": "a line with no colon",
    "no-space": "no space after a colon",
    "no-value": "an empty value",
    "no-data": "a block with no data",
    "lines": "several `data` lines in a block",
    "blank": "a spare empty line",
    "cr": "a CR as a line end",
    "crlf": "a CRLF",
    "cut-crlf": "a cut inside a CRLF",
    "leading-bom": "a byte order mark",
    "unfinished": "an unfinished block",
    "long": "a long line",
}


def _lines(sample: Sample) -> list[re.Match[str]]:
    return [line for line in _LINE.finditer(sample.text) if line[0]]


def _line_traits(line: re.Match[str]) -> set[str]:
    name, value = line["name"], line["value"] or ""
    signs = {
        "leading-bom": line["bom"],
        "cr": line["end"] == "\r",
        "crlf": line["end"] == "\r\n",
        "comment": not name and line["colon"],
        "unknown-field": name and name not in _FIELDS,
        trait("field", name[:5]): name in _FIELDS[1:],
        "no-colon": name and not line["colon"],
        "no-space": name and value and line["colon"] == ":",
        "no-value": name and line["colon"] and not value,
    }
    texts = [value if not (name == "retry" and value.isdigit()) else "", "" if name in _FIELDS else name]
    return {each for each, holds in signs.items() if holds} | traits_in("".join(texts), RAW)


def _fewer_lines(sample: Sample, fault: Fault) -> Iterator[Sample]:
    lines = _lines(sample)
    ends = [0, *(line.end() for line in lines if line[0] == line["end"])]
    for first, stop in spans(len(ends) - 1):
        yield sample.without(ends[first], ends[stop])
    for first, stop in spans(len(lines)):
        if any(line[0] != line["end"] for line in lines[first:stop]) or not first:
            yield sample.without(lines[first].start(), lines[stop - 1].end())


def _plainer_lines(sample: Sample, fault: Fault) -> Iterator[Candidate]:
    lines = _lines(sample)
    if odd := [(*line.span("end"), "\n") for line in lines if line["end"] not in ("", "\n")]:
        yield sample.edited(*odd)
        yield from map(sample.edited, odd)
    if lines and (lines[-1][0] != lines[-1]["end"]):
        yield sample.edited((len(sample.text), len(sample.text), "\n" * (1 + (not lines[-1]["end"]))))
    for line in lines[:20]:
        if line["bom"]:
            yield sample.without(0, 1)
        if line["name"] or line["colon"]:
            rest = line.end("name"), line.start("end")
            for text in (": a", ": 1") if sample.text[slice(*rest)] not in (": a", ": 1") else ():
                yield sample.edited((*rest, text))
            if line["colon"] == ":":
                yield sample.edited((*line.span("colon"), ": "))
        if line["name"] not in ("data", ""):
            yield sample.edited((*line.span("name"), "data"))
            yield from ([sample.edited((*line.span("name"), "a"))] if line["name"] not in _FIELDS else [])
        if line["value"]:
            yield from with_plain_letters(sample, *line.span("value"), RAW)
            yield from with_simpler_characters(sample, *line.span("value"), RAW)


class SseReducer(Reducer):
    subjects = _SUBJECTS
    context_traits = frozenset({"bytes", "cut", "blocks"})
    dominant = ("cut-character", "empty-chunk", "cut-crlf", "long", "leading-bom", "unfinished", "cr", "crlf")

    def traits(self, run: Run, fault: Fault) -> frozenset[str]:
        sample = Sample(run.chunks, {}, None)
        lines, blocks = _lines(sample), [list[str]()]
        found = cut_traits(run.chunks) | length_traits(len(sample.text))
        for line in lines:
            found |= _line_traits(line)
            blocks[-1] += [line["name"]] if line["name"] or line["colon"] else []
            blocks += [[]] if line[0] == line["end"] else []
        raw = [chunk if isinstance(chunk, str) else chunk.decode("latin-1") for chunk in run.chunks if chunk]
        signs = {
            "unfinished": blocks[-1],
            "blocks": len(blocks) > 2,
            "blank": not all(blocks[:-1]),
            "no-data": any(block and "data" not in block for block in blocks[:-1]),
            "lines": any(block.count("data") > 1 for block in blocks),
            "cut-crlf": any(a[-1] + b[0] == "\r\n" for a, b in pairwise(raw)),
        }
        return frozenset(found | {name for name, holds in signs.items() if holds})

    def passes(self, keeps_context: bool) -> Sequence[Pass]:
        return fewer_cuts, _fewer_lines, _plainer_lines

    def key(self, fingerprint: Fingerprint) -> str:
        fault_type, traits = fingerprint
        if "no-data" in traits and fault_type.subject == "item":
            return "no-data"
        if "cut-crlf" in traits and fault_type.kind == Kind.LATE:
            return "cr"
        if fault_type.kind == Kind.INDEX:
            return "order"
        names = ["no-value" if name == "no-colon" else name for name in self.names(traits)]
        return self.dominating(traits) or " ".join([fault_type.subject, *names])

    def effect(self, fault_type: FaultType) -> str:
        return "item" if fault_type.subject == "item" else "field"

    def phrase(self, trait: str) -> str | None:
        return _PHRASES.get(name_of(trait), "").format(detail_of(trait)) or super().phrase(trait)

"""The triggers in JSON lines, for the suites `patch` and `chat`.

Their specs do not settle every damaged line, so an edit only takes something out, or makes a value plainer.
"""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from partial_stream.values import compact
from streamcert.cases.case import Run
from streamcert.judging.faults import Fault, Kind
from streamcert.judging.fingerprint import FaultType, Fingerprint, detail_of, name_of, trait
from streamcert.shrinking import json_edits as edits
from streamcert.shrinking.json_shape import JsonValue, Shape, token_traits
from streamcert.shrinking.reducer import FALSY, Reducer, cut_traits, length_traits
from streamcert.shrinking.sample import Candidate, Pass, Sample, fewer_cuts, spans

_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_OF_THE_FORMAT = re.compile(
    '"(op|path|from|value|delta|choices|content|role|context|error|code|message|sessionState|session_state)"'
)
_ROOT_POINTER = re.compile('("(?:path|from)": ?)""')  # which is no empty string of the data
_OF_FAILING = ("PATCH-2", "CHAT-12")  # what must not happen after a line fails, in whichever field
_SUBJECTS = {"value": "the patched document", "failed": "a line", "item": "an item"}


def _is_data(value: JsonValue) -> bool:
    """True if the value is the user's data, and not a part of the format."""
    return bool(value.parent) and any(
        each.key
        and each.key.text in ('"value"', '"content"', '"context"', '"sessionState"', '"session_state"')
        for each in _ancestry(value)
    )


def _ancestry(value: JsonValue | None) -> Iterator[JsonValue]:
    while value:
        yield value
        value = value.parent


def _fewer_lines(sample: Sample, fault: Fault) -> Iterator[Sample]:
    lines = list(_LINE.finditer(sample.text))
    for first, stop in spans(len(lines)):
        yield from (
            [sample.without(lines[first].start(), lines[stop - 1].end())] if stop - first < len(lines) else []
        )
    if not sample.text.endswith("\n"):
        yield sample.edited((len(sample.text), len(sample.text), "\n"))
    if spaces := [(*found.span(), "") for found in re.finditer("\r(?=\n)|\\A\ufeff", sample.text)]:
        yield sample.edited(*spaces)


def _plainer_lines(sample: Sample, fault: Fault) -> Iterator[Candidate]:
    shape = Shape(sample.text)
    whole = [value for value in shape.values if all(each.is_closed for each in _ancestry(value))]
    # The members of a patch's operation stay, or it would fail without them.
    is_patch = any(value.token.text == "[" for value in whole if not value.parent)
    loose = [value for value in whole if not (is_patch and value.parent) or _is_data(value)]
    yield from edits.fewer_members(sample, shape, loose)
    yield from _plainer_data(sample, [value for value in whole if _is_data(value)])


def _plainer_data(sample: Sample, values: list[JsonValue]) -> Iterator[Candidate]:
    bodies = [value.token.body for value in values if value.token.type == "string"]
    yield from edits.plain_strings(sample, bodies)
    yield from edits.simpler_strings(sample, bodies)
    is_free = [
        each
        for each in values
        if each.token.type != "string"
        and not (each.key and _OF_THE_FORMAT.match(each.key.text) and each.key.text != '"value"')
    ]
    yield from edits.plain_values(sample, is_free)


def _plainer_document(sample: Sample, fault: Fault) -> Iterator[Sample]:
    if sample.options.get("document"):
        document = Sample((compact(sample.options["document"]),), {}, None)
        shape = Shape(document.text)
        for edited in (
            *edits.fewer_members(document, shape, shape.values),
            *edits.plain_values(document, shape.values),
        ):
            yield replace(sample, options={**sample.options, "document": json.loads(edited.text)})


class JsonLinesReducer(Reducer):
    subjects = _SUBJECTS
    context_traits = frozenset(
        {
            "bytes",
            "cut",
            "lines",
            "several",
            "object",
            "key",
            "string",
            "member",
            "clause",
            "op",
            "letter",
            "digit",
        }
    )
    dominant = ("cut-character", "empty-chunk", "long", "unfinished", "blank")

    def traits(self, run: Run, fault: Fault) -> frozenset[str]:
        text = Sample(run.chunks, {}, None).text
        found = cut_traits(run.chunks) | length_traits(len(text)) | {trait("clause", fault.clause)}
        signs = {
            "lines": "\n" in text.strip(),
            "unfinished": text[-1:] != "\n",
            "blank": re.search(r"(?m)^\s*\n", text),
        }
        found |= {name for name, holds in signs.items() if holds}
        found |= {trait("op", op) for op in re.findall(r'"op": ?"(\w{1,9})"', text)}
        document = compact(run.options.get("document", 1))
        bare = re.sub(r'"op": ?"\w+"', "", text.replace("\n", ""))
        for token in Shape(_ROOT_POINTER.sub(r'\1"/"', bare) + document).tokens:
            is_named = token.type == "key" and _OF_THE_FORMAT.match(token.text)
            found |= {trait("member", token.text[1:-1])} if is_named else token_traits(token)
        return frozenset(found - {"mark(/)"})

    def passes(self, keeps_context: bool) -> Sequence[Pass]:
        return fewer_cuts, _fewer_lines, _plainer_lines, _plainer_document

    def key(self, fingerprint: Fingerprint) -> str:
        """The key uses the clause, which is reliable here because the judge chose it for the simplest
        input.
        """
        fault_type, traits = fingerprint
        if fault_type.kind in (Kind.LOST, Kind.CORRUPTED) and set() < set(self.names(traits)) <= FALSY:
            return f"{fault_type.subject} falsy"
        clause = min((detail_of(each) for each in traits if name_of(each) in ("clause", "case")), default="")
        is_of_any_field = clause in _OF_FAILING and fault_type.subject != "item"
        return self.dominating(traits) or f"{clause} {'' if is_of_any_field else self.effect(fault_type)}"

    def triggers(self, fingerprint: Fingerprint) -> frozenset[str]:
        """Returns no triggers.

        Shrinking leaves JSON pointers and keys as they are, so a trait that two lines share may be a
        coincidence.
        """
        return frozenset()

    def without(self, sample: Sample, trait: str) -> Sample | None:
        """The patches without their operations of one kind."""
        try:
            patches = [json.loads(line) for line in _LINE.findall(sample.text)]
            kept = [[each for each in patch if each["op"] != detail_of(trait)] for patch in patches]
            return replace(sample, chunks=("".join(f"{compact(patch)}\n" for patch in kept),))
        except (ValueError, TypeError, KeyError):
            return None

    def named_in_titles(self, traits: frozenset[str]) -> frozenset[str]:
        return frozenset(each for each in traits if name_of(each) == "op")

    def effect(self, fault_type: FaultType) -> str:
        is_of_a_line = (
            fault_type.kind in (Kind.ACCEPTED, Kind.REJECTED, Kind.MUTATED, Kind.STATUS)
            or fault_type.subject == "item"
        )
        return fault_type.kind if is_of_a_line else fault_type.subject

    def phrase(self, trait: str) -> str | None:
        return f"`{detail_of(trait)}`" if name_of(trait) == "op" else None

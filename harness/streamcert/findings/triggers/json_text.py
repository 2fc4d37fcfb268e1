"""The triggers in a JSON text, for the suites `envelopes` and `values`."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from streamcert.cases.case import Run
from streamcert.cases.chunks import join
from streamcert.findings.triggers import json_edits as edits
from streamcert.findings.triggers.base import (
    Candidate,
    Edit,
    Pass,
    Sample,
    Triggers,
    cut_traits,
    earlier_end,
    fewer_cuts,
    fewer_options,
    length_traits,
    shown_part,
    sort_of,
)
from streamcert.findings.triggers.characters import (
    ESCAPED,
    PLAIN,
    blander,
    class_of,
    plainer,
    traits_in,
    traits_of,
)
from streamcert.findings.triggers.json_shape import Shape, Value, token_traits
from streamcert.findings.triggers.json_titles import title
from streamcert.result.fingerprint import APART, Fingerprint, Sort, detail_of, name_of, trait
from streamcert.suites.faults import HALF, Fault
from streamcert.suites.partial_json.outline import first_bad
from streamcert.suites.partial_json.timeline import Timeline

_IN_AN_ESCAPE = re.compile(r"(?<!\\)(\\\\)*\\(u[0-9a-fA-F]{0,3}|u[dD][89abAB]\w\w)?\Z")
_JUNK = "@#"  # no lenient parser gives these a meaning
_AFTER = {",": "comma", ":": "colon", "[": "bracket", "{": "bracket"}
_ODD = (
    "quote",
    "backslash",
    "bracket",
    "comma",
    "mark",
    "space",
    "control",
    "surrogate",
    "astral",
    "non-ascii",
)
_CUT_PLACES = ("escape", "literal", "number", "space")
# Differences in what is read from the text, as against how it is sent.
_MISSING = ("value", "characters", "key characters", "member", "text", "COMPLETED")
_OF_READING = (*_MISSING, "string", "key", "digits", "duplicate")
_OF_THE_TEXT = ("missing", "wrong", "accepted", "completed")  # the effects whose triggers tell bugs apart


class _Reading(NamedTuple):
    shape: Shape  # of the text before its first bad character
    bad: str  # that character


def _read(sample: Sample) -> _Reading:
    return _reading(sample.text, join(sample.chunks), sample.options.get("input") == "text")


@lru_cache(maxsize=16)
def _reading(text: str, whole: str | bytes, is_raw: bool) -> _Reading:
    if is_raw:
        return _Reading(Shape(""), "")
    at = first_bad(Timeline((whole,)).text)
    return _Reading(Shape(text[:at]), text[at : at + 1] if at is not None else "")


def _tip(shape: Shape) -> str | None:
    """Where the text stops, if that is not in a value or just after one."""
    last = next((token for token in reversed(shape.tokens) if token.type != "space"), None)
    if last is None:
        return "nothing"
    if last.type == "key":
        return "key" if last.is_open else "colon"
    return _AFTER.get(last.text)


@lru_cache(maxsize=256)
def _text_traits(text: str, whole: str | bytes, is_raw: bool) -> frozenset[str]:
    shape, bad = _reading(text, whole, is_raw)
    found = length_traits(len(text)) | (traits_in(text, PLAIN) if is_raw else set())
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
    tip = None if is_raw else _tip(shape)
    if bad:
        is_over = values and not shape.open and values[0].is_closed
        last = shape.tokens[-1] if shape.tokens else None
        where = "string" if last and last.is_open else "end" if is_over else tip or "value"
        if where == "value" and last and last.type in ("number", "literal") and bad.isalnum():
            where = last.type
        found |= {"invalid"} if bad in _JUNK else {"invalid", trait("bad", bad)}
        return frozenset(found if where == "bracket" else found | {f"bad-at({where})"})
    return frozenset(found | {f"stops-at({tip})"} if tip not in (None, "bracket") else found)


def _is_empty(container: Value, shape: Shape) -> bool:
    return not container.children and not shape.text[container.start + 1 : container.stop].strip(" \t\r\n]}")


def _cut_places(sample: Sample) -> set[str]:
    """What its cuts lie in, or beside. One with many cuts is taken to have them everywhere."""
    if len(sample.chunks) > 6:
        return {f"cut-at({place})" for place in _CUT_PLACES}
    found, text = set(), sample.text
    for count in range(1, len(sample.chunks)):
        at, tokens = len(Sample(sample.chunks[:count], {}, None).text), _read(sample).shape.tokens
        before = tokens[bisect_left(tokens, at, key=attrgetter("start")) - 1] if tokens else None
        token = before if before and before.start < at < before.stop + before.is_open else None
        if token and token.type in ("number", "literal"):
            found.add(token.type)
        elif token and _IN_AN_ESCAPE.search(text[max(token.start, at - 100) : at]):
            found.add("escape")
        elif any(map(str.isspace, text[max(at - 1, 0) : at + 1])):
            found.add("space")
    return {f"cut-at({place})" for place in found}


def _needs_its_cut(fingerprint: Fingerprint) -> bool:
    """Other sorts of difference take two steps to show at all."""
    sort, traits = fingerprint
    is_of_steps = sort.kind in ("retracted", "repeated", "mutated", "choice") or (
        sort.kind == "late" and sort.topic != "error"
    )
    return (
        "cut" in traits and "bare" not in traits and not is_of_steps and sort.topic not in (HALF, "COMPLETED")
    )


def _plainer_mode(sample: Sample, fault: Fault) -> Iterator[Sample]:
    for mode in ("REALTIME", "ONE-BY-ONE", "ALL-TOGETHER"):
        if mode == sample.mode:
            return
        yield replace(sample, mode=mode)


def _nothing_after_the_error(sample: Sample, fault: Fault) -> Iterator[Candidate]:
    shape, bad = _read(sample)
    at = len(shape.text)
    if not bad:
        if fault.topic == "error" and sample.text != "[1":  # it is cut short
            yield replace(sample, chunks=("[1",)), replace(sample, chunks=('{"a":"a',))
        return
    if sample.text != f"[{_JUNK[0]}":
        yield replace(sample, chunks=(f"[{_JUNK[0]}",)), replace(sample, chunks=(f"[{_JUNK[1]}",))
    closers = shape.closers(shape.open[-1].children[-1]) if shape.open and shape.open[-1].children else ""
    for rest in ("", closers, f'"{closers}'):
        if len(rest) < len(sample.text) - at - 1:
            yield sample.edited((at + 1, len(sample.text), rest))
    if _tip(shape) in ("nothing", "colon", "comma"):  # where any value may stand
        yield sample.edited((0, at, "["))
    if bad not in _JUNK:
        yield sample.edited((at, at + 1, _JUNK[0])), sample.edited((at, at + 1, _JUNK[1]))


def _alone(sample: Sample, fault: Fault) -> Iterator[Sample]:
    """Only the value that the fault is about, or else the last, as the one member of its container."""
    shape, bad = _read(sample)
    value = shape.value_at(fault.start) or (shape.values[-1] if shape.values else None)
    if value is None:
        return
    if not value.parent:
        if not value.is_container:  # which is shorter, but not an example that a reader would believe
            yield sample.edited((0, value.start, "["))
            yield sample.edited((0, value.start, "["), (len(sample.text), len(sample.text), "]"))
        return
    opener = value.parent.token.text
    closer = "]" if opener == "[" else "}"
    head, size = (0, value.member_start, opener), len(sample.text)
    for tail in ("", closer) if value.stop < size and not bad else ():
        if value.member_start > 1 or len(tail) < size - value.stop:
            yield sample.edited(head, (value.stop, size, tail))
    if value.member_start > 1:
        yield sample.edited(head)


def _bodies(sample: Sample) -> list[tuple[int, int]]:
    shape = _read(sample).shape
    return [
        token.body for token in shape.of_type("string", "key") if token.type == "string" or token.text[2:]
    ]


def _blander_text(sample: Sample, fault: Fault) -> Iterator[Candidate]:
    if sample.options.get("input") == "text":
        yield from blander(sample, 0, len(sample.text), PLAIN)
        yield from plainer(sample, 0, len(sample.text), PLAIN)
    else:
        yield from edits.blander_strings(sample, _bodies(sample))


def _shorter(sample: Sample, fault: Fault) -> Iterator[Sample]:
    """Never down to an empty string, or to nothing."""
    size = len(sample.text)
    for count in dict.fromkeys([*(size >> shift for shift in range(1, size.bit_length())), 3, 2, 1]):
        if 0 < count < size and sample.text != "[1":
            yield sample.without(size - count)


class JsonTextTriggers(Triggers):
    surroundings = frozenset(
        {
            "bare",
            "nested",
            "several",
            "object",
            "key",
            "string",
            "mode",
            "bytes",
            "cut",
            "cut-at",
            "invalid",
            APART,
        }
    )
    dominant = ("cut-character", "empty-chunk", "duplicate", "bare", "deep", "many", "long")

    def traits(self, run: Run, fault: Fault) -> frozenset[str]:
        shown = shown_part(run, fault)
        found = cut_traits(shown.chunks) | {f"option({name})" for name in run.options if name != "mode"}
        found |= _cut_places(shown)
        if run.mode != "REALTIME":
            found.add(f"mode({run.mode})")
        return _text_traits(shown.text, join(shown.chunks), run.options.get("input") == "text") | found

    def passes(self, keeps_surroundings: bool) -> Sequence[Pass]:
        def values(sample: Sample) -> list[Value]:
            return _read(sample).shape.values

        def unless_kept(*passes: Pass) -> tuple[Pass, ...]:
            return () if keeps_surroundings else passes

        return (
            earlier_end,
            fewer_options,
            *unless_kept(_plainer_mode),
            fewer_cuts,
            *unless_kept(_nothing_after_the_error, _alone),
            lambda sample, _: edits.fewer_members(sample, _read(sample).shape, values(sample)),
            *unless_kept(lambda sample, _: edits.blander_values(sample, values(sample))),
            lambda sample, _: edits.blander_keys(sample, _read(sample).shape),
            _blander_text,
            *unless_kept(lambda sample, _: edits.plainer_containers(sample, values(sample))),
            lambda sample, _: edits.plainer_tokens(sample, _read(sample).shape),
            lambda sample, _: edits.plainer_strings(sample, _bodies(sample)),
            *unless_kept(_shorter),
        )

    def is_bland(self, cause: Fingerprint) -> bool:
        return set(self.names(cause.traits)) <= {"option", "stops-at", "empty-chunk", "deep", "long", "many"}

    def oddities(self, fingerprint: Fingerprint) -> frozenset[str]:
        """Under an option, a schema or a path may be what makes a text matter."""
        names = set(map(name_of, fingerprint.traits))
        is_of_the_text = _effect(fingerprint.sort) in _OF_THE_TEXT and names.isdisjoint(("option", "invalid"))
        odd = _ODD if is_of_the_text else ()
        return frozenset(each for each in fingerprint.traits if name_of(each) in odd)

    def defused(self, sample: Sample, traits: frozenset[str]) -> Sample | None:
        wanted = {each for each in traits if name_of(each) not in self.surroundings}
        changes: list[Edit] = []
        for token in _read(sample).shape.tokens:
            if wanted.isdisjoint(token_traits(token)):
                continue
            if token.type in ("key", "string"):
                atoms = ESCAPED.finditer(sample.text, *token.body)
                found = [(*atom.span(), "a") for atom in atoms if wanted & traits_of(atom[0])]
                changes += found or [(*token.body, "a")]
            else:
                changes.append((token.start, token.stop, "" if token.type == "space" else "1"))
        return sample.edited(*changes) if changes else None

    def key(self, fingerprint: Fingerprint) -> str:
        sort, traits = fingerprint
        effect = _effect(sort)
        if options := sorted(detail_of(each) for each in traits if name_of(each) == "option"):
            return f"option {options[-1]}" + f" {effect}" * (options[-1] in ("schema", "delta"))
        if _needs_its_cut(fingerprint):
            where = sorted(detail_of(each) for each in traits if name_of(each) == "cut-at")
            return self.dominating(traits & {"cut-character", "empty-chunk"}) or " ".join(["cut", *where[:1]])
        if effect not in _OF_THE_TEXT:
            return effect
        if name := self.dominating(traits - {"bare"} if effect in ("accepted", "completed") else traits):
            return name
        return " ".join([effect, *sorted(_families(self, traits, effect))])

    def effect(self, sort: Sort) -> str:
        return _effect(sort)

    def triggers(self, fingerprint: Fingerprint) -> frozenset[str]:
        """Where just any bad character stands matters only to whether it is let through."""
        found = super().triggers(fingerprint)
        if _effect(fingerprint.sort) == "accepted" or "bad" in map(name_of, found):
            return found
        return frozenset(each for each in found if name_of(each) != "bad-at")

    def absorbs(self, plain: Fingerprint, other: Fingerprint) -> bool:
        if _needs_its_cut(plain) and _needs_its_cut(other):
            return True
        is_completion = _effect(plain.sort) == _effect(other.sort) == "completed"
        return is_completion and plain.traits - {"bare"} <= other.traits and not self.oddities(other)

    def title(self, run: Run, fault: Fault, traits: frozenset[str]) -> str:
        shown = shown_part(run, fault)
        shape = _read(shown).shape
        last = shape.tokens[-1] if shape.tokens and len(shape.text) == len(shown.text) else None
        at_tip = set()
        if last and last.is_open and (atoms := ESCAPED.findall(last.text, 1)):
            at_tip = set(traits_of(atoms[-1]))
        if not _needs_its_cut(Fingerprint(sort_of(fault), traits)):
            traits = frozenset(each for each in traits if name_of(each) not in ("cut", "cut-at"))
        return title(fault, traits, shape, last, at_tip)


def _effect(sort: Sort) -> str:
    """What sorts of difference have in common, as when a value is late at one cut and gone at another."""
    if sort.topic == HALF:
        return HALF
    if sort.topic == "precision":
        return sort.topic
    if sort.topic in ("COMPLETED", "batch") and sort.kind in ("lost", "status"):
        return "completed"
    if sort.topic == "error" and sort.kind in ("accepted", "late"):
        return "accepted"
    if sort.kind in ("late", "retracted", "lost", "rejected") and sort.topic in _OF_READING:
        return "missing"
    if sort.kind in ("corrupted", "invented") and sort.topic in _OF_READING:
        return "missing" if sort.topic.endswith("characters") else "wrong"
    return sort.kind if sort.kind in ("index", "repeated", "choice") else f"{sort.kind} {sort.topic}"


def _families(triggers: Triggers, traits: frozenset[str], effect: str) -> set[str]:
    """The traits, less the details that tell apart only characters of one class."""
    found = set(triggers.names(traits))
    if "invalid" in traits and effect != "accepted":
        return {"invalid"}
    if "invalid" in traits and "open-number" not in found:
        bad = {class_of(detail_of(each)) for each in traits if name_of(each) == "bad"}
        return bad | {each for each in traits if name_of(each) == "bad-at"}
    if "open-number" in found:
        return {"open-number" if found & {"point", "exponent"} else "lone-minus"}
    if "bom" in found:  # which JavaScript trims
        found = found - {"bom"} | {"space"}
    if len(found) > 1:
        found.discard("escape")
    detailed = {each for each in traits if name_of(each) in ("mark", "stops-at")}
    return found - {"mark", "stops-at"} | detailed

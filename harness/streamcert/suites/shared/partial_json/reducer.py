"""Which triggers in a JSON text make one bug, for the suites `envelopes` and `values`."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, islice, pairwise

from streamcert.cases.case import Mode, Run
from streamcert.cases.chunks import join
from streamcert.judging.faults import HALF, Fault, Kind
from streamcert.judging.fingerprint import APART, FaultType, Fingerprint, detail_of, name_of
from streamcert.judging.json_tokens import ESCAPED
from streamcert.shrinking.characters import class_of, traits_of
from streamcert.shrinking.json_shape import token_traits
from streamcert.shrinking.reducer import FALSY, Experiments, Reducer, input_until_fault, type_of
from streamcert.shrinking.sample import Edit, Pass, Sample
from streamcert.suites.shared.partial_json.passes import passes
from streamcert.suites.shared.partial_json.timeline import Timeline
from streamcert.suites.shared.partial_json.titles import title
from streamcert.suites.shared.partial_json.traits import traits_of_run, valid_prefix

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
# The subjects of faults in what is read from the text, and not in how it is sent.
_MISSING = ("value", "characters", "key characters", "member", "text", "COMPLETED")
_OF_READING = (*_MISSING, "string", "key", "digits", "duplicate")
_OF_THE_TEXT = ("missing", "wrong", "accepted", "completed")  # the effects whose triggers tell bugs apart
# If three triggers of one class have the same effect, they are taken to be one condition in the code.
_TRIGGER_CLASSES = {
    "falsy": FALSY,
    "punctuation": {"bracket", "comma", "mark"},
}


_FALSY_VALUES = {"zero": "0", "boolean": "false", "null": "null", "empty-string": '""', "empty": "[]"}
_PLAIN_SCALARS = ('"a', '"a"', "1")
_MARKS = (",", "]", "{", ":", "}", "-")
_MOST_ALONE = 4
_LONGEST_VARIED = 60  # characters
_SHORT_CHUNK = 8  # characters


def _each_alone(sample: Sample) -> Iterator[str]:
    """Yields plain documents, each with just one of the input's unusual characters or values."""
    shape = valid_prefix(sample).shape
    yield '{"a":1,"b":1}'
    odd = dict.fromkeys(atom[0] for atom in _atoms(sample) if traits_of(atom[0]) - {"open-escape"})
    for written in islice(odd, _MOST_ALONE):
        yield from (f'{{"a":"{written}"}}', f'["{written}a"]', f'{{"{written}":1}}')
    tokens = dict.fromkeys(each.text for each in shape.of_type("number", "literal") if token_traits(each))
    yield from (f"[{text}" for text in islice(tokens, _MOST_ALONE))


def _plain_string(lengths: list[int], mode: Mode | None) -> Sample:
    text = f'["{"a" * (sum(lengths) - 4)}"]'
    return Sample(
        tuple(text[start:stop] for start, stop in pairwise(accumulate(lengths, initial=0))), {}, mode
    )


def _atoms(sample: Sample) -> Iterator[re.Match[str]]:
    """Each character of its keys and strings, as it is written."""
    for token in valid_prefix(sample).shape.of_type("key", "string"):
        yield from ESCAPED.finditer(sample.text, *token.body)


def _with_similar_triggers(sample: Sample, traits: frozenset[str]) -> Iterator[Sample]:
    """The input with another falsy value, or other punctuation, in place of its trigger."""
    names, shape = set(map(name_of, traits)), valid_prefix(sample).shape
    if names & FALSY:
        for value in [each for each in shape.values if not each.children][-1:]:
            others = (text for name, text in _FALSY_VALUES.items() if name not in names)
            yield from (sample.edited((value.start, value.stop, text)) for text in others)
        return
    for atom in [each for each in _atoms(sample) if traits & traits_of(each[0])][:1]:
        others = (
            mark for mark in _MARKS if mark != atom[0] and {class_of(mark), class_of(atom[0])} != {"bracket"}
        )
        yield from (sample.edited((*atom.span(), mark)) for mark in others)


def _needs_its_cut(fingerprint: Fingerprint) -> bool:
    """True if a cut is a trigger.

    Some types of fault need two steps to show at all, so their cut does not count.
    """
    fault_type, traits = fingerprint
    is_of_steps = fault_type.kind in (Kind.RETRACTED, Kind.REPEATED, Kind.MUTATED, Kind.CHOICE) or (
        fault_type.kind == Kind.LATE and fault_type.subject != "error"
    )
    return (
        "cut" in traits
        and "bare" not in traits
        and not is_of_steps
        and fault_type.subject not in (HALF, "COMPLETED")
    )


class JsonTextReducer(Reducer):
    context_traits = frozenset(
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
        return traits_of_run(run, fault)

    def passes(self, keeps_context: bool) -> Sequence[Pass]:
        return passes(keeps_context)

    def has_no_trigger(self, cause: Fingerprint) -> bool:
        return set(self.names(cause.traits)) <= {"option", "stops-at", "empty-chunk", "deep", "long", "many"}

    def likely_triggers(self, fingerprint: Fingerprint) -> frozenset[str]:
        """Returns nothing if there is an option, because a schema or a path may be the reason why the text
        matters.
        """
        names = set(map(name_of, fingerprint.traits))
        is_of_the_text = _effect(fingerprint.fault_type) in _OF_THE_TEXT and names.isdisjoint(
            ("option", "invalid")
        )
        odd = _ODD if is_of_the_text else ()
        return frozenset(each for each in fingerprint.traits if name_of(each) in odd)

    def without_triggers(self, sample: Sample, traits: frozenset[str]) -> Sample | None:
        wanted = {each for each in traits if name_of(each) not in self.context_traits}
        changes: list[Edit] = []
        for token in valid_prefix(sample).shape.tokens:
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
        fault_type, traits = fingerprint
        effect = _effect(fault_type)
        if options := sorted(detail_of(each) for each in traits if name_of(each) == "option"):
            return f"option {options[-1]}" + (f" {effect}" if options[-1] in ("schema", "delta") else "")
        if _needs_its_cut(fingerprint):
            where = sorted(detail_of(each) for each in traits if name_of(each) == "cut-at")
            return self.dominating(traits & {"cut-character", "empty-chunk"}) or " ".join(["cut", *where[:1]])
        if effect == HALF and "byte" in traits:  # half a UTF-8 sequence is another bug than half a pair
            return "cut-character"
        if effect not in _OF_THE_TEXT:
            return effect
        if name := self.dominating(traits - {"bare"} if effect in ("accepted", "completed") else traits):
            return f"{name} {effect}"
        return " ".join([effect, *sorted(_families(self, traits, effect))])

    def refined_key(self, fingerprint: Fingerprint, sample: Sample, experiments: Experiments) -> str:
        key, effect = self.key(fingerprint), _effect(fingerprint.fault_type)
        # A scalar at the root is not made plainer, so only an experiment tells whether more is needed.
        if key == f"bare {effect}":
            is_enough = any(experiments.shows(replace(sample, chunks=(each,))) for each in _PLAIN_SCALARS)
            return key if is_enough else " ".join([key, *sorted(_families(self, fingerprint.traits, effect))])
        if (
            _class_key(key) != key
            and sum(map(experiments.shows, _with_similar_triggers(sample, fingerprint.traits))) >= 2
        ):
            return _class_key(key)
        return key

    def variants(self, sample: Sample) -> Iterator[Sample]:
        shape, bad = valid_prefix(sample)
        if not isinstance(text := join(sample.chunks), str) or len(text) > _LONGEST_VARIED:
            return
        yield replace(sample, chunks=(text,))
        if shape.values and not shape.values[0].is_container:
            yield replace(sample, chunks=("[", *sample.chunks))
        is_whole = bad or not shape.open or sample.options.get("input") == "text"
        quote = '"' if shape.tokens and shape.tokens[-1].is_open else ""
        closers = "".join("]" if each.token.text == "[" else "}" for each in reversed(shape.open))
        yield replace(sample, chunks=tuple(text if is_whole else text + quote + closers))
        yield from (replace(sample, chunks=tuple(each)) for each in _each_alone(sample))

    def of_its_length(self, sample: Sample) -> tuple[Sample, Sample] | None:
        lengths = list(map(len, sample.chunks))
        short = [min(length, _SHORT_CHUNK) for length in lengths]
        if short == lengths:
            return None
        return _plain_string(lengths, sample.mode), _plain_string(short, sample.mode)

    def named_in_titles(self, traits: frozenset[str]) -> frozenset[str]:
        named = ("bare", "mode", "cut", "cut-at")
        return super().named_in_titles(traits) | {each for each in traits if name_of(each) in named}

    def effect(self, fault_type: FaultType) -> str:
        return _effect(fault_type)

    def triggers(self, fingerprint: Fingerprint) -> frozenset[str]:
        """The place of an arbitrary bad character counts as a trigger only if the fault is that the text is
        accepted.
        """
        found = super().triggers(fingerprint)
        if _effect(fingerprint.fault_type) == "accepted" or "bad" in map(name_of, found):
            return found
        return frozenset(each for each in found if name_of(each) != "bad-at")

    def absorbs(self, plain: Fingerprint, other: Fingerprint) -> bool:
        if _needs_its_cut(plain) and _needs_its_cut(other):
            return True
        is_completion = _effect(plain.fault_type) == _effect(other.fault_type) == "completed"
        return is_completion and plain.traits - {"bare"} <= other.traits and not self.likely_triggers(other)

    def title(self, run: Run, fault: Fault, traits: frozenset[str]) -> str:
        shown = input_until_fault(run, fault)
        shape = valid_prefix(shown).shape
        last = shape.tokens[-1] if shape.tokens and len(shape.text) == len(shown.text) else None
        at_end = set()
        if last and last.is_open and (atoms := ESCAPED.findall(last.text, 1)):
            at_end = set(traits_of(atoms[-1]) & traits)
        if not _needs_its_cut(Fingerprint(type_of(fault), traits)):
            traits = frozenset(each for each in traits if name_of(each) not in ("cut", "cut-at"))
        # These two describe the text, and are no claim about a trigger.
        if len(shape.text) < len(shown.text):
            traits |= {"invalid"}
        elif fault.subject == "error" and Timeline(run.chunks).outline.cut_short:
            traits |= {"cut-short"}
        return title(fault, traits, shape, last, at_end)


def _effect(fault_type: FaultType) -> str:
    """Groups the types of fault that one bug may cause.

    For example, a value may be late at one cut and missing at another.
    """
    if fault_type.subject == HALF:
        return HALF
    if fault_type.subject == "precision":
        return fault_type.subject
    if fault_type.subject in ("COMPLETED", "batch") and fault_type.kind in (Kind.LOST, Kind.STATUS):
        return "completed"
    if fault_type.subject == "error" and fault_type.kind in (Kind.ACCEPTED, Kind.LATE):
        return "accepted"
    if (
        fault_type.kind in (Kind.LATE, Kind.RETRACTED, Kind.LOST, Kind.REJECTED)
        and fault_type.subject in _OF_READING
    ):
        return "missing"
    if fault_type.kind in (Kind.CORRUPTED, Kind.INVENTED) and fault_type.subject in _OF_READING:
        return "missing" if fault_type.subject.endswith("characters") else "wrong"
    return (
        fault_type.kind
        if fault_type.kind in (Kind.INDEX, Kind.REPEATED, Kind.CHOICE)
        else f"{fault_type.kind} {fault_type.subject}"
    )


def _class_key(key: str) -> str:
    effect, *families = key.split(" ")
    names = set(map(name_of, families))
    return next(
        (
            f"{effect} {related}"
            for related, members in _TRIGGER_CLASSES.items()
            if names and names <= members
        ),
        key,
    )


def _families(triggers: Reducer, traits: frozenset[str], effect: str) -> set[str]:
    """Returns the traits without the details that only distinguish characters of one class."""
    found = set(triggers.names(traits))
    if "invalid" in traits and effect != "accepted":
        return {"invalid"}
    if "invalid" in traits and "open-number" not in found:
        bad = {class_of(detail_of(each)) for each in traits if name_of(each) == "bad"}
        return bad | {each for each in traits if name_of(each) == "bad-at"}
    if "open-number" in found:
        return {"open-number" if found & {"point", "exponent"} else "lone-minus"}
    if len(found) > 1:
        found.discard("escape")
    # Other whitespace is left in an example only if a space does not have the effect.
    if any(name_of(each) == "space" and detail_of(each) != " " for each in traits):
        found = found - {"space"} | {"other-space"}
    detailed = {each for each in traits if name_of(each) in ("mark", "stops-at")}
    return found - {"mark", "stops-at"} | detailed

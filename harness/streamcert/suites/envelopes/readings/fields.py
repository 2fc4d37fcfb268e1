"""The readings that concern an envelope's fields. Each function returns the normalised envelope."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from partial_stream.changes import NOTHING
from partial_stream.values import Json, same
from streamcert.cases.case import Mode, Run
from streamcert.cases.chunks import joined_bytes
from streamcert.judging.faults import Steps
from streamcert.suites.envelopes.expectation import Expectation
from streamcert.suites.envelopes.observed import read_expected

RawEnvelope: TypeAlias = dict[str, Json]
# The normalised envelope; False if the reading could apply but was not taken; or None if it does not apply.
Normalised: TypeAlias = RawEnvelope | Literal[False] | None

_CODES = ("INVALID_JSON", "INVALID_SCHEMA")


@dataclass
class ReadingContext:
    """What is known of a run when one of its envelopes is read."""

    run: Run
    expected: Steps
    is_timed: bool
    finals: int = 0  # the COMPLETED and error envelopes before it
    last_data: Json = NOTHING
    names_no_entity: bool = False  # as it was sent, it has no index

    @cached_property
    def expectation(self) -> Expectation:
        return Expectation(self.run, read_expected(self.expected))

    @cached_property
    def has_elements(self) -> bool:
        if "path" in self.run.options or "input" in self.run.options:
            return self.expectation.at_path is not None and self.expectation.at_path.type == "array"
        return joined_bytes(self.run.chunks).lstrip(b"\xef\xbb\xbf \t\r\n")[:1] == b"["

    def error_index(self, code: str | None) -> int:
        expectation = [each for step in self.expected for each in step if code_of(each) == code]
        is_only_one = code == "INVALID_JSON" or self.run.mode == Mode.BATCH
        return int(expectation[0]["index"]) if expectation and is_only_one else self.finals


def code_of(envelope: Json) -> str | None:
    error = envelope.get("error") if isinstance(envelope, dict) else None
    return error.get("code") if isinstance(error, dict) and error.get("code") in _CODES else None


def _is_error(envelope: RawEnvelope) -> bool:
    return envelope.get("status") == "ERROR"


def _error_as_text(envelope: RawEnvelope, context: ReadingContext) -> Normalised:
    if not _is_error(envelope):
        return None
    if not isinstance(text := envelope.get("error"), str):
        return False
    beside = (value for value in envelope.values() if value in _CODES)
    code = next(beside, None) or min((code for code in _CODES if code in text), key=text.index, default=None)
    return {**envelope, "error": {"code": code, "message": text}} if code else None


def _no_index_alone(envelope: RawEnvelope, context: ReadingContext) -> Normalised:
    if _is_error(envelope) or context.run.mode == Mode.BATCH or context.has_elements:
        return None
    return envelope.get("index") is None and {**envelope, "index": 0}


def _no_index_on_a_batch(envelope: RawEnvelope, context: ReadingContext) -> Normalised:
    if _is_error(envelope) or context.run.mode != Mode.BATCH:
        return None
    return envelope.get("index") is None and {**envelope, "index": 0}


def _no_index_on_errors(envelope: RawEnvelope, context: ReadingContext) -> Normalised:
    if not _is_error(envelope):
        return None
    return envelope.get("index") is None and {**envelope, "index": context.error_index(code_of(envelope))}


def _index_of_the_last(envelope: RawEnvelope, context: ReadingContext) -> Normalised:
    """With no entity open, the error has the index of the last entity, and not of the next one."""
    if code_of(envelope) != "INVALID_JSON" or context.names_no_entity:
        return None
    count = context.error_index("INVALID_JSON")
    if not count or (context.expectation.node(count) and context.run.mode != Mode.BATCH):
        return None
    is_last = type(envelope["index"]) is int and envelope["index"] == count - 1
    return is_last and {**envelope, "index": count}


def _data_with_errors(envelope: RawEnvelope, context: ReadingContext) -> Normalised:
    if not _is_error(envelope):
        return None
    data = envelope.get("data", NOTHING)
    if data is None:
        return False
    if data is NOTHING or data == {} or same(data, context.last_data) or is_a_view(envelope, context):
        return {**envelope, "data": None}
    return None


def is_a_view(envelope: RawEnvelope, context: ReadingContext) -> bool:
    """True if the envelope's data is a view of its entity, or of the whole document."""
    run = replace(context.run, mode=Mode.REALTIME, declared=frozenset())
    expectation = Expectation(run, [])
    index, now = envelope.get("index"), expectation.view_checker(expectation.timeline.end)
    nodes = [expectation.at_path, *([expectation.node(index)] if type(index) is int and index >= 0 else [])]
    return any(not now.flaw(expectation.timeline.normalise(envelope["data"]), node) for node in nodes)


def _own_delta(envelope: RawEnvelope, context: ReadingContext) -> Normalised:
    if "delta" in context.run.options:
        return None
    return envelope.get("delta") is not None and {**envelope, "delta": None}


def _own_label(envelope: RawEnvelope, context: ReadingContext) -> Normalised:
    if "entity" in context.run.options:
        return None
    label, own = envelope.get("entity"), context.run.readings.get("own-label")
    if label is None:
        return False if _is_an_element(envelope, context) or _labels_all(envelope, context) else None
    return {**envelope, "entity": None} if isinstance(label, str) and own in (None, f"={label}") else None


def _is_an_element(envelope: RawEnvelope, context: ReadingContext) -> bool:
    return not _is_error(envelope) and context.run.mode != Mode.BATCH and context.has_elements


def _labels_all(envelope: RawEnvelope, context: ReadingContext) -> bool:
    """True if an implementation with a default label must put it on this envelope."""
    readings = context.run.readings
    return "own-label" in readings and "label-on-elements" not in readings and not _is_error(envelope)


def _label_on_elements(envelope: RawEnvelope, context: ReadingContext) -> Normalised:
    if _is_an_element(envelope, context):
        return None
    label = context.run.options.get("entity")
    if label is None and "own-label" not in context.run.readings:
        return None
    if envelope.get("entity") is None:
        return {**envelope, "entity": label}
    # An error may well be about an element, and a batch is made of them.
    return None if _is_error(envelope) or context.run.mode == Mode.BATCH else False


def _no_label_without_index(envelope: RawEnvelope, context: ReadingContext) -> Normalised:
    """An error or a batch that has no index refers to no entity, so it needs no label."""
    is_of_the_stream = _is_error(envelope) or context.run.mode == Mode.BATCH
    if "entity" not in context.run.options or not (is_of_the_stream and context.names_no_entity):
        return None
    return envelope.get("entity") is None and {**envelope, "entity": context.run.options["entity"]}


class FieldReading(NamedTuple):
    read: Callable[[RawEnvelope, ReadingContext], Normalised]
    # Errors arise in many places, and a delta may be empty, so some need not be taken by every envelope.
    may_vary: bool = False


# In the order in which they are applied.
FIELD_READINGS = {
    "error-as-text": FieldReading(_error_as_text),
    "no-index-alone": FieldReading(_no_index_alone),
    "no-index-on-a-batch": FieldReading(_no_index_on_a_batch),
    "no-index-on-errors": FieldReading(_no_index_on_errors, may_vary=True),
    "index-of-the-last": FieldReading(_index_of_the_last, may_vary=True),
    "data-with-errors": FieldReading(_data_with_errors, may_vary=True),
    "own-delta": FieldReading(_own_delta, may_vary=True),
    "no-label-without-index": FieldReading(_no_label_without_index, may_vary=True),
    "label-on-elements": FieldReading(_label_on_elements),
    "own-label": FieldReading(_own_label),
}

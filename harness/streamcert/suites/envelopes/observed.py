"""Reads envelopes as a client would: it checks their shape and label, and applies their deltas."""

import re
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from partial_stream.changes import NOTHING
from partial_stream.envelope import Envelope
from partial_stream.patch import PatchError, apply_patch
from partial_stream.values import Json, same
from streamcert.cases.case import Run
from streamcert.common.files import encode, loads
from streamcert.common.schemas import violations
from streamcert.judging.faults import Fault, Steps, brief
from streamcert.suites.shared.partial_json import codes

_FIELDS = ("index", "status", "data", "entity", "delta", "error")


class Status(StrEnum):
    """The status of an envelope. An error has its code here."""

    PARTIAL = "PARTIAL"
    COMPLETED = "COMPLETED"
    INVALID_JSON = "INVALID_JSON"
    INVALID_SCHEMA = "INVALID_SCHEMA"


_STATUSES = {status.value: status for status in Status}  # A lookup here is much faster than `Status(text)`.


class Observed(NamedTuple):
    """What an envelope says."""

    step: int
    entity: int  # its index
    status: Status
    data: Json

    def says_the_same(self, other: "Observed") -> bool:
        return (self.entity, self.status) == (other.entity, other.status) and same(self.data, other.data)


def read_expected(steps: Steps) -> list[Observed]:
    return [_observed(step, envelope) for step, envelopes in enumerate(steps) for envelope in envelopes]


def read_actual(run: Run, steps: Steps) -> tuple[list[Observed], list[Fault], bool]:
    """Returns what the envelopes say, the faults in their shapes, and whether all of them could be read.

    Data that cannot be worked out is NOTHING.

    Data that cannot be told is NOTHING.
    """
    label, delta = run.options.get("entity"), run.options.get("delta", "none")
    observed: list[Observed] = []
    faults: list[Fault] = []
    copies: dict[int, Json] = {}  # each entity, as its deltas have built it
    finals, is_all = 0, True
    for step, envelopes in enumerate(steps):
        for envelope in envelopes:
            if wrong := _wrong_shapes(envelope, step):
                faults += wrong
                if not (envelope := _best_guess(envelope, finals)):
                    is_all = False
                    continue
            read, is_error = _observed(step, envelope), envelope["status"] == "ERROR"
            fault = None
            if delta != "none" and is_error and envelope.get("delta"):
                fault = Fault(codes.DELTA_WITH_ERROR, "sends a delta with an error", step)
            elif delta != "none" and not is_error:
                if fault := _follow_delta(envelope, copies, delta, step):
                    has_data = envelope.get("data") is not None or delta == "patch"
                    copies[read.entity] = read.data if has_data else NOTHING
                read = read._replace(data=copies[read.entity])
            elif read.data is NOTHING and not wrong:
                fault = Fault(codes.NO_DATA, "sends an envelope with no data", step)
            faults += filter(None, [_wrong_label(envelope.get("entity"), label, step), fault])
            finals += read.status != Status.PARTIAL
            observed.append(read)
    if not is_all:  # Unreadable output cannot be ranked as better or worse, so any change counts.
        output = [[[_without_wording(each, name) for name in _FIELDS] for each in step] for step in steps]
        faults[0] = faults[0].with_further([output])
    return observed, faults, is_all


def _best_guess(envelope: Json, finals: int) -> Json:
    """Returns what an envelope of the wrong shape most likely means, so that the rest of it can still be
    judged.
    """
    if not isinstance(envelope, dict):
        return None
    start = str(envelope.get("status")).upper()[:3]
    status = next((each for each in ("PARTIAL", "COMPLETED", "ERROR") if each[:3] == start), None)
    index, delta = brief(envelope.get("index")).strip('"'), envelope.get("delta")
    return status and {
        **envelope,
        "index": int(index) if re.fullmatch("[0-9]{1,9}", index) else finals,
        "status": status,
        "error": {"code": "INVALID_SCHEMA" if "SCHEMA" in brief(envelope, 999).upper() else "INVALID_JSON"},
        "delta": delta if isinstance(delta, list) else None,
    }


def _observed(step: int, envelope: Envelope) -> Observed:
    if envelope["status"] == "ERROR":
        return Observed(step, int(envelope["index"]), _STATUSES[envelope["error"]["code"]], None)
    return Observed(
        step, int(envelope["index"]), _STATUSES[envelope["status"]], envelope.get("data", NOTHING)
    )


def _wrong_shapes(envelope: Json, step: int) -> list[Fault]:
    if not (found := _malformations(encode(_skeleton(envelope)))):
        return []
    is_error = isinstance(envelope, dict) and envelope.get("status") == "ERROR"
    return [
        Fault(
            codes.BAD_ENVELOPE,
            f"sends a bad envelope: {cause}",
            step,
            "ERR-1" if is_error and field in ("data", "error") else "",
            field,
            value=_without_wording(envelope, field),
        )
        for field, cause in found.items()
    ]


def _wrong_label(found: str | None, label: str | None, step: int) -> Fault | None:
    if found == label:
        return None
    has, wants = ("no label" if each is None else f"the label {brief(each)}" for each in (found, label))
    cause = f"sends an envelope with {has}, where {wants} was asked for"
    return Fault(codes.WRONG_LABEL, cause, step, value=found)


def _without_wording(envelope: Json, field: str) -> Json:
    """Returns the value of a malformed field for the lock.

    For an error, it keeps only the types and the code.
    """
    if not isinstance(envelope, dict):
        return type(envelope).__name__
    value = envelope.get(field, NOTHING)
    is_a_message = envelope.get("status") == "ERROR" and isinstance(value, str) and field == "data"
    if field != "error" and not is_a_message:
        return value
    if isinstance(value, dict):
        return value.get("code"), type(value.get("message")).__name__
    return type(value).__name__


def _skeleton(envelope: Json) -> Json:
    """Replaces the parts of an envelope that vary freely with fixed values, so that validation results can be
    cached.
    """
    if not isinstance(envelope, dict):
        return brief(envelope)
    bare = {key: envelope[key] for key in _FIELDS if key in envelope}
    if bare.get("data") is not None:
        bare["data"] = _of_its_type(bare["data"]) if bare.get("status") == "ERROR" else 0
    if "delta" in bare:  # applying a list checks the rest of it
        bare["delta"] = [] if isinstance(bare["delta"], list) else _of_its_type(bare["delta"])
    if type(bare.get("index")) is int:
        bare["index"] = min(bare["index"], 0)
    error = bare.get("error")
    if isinstance(error, dict) and error.get("message") and isinstance(error["message"], str):
        bare["error"] = {**error, "message": "…"}
    return bare


def _of_its_type(value: Json) -> Json:
    return value and {dict: {"…": "…"}, list: ["…"], str: "…", int: 1, float: 1.5}.get(type(value), value)


@lru_cache(maxsize=4096)
def _malformations(skeleton: str) -> dict[str, str]:
    """Returns the schema violations of an envelope, by field."""
    try:
        found = violations("envelope.json", loads(skeleton))
    except ValueError as error:
        return {"envelope": str(error)}
    causes: dict[str, str] = {}
    for each in found:
        causes.setdefault(str(each.place[0]) if each.place else each.missing or "envelope", str(each))
    return causes


def _follow_delta(envelope: Json, copies: dict[int, Json], option: str, step: int) -> Fault | None:
    index, delta = int(envelope["index"]), envelope.get("delta")
    if delta is None:
        return Fault(codes.NO_DELTA, f"sends a {envelope['status']} with no delta", step)
    has_data = option == "patch" or envelope["status"] == "COMPLETED"
    if has_data and "data" not in envelope:
        return Fault(codes.DATA_LEFT_OUT, f"leaves out the data of a {envelope['status']}", step, value=delta)
    if not has_data and envelope.get("data") is not None:
        return Fault(
            codes.DATA_DESPITE_ONLY, "sends data with a PARTIAL, despite `delta: only`", step, value=delta
        )
    first = delta[0] if delta and isinstance(delta[0], dict) else {}
    if index not in copies and (first.get("op"), first.get("path")) != ("add", ""):
        return Fault(
            codes.FIRST_DELTA, f"does not begin entity {index} with an `add` at the root", step, value=delta
        )
    if index in copies and copies[index] is NOTHING:  # an earlier delta was wrong
        copies[index] = envelope["data"] if has_data else NOTHING
        return None
    try:
        copies[index] = apply_patch(copies.get(index), delta)
    except PatchError as error:
        return Fault(
            codes.DELTA_DOES_NOT_APPLY, f"sends a delta that cannot be applied: {error}", step, value=delta
        )
    if has_data and not same(copies[index], envelope["data"]):
        cause = f"sends a delta that gives {brief(copies[index])}, with the data {brief(envelope['data'])}"
        return Fault(codes.DELTA_GIVES_OTHER_DATA, cause, step, value=copies[index])
    return None

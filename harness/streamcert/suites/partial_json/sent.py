"""Envelopes as a reader takes them: shape and label checked, deltas applied."""

from functools import lru_cache
from typing import NamedTuple

from partial_stream.changes import NOTHING
from partial_stream.patch import PatchError, apply_patch
from partial_stream.values import Json, same
from streamcert.cases.case import Run
from streamcert.common.files import encode, loads
from streamcert.common.schemas import violation
from streamcert.suites.faults import Fault, Steps, brief


class Sent(NamedTuple):
    """What an envelope says. An error's status is its code."""

    step: int
    entity: int  # its index
    status: str
    data: Json

    def says_the_same(self, other: "Sent") -> bool:
        return (self.entity, self.status) == (other.entity, other.status) and same(self.data, other.data)


def read_expected(steps: Steps) -> list[Sent]:
    return [_sent(step, envelope) for step, envelopes in enumerate(steps) for envelope in envelopes]


def read_actual(run: Run, steps: Steps) -> tuple[list[Sent], Fault | None]:
    """The envelopes up to the first that cannot be read, and what is wrong with that one."""
    label, delta = run.options.get("entity"), run.options.get("delta", "none")
    sent: list[Sent] = []
    copies: dict[int, Json] = {}  # each entity, as its deltas have built it
    for step, envelopes in enumerate(steps):
        for envelope in envelopes:
            if fault := _wrong_shape(envelope, step) or _wrong_label(envelope.get("entity"), label, step):
                return sent, fault
            read = _sent(step, envelope)
            if delta != "none" and envelope["status"] == "ERROR" and envelope.get("delta"):
                return sent, Fault("malformed", "DELTA-1", "sends a delta with an error", step)
            if delta != "none" and envelope["status"] != "ERROR":
                if fault := _follow_delta(envelope, copies, delta, step):
                    return sent, fault
                read = read._replace(data=copies[read.entity])
            elif read.data is NOTHING:
                return sent, Fault("malformed", "ENV-1", "sends an envelope with no data", step)
            sent.append(read)
    return sent, None


def _sent(step: int, envelope: Json) -> Sent:
    if envelope["status"] == "ERROR":
        return Sent(step, int(envelope["index"]), envelope["error"]["code"], None)
    return Sent(step, int(envelope["index"]), envelope["status"], envelope.get("data", NOTHING))


def _wrong_shape(envelope: Json, step: int) -> Fault | None:
    cause = _malformation(encode(_skeleton(envelope)))
    if not cause:
        return None
    is_error = isinstance(envelope, dict) and envelope.get("status") == "ERROR"
    clause = "ERR-1" if is_error and type(envelope.get("index")) in (int, float) else "ENV-1"
    return Fault("malformed", clause, f"sends a bad envelope: {cause}", step)


def _wrong_label(found: str | None, label: str | None, step: int) -> Fault | None:
    if found == label:
        return None
    has, wants = ("no label" if each is None else f"the label {brief(each)}" for each in (found, label))
    return Fault("malformed", "ENV-5", f"sends an envelope with {has}, where {wants} was asked for", step)


def _skeleton(envelope: Json) -> Json:
    """An envelope without what varies freely, so that few different ones need validating."""
    if not isinstance(envelope, dict):
        return brief(envelope)
    bare = {
        key: envelope[key]
        for key in ("index", "status", "data", "entity", "delta", "error")
        if key in envelope
    }
    if bare.get("data") is not None and bare.get("status") != "ERROR":
        bare["data"] = 0
    if isinstance(bare.get("delta"), list):
        bare["delta"] = []  # applying it checks the rest
    error = bare.get("error")
    if isinstance(error, dict) and error.get("message") and isinstance(error["message"], str):
        bare["error"] = {**error, "message": "…"}
    return bare


@lru_cache(maxsize=4096)
def _malformation(skeleton: str) -> str | None:
    try:
        found = violation("envelope.json", loads(skeleton))
    except ValueError as error:
        return str(error)
    return str(found) if found else None


def _follow_delta(envelope: Json, copies: dict[int, Json], option: str, step: int) -> Fault | None:
    index, delta = int(envelope["index"]), envelope.get("delta")
    if delta is None:
        return Fault("malformed", "DELTA-1", f"sends a {envelope['status']} with no delta", step)
    has_data = option == "patch" or envelope["status"] == "COMPLETED"
    if has_data and "data" not in envelope:
        return Fault("malformed", "DELTA-3", f"leaves out the data of a {envelope['status']}", step)
    if not has_data and envelope.get("data") is not None:
        return Fault("malformed", "DELTA-3", "sends data with a PARTIAL, despite `delta: only`", step)
    first = delta[0] if delta and isinstance(delta[0], dict) else {}
    if index not in copies and (first.get("op"), first.get("path")) != ("add", ""):
        return Fault("malformed", "DELTA-2", f"does not begin entity {index} by adding its root", step)
    try:
        copies[index] = apply_patch(copies.get(index), delta)
    except PatchError as error:
        return Fault("malformed", "DELTA-1", f"sends a delta that cannot be applied: {error}", step)
    if has_data and not same(copies[index], envelope["data"]):
        cause = f"sends a delta that gives {brief(copies[index])}, with the data {brief(envelope['data'])}"
        return Fault("corrupted", "DELTA-1", cause, step)
    return None

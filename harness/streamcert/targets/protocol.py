"""The harness's side of the adapter protocol (spec/conformance.md)."""

from typing import NamedTuple

from partial_stream.values import Json
from streamcert.cases.case import Run, choice_values, mode_name
from streamcert.cases.chunks import to_wire
from streamcert.common.errors import BadHello, CannotRun
from streamcert.common.schemas import violation
from streamcert.common.text import short_digest
from streamcert.judging import codes
from streamcert.judging.faults import Fault, brief
from streamcert.judging.reply import Reply
from streamcert.suites.hello import Hello

PROTOCOL = 1
HELLO = {"op": "hello", "protocol": PROTOCOL}


class Request(NamedTuple):
    run: Run
    message: dict[str, Json]  # the same, in the protocol's words


def read_hello(answer: Json) -> Hello:
    if isinstance(answer, dict):
        if "name" not in answer and answer.get("error"):
            raise CannotRun(f"the adapter cannot start: {str(answer['error'])[:2000]}")
        # Many languages write an absent field as null.
        answer = {key: value for key, value in answer.items() if value is not None}
        if isinstance(answer.get("choices"), dict):
            answer["choices"] = choice_values(answer["choices"])
        if isinstance(answer.get("modes"), list):
            answer["modes"] = [mode_name(str(mode)) for mode in answer["modes"]]
    if found := violation("protocol.json#/$defs/helloReply", answer):
        raise BadHello(f"the answer to the hello is not valid: {found}. It was {brief(answer, 200)}")
    return Hello(
        name=answer["name"],
        version=answer.get("version"),
        suites=tuple(dict.fromkeys(answer.get("suites", Hello.suites))),
        modes=tuple(answer["modes"]) if "modes" in answer else None,
        features=frozenset(answer.get("features", ())),
        choices=answer.get("choices", {}),
        dialects=tuple(answer["dialects"]) if "dialects" in answer else None,
        window=int(answer.get("window", 1)),
        without=frozenset(answer.get("without", ())),
    )


def run_message(run: Run, number: int) -> dict[str, Json]:
    return {
        "op": "run",
        "id": number,
        "suite": run.suite,
        "options": run.options,
        "chunks": to_wire(run.chunks),
    }


def read_reply(message: Json, answer: Json) -> Reply:
    """Reads an adapter's answer to a run message. An invalid answer gives a reply with a fault."""
    if not isinstance(answer, dict) or answer.get("id") != message["id"]:
        return Reply(
            fault=Fault(codes.WRONG_RUN_ID, f"answers run {message['id']} without its id: {brief(answer)}"),
            broken=True,
        )
    steps: Json = answer.get("steps")
    expected = len(message["chunks"]) + 1
    are_lists = isinstance(steps, list) and set(map(type, steps)) <= {list}
    if answer.get("error") is not None and (answer["error"] or "steps" not in answer):
        before = (
            Reply(steps + [[] for _ in range(expected - len(steps))])
            if are_lists and len(steps) <= expected
            else None
        )
        return Reply(fault=throw_in(answer), stderr=str(answer.get("stderr") or "")[-2000:], partial=before)
    if not are_lists:
        found = brief(steps)
        return Reply(fault=Fault(codes.STEPS_NOT_LISTS, f"answers with no list of lists in `steps`: {found}"))
    if len(steps) != expected:
        cause = (
            f"answers with {len(steps)} steps where {expected} are expected: one for each chunk, "
            "and one for the end"
        )
        return Reply(fault=Fault(codes.STEP_COUNT, cause, value=len(steps)))
    if type(answer.get("mutated")) is int and 0 <= answer["mutated"] < expected:
        return Reply(steps, fault=_mutation_in(answer))
    return Reply(steps)


def throw_in(answer: dict[str, Json]) -> Fault:
    """Findings tell throws apart by type and place. A worker's `site` is a place that survives most edits.

    The lock has only the type, so that no refactoring fails the gate.
    """
    cause, origin = f"throws: {str(answer['error'])[:500]}", str(answer.get("origin") or "")[:200]
    if not origin:
        return Fault(codes.THROWS, cause)
    name, site = thrown_type(origin), str(answer.get("site") or "")
    subject = f"{name} at {short_digest(site or origin, 6)}"
    return Fault(codes.THROWS, cause, subject=subject, value=name, origin=origin)


def thrown_type(origin: str) -> str:
    return origin.partition(" ")[0].strip(":").replace(":", ".")


def _mutation_in(answer: dict[str, Json]) -> Fault:
    """Returns the fault for changed output.

    A worker also lists each change: its step, what was returned, and what that became.
    """
    changes, step = answer.get("changes"), answer["mutated"]
    if not (isinstance(changes, list) and changes and all(type(x) is list and len(x) == 3 for x in changes)):
        return Fault(codes.CHANGED_AFTER_RETURN, "changes an envelope after returning it", step)
    _, before, after = changes[0]
    cause = f"changes an envelope after returning it, from {brief(before, 120)} to {brief(after, 120)}"
    further = tuple(("changed", each[0]) for each in changes)
    return Fault(codes.CHANGED_AFTER_RETURN, cause, step, further=further)

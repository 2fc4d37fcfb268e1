"""The harness's side of the adapter protocol (spec/conformance.md)."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from partial_stream.values import Json
from streamcert.cases import Run, choice_values, mode_name
from streamcert.chunks import to_wire
from streamcert.errors import BadHello, CannotRun
from streamcert.faults import Fault, Steps, brief
from streamcert.schemas import violation

PROTOCOL = 1
HELLO = {"op": "hello", "protocol": PROTOCOL}
FEATURES = ("bytes", "entity", "path", "schema", "delta", "text", "limits", "choices", "strict")

# What a reply tells of when each item was sent: its step; only its order; or its order, under cuts that
# the implementation made for itself.
Timing = Literal["steps", "order", "unknown cuts"]


@dataclass(frozen=True)
class Hello:
    name: str
    version: str | None = None
    suites: tuple[str, ...] = ("envelopes",)
    modes: tuple[str, ...] | None = None  # None if it did not say
    features: frozenset[str] = frozenset()
    choices: Mapping[str, str] = field(default_factory=dict)
    dialects: tuple[str, ...] | None = None
    window: int = 1


@dataclass(slots=True)
class Reply:
    steps: Steps = field(default_factory=list)  # one list of all the items, unless the timing is "steps"
    timing: Timing = "steps"
    fault: Fault | None = None  # if it went wrong before there were items to judge
    broken: bool = False  # the process or connection was given up, so that trying again is costly
    stderr: str = ""
    warnings: tuple[str, ...] = ()  # ids of SHOULD clauses

    @property
    def items(self) -> list[Json]:
        return [item for step in self.steps for item in step]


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
    """The steps in an adapter's answer to a run message, or the fault that it is."""
    if not isinstance(answer, dict) or answer.get("id") != message["id"]:
        return Reply(
            fault=Fault(
                "protocol", "PROTO-2", f"answers run {message['id']} without its id: {brief(answer)}"
            ),
            broken=True,
        )
    if answer.get("error") is not None and (answer["error"] or "steps" not in answer):
        return Reply(fault=Fault("crash", "PROTO-3", f"throws: {str(answer['error'])[:500]}"))
    steps, due = answer.get("steps"), len(message["chunks"]) + 1
    if not isinstance(steps, list) or not set(map(type, steps)) <= {list}:
        found = brief(steps)
        return Reply(fault=Fault("protocol", "PROTO-2", f"answers with no list of lists in `steps`: {found}"))
    if len(steps) != due:
        cause = (
            f"answers with {len(steps)} steps where {due} are due: one for each chunk, and one for the end"
        )
        return Reply(fault=Fault("protocol", "PROTO-2", cause))
    if type(answer.get("mutated")) is int and 0 <= answer["mutated"] < due:
        cause = "changes an envelope after returning it"
        return Reply(steps, fault=Fault("mutated", "ENV-6", cause, answer["mutated"]))
    return Reply(steps)

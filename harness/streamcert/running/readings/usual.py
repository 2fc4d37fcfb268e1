"""The step between transport and judge: a reply as it would be with no reading taken."""

from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

from streamcert.cases.case import Run
from streamcert.running.readings.fields import FIELD_READINGS, Context
from streamcert.running.readings.steps import STEP_READINGS
from streamcert.suites.faults import Fault, Steps
from streamcert.suites.reply import Reply

VARIES = "varies"  # in place of a reading's detail, where the probes took it only in some places
_NEVER_REQUIRED = ("own-delta", "index-of-the-last")


class Use(NamedTuple):
    """A place where a reading had a bearing."""

    name: str
    is_taken: bool
    step: int


def usual(run: Run, expected: Steps, reply: Reply) -> tuple[Reply, list[Fault]]:
    """With a fault for each reading that the implementation has, and does not keep to here."""
    reply, uses = read(run, expected, reply, run.readings)
    lapses = {
        use.name: use.step
        for use in reversed(uses)
        if not use.is_taken and run.readings[use.name] != VARIES and use.name not in _NEVER_REQUIRED
    }
    cause = "does not keep to its reading `{}` here"
    last = len(run.chunks)
    return reply, [
        Fault("choice", "READ-1", cause.format(name), step if reply.timing == "steps" else last, topic=name)
        for name, step in lapses.items()
    ]


def read(run: Run, expected: Steps, reply: Reply, names: Collection[str]) -> tuple[Reply, list[Use]]:
    """Takes these readings wherever they fit."""
    uses: list[Use] = []
    context = Context(run, expected, reply.timing == "steps")
    readings = [(name, reading.read) for name, reading in FIELD_READINGS.items() if name in names]
    steps: Steps = [[] for _ in reply.steps]
    for step, envelopes in enumerate(reply.steps):
        for envelope in envelopes:
            if isinstance(envelope, dict):
                context.names_no_entity = envelope.get("index") is None
                for name, as_usual in readings:
                    if (outcome := as_usual(envelope, context)) is not None:
                        uses.append(Use(name, outcome is not False, step))
                        envelope = outcome or envelope
                context.finals += envelope.get("status") != "PARTIAL"
                if envelope.get("status") != "ERROR":
                    context.last_data = envelope.get("data")
            steps[step].append(envelope)
    for name, as_usual_steps in STEP_READINGS.items():
        if name in names and (is_taken := as_usual_steps(steps, context)) is not None:
            uses.append(Use(name, is_taken, len(steps) - 1))
    return replace(reply, steps=steps), uses

"""Rewrites a reply as it would be if the implementation took no readings, before it is judged."""

from collections.abc import Callable, Collection, Iterable
from copy import copy
from dataclasses import replace
from typing import NamedTuple

from streamcert.cases.case import Run
from streamcert.judging.faults import Fault, Steps, differences_of
from streamcert.judging.reply import Reply
from streamcert.suites.envelopes.readings.fields import FIELD_READINGS, ReadingContext
from streamcert.suites.envelopes.readings.steps import STEP_READINGS
from streamcert.suites.shared.partial_json.codes import READING_NOT_KEPT

VARIES = "varies"  # in place of a reading's detail, where the probes took it only in some places
_NEVER_REQUIRED = ("own-delta", "index-of-the-last")


class Use(NamedTuple):
    """A place where a reading could apply."""

    name: str
    is_taken: bool
    step: int


class Rewritten(NamedTuple):
    reply: Reply
    uses: list[Use]
    sources: dict[int, tuple[int, int]]  # for the `id` of each item, its step and position as it was sent


def under_readings(
    run: Run, expected: Steps, reply: Reply, judge: Callable[[Reply], Iterable[Fault]]
) -> list[Fault]:
    """Returns the faults of the normalised reply, and one fault for each reading that the reply does not
    follow.
    """
    rewritten = normalise(run, expected, reply, run.readings)
    departures: dict[str, list[Fault]] = {}
    for name, is_taken, step in rewritten.uses:
        if not is_taken and run.readings[name] != VARIES and name not in _NEVER_REQUIRED:
            cause, step = (
                f"does not follow its reading `{name}` here",
                step if reply.timing == "steps" else len(run.chunks),
            )
            departures.setdefault(name, []).append(Fault(READING_NOT_KEPT, cause, step, subject=name))
    faults = [_as_sent(fault, rewritten, reply) for fault in judge(rewritten.reply)]
    return faults + [first.with_further(differences_of(others)) for first, *others in departures.values()]


def _as_sent(fault: Fault, rewritten: Rewritten, reply: Reply) -> Fault:
    """Points a fault at the items that were really sent, since a report shows only those."""
    taken = tuple(dict.fromkeys(use.name for use in rewritten.uses if use.is_taken))
    fault, sources = replace(fault, readings=taken), rewritten.sources
    if fault.placed:
        placed: Steps = [[] for _ in fault.placed]
        known = {
            sources[id(x)][1]: step
            for step, items in enumerate(fault.placed)
            for x in items
            if id(x) in sources
        }
        step = len(placed) - 1
        for position, item in reversed(list(enumerate(reply.items))):
            step = min(step, known.get(position, step))
            placed[step].insert(0, item)
        return replace(fault, placed=placed, item=0)
    judged = rewritten.reply.steps[fault.step] if fault.step is not None and reply.timing == "steps" else []
    if not (source := next(filter(None, map(sources.get, map(id, judged[fault.item :]))), None)):
        return fault
    return replace(
        fault, item=source[1] if fault.item else 0, sent_at=None if source[0] == fault.step else source[0]
    )


def normalise(run: Run, expected: Steps, reply: Reply, names: Collection[str]) -> Rewritten:
    """Normalises a reply under these readings, wherever they apply."""
    uses: list[Use] = []
    context = ReadingContext(run, expected, reply.timing == "steps")
    readings = [(name, reading.read) for name, reading in FIELD_READINGS.items() if name in names]
    steps: Steps = [[] for _ in reply.steps]
    for step, envelopes in enumerate(reply.steps):
        for envelope in envelopes:
            if isinstance(envelope, dict):
                context.names_no_entity = envelope.get("index") is None
                for name, rewrite in readings:
                    if (outcome := rewrite(envelope, context)) is not None:
                        uses.append(Use(name, outcome is not False, step))
                        envelope = outcome or envelope
                context.finals += envelope.get("status") != "PARTIAL"
                if envelope.get("status") != "ERROR":
                    context.last_data = envelope.get("data")
            steps[step].append(copy(envelope))  # so that a step reading may change it
    # The items stay referenced here, or a new one could get the `id` of one that is dropped.
    kept = [(item, (step, number)) for step, items in enumerate(steps) for number, item in enumerate(items)]
    for name, rewrite_steps in STEP_READINGS.items():
        if name in names and (is_taken := rewrite_steps(steps, context)) is not None:
            uses.append(Use(name, is_taken, len(steps) - 1))
    return Rewritten(
        replace(reply, steps=steps), uses, {id(item): source for item, source in kept if type(item) is dict}
    )

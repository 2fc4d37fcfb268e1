"""Works out the last step at which each event may come (spec/events.md, "What may wait")."""

from collections.abc import Sequence
from itertools import islice, zip_longest
from math import inf

from partial_stream.events import TERMINALS, Event
from partial_stream.values import Chunk
from streamcert.suites.shared.stream_events.answer import EventSteps

_PLACEHOLDERS = ("{}", "null")


def after_cr(chunks: Sequence[Chunk]) -> dict[int, int]:
    """Maps the step of each chunk that ends in CR to the next step with input.

    A decoder may wait until then, to see whether LF follows.
    """
    steps = [step for step, chunk in enumerate(chunks) if chunk]
    pairs = zip(steps, [*steps[1:], len(chunks)], strict=False)
    return {step: following for step, following in pairs if chunks[step][-1] in ("\r", 13)}


def latest(
    steps: EventSteps, reference: EventSteps, *, moves_terminal: bool = True, all_from: float = inf
) -> EventSteps:
    """Returns the same events, each moved to the last step at which it may come.

    Events do not say where a call ends, so a placeholder waits as long as it does in the `reference`.
    Whatever is expected at the step `all_from`, or later, waits for the terminal event.
    """
    terminal = _terminal_step(steps)
    end = len(steps) - 1 if moves_terminal else terminal
    first_deadline, ends = {}, _first_fragments(reference)
    for index, (step, text) in _first_fragments(steps).items():
        is_placeholder = "".join(text.split()) in _PLACEHOLDERS
        step = max(step, ends.get(index, (step,))[0]) if is_placeholder else step
        first_deadline[index] = end if is_placeholder and step >= terminal else step
    # The next call may be waiting too, as it is whenever the reference reads an output in openai-chat.
    calls = zip_longest(_call_steps(steps), _call_steps(reference), fillvalue=0)
    next_call = dict(enumerate(map(max, islice(calls, 1, len(_call_steps(steps))))))

    def call_deadline(index: int) -> int:
        return min(first_deadline.get(index, end), next_call.get(index, end))

    # A placeholder that only the next call brings out waits as long as that call may.
    for index, (_, text) in sorted(_first_fragments(steps).items(), reverse=True):
        if "".join(text.split()) in _PLACEHOLDERS and first_deadline[index] >= next_call.get(index, inf):
            first_deadline[index] = max(first_deadline[index], call_deadline(index + 1))

    moved: EventSteps = [[] for _ in steps]
    for step, events in enumerate(steps):
        for event in events:
            deadline = step
            if event["type"] in ("Usage", *TERMINALS):
                deadline = end
            elif event["type"] == "ToolCall":
                deadline = call_deadline(event["index"])
            elif event["type"] == "PartialJson":
                deadline = max(step, first_deadline.get(event["index"], end))
            moved[end if deadline >= all_from else deadline].append(event)
    return moved


def without_held_arguments(steps: EventSteps) -> EventSteps | None:
    """Returns the steps without the arguments that only the end of a broken stream releases (WAIT-4), or
    None.
    """
    kept: list[Event] = [event for event in steps[-1] if event["type"] != "PartialJson"]
    return [*steps[:-1], kept] if kept != steps[-1] and kept and kept[-1]["type"] == "Error" else None


def _call_steps(steps: EventSteps) -> list[int]:
    return [step for step, events in enumerate(steps) for event in events if event["type"] == "ToolCall"]


def _terminal_step(steps: EventSteps) -> int:
    found = (step for step, events in enumerate(steps) if events and events[-1]["type"] in TERMINALS)
    return next(found, len(steps) - 1)


def _first_fragments(steps: EventSteps) -> dict[int, tuple[int, str]]:
    """The step and text of each call's first fragment that is not empty."""
    found: dict[int, tuple[int, str]] = {}
    for step, events in enumerate(steps):
        for event in events:
            if event["type"] == "PartialJson" and event["partialJson"]:
                found.setdefault(event["index"], (step, event["partialJson"]))
    return found

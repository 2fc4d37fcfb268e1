"""The base of the suites whose input is a provider's stream."""

from collections.abc import Collection, Mapping, Sequence
from itertools import chain

from partial_stream.events import TERMINALS, TEXT_TYPES, EventChecker, check_events
from partial_stream.values import Json
from streamcert.cases.case import Case, Run
from streamcert.cases.cuts import Chunks
from streamcert.cases.random_source import RandomSource
from streamcert.dialects import all_dialects, dialect_named
from streamcert.dialects.filling import filled
from streamcert.judging.faults import Steps
from streamcert.suites.base import InputKind, Suite
from streamcert.suites.shared.stream_events.answer import Answer
from streamcert.suites.shared.stream_events.compare import Allowances, compare
from streamcert.suites.shared.stream_events.deadlines import latest
from streamcert.suites.shared.stream_events.decodings import made_up_ids, reference_decoding
from streamcert.suites.shared.stream_events.metadata import judged_in
from streamcert.suites.shared.stream_events.reducer import StreamReducer

_FRAGMENTS = ("text", "partialJson")

# The events that show a difference, by what it is about.
_EVENT_TYPES: dict[str, Collection[str]] = {
    **dict.fromkeys(TEXT_TYPES, TEXT_TYPES),
    **dict.fromkeys(("calls", "identity"), ("ToolCall",)),
    **dict.fromkeys(("arguments", "no arguments", "unfinished"), ("PartialJson",)),
    **dict.fromkeys(("reason", "error", "no terminal"), TERMINALS),
    "usage": ("Usage",),
    "context": ("Context",),
}


class StreamSuite(Suite):
    input_kind = InputKind.PROVIDER_STREAM
    dialect_option: str
    generates_ids = True
    reducer = StreamReducer()
    sampled_cuts = 3  # Cuts test how events are read, and hundreds of cases share that code.
    most_chunks = 600  # A stream is long, and mostly repeats the same few members.

    def __init__(self) -> None:
        all_dialects()  # This declares their fault codes, which stored fingerprints may name.

    def read_chunks(self, options: Mapping[str, Json], written: Sequence[Json]) -> Chunks:
        return filled(dialect_named(options[self.dialect_option]).filler(), written)

    def malformed_expectation(self, items: Json) -> tuple[int, str] | None:
        problems = enumerate(map(EventChecker().feed, items))
        return next(((at, f"{found.message} ({found.clause})") for at, found in problems if found), None)

    def dialects(self, options: Mapping[str, Json]) -> set[str]:
        return {options[name] for name in ("dialect", "from", "to") if name in options}

    def random_case(self, random: RandomSource, options: Mapping[str, str]) -> Case:
        chunks = dialect_named(options[self.dialect_option]).generate(random)
        return Case("fuzz", self.name, chunks, options, needs=frozenset(random.needs))

    def disagreement(self, run: Run) -> tuple[int, str] | None:
        """Says how a case's expectations differ from the reference.

        A case may cut and spell events in any way, but each part that may not wait must be at its step.
        """
        if found := check_events(run.case.expect[None]):
            return found[0], f"{found[1].message} ({found[1].clause})"
        written, derived = self.expect(run), self.derive(run)
        made_up = made_up_ids(
            derived, reference_decoding(run.options[self.dialect_option], run.chunks).decoder
        )
        # Being early is no difference, so a case that expects a part late shows only in the reverse
        # comparison.
        for wanted, given, words in [
            (written, derived, "by this case, the reference"),
            (derived, written, "beside the reference, this case"),
        ]:
            latest_steps = Answer(latest(wanted, given, moves_terminal=False))
            allowances = Allowances(made_up, metadata_subjects=judged_in(run.case), at_deadlines=latest_steps)
            if difference := compare(Answer(wanted), Answer(given), allowances):
                return sum(map(len, written[: difference.step])), f"{words} {difference.message}"
        return None

    def differing_items(self, expected: Steps, actual: Steps, subject: str) -> tuple[list[Json], list[Json]]:
        wanted, given = (_events(steps, _EVENT_TYPES.get(subject)) for steps in (expected, actual))
        return [item for item in wanted if item not in given], [item for item in given if item not in wanted]


def _events(steps: Steps, types: Collection[str] | None) -> list[Json]:
    """Returns the events of these types in the whole stream, with the fragments of each text joined."""
    events: dict[object, Json] = {}
    for number, event in enumerate(chain.from_iterable(steps)):
        kind = str(event.get("type")) if isinstance(event, dict) else None
        if not kind or (kind not in types if types else kind == "Usage"):  # a count of 0 is often free
            continue
        name = next((name for name in _FRAGMENTS if isinstance(event.get(name), str)), None)
        key = (name, kind, str(event.get("index"))) if name else number
        events[key] = {**event, name: events[key][name] + event[name]} if key in events else event
    return list(events.values())

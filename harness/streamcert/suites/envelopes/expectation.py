"""What is expected at each step of an `envelopes` run, with all the freedom that the spec allows."""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cached_property

from partial_stream import Parser
from partial_stream.changes import NOTHING
from partial_stream.entities import tokens
from partial_stream.options import DEFERRED_MODES
from partial_stream.values import Json, same
from streamcert.cases.case import Mode, Run
from streamcert.judging.faults import canonical, unmatched
from streamcert.suites.envelopes.observed import Observed, Status
from streamcert.suites.shared.partial_json.outline import Member, Node, find
from streamcert.suites.shared.partial_json.timeline import Timeline
from streamcert.suites.shared.partial_json.view_checker import ViewChecker


class Expectation:
    def __init__(self, run: Run, expected: list[Observed]) -> None:
        self.run = run
        self._is_raw = run.options.get("input") == "text"
        self.timeline = Timeline(run.chunks, self._is_raw)
        self._expected = expected = self.normalise(expected)
        self.finals = [observed for observed in expected if observed.status != Status.PARTIAL]

        # For each step, the latest PARTIAL that a client should have by then.
        self.current_views: list[Observed | None] = []
        last_of_step = {observed.step: observed for observed in expected}
        latest = None
        for step in range(self.timeline.end + 1):
            latest = last_of_step.get(step, latest)
            self.current_views.append(latest if latest and latest.status == Status.PARTIAL else None)

    def normalise(self, envelopes: list[Observed]) -> list[Observed]:
        return [observed._replace(data=self.timeline.normalise(observed.data)) for observed in envelopes]

    def unmatched(self, observed: list[Observed], first_step: int = 0) -> list[Json]:
        """Returns the envelopes from this step on that were sent but not expected, or expected but not sent.

        A step with no envelope, where one is expected, adds an item of its own. So a wrong envelope and a
        missing one give different results.
        """
        expected, given = (
            [each for each in side if each.step >= first_step] for side in (self._expected, observed)
        )
        silent = {each.step for each in expected} - {each.step for each in given}
        return [*unmatched(expected, given), *(("nothing", step) for step in silent)]

    def lost_views(self, observed: list[Observed]) -> Iterator[Json]:
        """Yields the step of each expected PARTIAL that was not sent at any step."""
        given = Counter(canonical(each[1:]) for each in observed)
        for each in self._expected:
            given[key := canonical(each[1:])] -= 1
            if each.status == Status.PARTIAL and given[key] < 0:
                yield "lost view", each.step

    @cached_property
    def at_path(self) -> Node | None:
        return find(self.timeline.outline.root, tokens(self.run.options.get("path", "")))

    @cached_property
    def off_path(self) -> list[Node]:
        """The values that lie wholly before or after the one at the path."""
        there = self.at_path
        if there is None or there is self.timeline.outline.root:
            return []
        return [
            each for each in self.timeline.outline.nodes() if each.end < there.start or each.start > there.end
        ]

    @cached_property
    def _entities(self) -> list[Node | None]:
        if self.at_path and self.at_path.type == "array":
            return [member.node for member in self.at_path.members]
        return [self.at_path] if self.at_path else []

    def node(self, index: int) -> Node | None:
        """Returns the node of the data that an envelope with this index carries."""
        if self.run.mode == Mode.BATCH:
            members = [Member(number, 0, node) for number, node in enumerate(self._entities)]
            return Node("array", 0, 0, [node and node.value for node in self._entities], members=members)
        return self._entities[index] if index < len(self._entities) else None

    def view_checker(self, step: int) -> ViewChecker:
        schema = None
        if self.run.options.get("schema") is not None:
            from partial_stream.schema import load_schema  # slow to load, and most runs have none

            schema = load_schema(self.run.options["schema"])
        return ViewChecker(self.run, step, self.timeline.position(step), schema)

    def steps_for(self, final: Observed) -> range:
        """The steps at which a COMPLETED or an error is in time."""
        allowed = self.timeline.error_steps
        if final.status != Status.INVALID_JSON or final.step not in allowed:
            return range(final.step, final.step + 1)
        may_wait = self.run.mode in DEFERRED_MODES  # ERR-5
        return range(allowed.start, self.timeline.end + 1) if may_wait else allowed

    def is_unsettled(self, step: int) -> bool:
        """True if the spec allows an implementation both to have failed by this step and not to have (ERR-10,
        LIM-2).
        """
        allowed = self.timeline.error_steps
        return step in allowed and step != allowed[-1]

    def view(self, step: int) -> Json:
        current = self.current_views[step]
        return current.data if current else NOTHING

    def accepts(self, step: int, shown: Json) -> bool:
        """True if this is an allowed latest view of the entity that is open after a step."""
        if same(shown, self.view(step)):
            return True
        choices = self.run.choices
        if self._is_raw:  # IN-4
            return shown == "" and choices["empty"] == "emit" and self.view(step) is NOTHING
        with_zero = self.timeline.with_zero(step)
        return with_zero is not None and same(shown, self._view_of(with_zero, choices))

    def view_under(self, step: int, choices: Mapping[str, str]) -> Json:
        return self._view_of(self.timeline.text[: self.timeline.position(step)], choices)

    def view_with(self, step: int, more: str) -> Json:
        return self._view_of(self.timeline.text[: self.timeline.position(step)] + more, self.run.choices)

    def _view_of(self, text: str, choices: Mapping[str, str]) -> Json:
        envelopes = Parser(**{**self.run.options, "choices": choices, "delta": "none"}).feed(text)
        is_open = envelopes and envelopes[-1]["status"] == "PARTIAL"
        return self.timeline.normalise(envelopes[-1]["data"]) if is_open else NOTHING

"""Compares the answers of a `values` run with the expected views, step by step, and yields each fault."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property, partial

from partial_stream.changes import NOTHING
from partial_stream.options import DEFAULT_CHOICES
from partial_stream.values import Json, same
from streamcert.cases.case import Mode, Run
from streamcert.judging.faults import Fault, Steps, brief, identical
from streamcert.suites.shared.partial_json import codes
from streamcert.suites.shared.partial_json.mistakes import unfinished_key
from streamcert.suites.shared.partial_json.outline import NEVER
from streamcert.suites.shared.partial_json.progress import retractions, timing_faults
from streamcert.suites.shared.partial_json.timeline import Timeline
from streamcert.suites.shared.partial_json.view_checker import ViewChecker
from streamcert.suites.values.answers import EMPTY, is_refusal, means_nothing, value_in


class ValueJudge:
    """Every step that it is given holds the latest answer so far.

    `view_of` gives the view of a text in a run.
    """

    def __init__(self, run: Run, view_of: Callable[[Run, str], Json]) -> None:
        self._run, self._view_of = run, view_of
        self._timeline = Timeline(run.chunks)
        self._root = self._timeline.outline.root
        self._shown = NOTHING  # the last answer that meant something
        self._flaws: list[Fault] = []  # of that answer

    def faults(self, expected: Steps, actual: Steps) -> Iterator[Fault]:
        errors = self._timeline.error_steps
        for step in range(errors.start if errors else len(actual)):
            # A function is never told that the input has ended, so its answer to a whole document is final.
            is_final = self._is_finished(self._timeline.position(step)) and identical(
                actual[step], actual[-1]
            )
            for fault in self._faults(step, value_in(expected[step]), actual[step], is_final):
                yield replace(fault, is_final=True) if is_final and not fault.is_sound else fault
        # A function cannot know that a text or a character is cut short, so only invalid text needs an error.
        if errors and errors[-1] < self._timeline.end and "strict" in self._run.features:
            last = max(errors[-1], self._timeline.end_of_bad_token)
            if not any(map(is_refusal, actual[errors.start :])):
                cause = "gives no error for a text that is not JSON"
                yield Fault(codes.NO_ERROR, cause, errors[-1], "VAL-4")
            elif not any(map(is_refusal, actual[errors.start : last + 1])):
                cause = "gives its error later than the text became invalid"
                came = next(step for step in range(last, len(actual)) if is_refusal(actual[step]))
                yield Fault(codes.ERROR_LATE, cause, last, "VAL-4", value=came)

    @cached_property
    def _guarded_from(self) -> int:
        """The position of the first key that a guard against prototype pollution refuses."""
        members = [member for node in self._timeline.outline.nodes() for member in node.members]
        constructors = [each.node for each in members if each.key == "constructor" and each.node]
        starts = [each.start for each in members if each.key == "__proto__"]
        starts += [each.start for node in constructors for each in node.members if each.key == "prototype"]
        return min(starts, default=NEVER)

    def _is_finished(self, position: int) -> bool:
        return self._root is not None and self._root.end <= position

    def _faults(self, step: int, expected: Json, answer: list[Json], is_final: bool) -> list[Fault]:
        shown = value_in(answer)
        if not means_nothing(shown) and (identical(shown, expected) or same(shown, expected)):
            self._shown, self._flaws = shown, []
            return []
        now = ViewChecker(self._run, step, self._timeline.position(step), late_clause="VAL-1")
        if is_refusal(answer) and self._guarded_from <= now.position:  # VAL-5
            self._shown, self._flaws = NOTHING, []
            return []
        expected, shown = self._timeline.normalise(expected), self._timeline.normalise(shown)
        if self._is_lone_number(now.position):
            return self._lone_number(now, expected, shown, answer)
        if means_nothing(shown):
            return self._no_view(now, self._least(now, expected), shown, answer, is_final)
        return self._view(now, expected, shown, is_final)

    def _is_lone_number(self, position: int) -> bool:
        """True if the text so far is just a number, with nothing after it that finishes it."""
        root, arrived = self._root, min(position, len(self._timeline.text))
        return root is not None and root.type == "number" and root.start <= arrived < root.end

    def _lone_number(self, now: ViewChecker, expected: Json, shown: Json, answer: list[Json]) -> list[Fault]:
        """Judges the view of a bare number (VAL-3).

        Later views must keep it only if the mode and choices require it.
        """
        if means_nothing(shown):
            return [] if self._shown is NOTHING else self._no_view(now, expected, shown, answer)
        by_default = replace(now.run, mode=Mode.REALTIME, choices=DEFAULT_CHOICES, declared=frozenset())
        now = replace(now, run=by_default)
        faults = self._view(now, self._view_with(now, ""), shown)
        if expected is NOTHING:
            self._shown = NOTHING
        return faults

    def _no_view(
        self, now: ViewChecker, expected: Json, shown: Json, answer: list[Json], is_final: bool = False
    ) -> list[Fault]:
        """Judges an error, or a value that the parser may use to say that it has no view."""
        is_finished = self._is_finished(now.position)
        is_allowed = same(shown, expected) or (
            not is_finished and (expected is NOTHING or expected in EMPTY)
        )  # VAL-2
        if is_refusal(answer) and not is_allowed:
            what = "a whole document" if is_finished else "a text that can still become JSON"
            cause = f"refuses {what}: {str(answer[0]['error'])[:200]}"
            return [now.fault(codes.REFUSES_VALID_TEXT, cause, None, clause="" if is_finished else "VAL-2")]
        if type(shown) is type(expected) and not is_allowed:
            return self._view(now, expected, shown, is_final)
        faults = retractions(now, self._shown, NOTHING, self._root, self._flaws)
        self._shown, self._flaws = NOTHING, []
        if is_allowed:
            return faults
        if is_final:
            return [
                *faults,
                now.fault(codes.NOTHING_FOR_A_DOCUMENT, f"gives {brief(shown)} for a whole document", shown),
            ]
        return faults + self._mistimings(now, expected, NOTHING, faults)

    def _view(self, now: ViewChecker, expected: Json, shown: Json, is_final: bool = False) -> list[Fault]:
        before, self._shown = self._shown, NOTHING if means_nothing(shown) else shown
        earlier, self._flaws = self._flaws, list(now.flaws(shown, self._root, is_final))
        if faults := self._flaws + retractions(now, before, shown, self._root, earlier + self._flaws):
            if mistake := unfinished_key(now, shown, partial(self._view_with, now)):
                faults = self._flaws = [mistake]
        elif same(shown, expected) or same(shown, self._least(now, expected)):
            return []
        elif self._timeline.with_zero(now.step) and same(shown, self._view_with(now, "0")):  # VIEW-3
            self._shown = shown if expected is not NOTHING else before
            return []
        return faults + self._mistimings(now, expected, shown, faults)

    def _least(self, now: ViewChecker, expected: Json) -> Json:
        """Returns the expected view without the placeholder of a key whose colon has not arrived (VAL-6)."""
        if not self._timeline.text[: now.position].rstrip().endswith('"'):
            return expected
        return self._view_under(now, {**now.run.choices, "pending": "omit"})

    def _mistimings(self, now: ViewChecker, expected: Json, shown: Json, known: list[Fault]) -> list[Fault]:
        return list(timing_faults(now, expected, shown, self._root, partial(self._view_under, now), known))

    def _view_under(self, now: ViewChecker, choices: Mapping[str, str]) -> Json:
        return self._view_with(replace(now, run=replace(now.run, choices=choices)), "")

    def _view_with(self, now: ViewChecker, more: str) -> Json:
        return self._timeline.normalise(self._view_of(now.run, self._timeline.text[: now.position] + more))

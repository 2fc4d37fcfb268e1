"""Follows the answers of a `values` run beside the views that are due, and names each fault in turn."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial

from partial_stream.changes import NOTHING
from partial_stream.options import DEFAULT_CHOICES
from partial_stream.values import Json, same
from streamcert.cases.case import Run
from streamcert.suites.faults import Fault, Steps, brief
from streamcert.suites.partial_json.answers import EMPTY, is_refusal, means_nothing, value_in
from streamcert.suites.partial_json.causes import unfinished_key
from streamcert.suites.partial_json.progress import mistiming, retraction
from streamcert.suites.partial_json.soundness import Soundness
from streamcert.suites.partial_json.timeline import Timeline


class ValueJudge:
    """The steps that it is given are standing ones. `view_of` gives the view of a text in a run."""

    def __init__(self, run: Run, view_of: Callable[[Run, str], Json]) -> None:
        self._run, self._view_of = run, view_of
        self._timeline = Timeline(run.chunks)
        self._root = self._timeline.outline.root
        self._shown = NOTHING  # the last answer that meant something

    def faults(self, expected: Steps, actual: Steps) -> Iterator[Fault]:
        errors = self._timeline.error_steps
        for step in range(errors.start if errors else len(actual)):
            if fault := self._fault(step, value_in(expected[step]), actual[step]):
                yield fault
        # A function is never told of the end, so it cannot know that a text or a character is cut short.
        if errors and errors[-1] < self._timeline.end and "strict" in self._run.features:
            if not any(map(is_refusal, actual[errors.start :])):
                yield Fault("accepted", "VAL-4", "gives no error for a text that is not JSON", errors[-1])
            elif not any(is_refusal(actual[step]) for step in errors):
                yield Fault("late", "VAL-4", "gives its error later than the text became invalid", errors[-1])

    def _fault(self, step: int, due: Json, answer: list[Json]) -> Fault | None:
        shown = value_in(answer)
        if not means_nothing(shown) and same(shown, due):
            self._shown = shown
            return None
        now = Soundness(self._run, step, self._timeline.position(step))
        due, shown = self._timeline.tolerate(due), self._timeline.tolerate(shown)
        if self._is_lone_number(now.position):
            return self._lone_number(now, due, shown, answer)
        if means_nothing(shown):
            return self._no_view(now, due, shown, answer)
        return self._view(now, due, shown)

    def _is_lone_number(self, position: int) -> bool:
        """Is a number all of the text so far, with nothing after it to finish it?"""
        root, arrived = self._root, min(position, len(self._timeline.text))
        return root is not None and root.type == "number" and root.start <= arrived < root.end

    def _lone_number(self, now: Soundness, due: Json, shown: Json, answer: list[Json]) -> Fault | None:
        """VAL-3. Only where the mode and choices call for it does showing it bind what follows."""
        if means_nothing(shown):
            return None if self._shown is NOTHING else self._no_view(now, due, shown, answer)
        by_default = replace(now.run, mode="REALTIME", choices=DEFAULT_CHOICES, declared=frozenset())
        now = replace(now, run=by_default)
        fault = self._view(now, self._view_with(now, ""), shown)
        if due is NOTHING:
            self._shown = NOTHING
        return fault

    def _no_view(self, now: Soundness, due: Json, shown: Json, answer: list[Json]) -> Fault | None:
        """An error, or a value that may well be its way to say that it has none."""
        is_finished = self._root is not None and self._root.end <= now.position
        is_allowed = same(shown, due) or (not is_finished and (due is NOTHING or due in EMPTY))  # VAL-2
        if is_refusal(answer) and not is_allowed:
            what = "a whole document" if is_finished else "a text that can still become JSON"
            cause = f"refuses {what}: {str(answer[0]['error'])[:200]}"
            return Fault("rejected", "JSON-1" if is_finished else "VAL-2", cause, now.step)
        if type(shown) is type(due) and not is_allowed:
            return self._view(now, due, shown)
        if self._shown is not NOTHING:
            return retraction(now, self._shown, NOTHING, self._root)
        if is_allowed:
            return None
        if now.step == self._timeline.end:
            return Fault("lost", "VAL-1", f"gives {brief(shown)} for a whole document", now.step)
        return self._mistiming(now, due, NOTHING)

    def _view(self, now: Soundness, due: Json, shown: Json) -> Fault | None:
        before, self._shown = self._shown, NOTHING if means_nothing(shown) else shown
        is_last = now.step == self._timeline.end
        if fault := now.flaw(shown, self._root, is_last) or retraction(now, before, shown, self._root):
            return unfinished_key(now, shown, partial(self._view_with, now)) or fault
        if same(shown, due):
            return None
        if self._timeline.with_zero(now.step) and same(shown, self._view_with(now, "0")):  # VIEW-3
            self._shown = shown if due is not NOTHING else before
            return None
        return self._mistiming(now, due, shown)

    def _mistiming(self, now: Soundness, due: Json, shown: Json) -> Fault:
        def view_under(choices: Mapping[str, str]) -> Json:
            return self._view_with(replace(now, run=replace(now.run, choices=choices)), "")

        return mistiming(now, due, shown, self._root, view_under)

    def _view_with(self, now: Soundness, more: str) -> Json:
        return self._timeline.tolerate(self._view_of(now.run, self._timeline.text[: now.position] + more))

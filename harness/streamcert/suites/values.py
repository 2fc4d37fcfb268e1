"""The `values` suite: parsers that turn a prefix into a value (spec/values.md)."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

from partial_stream import Parser
from partial_stream.changes import NOTHING
from partial_stream.entities import Locator
from partial_stream.options import VIEW_MODES
from partial_stream.values import Chunk, Json, same
from streamcert.cases import Case, Run
from streamcert.faults import Fault, Steps, brief, identical, worst
from streamcert.protocol import Reply
from streamcert.suites.base import Stream, Suite, drive
from streamcert.suites.envelopes import needs_limits
from streamcert.suites.partial.progress import mistiming, retraction
from streamcert.suites.partial.soundness import Soundness
from streamcert.suites.partial.timeline import Timeline

_EMPTY: tuple[Json, ...] = ({}, [], "")


class _WholeDocument(Locator):
    def enter(self, is_array: bool) -> bool:
        return True


class _WholeParser(Parser):
    locator = _WholeDocument


class ValueStream:
    """The reference as a plain parser. It answers `[]` where the view has not changed."""

    def __init__(self, options: Mapping[str, Json]) -> None:
        self._parser = _WholeParser(options.get("mode", "REALTIME"), choices=options.get("choices"))

    def feed(self, chunk: Chunk) -> list[Json]:
        return self._answer(self._parser.feed(chunk))

    def end(self) -> list[Json]:
        return self._answer(self._parser.end())

    def _answer(self, envelopes: list[Json]) -> list[Json]:
        return [
            {"error": e["error"]["message"]} if "error" in e else {"value": e["data"]} for e in envelopes[-1:]
        ]


class Values(Suite):
    name = "values"
    modes = VIEW_MODES
    total = True

    @property
    def cases_of(self) -> str:
        return "envelopes"

    def start(self, options: dict[str, Json]) -> Stream:
        return ValueStream(options)

    def applies(self, case: Case) -> bool:
        if case.options.get("input") == "text" or needs_limits(case):
            return False
        timeline = Timeline(case.chunks)
        return timeline.is_utf8 and not timeline.outline.has_lone_surrogate and timeline.text[:1] != "\ufeff"

    def options(self, case: Case) -> dict[str, Json]:
        return {"choices": case.options["choices"]} if "choices" in case.options else {}

    def needs(self, case: Case) -> frozenset[str]:
        is_invalid = Timeline(case.chunks).outline.bad_at is not None
        return super().needs(replace(case, needs=frozenset({"strict"} if is_invalid else ())))

    def derive(self, run: Run) -> Steps:
        return drive(ValueStream({"mode": run.mode, "choices": run.choices}), run.chunks)

    def expect(self, run: Run) -> Steps:
        return self.derive(run)

    def judge(self, run: Run, expected: Steps, actual: Steps) -> Fault | None:
        if identical(expected, actual):
            return None
        for step, items in enumerate(actual):
            if len(items) > 1 or not all(map(_is_answer, items)):
                cause = f'answers {brief(items)}; a step is [], [{{"value": …}}] or [{{"error": "…"}}]'
                return Fault("malformed", "VAL-1", cause, step)
        fault = worst(_Answers(run, expected).faults(actual))
        return fault and replace(fault, expected=_standing(expected))

    def judge_untimed(self, run: Run, expected: Steps, reply: Reply) -> Fault | None:
        # Nothing says which prefix an answer is for, but the last answer is for the whole of a valid text.
        if Timeline(run.chunks).error_steps:
            return None
        whole = replace(run, chunks=(Timeline(run.chunks).text,))
        fault = self.judge(whole, self.derive(whole), [reply.items[-1:], []])
        last = [*([] for _ in run.chunks), reply.items[-1:]]
        return fault and replace(fault, step=len(run.chunks), expected=_standing(expected), actual=last)


def refuses(run: Run, actual: Steps) -> bool:
    """Is an invalid text answered with an error, once it is invalid (VAL-4)?"""
    steps = actual[Timeline(run.chunks).error_steps.start :] if len(actual) > 1 else actual
    return any(isinstance(item, dict) and item.get("error") is not None for step in steps for item in step)


def _is_answer(item: Json) -> bool:
    return isinstance(item, dict) and ("value" in item or item.get("error") is not None)


def _standing(steps: Steps) -> Steps:
    """Each step's answer, or the last one before it."""
    last: list[Json] = []
    return [last := step or last for step in steps]


class _Answers:
    """Follows a parser's answers beside the views that are due."""

    def __init__(self, run: Run, expected: Steps) -> None:
        self._run = run
        self._timeline = Timeline(run.chunks)
        self._root = self._timeline.outline.root
        self._due = [step[0].get("value", NOTHING) if step else NOTHING for step in _standing(expected)]
        self._shown = NOTHING

    def faults(self, actual: Steps) -> Iterator[Fault]:
        errors = self._timeline.error_steps
        for step, answer in enumerate(_standing(actual)[: errors.start if errors else None]):
            if fault := self._fault(step, answer[0] if answer else {}):
                yield fault
        if self._timeline.outline.bad_at is not None and "strict" in self._run.features:
            if not refuses(self._run, actual):
                yield Fault("accepted", "VAL-4", "gives no error for a text that is not JSON", errors[-1])
            elif not refuses(self._run, [*actual[: errors[-1] + 1], []]):
                yield Fault("late", "VAL-4", "gives its error later than the text became invalid", errors[-1])

    def _fault(self, step: int, answer: Json) -> Fault | None:
        due, refusal = self._due[step], answer.get("error")
        shown = NOTHING if refusal is not None else answer.get("value", NOTHING)
        if same(shown, due):
            if shown is NOTHING or self._shown is NOTHING or due not in _EMPTY:
                self._shown = shown if shown is not NOTHING else self._shown
                return None if shown is not NOTHING else self._taken_back(step, shown)
        position, timeline, root = self._timeline.position(step), self._timeline, self._root
        shown, due = timeline.tolerate(shown), timeline.tolerate(due)
        means_nothing = shown is NOTHING or shown is None or shown in _EMPTY
        is_finished = root is not None and root.end <= position

        if root and root.type == "number" and step < timeline.end + (root.end == position):  # VAL-3
            if (not is_finished or step == timeline.end) and self._is_lone_number(step, shown, means_nothing):
                return None
        if not is_finished and (due is NOTHING or due in _EMPTY) and means_nothing:  # VAL-2
            return self._taken_back(step, shown) or self._unkept_empty(step, shown, due)
        if refusal is not None:
            what = "a whole document" if is_finished else "a text that can still become JSON"
            return Fault(
                "rejected",
                "JSON-1" if is_finished else "VAL-2",
                f"refuses {what}: {str(refusal)[:200]}",
                step,
            )
        if means_nothing and (fault := self._taken_back(step, shown)) and not same(shown, due):
            return fault

        is_last = step == timeline.end
        if shown is NOTHING or (shown is None and not same(shown, due) and not is_finished):
            if is_last:
                return Fault("lost", "VAL-1", "never gives a value for a whole document", step)
            shown = NOTHING
        elif fault := Soundness(self._run, step, position).flaw(shown, root, whole=is_last):
            return fault
        before, self._shown = self._shown, shown
        with_zero = timeline.with_zero(step)
        if same(shown, due) or (with_zero and same(shown, self._view_of(with_zero, self._run.choices))):
            return retraction(before, shown, root, position, step)
        others = partial(self._view_of, timeline.text[:position])
        return retraction(before, shown, root, position, step) or mistiming(
            self._run, step, position, root, due, shown, others
        )

    def _is_lone_number(self, step: int, shown: Json, means_nothing: bool) -> bool:
        text = self._timeline.text[: self._timeline.position(step)]
        if means_nothing:
            return self._shown is NOTHING
        fits = same(shown, self._view_of(text + "0" * (text.strip() == "-"), {}, "REALTIME"))
        self._shown = shown if fits and self._due[step] is not NOTHING else self._shown
        return fits

    def _taken_back(self, step: int, shown: Json) -> Fault | None:
        """Of an answer that means nothing."""
        if self._shown is NOTHING or self._shown in _EMPTY or same(self._shown, shown):
            return None
        return Fault("retracted", "VIEW-10", f"takes back {brief(self._shown)}", step)

    def _unkept_empty(self, step: int, shown: Json, due: Json) -> Fault | None:
        if due is not NOTHING and "empty" in self._run.declared and not same(shown, due):
            return Fault("choice", "CHOICE-1", f"does not show {brief(due)}, despite `empty: emit`", step)
        return None

    def _view_of(self, text: str, choices: Mapping[str, str], mode: str | None = None) -> Json:
        answer = ValueStream({"mode": mode or self._run.mode, "choices": choices}).feed(text)
        return self._timeline.tolerate(answer[0].get("value", NOTHING)) if answer else NOTHING


SUITE = Values()

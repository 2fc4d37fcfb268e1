"""The `values` suite: parsers that turn a prefix into a value (spec/values.md)."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache

from partial_stream import Parser
from partial_stream.changes import NOTHING
from partial_stream.entities import Locator
from partial_stream.options import MODES
from partial_stream.values import Chunk, Json, same
from streamcert.cases.case import Case, Mode, Run
from streamcert.cases.chunks import join
from streamcert.cases.selection import Selection
from streamcert.judging.faults import Fault, Steps, brief, identical
from streamcert.judging.guarantees import is_complete_input
from streamcert.judging.reply import Reply
from streamcert.judging.steps import Stream, drive
from streamcert.suites import ENVELOPES_SUITE
from streamcert.suites.hello import Detected, GrowthInput, Hello, Prober
from streamcert.suites.shared.partial_json import codes
from streamcert.suites.shared.partial_json.growth_texts import long_string, one_key, records
from streamcert.suites.shared.partial_json.limits import needs_limits
from streamcert.suites.shared.partial_json.probes import ChoiceFinder
from streamcert.suites.shared.partial_json.repeats import merge_repeats
from streamcert.suites.shared.partial_json.suite import PartialJsonSuite
from streamcert.suites.shared.partial_json.timeline import Timeline
from streamcert.suites.values import probes
from streamcert.suites.values.answers import (
    best_guess,
    is_answer,
    is_refusal,
    latest_answers,
    means_nothing,
    value_in,
)
from streamcert.suites.values.judge import ValueJudge

# The cases are borrowed from `envelopes`, and their other clauses do not bind a plain parser.
_CLAUSE_FAMILIES = ("CHOICE-", "IN-", "JSON-", "VAL-", "VIEW-")
_ANY_SURROGATE = re.compile(r"\\u[dD]|[\ud800-\udfff]")  # spares most texts the cost of an outline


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
        if not envelopes:
            return []
        last = envelopes[-1]
        return [{"error": last["error"]["message"]} if "error" in last else {"value": last["data"]}]


class ValuesSuite(PartialJsonSuite):
    name = "values"
    modes = (Mode.REALTIME, Mode.PROGRESSIVE)
    detects_mode = has_one_answer_a_step = True
    # Every answer holds the whole document, so the cost of a run grows with the square of this.
    most_chunks = 300

    @property
    def cases_of(self) -> str:
        return ENVELOPES_SUITE

    def start(self, options: dict[str, Json]) -> Stream:
        return ValueStream(options)

    def applies(self, case: Case) -> bool:
        if case.options.get("input") == "text" or needs_limits(case):
            return False
        timeline = Timeline(case.chunks)
        if not timeline.is_utf8 or timeline.text[:1] == "\ufeff":
            return False
        return not (_ANY_SURROGATE.search(timeline.text) and timeline.outline.has_lone_surrogate)

    def options(self, case: Case) -> dict[str, Json]:
        return {"choices": case.options["choices"]} if "choices" in case.options else {}

    def clauses(self, case: Case) -> list[str]:
        return [name for name in case.clauses if name.startswith(_CLAUSE_FAMILIES)]

    def needs(self, case: Case) -> frozenset[str]:
        return super().needs(replace(case, needs=frozenset({"strict"} if _is_invalid(case.chunks) else ())))

    def derive(self, run: Run) -> Steps:
        return drive(ValueStream({"mode": str(run.mode), "choices": run.choices}), run.chunks)

    def expect(self, run: Run) -> Steps:
        return self.derive(run)

    def faults(self, run: Run, expected: Steps, actual: Steps) -> Iterator[Fault]:
        if identical(expected, actual):
            return
        if bad := {n for n, items in enumerate(actual) if len(items) > 1 or not all(map(is_answer, items))}:
            cause = f'answers {brief(actual[min(bad)])}; a step is [], [{{"value": …}}] or [{{"error": "…"}}]'
            yield Fault(
                codes.BAD_ANSWER, cause, min(bad), further=tuple(("bad answer", step) for step in bad)
            )
            actual = [best_guess(items) if step in bad else items for step, items in enumerate(actual)]
        expected, actual = latest_answers(expected), latest_answers(actual)
        if not _equals_the_reference(run, expected, actual):
            for fault in merge_repeats(ValueJudge(run, _view_of).faults(expected, actual)):
                yield replace(fault, expected=expected)

    def faults_untimed(self, run: Run, expected: Steps, reply: Reply) -> Iterator[Fault]:
        # It is unknown which prefix each answer is for, but the last one must be for the whole of a valid
        # text.
        if Timeline(run.chunks).error_steps:
            return
        whole = replace(run, chunks=(Timeline(run.chunks).text,))

        for fault in self.faults(whole, self.derive(whole), [reply.items[-1:], []]):
            yield replace(fault, step=len(run.chunks), expected=latest_answers(expected))

    def tested_guarantees(self, run: Run, expected: Steps, reply: Reply) -> set[str]:
        names, is_timed = super().tested_guarantees(run, expected, reply), reply.timing == "steps"
        # A plain parser is not told that a text was cut off, and an error needs a step to be judged.
        if not ("strict" in run.features and is_timed and not is_complete_input(expected[:-1])):
            names.discard("strict")
        return names | self.view_guarantees(run, expected, reply) if is_timed else names

    def testable_guarantees(self, modes: Collection[str], features: Collection[str]) -> set[str]:
        names = super().testable_guarantees(modes, features)
        return names if "strict" in features else names - {"strict"}

    def rejects(self, run: Run, reply: Reply) -> bool | None:
        """Says whether an invalid text gets an error once it has become invalid (VAL-4)."""
        if not _is_invalid(run.chunks):
            return None
        start = Timeline(run.chunks).error_steps.start if len(reply.steps) > 1 else 0
        return reply.has_all_items and any(map(is_refusal, latest_answers(reply.steps)[start:]))

    def select(self, cases: Iterable[Case], selection: Selection) -> list[Case]:
        """Selects one case for each text, because only the text of another suite's case is used."""
        by_text: dict[Chunk, Case] = {}
        for case in filter(self.applies, super().select(cases, selection)):
            by_text.setdefault(join(case.chunks), case)
        return list(by_text.values())

    @cached_property
    def _choice_finder(self) -> ChoiceFinder:
        return ChoiceFinder(self, probes.first_view)

    def detect(self, prober: Prober, modes: tuple[Mode | None, ...], asked: Collection[str]) -> Detected:
        return probes.detect(self, self._choice_finder, prober, modes, asked)

    def growth_inputs(self, hello: Hello, is_quiet: Callable[[GrowthInput], bool]) -> list[GrowthInput]:
        options = {"mode": (hello.modes or MODES)[0]}
        # Each answer repeats all the text so far, which alone takes quadratic time unless it is left out.
        if is_quiet(listed := GrowthInput("records", records, options)):
            return [listed, GrowthInput("a long string", long_string, options)]
        return [GrowthInput("records under one key", one_key, options)]

    def displayed(self, steps: Steps) -> Steps:
        return latest_answers(steps)

    def stands_for(self, expected: list[Json]) -> str | None:
        return "(the text is not JSON)" if is_refusal(expected) else None  # Only a strict parser must say so.


@lru_cache(maxsize=2048)  # each case is asked about several times in a run
def _is_invalid(chunks: tuple[Chunk, ...]) -> bool:
    return is_refusal(ValueStream({}).feed(join(chunks)))


def _equals_the_reference(run: Run, expected: Steps, actual: Steps) -> bool:
    """A shortcut that needs no outline of the text. Each step holds the latest answer so far."""
    for wanted, answer in zip(expected, actual, strict=True):
        required, shown = value_in(wanted), value_in(answer)
        if wanted and required is NOTHING:
            return "strict" not in run.features or is_refusal(answer)
        if not (
            means_nothing(shown)
            if required is NOTHING
            else identical(required, shown) or same(required, shown)
        ):
            return False
    return True


def _view_of(run: Run, text: str) -> Json:
    return value_in(ValueStream({"mode": str(run.mode), "choices": run.choices}).feed(text))


SUITE = ValuesSuite()

"""The `envelopes` suite (spec/input.md, views.md and envelopes.md)."""

import codecs
from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import chain

from partial_stream import MODES, Parser
from partial_stream.entities import tokens
from partial_stream.options import with_defaults
from partial_stream.values import Json, same
from streamcert.cases.case import AS_WRITTEN, Case, Mode, Run
from streamcert.cases.chunks import join, joined_bytes
from streamcert.judging.faults import Fault, Steps, identical, with_unreadable_items
from streamcert.judging.reply import Reply
from streamcert.judging.steps import Stream, as_items, as_steps, drive
from streamcert.suites.base import Judge
from streamcert.suites.envelopes import linting, probes
from streamcert.suites.envelopes.assign_steps import assign_steps
from streamcert.suites.envelopes.deltas import replay
from streamcert.suites.envelopes.expectation import Expectation
from streamcert.suites.envelopes.judge import EnvelopeJudge
from streamcert.suites.envelopes.observed import Observed, Status, read_actual, read_expected
from streamcert.suites.envelopes.readings.normalise import under_readings
from streamcert.suites.envelopes.readings.skipping import unsettled_by
from streamcert.suites.hello import Detected, GrowthInput, Hello, Prober
from streamcert.suites.shared.partial_json import codes
from streamcert.suites.shared.partial_json.growth_texts import long_string, records
from streamcert.suites.shared.partial_json.limits import needs_limits
from streamcert.suites.shared.partial_json.outline import is_left_open
from streamcert.suites.shared.partial_json.probes import ChoiceFinder
from streamcert.suites.shared.partial_json.repeats import merge_repeats
from streamcert.suites.shared.partial_json.suite import PartialJsonSuite
from streamcert.suites.shared.partial_json.timeline import Timeline

# Each option that needs a feature: the feature, and the option's default.
_FEATURES = {
    "entity": ("entity", None),
    "path": ("path", ""),
    "schema": ("schema", None),
    "delta": ("delta", "none"),
    "input": ("text", "json"),
}


class EnvelopesSuite(PartialJsonSuite):
    name = "envelopes"
    modes = tuple(Mode)
    has_readings = True

    def start(self, options: dict[str, Json]) -> Stream:
        return Parser(**options)

    def applies(self, case: Case) -> bool:
        path = tokens(case.options.get("path", ""))
        if case.options.get("input") == "text":  # IN-4
            return not path and not joined_bytes(case.chunks).startswith(codecs.BOM_UTF8)
        return len(path) < 2 or not is_left_open(Timeline(case.chunks).outline.root, path)

    def options(self, case: Case) -> dict[str, Json]:
        # An implementation without a feature need not know its option, even at the default.
        return {name: value for name, value in case.options.items() if not _is_default(name, value)}

    def needs(self, case: Case) -> frozenset[str]:
        implied = {_FEATURES[name][0] for name in self.options(case) if name in _FEATURES}
        return super().needs(case) | implied | ({"limits"} if needs_limits(case) else set())

    def derive(self, run: Run) -> Steps:
        return drive(Parser(**{**run.options, "choices": run.choices, "delta": "none"}), run.chunks)

    def expect(self, run: Run) -> Steps:
        if run.cut != AS_WRITTEN or run.mode not in run.case.expect:
            return self.derive(run)
        as_written = replace(run, choices=with_defaults(run.case.options.get("choices")))
        if run.choices != as_written.choices:
            derived = self.derive(run)
            if not same(derived, self.derive(as_written)):
                return derived
        return as_steps((envelope for envelope, _ in replay(run.case.expect[run.mode])), len(run.chunks))

    def faults(self, run: Run, expected: Steps, actual: Steps) -> Iterator[Fault]:
        if "delta" not in run.options and _equals_the_reference(run, expected, actual):
            return
        wanted = read_expected(expected)
        observed, malformed, is_all = read_actual(run, actual)
        if _are_alike(observed, wanted) and [each.step for each in observed] == [
            each.step for each in wanted
        ]:
            yield from [*merge_repeats(malformed), *filter(None, [_label_as_written(run, expected)])]
        else:
            expectation = Expectation(run, wanted)
            meaning = merge_repeats(EnvelopeJudge(expectation, expectation.normalise(observed)).faults())
            yield from (
                merge_repeats(malformed) + meaning
                if is_all
                else with_unreadable_items(merge_repeats(malformed), meaning)
            )

    def faults_untimed(self, run: Run, expected: Steps, reply: Reply) -> Iterator[Fault]:
        items, knows_cuts = reply.items, reply.timing == "order"
        if not knows_cuts and len(run.chunks) > 1:
            # The cuts are unknown, so the output is judged as if the text came in one piece, which demands
            # least.
            whole = join(run.chunks)
            is_written = not same(_finals(expected), _finals(self.derive(run)))
            run = replace(run, chunks=(*(whole[:0] for _ in run.chunks[1:]), whole))
            expected = _at_last_chunk(expected) if is_written else self.derive(run)
        observed, malformed, is_all = read_actual(run, [*([] for _ in run.chunks), items])
        wanted = read_expected(expected)
        yield from (replace(each, hides_others=not is_all) for each in merge_repeats(malformed))
        if _are_alike(observed, wanted) or not is_all:
            return
        expectation = Expectation(run, wanted)
        placed = assign_steps(expectation, expectation.normalise(observed), knows_cuts)
        by_step = _by_step(items, placed, len(expected))
        for fault in merge_repeats(EnvelopeJudge(expectation, placed, knows_cuts).faults()):
            yield replace(fault, expected=expected, placed=by_step)

    def warnings(self, run: Run, actual: Steps) -> list[str]:
        if "delta" not in run.options or run.mode != Mode.REALTIME:
            return []
        ours = drive(Parser(**{**run.options, "choices": run.choices}), run.chunks)
        return ["DELTA-4"] if _appends(ours) > 1 and not _appends(actual) else []

    def under_readings(self, run: Run, expected: Steps, reply: Reply, judge: Judge) -> list[Fault]:
        return under_readings(run, expected, reply, judge) if run.readings and reply.steps else judge(reply)

    def tested_guarantees(self, run: Run, expected: Steps, reply: Reply) -> set[str]:
        return super().tested_guarantees(run, expected, reply) | self.view_guarantees(run, expected, reply)

    def skip_reason(self, case: Case, readings: Collection[str]) -> str | None:
        reading = unsettled_by(readings, case) if readings else None
        return reading and f"reading {reading}"

    @cached_property
    def _choice_finder(self) -> ChoiceFinder:
        return ChoiceFinder(self, probes.first_view)

    def detect(self, prober: Prober, modes: tuple[Mode | None, ...], asked: Collection[str]) -> Detected:
        return probes.detect(self, self._choice_finder, prober, modes)

    def ids_are_steps(self, prober: Prober) -> bool:
        return probes.ids_are_steps(prober)

    def growth_inputs(self, hello: Hello, is_quiet: Callable[[GrowthInput], bool]) -> list[GrowthInput]:
        modes = hello.modes or MODES
        first: dict[str, Json] = {"mode": modes[0]}
        # A view of a long string is a copy of it, so the parser is measured where it sends no such view.
        lean = {"mode": "ONE-BY-ONE" if "ONE-BY-ONE" in modes else modes[0]}
        lean = {**first, "delta": "only"} if "delta" in hello.features else lean
        string = GrowthInput("a long string", long_string, lean)
        is_fair = lean != {"mode": "REALTIME"} or is_quiet(string)
        return [GrowthInput("records", records, first), *([string] if is_fair else [])]

    def drafted(self, item: Json) -> Json:
        """Leaves an error's message out of a draft, because it is never compared (ERR-1)."""
        return {**item, "error": {"code": item["error"]["code"]}} if "error" in item else item

    def written_items(self, run: Run, steps: Steps) -> list[Json]:
        return [linting.spelled_out(run, item) for item in as_items(steps)]

    def disagreement(self, run: Run) -> tuple[int, str] | None:
        return linting.disagreement(self, run)


def _is_default(name: str, value: Json) -> bool:
    return name in _FEATURES and same(value, _FEATURES[name][1])


def _equals_the_reference(run: Run, expected: Steps, actual: Steps) -> bool:
    """A shortcut for the many runs in which an implementation sends exactly what the reference does."""
    if not (identical(expected, actual) or same(expected, actual)):
        return False
    return run.cut != AS_WRITTEN or all(  # a case may leave out a message, which an implementation may not
        envelope["error"].get("message") for envelope in chain.from_iterable(expected) if "error" in envelope
    )


def _are_alike(observed: list[Observed], wanted: list[Observed]) -> bool:
    return len(observed) == len(wanted) and all(map(Observed.says_the_same, observed, wanted))


def _label_as_written(run: Run, expected: Steps) -> Fault | None:
    """The envelopes have the label from the options. This finds a case that expects a different label."""
    for step, envelopes in enumerate(expected):
        for envelope in envelopes:
            if envelope.get("entity", run.options.get("entity")) != run.options.get("entity"):
                return Fault(codes.WRONG_LABEL, f"does not label an envelope {envelope['entity']!r}", step)
    return None


def _finals(steps: Steps) -> list[Json]:
    return [
        [observed.entity, observed.status, observed.data]
        for observed in read_expected(steps)
        if observed.status != Status.PARTIAL
    ]


def _at_last_chunk(steps: Steps) -> Steps:
    observed = list(chain.from_iterable(steps[:-1]))
    kept = [envelope for envelope in observed if envelope["status"] != "PARTIAL" or envelope is observed[-1]]
    return [*([] for _ in steps[2:]), kept, steps[-1]]


def _by_step(items: list[Json], placed: list[Observed], count: int) -> Steps:
    steps: Steps = [[] for _ in range(count)]
    for item, observed in zip(items, placed, strict=True):
        steps[observed.step].append(item)
    return steps


def _appends(steps: Steps) -> int:
    return sum(op.get("op") == "append" for step in steps for each in step for op in each.get("delta") or ())


SUITE = EnvelopesSuite()

"""The `values` suite: parsers that turn a prefix into a value (spec/values.md)."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

from partial_stream import Parser
from partial_stream.changes import NOTHING
from partial_stream.entities import Locator
from partial_stream.options import VIEW_MODES
from partial_stream.values import Chunk, Json, same
from streamcert.cases.case import Case, Run
from streamcert.cases.chunks import join
from streamcert.suites.base import Stream, Suite, drive
from streamcert.suites.codes import partial_json as codes
from streamcert.suites.envelopes import needs_limits
from streamcert.suites.faults import Fault, Steps, brief, identical
from streamcert.suites.partial_json.answers import is_refusal, means_nothing, standing, value_in
from streamcert.suites.partial_json.onsets import onsets
from streamcert.suites.partial_json.timeline import Timeline
from streamcert.suites.partial_json.value_judge import ValueJudge
from streamcert.suites.reply import Reply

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


class ValuesSuite(Suite):
    name = "values"
    modes = VIEW_MODES
    total = True
    most_chunks = 300  # every answer holds the whole document, so a run's cost is the square of this

    @property
    def cases_of(self) -> str:
        return "envelopes"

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
        return drive(ValueStream({"mode": run.mode, "choices": run.choices}), run.chunks)

    def expect(self, run: Run) -> Steps:
        return self.derive(run)

    def faults(self, run: Run, expected: Steps, actual: Steps) -> Iterator[Fault]:
        if identical(expected, actual):
            return
        if bad := {n for n, items in enumerate(actual) if len(items) > 1 or not all(map(_is_answer, items))}:
            cause = f'answers {brief(actual[min(bad)])}; a step is [], [{{"value": …}}] or [{{"error": "…"}}]'
            yield Fault(
                codes.BAD_ANSWER, cause, min(bad), further=tuple(("bad answer", step) for step in bad)
            )
            actual = [salvaged(items) if step in bad else items for step, items in enumerate(actual)]
        expected, actual = standing(expected), standing(actual)
        if not _is_plainly_right(run, expected, actual):
            for fault in onsets(ValueJudge(run, _view_of).faults(expected, actual)):
                yield replace(fault, expected=expected)

    def faults_untimed(self, run: Run, expected: Steps, reply: Reply) -> Iterator[Fault]:
        # Nothing says which prefix an answer is for, but the last answer is for the whole of a valid text.
        if Timeline(run.chunks).error_steps:
            return
        whole = replace(run, chunks=(Timeline(run.chunks).text,))

        for fault in self.faults(whole, self.derive(whole), [reply.items[-1:], []]):
            yield replace(fault, step=len(run.chunks), expected=standing(expected))


def refuses(run: Run, actual: Steps) -> bool:
    """Is an invalid text answered with an error, once it is invalid (VAL-4)?"""
    start = Timeline(run.chunks).error_steps.start if len(actual) > 1 else 0
    return any(map(is_refusal, standing(actual)[start:]))


@lru_cache(maxsize=2048)  # each case is asked about several times in a run
def _is_invalid(chunks: tuple[Chunk, ...]) -> bool:
    return is_refusal(ValueStream({}).feed(join(chunks)))


def _is_answer(item: Json) -> bool:
    return isinstance(item, dict) and ("value" in item or item.get("error") is not None)


def salvaged(items: list[Json]) -> list[Json]:
    """What a step of the wrong shape most likely means, so that its value can still be judged."""
    return [items[-1] if _is_answer(items[-1]) else {"value": items[-1]}]


def _is_plainly_right(run: Run, expected: Steps, actual: Steps) -> bool:
    """The quick way, which needs no outline of the text. The steps are standing ones."""
    for wanted, answer in zip(expected, actual, strict=True):
        due, shown = value_in(wanted), value_in(answer)
        if wanted and due is NOTHING:
            return "strict" not in run.features or is_refusal(answer)
        if not (means_nothing(shown) if due is NOTHING else identical(due, shown) or same(due, shown)):
            return False
    return True


def _view_of(run: Run, text: str) -> Json:
    return value_in(ValueStream({"mode": run.mode, "choices": run.choices}).feed(text))


SUITE = ValuesSuite()

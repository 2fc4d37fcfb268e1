"""The `envelopes` suite (spec/input.md, views.md and envelopes.md)."""

import codecs
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from partial_stream import MODES, Parser
from partial_stream.entities import tokens
from partial_stream.options import with_defaults
from partial_stream.values import Json, same
from streamcert.cases.case import AS_WRITTEN, Case, Run
from streamcert.cases.chunks import join, joined_bytes
from streamcert.suites.base import Stream, Suite, as_steps, drive
from streamcert.suites.codes import partial_json as codes
from streamcert.suites.faults import Fault, Steps, beside_unreadable, identical
from streamcert.suites.partial_json.deltas import replay
from streamcert.suites.partial_json.due import Due
from streamcert.suites.partial_json.envelope_judge import EnvelopeJudge
from streamcert.suites.partial_json.onsets import onsets
from streamcert.suites.partial_json.outline import is_left_open
from streamcert.suites.partial_json.placing import place
from streamcert.suites.partial_json.sent import Sent, read_actual, read_expected
from streamcert.suites.partial_json.timeline import Timeline
from streamcert.suites.reply import Reply

# Each option that needs a feature: the feature, and the option's default.
_FEATURES = {
    "entity": ("entity", None),
    "path": ("path", ""),
    "schema": ("schema", None),
    "delta": ("delta", "none"),
    "input": ("text", "json"),
}
_PORTABLE_DEPTH = 80  # LIM-4
_PORTABLE_NUMBER = 100  # characters
_MAY_NEED_LIMITS = re.compile(rb"[0-9]{16}|[eE][+-]?[0-9]{3}")


def needs_limits(case: Case) -> bool:
    """Does the text go where only the feature `limits` settles things?"""
    data = joined_bytes(case.chunks)
    if "limits" in case.needs:
        return True
    if not _MAY_NEED_LIMITS.search(data) and data.count(b"[") + data.count(b"{") <= _PORTABLE_DEPTH:
        return False
    outline = Timeline(case.chunks, case.options.get("input") == "text").outline
    if any(node.type == "number" and len(node.text) > _PORTABLE_NUMBER for node in outline.nodes()):
        return True
    return outline.passes_limit or outline.has_big_integer or outline.depth > _PORTABLE_DEPTH


class EnvelopesSuite(Suite):
    name = "envelopes"
    modes = MODES
    total = True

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
        if "delta" not in run.options and _is_plainly_right(run, expected, actual):
            return
        wanted = read_expected(expected)
        sent, misshapen, is_all = read_actual(run, actual)
        if _are_alike(sent, wanted) and [each.step for each in sent] == [each.step for each in wanted]:
            yield from [*onsets(misshapen), *filter(None, [_label_as_written(run, expected)])]
        else:
            due = Due(run, wanted)
            meaning = onsets(EnvelopeJudge(due, due.tolerate(sent)).faults())
            yield from (
                onsets(misshapen) + meaning if is_all else beside_unreadable(onsets(misshapen), meaning)
            )

    def faults_untimed(self, run: Run, expected: Steps, reply: Reply) -> Iterator[Fault]:
        items, knows_cuts = reply.items, reply.timing == "order"
        if not knows_cuts and len(run.chunks) > 1:
            # All that is true under every chunking is true of the text in one piece.
            whole = join(run.chunks)
            is_written = not same(_finals(expected), _finals(self.derive(run)))
            run = replace(run, chunks=(*(whole[:0] for _ in run.chunks[1:]), whole))
            expected = _at_last_chunk(expected) if is_written else self.derive(run)
        sent, misshapen, is_all = read_actual(run, [*([] for _ in run.chunks), items])
        wanted = read_expected(expected)
        yield from (replace(each, hides_others=not is_all) for each in onsets(misshapen))
        if _are_alike(sent, wanted) or not is_all:
            return
        due = Due(run, wanted)
        placed = place(due, due.tolerate(sent), knows_cuts)
        by_step = _by_step(items, placed, len(expected))
        for fault in onsets(EnvelopeJudge(due, placed, knows_cuts).faults()):
            yield replace(fault, expected=expected, placed=by_step)

    def warnings(self, run: Run, actual: Steps) -> list[str]:
        if "delta" not in run.options or run.mode != "REALTIME":
            return []
        ours = drive(Parser(**{**run.options, "choices": run.choices}), run.chunks)
        return ["DELTA-4"] if _appends(ours) > 1 and not _appends(actual) else []


def _is_default(name: str, value: Json) -> bool:
    return name in _FEATURES and same(value, _FEATURES[name][1])


def _is_plainly_right(run: Run, expected: Steps, actual: Steps) -> bool:
    """The quick way, for the many runs in which an implementation sends just what the reference does."""
    if not (identical(expected, actual) or same(expected, actual)):
        return False
    return run.cut != AS_WRITTEN or all(  # a case may leave out a message, which an implementation may not
        envelope["error"].get("message") for envelope in chain.from_iterable(expected) if "error" in envelope
    )


def _are_alike(sent: list[Sent], wanted: list[Sent]) -> bool:
    return len(sent) == len(wanted) and all(map(Sent.says_the_same, sent, wanted))


def _label_as_written(run: Run, expected: Steps) -> Fault | None:
    """The labels that were sent are the option's. A case that expects another is not met."""
    for step, envelopes in enumerate(expected):
        for envelope in envelopes:
            if envelope.get("entity", run.options.get("entity")) != run.options.get("entity"):
                return Fault(codes.WRONG_LABEL, f"does not label an envelope {envelope['entity']!r}", step)
    return None


def _finals(steps: Steps) -> list[Json]:
    return [
        [sent.entity, sent.status, sent.data] for sent in read_expected(steps) if sent.status != "PARTIAL"
    ]


def _at_last_chunk(steps: Steps) -> Steps:
    sent = list(chain.from_iterable(steps[:-1]))
    kept = [envelope for envelope in sent if envelope["status"] != "PARTIAL" or envelope is sent[-1]]
    return [*([] for _ in steps[2:]), kept, steps[-1]]


def _by_step(items: list[Json], placed: list[Sent], count: int) -> Steps:
    steps: Steps = [[] for _ in range(count)]
    for item, sent in zip(items, placed, strict=True):
        steps[sent.step].append(item)
    return steps


def _appends(steps: Steps) -> int:
    return sum(op.get("op") == "append" for step in steps for each in step for op in each.get("delta") or ())


SUITE = EnvelopesSuite()

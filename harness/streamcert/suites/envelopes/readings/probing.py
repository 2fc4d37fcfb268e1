"""Finds the readings that an implementation takes, from its answers to a few short texts."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from partial_stream.options import DEFERRED_MODES
from partial_stream.values import Json, same
from streamcert.cases.case import Mode, Run
from streamcert.judging.reply import UNENDED, Reply
from streamcert.suites import ENVELOPES_SUITE, suite_named
from streamcert.suites.envelopes.readings.fields import FIELD_READINGS
from streamcert.suites.envelopes.readings.normalise import VARIES, normalise
from streamcert.suites.envelopes.readings.steps import STEP_READINGS
from streamcert.suites.shared.partial_json.probes import probe_run

_LABEL = "colors"
_VALID = [('{"a":"x",', '"b":"y"}', " "), ('[{"a":"x"},{"a":', '"y"}]', " ")]
_INVALID = [
    ('{"a":"x",', "?"),
    ('{"a":"x",',),
    ('[{"a":"x"},{"a":"y",', "?"),
    ('[{"a":"x"},{"a":"y",',),
    ('[{"a":"x"}', "?"),
    ('[{"a":"x"}]', " ", "?"),
    ('{"a":"x"}', " ", "?"),
    ("?",),
]
_OF_TOKENS = [
    ('["', 'x"]'),
    ('{"a":"x",?',),
    *((text, " ") for text in ("[1?", "1?", "[1}")),
    *((text, "}", " ", " ") for text in ('{"a":01', '{"a":1.e', '{"a":tx', '{"a":x')),
    ('{"a":"\\u?', "???", " ", " "),
]
_WRAPPED = '{"colors":[{"a":"x"},{"a":"y"}]}'
_SCHEMA = {"properties": {"a": {"const": "x"}}}

_Probe = Callable[[Run], Reply | None]  # None once the implementation is too broken to be probed

_probe_run = partial(probe_run, ENVELOPES_SUITE)


def _runs(modes: Sequence[Mode], features: frozenset[str]) -> Iterator[Run]:
    """Yields the probes. The streaming modes mostly share their code, so only the first of them is probed."""
    first, *_ = modes
    for mode in dict.fromkeys([first, *(mode for mode in modes if mode in DEFERRED_MODES)]):
        labels = [{}, {"entity": _LABEL}] if "entity" in features else [{}]
        for chunks in _VALID + (_INVALID if mode == first else _INVALID[2:6]):
            yield from (_probe_run(mode, chunks, **label) for label in labels)
        if "schema" in features:
            yield from (_probe_run(mode, _VALID[1], schema=_SCHEMA, **label) for label in labels)
    yield from (_probe_run(first, chunks) for chunks in _OF_TOKENS)
    if "BATCH" in modes:
        yield _probe_run(Mode.BATCH, ("[]",))


def find_readings(ask: _Probe, modes: Sequence[Mode], features: frozenset[str]) -> dict[str, str]:
    """Returns the readings that were found, each with its detail if it has one."""
    answers = [(run, reply) for run in _runs(modes, features) if (reply := ask(run)) and reply.has_all_items]
    found: dict[str, str] = {}
    labels = {repr(item.get("entity")): item.get("entity") for item in _items(answers, unlabelled=True)}
    labels.pop("None", None)
    if len(labels) == 1 and isinstance(label := labels.popitem()[1], str):
        found["own-label"] = f"={label}"
    names = [*FIELD_READINGS, *STEP_READINGS]
    uses: dict[str, list[bool]] = defaultdict(list)
    for run, reply in answers:
        for use in normalise(
            replace(run, readings=found), suite_named(run.suite).derive(run), reply, names
        ).uses:
            uses[use.name].append(use.is_taken)
    for name, taken in uses.items():
        may_vary = name in FIELD_READINGS and FIELD_READINGS[name].may_vary
        if name != "own-label" and (all(taken) or (may_vary and any(taken))):
            found[name] = "" if all(taken) else VARIES
    if "label-on-elements" in found and not any(item.get("entity") for item in _items(answers)):
        del found["label-on-elements"]  # it labels nothing at all
    if answers and all(UNENDED in reply.warnings for _, reply in answers):
        found["unended-close"] = ""
    return found | dict.fromkeys(_of_input(ask, modes[0], features), "")


def _items(answers: list[tuple[Run, Reply]], unlabelled: bool = False) -> list[Json]:
    replies = (reply for run, reply in answers if not (unlabelled and "entity" in run.options))
    return [item for reply in replies for item in reply.items if isinstance(item, dict)]


def _of_input(ask: _Probe, mode: Mode, features: frozenset[str]) -> Iterator[str]:
    """The readings under which some cases are skipped."""

    def finals(text: str, **options: Json) -> list[Json]:
        reply = ask(_probe_run(mode, (text,), **options))
        items = [item for item in reply.items if isinstance(item, dict)] if reply else []
        return [
            item.get("data") if item.get("status") == "COMPLETED" else "error"
            for item in items
            if item.get("status") != "PARTIAL"
        ]

    if all(
        finals(f"\ufeff{text}") == ["error"] and finals(text) != ["error"]
        for text in ('{"a":"x"}', '[{"a":"x"}]')
    ):
        yield "refuses-bom"
    twice = ('{"a":"x","a":"y"}', '{"b":{"a":1,"c":1,"a":1}}')
    if all(finals(text) == ["error"] != finals(text.replace('"a"', '"d"', 1)) for text in twice):
        yield "refuses-duplicates"
    elements = [{"a": "x"}, {"a": "y"}]
    labels = [{}, {"entity": _LABEL}] if "entity" in features else [{}]
    if any(same(finals(_WRAPPED, **label), [elements] if mode == "BATCH" else elements) for label in labels):
        yield "unwraps"

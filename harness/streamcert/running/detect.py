"""Finds what an implementation has not declared, by asking it for the views of a few short texts."""

from collections import Counter
from collections.abc import Mapping
from functools import cache
from itertools import product
from typing import NamedTuple

from partial_stream.changes import NOTHING
from partial_stream.options import CHOICES, DEFERRED_MODES, MODES, VIEW_MODES
from partial_stream.values import Json, same
from streamcert.cases.case import Case, Run
from streamcert.running import lag
from streamcert.running.execute import MOST_LOST_AT_FIRST
from streamcert.running.plan import Profile
from streamcert.running.readings.probing import find_readings
from streamcert.running.session import Session
from streamcert.suites import suite_named
from streamcert.suites.base import Suite
from streamcert.suites.reply import Reply
from streamcert.suites.values import salvaged

_MOST_LOST = 10.0  # seconds
_SCHEMA = {"properties": {"b": {"type": "string"}, "c": {"type": "boolean"}}}


class _Probe(NamedTuple):
    prefix: str
    rest: str
    has_schema: bool = False


# Several bear on each choice, so that one bug does not pass for a choice. Most begin with a finished
# member, so that showing nothing does not pass for holding.
_PROBES = [
    *(_Probe('{"a":"x","b":' + start, rest + "}") for start, rest in [("12", ""), ("3.5", ""), ('"yz', '"')]),
    *(
        _Probe('{"a":"x","b":' + start, rest + "}")
        for start, rest in [("tr", "ue"), ("fa", "lse"), ("nu", "ll")]
    ),
    *(
        _Probe('{"a":"x","b":["w",' + start, rest + "]}")
        for start, rest in [("45", ""), ("t", "rue"), ("fals", "e"), ('"y', 'z"')]
    ),
    _Probe('{"a":"x","b":', '"y"}'),
    _Probe('{"a":"x","b": ', '"y"}'),
    _Probe('{"a":"x","b"', ':"y"}'),
    _Probe('{"a":"x","b":', '"y"}', True),
    _Probe('{"a":"x","c":', "true}", True),
    _Probe('{"a":"x","b":["y",', '"z"]}'),
    _Probe('{"a":"x","b":{"c":"y",', '"d":"z"}}'),
    _Probe("{", '"a":"x"}'),
    _Probe("{ ", '"a":"x"}'),
    _Probe('{"a', '":"x"}'),
]
_OF_EMPTY = _PROBES[-3:]
_MIXES = [dict(zip(CHOICES, values, strict=True)) for values in product(*CHOICES.values())]

_Seen = dict[tuple[str, _Probe], Json]  # the view shown for each mode and probe


def profile(session: Session, name: str, asked_modes: tuple[str, ...] = ()) -> Profile:
    suite, hello = suite_named(name), session.hello
    modes = tuple(mode for mode in suite.modes if mode is None or hello.modes is None or mode in hello.modes)
    if name not in hello.suites or modes == (None,):
        return Profile(suite, hello, modes)
    asked = tuple(mode for mode in modes if mode in asked_modes)
    has_one_mode = name == "values" and hello.modes is None
    streaming = [mode for mode in modes if mode and mode not in DEFERRED_MODES]
    if (
        streaming
        and session.keeps_cuts
        and _may_probe(session)
        and lag.is_late(session.probe(_run(name, streaming[0], lag.PROBE, False)))
    ):
        session.late_suites.add(name)
    seen: _Seen = {}
    readings = readings_of(session) if name == "envelopes" else {}
    for mode in VIEW_MODES:
        if mode in modes:
            _probe(session, suite, mode, seen, "unwraps" in readings)
    if has_one_mode:
        modes = asked if len(asked) == 1 else _modes_kept(name, seen)
        seen = {key: view for key, view in seen.items() if key[0] in modes}
    choices = _best_mix(session, name, seen)
    if name == "envelopes" and not session.is_exact and "empty" not in hello.choices:
        choices, readings = _with_empty_by_mode(seen, choices, readings)
    if choices["empty"] == "emit":  # then that is no reading
        readings.pop("empty-strings", None)
    return Profile(suite, hello, modes, choices, readings)


def readings_of(session: Session) -> dict[str, str]:
    modes = [mode for mode in MODES if mode in (session.hello.modes or MODES)]
    if session.is_exact or not modes:
        return {}
    return find_readings(
        lambda run: session.probe(run) if _may_probe(session) else None, modes, session.hello.features
    )


def _with_empty_by_mode(
    seen: _Seen, choices: Mapping[str, str], readings: dict[str, str]
) -> tuple[Mapping[str, str], dict[str, str]]:
    """READ-12. It counts only if each mode keeps to its own way on every probe."""
    ways = [
        {view is not NOTHING for (its, probe), view in seen.items() if its == mode and probe in _OF_EMPTY}
        for mode in VIEW_MODES
    ]
    if sorted(map(tuple, ways)) != [(False,), (True,)]:
        return choices, readings
    realtime, progressive = ("emit" if True in way else "skip" for way in ways)
    return {**choices, "empty": realtime}, readings | {"empty-by-mode": progressive}


def _may_probe(session: Session) -> bool:
    """If not, the cases will show what is wrong."""
    return session.seconds_lost <= (_MOST_LOST if session.good_replies else MOST_LOST_AT_FIRST)


def check_step_ids(session: Session) -> None:
    """A server may use SSE ids to count its events. Then they say nothing of steps (PROTO-5)."""
    if "envelopes" in session.hello.suites and session.may_count_events:
        modes = session.hello.modes or ("REALTIME",)
        reply = session.ask(_run("envelopes", modes[0], ("", "", '[{"a":1},{"a":2},{"a":3}]', "", ""), False))
        session.trusts_steps = not any(reply.steps[:2]) and sum(map(bool, reply.steps)) < 3


def _probe(session: Session, suite: Suite, mode: str, seen: _Seen, unwraps: bool) -> None:
    for probe in _PROBES:
        if not _may_probe(session):
            return
        if unwraps and "[" in probe.prefix:
            continue
        if probe.has_schema and not _takes_schema(session, suite.name):
            continue
        # Where the cut would be lost, the end of the input stands in for it.
        keeps_cut = session.keeps_cuts and suite.name == "envelopes"
        chunks = (
            probe[:2] if keeps_cut else (probe.prefix, "") if suite.name in session.late_suites else probe[:1]
        )
        reply = session.probe(_run(suite.name, mode, chunks, probe.has_schema))
        if reply.has_all_items:
            seen[mode, probe] = _shown(suite.name, reply)


def _run(suite: str, mode: str, chunks: tuple[str, ...], has_schema: bool) -> Run:
    options = {"mode": mode, **({"schema": _SCHEMA} if has_schema else {})}
    return Run(suite, Case("probe", suite, chunks), mode, options, chunks)


def _shown(suite: str, reply: Reply) -> Json:
    """What a reader has after the prefix. It may come in several pieces, each with its view."""
    if reply.timing != "order" and (view := _view(suite, reply.steps[0][::-1])) is not NOTHING:
        return view
    return _view(suite, reply.items)


def _view(suite: str, items: list[Json]) -> Json:
    """The first among the items."""
    for item in items:
        if suite == "values":
            [item] = salvaged([item])
        if isinstance(item, dict) and suite == "values" and item.get("error") is None:
            view = item.get("value")
            return NOTHING if view is None or view == "" else view
        if isinstance(item, dict) and str(item.get("status")).upper() == "PARTIAL":
            return item.get("data", NOTHING)
    return NOTHING


@cache
def _views_due(suite: str, mode: str, probe: _Probe) -> list[tuple[Json, list[int]]]:
    """Each view that some mix of choices calls for, with the numbers of those mixes."""
    run = _run(suite, mode, probe[:1], probe.has_schema)
    views: dict[str, tuple[Json, list[int]]] = {}
    for number, mix in enumerate(_MIXES):
        view = _view(suite, suite_named(suite).start({**run.options, "choices": mix}).feed(probe.prefix))
        views.setdefault(repr(view), (view, []))[1].append(number)
    return list(views.values())


def _explaining(suite: str, mode: str, probe: _Probe, view: Json) -> list[int]:
    """The mixes under which a view is right."""
    return next((mixes for due, mixes in _views_due(suite, mode, probe) if same(view, due)), [])


def _takes_schema(session: Session, suite: str) -> bool:
    return suite == "envelopes" and "schema" in session.hello.features


def _modes_kept(suite: str, seen: _Seen) -> tuple[str, ...]:
    """A plain parser mostly has one mode, whatever it is asked for. If it shows any unfinished value, that is
    REALTIME, under which it may be late, where under PROGRESSIVE it would be wrong."""
    eager = {
        asked
        for (asked, probe), view in seen.items()
        if _explaining(suite, "REALTIME", probe, view) and not _explaining(suite, "PROGRESSIVE", probe, view)
    }
    if "REALTIME" not in eager:
        return ("PROGRESSIVE",)
    return ("REALTIME",) if "PROGRESSIVE" in eager else VIEW_MODES


def _best_mix(session: Session, suite: str, seen: _Seen) -> Mapping[str, str]:
    """The choices that explain most of what was seen. A tie goes to the defaults.

    Where a bug leaves a choice with no evidence at all, it is taken as `hold`, which demands least.
    """
    declared = session.hello.choices
    scores = Counter(mix for key, view in seen.items() for mix in _explaining(suite, *key, view))
    candidates = [mix for mix, choices in enumerate(_MIXES) if declared.items() <= choices.items()]
    top = max(scores[mix] for mix in candidates)
    tied = [_MIXES[mix] for mix in candidates if scores[mix] == top]
    best = dict(tied[0] if top == len(seen) else max(tied, key=lambda mix: [*mix.values()].count("hold")))
    if best["pending"] == "zero" and not any(probe.has_schema for _, probe in seen):
        best["pending"] = declared.get("pending", "omit")  # the same, without a schema, and plainer
    return best

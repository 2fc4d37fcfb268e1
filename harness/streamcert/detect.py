"""Finds what an implementation has not declared, by asking it for the views of a few short texts."""

from collections.abc import Mapping
from functools import cache
from itertools import product
from typing import NamedTuple

from partial_stream.changes import NOTHING
from partial_stream.options import CHOICES, DEFAULT_CHOICES, VIEW_MODES
from partial_stream.values import Json, same
from streamcert.cases import Case, Run
from streamcert.plan import Profile
from streamcert.session import Session
from streamcert.suites import suite_named
from streamcert.suites.base import Suite

_SCHEMA = {"properties": {"b": {"type": "string"}, "c": {"type": "boolean"}}}


class _Probe(NamedTuple):
    prefix: str
    rest: str
    has_schema: bool = False


# Several bear on each choice, so that one bug does not pass for a choice.
_PROBES = [
    *(_Probe('{"a":"x","b":' + start, rest + "}") for start, rest in [("12", ""), ("3.5", ""), ('"yz', '"')]),
    *(
        _Probe('{"a":"x","b":' + start, rest + "}")
        for start, rest in [("tr", "ue"), ("fa", "lse"), ("nu", "ll")]
    ),
    *(_Probe('{"a":["x",' + start, rest + "]}") for start, rest in [("45", ""), ("t", "rue"), ("fals", "e")]),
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
_MIXES = [dict(zip(CHOICES, values, strict=True)) for values in product(*CHOICES.values())]

_Seen = dict[tuple[str, _Probe], Json]  # the view shown for each mode and probe


class _Broken(Exception):
    """The implementation hung or died. The cases will show that, so probing it further only wastes time."""


def profile(session: Session, name: str, asked_modes: tuple[str, ...] = ()) -> Profile:
    suite, hello = suite_named(name), session.hello
    modes = tuple(mode for mode in suite.modes if mode is None or hello.modes is None or mode in hello.modes)
    if name not in hello.suites or modes == (None,):
        return Profile(suite, hello, modes)
    asked = tuple(mode for mode in modes if mode in asked_modes)
    has_one_mode = name == "values" and hello.modes is None
    seen: _Seen = {}
    try:
        for mode in VIEW_MODES:
            if mode in modes:
                _probe(session, suite, mode, seen)
    except _Broken:
        pass
    if has_one_mode:
        modes = asked if len(asked) == 1 else _modes_kept(name, seen)
        seen = {key: view for key, view in seen.items() if key[0] in modes}
    return Profile(suite, hello, modes, _best_mix(session, name, seen))


def check_step_ids(session: Session) -> None:
    """A server may use SSE ids to count its events. Then they say nothing of steps (PROTO-5)."""
    if "envelopes" in session.hello.suites and session.may_count_events:
        modes = session.hello.modes or ("REALTIME",)
        reply = session.ask(_run("envelopes", modes[0], ("", "", '[{"a":1},{"a":2},{"a":3}]', "", ""), False))
        session.trusts_steps = not any(reply.steps[:2])


def _probe(session: Session, suite: Suite, mode: str, seen: _Seen) -> None:
    for probe in _PROBES:
        if probe.has_schema and not _takes_schema(session, suite.name):
            continue
        # Where the cut would be lost, the end of the input stands in for it.
        keeps_cut = session.keeps_cuts and suite.name == "envelopes"
        reply = session.ask(_run(suite.name, mode, probe[:2] if keeps_cut else probe[:1], probe.has_schema))
        if reply.broken:
            raise _Broken
        if not reply.fault:
            seen[mode, probe] = _view(suite.name, reply.items)


def _run(suite: str, mode: str, chunks: tuple[str, ...], has_schema: bool) -> Run:
    options = {"mode": mode, **({"schema": _SCHEMA} if has_schema else {})}
    return Run(suite, Case("probe", suite, chunks), mode, options, chunks)


def _view(suite: str, items: list[Json]) -> Json:
    """The first that is shown: anything later may belong to the rest of the text."""
    for item in items:
        if isinstance(item, dict) and suite == "values":
            view = item.get("value")
            return NOTHING if view is None or view == "" else view
        if isinstance(item, dict) and item.get("status") == "PARTIAL":
            return item.get("data", NOTHING)
    return NOTHING


@cache
def _due(suite: str, mode: str, probe: _Probe, mix: int) -> Json:
    run = _run(suite, mode, probe[:1], probe.has_schema)
    stream = suite_named(suite).start({**run.options, "choices": _MIXES[mix]})
    return _view(suite, list(stream.feed(probe.prefix)))


def _takes_schema(session: Session, suite: str) -> bool:
    return suite == "envelopes" and "schema" in session.hello.features


def _modes_kept(suite: str, seen: _Seen) -> tuple[str, ...]:
    """A plain parser mostly has one mode, whatever it is asked for. If it shows any unfinished value, that is
    REALTIME, under which it may be late, where under PROGRESSIVE it would be wrong."""

    def fits(mode: str, probe: _Probe, view: Json) -> bool:
        return any(same(view, _due(suite, mode, probe, mix)) for mix in range(len(_MIXES)))

    eager = {
        asked
        for (asked, probe), view in seen.items()
        if fits("REALTIME", probe, view) and not fits("PROGRESSIVE", probe, view)
    }
    if "REALTIME" not in eager:
        return ("PROGRESSIVE",)
    return ("REALTIME",) if "PROGRESSIVE" in eager else VIEW_MODES


def _best_mix(session: Session, suite: str, seen: _Seen) -> Mapping[str, str]:
    """The choices that explain most of what was seen. A tie goes to the defaults."""
    declared = session.hello.choices

    def score(mix: int) -> int:
        return sum(same(view, _due(suite, mode, probe, mix)) for (mode, probe), view in seen.items())

    candidates = [mix for mix, choices in enumerate(_MIXES) if declared.items() <= choices.items()]
    is_default = _MIXES[candidates[0]] == DEFAULT_CHOICES and score(0) == len(seen)
    best = dict(_MIXES[0 if is_default else max(candidates, key=score)])
    if best["pending"] == "zero" and not _takes_schema(session, suite):
        best["pending"] = declared.get("pending", "omit")  # the same, without a schema, and plainer
    return best

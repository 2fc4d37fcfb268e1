"""Detects the mode and the choices of a plain parser."""

from collections.abc import Collection

from partial_stream.changes import NOTHING
from partial_stream.values import Json
from streamcert.cases.case import Mode
from streamcert.suites.hello import Detected, Prober
from streamcert.suites.shared.partial_json.probes import ChoiceFinder, ChoiceProbe, SeenViews
from streamcert.suites.shared.partial_json.suite import PartialJsonSuite
from streamcert.suites.values.answers import best_guess


def detect(
    suite: PartialJsonSuite,
    finder: ChoiceFinder,
    prober: Prober,
    modes: tuple[Mode | None, ...],
    asked: Collection[str],
) -> Detected:
    is_late, ask = suite.undelayed_probe(prober, modes)

    def chunks_for(probe: ChoiceProbe) -> tuple[str, ...] | None:
        return None if probe.has_schema else (probe.prefix, "") if is_late else probe[:1]

    seen = finder.views(ask, modes, chunks_for)
    if prober.hello.modes is None:
        named = tuple(mode for mode in modes if mode in asked)
        modes = named if len(named) == 1 else _modes_shown(finder, seen)
        seen = {key: view for key, view in seen.items() if key[0] in modes}
    return Detected(modes, finder.best_choices(seen, prober.hello.choices), is_late=is_late)


def first_view(items: list[Json]) -> Json:
    for item in items:
        [answer] = best_guess([item])
        if answer.get("error") is None:
            view = answer.get("value")
            return NOTHING if view is None or view == "" else view
    return NOTHING


def _modes_shown(finder: ChoiceFinder, seen: SeenViews) -> tuple[Mode, ...]:
    """Returns the modes that the parser's views show.

    Most plain parsers have one mode, whichever is asked for.

    A parser that shows any unfinished value is in REALTIME. There it may be late, but in PROGRESSIVE the
    same view would be wrong.
    """
    eager = {
        asked
        for (asked, probe), view in seen.items()
        if finder.explaining(Mode.REALTIME, probe, view)
        and not finder.explaining(Mode.PROGRESSIVE, probe, view)
    }
    if Mode.REALTIME not in eager:
        return (Mode.PROGRESSIVE,)
    return (Mode.REALTIME,) if Mode.PROGRESSIVE in eager else (Mode.REALTIME, Mode.PROGRESSIVE)

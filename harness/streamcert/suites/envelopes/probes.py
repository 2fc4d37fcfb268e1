"""Detects the choices and readings of an implementation that gives envelopes."""

from collections.abc import Mapping

from partial_stream.changes import NOTHING
from partial_stream.options import MODES, VIEW_MODES
from partial_stream.values import Json
from streamcert.cases.case import Mode
from streamcert.suites import ENVELOPES_SUITE
from streamcert.suites.envelopes.readings.probing import find_readings
from streamcert.suites.hello import Detected, Prober
from streamcert.suites.shared.partial_json.probes import (
    PROBES_OF_EMPTY,
    ChoiceFinder,
    ChoiceProbe,
    SeenViews,
    probe_run,
)
from streamcert.suites.shared.partial_json.suite import PartialJsonSuite


def detect(
    suite: PartialJsonSuite, finder: ChoiceFinder, prober: Prober, modes: tuple[Mode | None, ...]
) -> Detected:
    hello, named = prober.hello, list(filter(None, modes))
    is_late, ask = suite.undelayed_probe(prober, modes)
    readings = find_readings(ask, named, hello.features) if named and not prober.is_exact else {}

    def chunks_for(probe: ChoiceProbe) -> tuple[str, ...] | None:
        if ("unwraps" in readings and "[" in probe.prefix) or (
            probe.has_schema and "schema" not in hello.features
        ):
            return None
        return probe[:2] if prober.keeps_cuts else probe[:1]  # The end of the input replaces a lost cut.

    seen = finder.views(ask, modes, chunks_for)
    choices: Mapping[str, str] = finder.best_choices(seen, hello.choices)
    if not prober.is_exact and "empty" not in hello.choices:
        choices, readings = _with_empty_by_mode(seen, choices, readings)
    if choices["empty"] == "emit":  # The choice then explains empty strings, so no reading is needed.
        readings.pop("empty-strings", None)
    return Detected(modes, choices, readings, is_late)


def first_view(items: list[Json]) -> Json:
    partials = (
        item for item in items if isinstance(item, dict) and str(item.get("status")).upper() == "PARTIAL"
    )
    return next((item.get("data", NOTHING) for item in partials), NOTHING)


def ids_are_steps(prober: Prober) -> bool:
    """Whether the ids of a server's events say which chunk each event answers.

    Only the third chunk of the probe has any text, so an item in the first two steps shows that they do not.
    """
    mode = Mode((prober.hello.modes or MODES)[0])
    reply = prober.probe(probe_run(ENVELOPES_SUITE, mode, ("", "", '[{"a":1},{"a":2},{"a":3}]', "", "")))
    return not reply or (not any(reply.steps[:2]) and sum(map(bool, reply.steps)) < 3)


def _with_empty_by_mode(
    seen: SeenViews, choices: Mapping[str, str], readings: dict[str, str]
) -> tuple[Mapping[str, str], dict[str, str]]:
    """Detects different `empty` choices in the two modes (READ-12).

    Each mode must be consistent on every probe.
    """
    ways = [
        {
            view is not NOTHING
            for (its, probe), view in seen.items()
            if its == mode and probe in PROBES_OF_EMPTY
        }
        for mode in VIEW_MODES
    ]
    if sorted(map(tuple, ways)) != [(False,), (True,)]:
        return choices, readings
    realtime, progressive = ("emit" if True in way else "skip" for way in ways)
    return {**choices, "empty": realtime}, readings | {"empty-by-mode": progressive}

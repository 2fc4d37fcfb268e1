"""Detects the choices of an implementation, by asking it for the views of a few short texts."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from itertools import product
from typing import NamedTuple

from partial_stream.changes import NOTHING
from partial_stream.options import CHOICES, VIEW_MODES
from partial_stream.values import Json, same
from streamcert.cases.case import Case, Mode, Run
from streamcert.judging.reply import Reply
from streamcert.suites.base import Suite

_SCHEMA = {"properties": {"b": {"type": "string"}, "c": {"type": "boolean"}}}


class ChoiceProbe(NamedTuple):
    prefix: str
    rest: str
    has_schema: bool = False


# Several probes test each choice, so that one bug is not mistaken for a choice. Most begin with a finished
# member, so that showing nothing is not mistaken for `hold`.
_PROBES = [
    *(
        ChoiceProbe('{"a":"x","b":' + start, rest + "}")
        for start, rest in [("12", ""), ("3.5", ""), ('"yz', '"')]
    ),
    *(
        ChoiceProbe('{"a":"x","b":' + start, rest + "}")
        for start, rest in [("tr", "ue"), ("fa", "lse"), ("nu", "ll")]
    ),
    *(
        ChoiceProbe('{"a":"x","b":["w",' + start, rest + "]}")
        for start, rest in [("45", ""), ("t", "rue"), ("fals", "e"), ('"y', 'z"')]
    ),
    ChoiceProbe('{"a":"x","b":', '"y"}'),
    ChoiceProbe('{"a":"x","b": ', '"y"}'),
    ChoiceProbe('{"a":"x","b"', ':"y"}'),
    ChoiceProbe('{"a":"x","b":', '"y"}', True),
    ChoiceProbe('{"a":"x","c":', "true}", True),
    ChoiceProbe('{"a":"x","b":["y",', '"z"]}'),
    ChoiceProbe('{"a":"x","b":{"c":"y",', '"d":"z"}}'),
    ChoiceProbe("{", '"a":"x"}'),
    ChoiceProbe("{ ", '"a":"x"}'),
    ChoiceProbe('{"a', '":"x"}'),
]
PROBES_OF_EMPTY = _PROBES[-3:]
_MIXES = [dict(zip(CHOICES, values, strict=True)) for values in product(*CHOICES.values())]

SeenViews = dict[tuple[Mode, ChoiceProbe], Json]  # the view shown for each mode and probe


def probe_run(suite: str, mode: Mode, chunks: tuple[str, ...], **options: Json) -> Run:
    return Run(suite, Case("probe", suite, chunks), mode, {"mode": mode.value, **options}, chunks)


class ChoiceFinder:
    """Works out a parser's choices from its views of probe inputs.

    `view_in` returns the first view among some items, or NOTHING.
    """

    def __init__(self, suite: Suite, view_in: Callable[[list[Json]], Json]) -> None:
        self._suite, self._view_in = suite, view_in
        self._expected: dict[tuple[Mode, ChoiceProbe], list[tuple[Json, list[int]]]] = {}

    def views(
        self,
        ask: Callable[[Run], Reply | None],
        modes: Iterable[Mode | None],
        chunks_for: Callable[[ChoiceProbe], tuple[str, ...] | None],
    ) -> SeenViews:
        """Asks for the view of each probe in each mode.

        `chunks_for` returns None for a probe that the implementation cannot take.
        """
        seen: SeenViews = {}
        for mode, probe in product(modes, _PROBES):
            if mode and mode in VIEW_MODES and (chunks := chunks_for(probe)):
                reply = ask(self._run(mode, probe, chunks))
                if reply and reply.has_all_items:
                    seen[mode, probe] = self._view_after_prefix(reply)
        return seen

    def explaining(self, mode: Mode, probe: ChoiceProbe, view: Json) -> list[int]:
        """Returns the numbers of the combinations of choices under which a view is right."""
        if (mode, probe) not in self._expected:
            options = self._run(mode, probe, probe[:1]).options
            views: dict[str, tuple[Json, list[int]]] = {}
            for number, mix in enumerate(_MIXES):
                expected = self._view_in(self._suite.start({**options, "choices": mix}).feed(probe.prefix))
                views.setdefault(repr(expected), (expected, []))[1].append(number)
            self._expected[mode, probe] = list(views.values())
        return next((mixes for expected, mixes in self._expected[mode, probe] if same(view, expected)), [])

    def best_choices(self, seen: SeenViews, declared: Mapping[str, str]) -> dict[str, str]:
        """Returns the choices that explain most of the views. The defaults win a tie.

        If a bug leaves no evidence for a choice, it is taken to be `hold`, which demands least.
        """
        scores = Counter(mix for key, view in seen.items() for mix in self.explaining(*key, view))
        candidates = [mix for mix, choices in enumerate(_MIXES) if declared.items() <= choices.items()]
        top = max(scores[mix] for mix in candidates)
        tied = [_MIXES[mix] for mix in candidates if scores[mix] == top]
        best = dict(tied[0] if top == len(seen) else max(tied, key=lambda mix: [*mix.values()].count("hold")))
        if best["pending"] == "zero" and not any(probe.has_schema for _, probe in seen):
            best["pending"] = declared.get("pending", "omit")  # Without a schema, the two behave alike.
        return best

    def _run(self, mode: Mode, probe: ChoiceProbe, chunks: tuple[str, ...]) -> Run:
        return probe_run(self._suite.name, mode, chunks, **({"schema": _SCHEMA} if probe.has_schema else {}))

    def _view_after_prefix(self, reply: Reply) -> Json:
        """Returns the last view of the prefix's step, because the prefix may reach the implementation in
        several pieces.
        """
        if reply.timing != "order" and (view := self._view_in(reply.steps[0][::-1])) is not NOTHING:
            return view
        return self._view_in(reply.items)

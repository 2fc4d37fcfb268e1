"""What the `envelopes` and `values` suites have in common."""

from collections.abc import Callable, Collection, Iterable
from functools import cached_property
from typing import TYPE_CHECKING

from partial_stream.options import DEFERRED_MODES, VIEW_MODES
from partial_stream.values import Chunk
from streamcert.cases.case import Case, Mode, Run
from streamcert.judging.faults import Fault, Steps
from streamcert.judging.json_tokens import open_escape
from streamcert.judging.reply import Reply
from streamcert.shrinking.reducer import Reducer
from streamcert.suites.base import InputKind, Judge, Suite
from streamcert.suites.hello import Hello, Prober
from streamcert.suites.shared.partial_json import delay
from streamcert.suites.shared.partial_json.limits import needs_limits
from streamcert.suites.shared.partial_json.probes import probe_run

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy


class PartialJsonSuite(Suite):
    input_kind = InputKind.JSON_TEXT
    general_clause = "IN-1"
    has_one_answer_a_step = False

    def without_delay(self, run: Run, expected: Steps, reply: Reply, judge: Judge) -> list[Fault]:
        if not run.is_late:
            return judge(reply)
        return delay.without_the_delay(run, expected, reply, judge, self.has_one_answer_a_step)

    def view_guarantees(self, run: Run, expected: Steps, reply: Reply) -> set[str]:
        """Returns the guarantees about views that a run could have broken."""
        if run.mode not in VIEW_MODES:
            return set()
        # A whole document in one chunk has no unfinished view, and one chunk has nothing to take back.
        names = {"truthful", "steady"} if len(run.chunks) > 1 else {"truthful"} if expected[-1] else set()
        if (
            run.mode == Mode.REALTIME
            and reply.timing != "unknown cuts"
            and any(map(_ends_in_half, run.chunks))
        ):
            names.add("whole-characters")
        return names

    def testable_guarantees(self, modes: Collection[str], features: Collection[str]) -> set[str]:
        names = super().testable_guarantees(modes, features)
        if not set(VIEW_MODES).isdisjoint(modes):
            names |= {"truthful", "steady"}
        return names | {"whole-characters"} if Mode.REALTIME in modes else names

    def undelayed_probe(
        self, prober: Prober, modes: Iterable[Mode | None]
    ) -> tuple[bool, Callable[[Run], Reply | None]]:
        """Returns whether the implementation is one chunk late, and a way to probe it as if it were not."""
        mode = next((mode for mode in modes if mode not in DEFERRED_MODES), None)
        reply = prober.probe(probe_run(self.name, mode, delay.PROBE)) if mode and prober.keeps_cuts else None
        if not (reply and delay.is_late(reply)):
            return False, prober.probe

        def ask(run: Run) -> Reply | None:
            reply = prober.probe(run)
            return reply and next(
                delay.undelayed(run, self.derive(run), reply, self.has_one_answer_a_step), reply
            )

        return True, ask

    @cached_property
    def reducer(self) -> Reducer:
        from streamcert.suites.shared.partial_json.reducer import JsonTextReducer  # A passing run needs none.

        return JsonTextReducer()

    def strategy(self, hello: Hello) -> "SearchStrategy[Case]":
        from streamcert.suites.shared.partial_json.generator import json_cases  # Hypothesis is slow to load.

        return json_cases(self.cases_of, hello.features).filter(lambda case: not needs_limits(case))


def _ends_in_half(chunk: Chunk) -> bool:
    return chunk[-1:] >= b"\xc0" if isinstance(chunk, bytes) else bool(open_escape(chunk)[0])

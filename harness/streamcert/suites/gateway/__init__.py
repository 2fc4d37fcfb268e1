"""The `transcode` suite for a gateway, which is reached over HTTP (spec/gateways.md)."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from streamcert.cases.case import Case, Run
from streamcert.cases.random_source import RandomSource
from streamcert.cases.selection import Selection
from streamcert.judging.faults import Fault, Steps
from streamcert.judging.reply import Reply
from streamcert.suites.base import Cuts
from streamcert.suites.gateway.cuts import gateway_cuts
from streamcert.suites.gateway.judge import judge_delivery
from streamcert.suites.hello import Hello
from streamcert.suites.providers import SUITE as PROVIDERS
from streamcert.suites.transcode import TranscodeSuite


class GatewaySuite(TranscodeSuite):
    """It keeps the name `transcode`, under which baselines and reports store a gateway's runs."""

    def __init__(self, upstream: str, speaks: str, request: str = "") -> None:
        """Takes the two dialects, and in `request` the body that the gateway sends to its provider."""
        super().__init__()
        self._options, self._request = {"from": upstream, "to": speaks}, request

    @property
    def case_sources(self) -> tuple[str, ...]:
        return self.name, PROVIDERS.name

    def select(self, cases: Iterable[Case], selection: Selection) -> list[Case]:
        """Takes every case whose input is in the upstream dialect.

        Bundled cases with one input count once.
        """
        are_bundled, found = not selection.places, dict[object, Case]()
        for case in cases:
            if case.options.get("from", case.options.get("dialect")) != self._options["from"]:
                continue
            if are_bundled and case.suite == PROVIDERS.name and "damaged" in case.needs:
                continue  # A gateway need not notice all the damage that a decoder can.
            key = case.chunks if are_bundled else case
            if key not in found or case.options == self._options:
                found[key] = replace(case, options=self._options, expect={})
        return list(filter(selection.takes, found.values()))

    def plan(self, cases: Iterable[Case], selection: Selection, hello: Hello) -> Iterator[tuple[Case, Cuts]]:
        for case in self.select(cases, selection):
            # These are its only cuts, because shrinking an example would take many more slow requests.
            yield replace(case, recut=False), [] if selection.quick else gateway_cuts(case, selection.seed)

    def skip_reason(self, case: Case, readings: Collection[str]) -> str | None:
        """A real provider sends some streams only if the request asks for them."""
        return "not asked of the provider" if case.asks and f'"{case.asks}"' not in self._request else None

    def faults_of_items(self, run: Run, expected: Steps, reply: Reply) -> list[Fault]:
        return judge_delivery(run, expected, reply)

    def generate(self, random: RandomSource, hello: Hello) -> Case:
        random.leave_out("damaged")
        return self.random_case(random, self._options)

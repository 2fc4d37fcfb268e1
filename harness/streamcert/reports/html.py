"""One offline page. All of it can be read without its script, which adds the filters and the stepping."""

from dataclasses import dataclass, field
from itertools import chain, zip_longest

from streamcert.reports.plot import plot
from streamcert.reports.scores import input_size
from streamcert.reports.templating import fill
from streamcert.reports.timeline import StepTable, step_table
from streamcert.result.report import Divergence, Finding, Result, every_divergence, finding_key

_EXAMPLE_STEPS = 60
_OTHER_STEPS = 16
_ROOM = 1_000_000  # characters for the timelines of other cases, shared by all findings


@dataclass
class _Card:
    number: int
    finding: Finding
    examples: list[tuple[Divergence, StepTable]]
    cases: list[list[Divergence]]  # the divergences of each case; the shortest first, in both
    timelines: list[StepTable] = field(default_factory=list)  # for the first of the cases

    @property
    def modes(self) -> set[str]:
        return {each["mode"] for case in self.cases for each in case if each["mode"]}


def render(result: Result) -> str:
    cards = _cards(result)
    _add_timelines(cards)
    return fill("report.html", result=result, cards=cards, plot=plot(result.get("growth", ())))


def _cards(result: Result) -> list[_Card]:
    groups: dict[tuple[str, bool], dict[str, list[Divergence]]] = {}
    for each in sorted(every_divergence(result), key=input_size):
        cases = groups.setdefault((finding_key(each), "tolerated" not in each), {})
        cases.setdefault(each["case"], []).append(each)
    cards = []
    for number, finding in enumerate(result["findings"], 1):
        cases = groups.get((finding_key(finding), finding["fails"]), {})
        examples = [finding["example"], *finding.get("others", ())]
        shown = [(example, step_table(example, _EXAMPLE_STEPS)) for example in examples]
        cards.append(_Card(number, finding, shown, list(cases.values())))
    return cards


def _add_timelines(cards: list[_Card]) -> None:
    """Adds the step tables. Findings take turns, so that a widespread one does not use all the room."""
    turns = zip_longest(*([(card, case[0]) for case in card.cases] for card in cards))
    room = _ROOM
    for card, divergence in filter(None, chain.from_iterable(turns)):
        steps = step_table(divergence, _OTHER_STEPS)
        room -= steps.size()
        if room < 0:
            return
        card.timelines.append(steps)

"""A report shows only output that was given, and names only triggers that were confirmed."""

from itertools import chain

import pytest

from certifying import SPECIMENS, certified, titles
from partial_stream import Parser
from streamcert.cases.chunks import from_wire
from streamcert.targets.adapter import Adapter
from zoo import READERS, Specimen
from zoo_mixes import can_join, mixed

READING = {each.name.removeprefix("envelopes/"): each for each, _ in READERS}


def wrapping(start, **hello):
    adapter = Adapter({"name": "mine", **hello}, lambda _, options: start(**options))
    return Specimen("mine", "envelopes", None, adapter, start)


@pytest.mark.parametrize(
    ("reader", "fault", "keyword"),
    [
        ("GivesElementsItsOwnLabel", "TrimsStrings", "strings/*space*"),
        ("HasTextAsItsDelta", "TrimsStrings", "strings/*space*"),
        ("SendsEmptyStrings", "DropsProto", "keys/*proto*"),
        ("EndsANumberAtAnyCharacter", "CountsFromOne", "readings/"),
    ],
)
def test_actual_is_what_was_sent_whatever_the_readings(reader, fault, keyword):
    assert can_join(SPECIMENS[f"envelopes/{fault}"], [READING[reader]])
    specimen = mixed([READING[reader], SPECIMENS[f"envelopes/{fault}"]])
    result = certified(specimen, keyword, quick=True)
    assert result["divergences"] and result["covers"]["suites"]["envelopes"]["readings"]
    for each in chain(result["divergences"], (finding["example"] for finding in result["findings"])):
        parser = specimen.start(dict(each["options"]))
        assert each["actual"] == [*map(parser.feed, from_wire(each["chunks"])), parser.end()]


def test_a_reading_of_empty_strings_holds_with_deltas_too():
    result = certified(READING["SendsEmptyStrings"], "deltas/", modes=("REALTIME",))
    assert "delta" in result["covers"]["features"]
    assert (result["findings"], result["summary"]["passed"] > 100) == ([], True)


class OneChunkLate(Parser):
    held = ()

    def feed(self, chunk):
        given, self.held = self.held, super().feed(chunk)
        return list(given)

    def end(self):
        return [*self.held, *super().end()]


class LateAndLossy(OneChunkLate):
    def feed(self, chunk):
        return super().feed(chunk.replace("__proto__", "proto"))


def test_a_parser_that_is_one_chunk_late_has_one_finding_which_hides_no_other():
    keywords = ("examples/", "keys/*proto*", "numbers/*point*")
    [finding] = certified(wrapping(OneChunkLate), *keywords)["findings"]
    assert (finding["example"]["code"], finding["guarantees"]) == ("one-chunk-late", ["prompt"])
    graver, late = certified(wrapping(LateAndLossy), *keywords, quick=True)["findings"]
    assert (graver["guarantees"][0], late["id"]) == ("final", finding["id"])


def test_a_title_names_a_trigger_only_if_the_example_passes_without_it():
    class SpoilsEveryList(Parser):
        def feed(self, chunk):
            return [
                each | {"data": [0]} if type(each["data"]) is list else each for each in super().feed(chunk)
            ]

    class SpoilsListsWithNull(Parser):
        def feed(self, chunk):
            return [each | {"data": [0]} if each["data"] == [None] else each for each in super().feed(chunk)]

    def mentions_null(start):
        found = titles(certified(wrapping(start), "literals/", "nesting/", modes=("ONE-BY-ONE",)))
        assert found
        return any("null" in title for title in found)

    assert (mentions_null(SpoilsEveryList), mentions_null(SpoilsListsWithNull)) == (False, True)

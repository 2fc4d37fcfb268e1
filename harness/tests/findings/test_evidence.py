"""A report shows only output that was given, and names only triggers that were confirmed."""

from itertools import chain

import pytest

from certifying import SPECIMENS, certified, changed, titles
from partial_stream import Parser
from streamcert.cases.chunks import from_wire
from streamcert.targets.adapter import Adapter
from zoo import READERS, Specimen
from zoo.envelope_parsers import Plain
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
        ("EndsANumberAtAnyCharacter", "TrimsStrings", "strings/*space*"),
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
    specimen = changed("envelopes", Plain, is_skipped=lambda _, view: view in ({}, []))
    specimen.adapter.hello["features"] = ["delta"]
    result = certified(specimen, "deltas/")
    assert result["covers"]["suites"]["envelopes"]["readings"] == ["empty-strings"]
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
    worse, late = certified(wrapping(LateAndLossy), *keywords, quick=True)["findings"]
    assert (worse["guarantees"][0], late["id"]) == ("final", finding["id"])


@pytest.mark.parametrize(
    ("is_spoilt", "is_named"), [(lambda data: data is None, True), (lambda _: True, False)]
)
def test_a_title_names_a_trigger_only_if_the_example_passes_without_it(is_spoilt, is_named):
    class Spoils(Parser):
        def feed(self, chunk):
            return [
                each | {"data": 7} if each["status"] == "COMPLETED" and is_spoilt(each["data"]) else each
                for each in super().feed(chunk)
            ]

    found = titles(certified(wrapping(Spoils), "entities/falsy-entities", modes=("ONE-BY-ONE",)))
    assert found and any("null" in title for title in found) == is_named


def test_a_bug_that_needs_only_length_is_one_finding_that_blames_nothing_in_the_text():
    class ReadsShortChunks(Parser):
        def feed(self, chunk):
            return super().feed(chunk[:20])

    result = certified(wrapping(ReadsShortChunks), "duplicates/", "numbers/", modes=("REALTIME",), quick=True)
    assert titles(result) == ["a whole document is refused when the text is 21 characters long"]


def test_an_entity_that_follows_the_error_is_not_said_to_be_never_completed():
    class SendsTheErrorFirst(Parser):
        def feed(self, chunk):
            return sorted(super().feed(chunk), key=lambda each: each["status"] != "ERROR")

    result = certified(wrapping(SendsTheErrorFirst), "invalid-surroundings/", modes=("ONE-BY-ONE",))
    assert titles(result) == ["an entity comes only after INVALID_JSON"]


def test_a_schema_that_always_throws_does_not_pass_for_a_choice():
    def start(**options):
        return Parser(**options) if "schema" not in options else 1 / 0

    result = certified(wrapping(start, features=["schema"]), "two-files", modes=("REALTIME",), quick=True)
    assert result["covers"]["suites"]["envelopes"]["choices"]["pending"] == "omit"


def test_a_parser_that_sends_its_errors_in_time_is_not_said_to_accept_invalid_text():
    specimen = changed("envelopes", "CountsFromOne")
    specimen.adapter.hello["features"] = ["bytes", "limits"]
    result = certified(specimen, "overflow/", "bytes/ends-in*", quick=True, modes=("REALTIME",))
    assert ({each["kind"] for each in result["divergences"]}, result["verdict"]["guarantees"]["strict"]) == (
        {"index"},
        True,
    )


def test_a_symptom_of_one_bug_does_not_head_the_finding_of_another():
    class NeverFinishes(Parser):
        """It leaves every entity PARTIAL, and it says nothing at all of a chunk with an error."""

        def feed(self, chunk):
            return self.spoilt(super().feed(chunk))

        def end(self):
            return self.spoilt(super().end())

        @staticmethod
        def spoilt(envelopes):
            has_error = any(each["status"] == "ERROR" for each in envelopes)
            return [] if has_error else [each | {"status": "PARTIAL"} for each in envelopes]

    result = certified(wrapping(NeverFinishes), "invalid-surroundings/", modes=("REALTIME",))
    assert sorted(each["example"]["code"] for each in result["findings"]) == ["left-partial", "no-error"]

"""One bug is one finding, no bug hides another, and the verdict says how much each matters."""

import pytest

from certifying import SPECIMENS, certified, changed, having, titles
from streamcert.judging.fingerprint import Fingerprint, packed, unpacked
from streamcert.result.report import exit_status
from zoo.value_parsers import Function

TOPICS = ("numbers/", "escapes/", "keys/", "strings/", "unicode/", "literals/")


@pytest.mark.parametrize(
    ("name", "topic", "title", "chunks", "broken"),
    [
        (
            "DropsANumberAtItsPoint",
            "numbers/",
            "a number that ends in `1.` disappears",
            ["[1", "."],
            "survives steady prompt",
        ),
        ("TrimsTheEndOfThePrefix", "strings/", "a string that ends in a space comes late", ['[" '], "prompt"),
        ("ShowsHalfAPair", "unicode/", "a string shows half a character", ['["\\ud83d'], "whole-characters"),
        (
            "ThrowsAtALoneMinus",
            "numbers/",
            "an unfinished text that ends in `-` is refused",
            ["[[-"],
            "survives",
        ),
        (
            "DropsProto",
            "keys/",
            'a member with the key `"__proto__"` is lost',
            ['{"__proto__":1}'],
            "final truthful prompt",
        ),
    ],
)
def test_one_bug_is_one_finding_on_its_simplest_input(name, topic, title, chunks, broken):
    result = certified(SPECIMENS[f"values/{name}"], topic)
    [finding] = result["findings"]
    assert (finding["title"], finding["example"]["chunks"], finding["guarantees"]) == (
        title,
        chunks,
        broken.split(),
    )
    assert [
        name for name, holds in result["verdict"]["guarantees"].items() if holds is False
    ] == broken.split()
    assert {each["finding"] for each in result["divergences"]} == {finding["id"]}


def test_a_refused_stream_cites_the_clause_that_allows_it():
    result = certified(SPECIMENS["providers/RoutesArgumentsByItemId"], quick=True)
    assert [(each["kind"], each["clause"]) for each in result["findings"]] == [("rejected", "RESP-3")]


def test_an_id_is_the_same_whatever_the_seed_the_cases_and_the_other_bugs():
    alone, among = (
        SPECIMENS["values/DropsANumberAtItsPoint"],
        having("values", "DropsProto", "DropsANumberAtItsPoint"),
    )
    results = [
        certified(alone, "numbers/"),
        certified(alone, "numbers/", seed=5),
        certified(alone, "changes/"),
        certified(among, "numbers/", "keys/*proto*"),
    ]
    assert [len(result["findings"]) for result in results] == [1, 1, 1, 2]
    assert len(set.intersection(*({each["id"] for each in result["findings"]} for result in results))) == 1


def answering(rewrite):
    """A parser whose answers `rewrite` changes, given the text so far."""

    def feed(self, chunk):
        self.so_far += chunk
        return [rewrite(self.so_far, answer) for answer in Function.feed(self, chunk)]

    return changed("values", Function, so_far="", feed=feed)


def test_bugs_with_a_scalar_at_the_root_have_ids_of_their_own():
    def refuses_a_space(text, answer):
        return {"error": "no"} if text[:1].isspace() and '"' in text else answer

    def refuses_all(text, answer):
        return {"error": "no"} if text.startswith('"') else answer

    def spoils(text, answer):
        return {"value": "?"} if text.startswith('"') and answer.get("value") else answer

    def found(rewrite):
        result = certified(answering(rewrite), "entities/root-*string", "whitespace/around-a-root-string")
        return {each["id"]: each["title"] for each in result["findings"]}

    alone = [found(each) for each in (refuses_a_space, refuses_all, spoils)]
    assert [len(each) for each in alone] == [1, 1, 1] and len(set().union(*alone)) == 3
    assert list(alone[2].values()) == ["a string comes out wrong when the root is a scalar"]
    assert found(lambda text, answer: spoils(text, refuses_a_space(text, answer))) == alone[0] | alone[2]


@pytest.mark.parametrize(("one", "other"), [('" ', "\\n"), ('" ', "\ufeff")])
def test_bugs_with_unlike_whitespace_have_different_ids(one, other):
    def ids(trigger):
        parser = answering(lambda text, answer: {"error": "no"} if trigger in text else answer)
        result = certified(parser, "strings/only-spaces", "escapes/line-feed", "unicode/*feff*", quick=True)
        return {each["id"] for each in result["findings"]}

    assert ids(one) and ids(other) and ids(one).isdisjoint(ids(other))


@pytest.mark.parametrize(
    ("trigger", "topic", "words"),
    [
        (r"\u00e9", "escapes/", "an escaped character beyond ASCII"),
        ("é", "unicode/", "a character beyond ASCII"),
    ],
)
def test_a_title_says_whether_a_character_must_be_escaped(trigger, topic, words):
    parser = answering(lambda text, answer: {"error": "no"} if trigger in text else answer)
    assert titles(certified(parser, topic, quick=True)) == [f"a whole document with {words} is refused"]


def test_bugs_with_the_same_kind_and_clause_each_head_a_finding():
    bugs = [
        "TrimsStrings",
        "DropsZeroWidthSpaces",
        "EndsStringsAtNul",
        "StripsFences",
        "DropsProto",
        "DropsTheEmptyKey",
    ]
    result = certified(having("envelopes", *bugs), *TOPICS, quick=True, modes=("ONE-BY-ONE",))
    examples = ["".join(finding["example"]["chunks"]) for finding in result["findings"]]
    signs = ['" "', "\u200b", "\\u0000", "```", "__proto__", '{"":']
    assert sorted([sign in example for sign in signs] for example in examples) == sorted(
        [sign == other for sign in signs] for other in signs
    )


@pytest.mark.parametrize(
    "noisy", ["WritesIndexesAsText", "MisspellsCompleted", "CountsFromOne", "SendsEveryView"]
)
def test_a_fault_in_every_run_hides_no_wrong_data(noisy):
    result = certified(having("envelopes", noisy, "DropsProto"), "keys/", modes=("REALTIME",), quick=True)
    assert [finding["kind"] for finding in result["findings"]] == [
        "lost",
        SPECIMENS[f"envelopes/{noisy}"].kind,
    ]


def test_a_bug_with_a_trigger_is_not_put_down_to_one_with_none():
    specimen = having("envelopes", "HasOnlyObjectsAsEntities", "CountsQuotes")
    result = certified(specimen, "escapes/", "entities/", modes=("ONE-BY-ONE",), quick=True)
    assert sum("escaped quote" in title for title in titles(result)) == 1 < len(titles(result))


@pytest.mark.parametrize(
    ("required", "status"), [(("final", "steady"), 0), (("final", "whole-characters"), 1), (("strict",), 2)]
)
def test_only_the_required_guarantees_count(required, status):
    result = certified(SPECIMENS["values/ShowsHalfAPair"], "unicode/", require=required)
    assert (exit_status(result), result["verdict"]["level"]) == (status, None)


def test_the_report_is_the_same_however_many_processes_judge():
    specimen = having("values", "DropsProto", "TrimsThePrefix")
    one, three = (certified(specimen, *TOPICS[:4], copies=copies) | {"seconds": 0} for copies in (1, 3))
    assert one["summary"]["passed"] > 3000 and len(one["findings"]) == 2
    assert one == three


def test_fingerprints_read_back_as_they_were_less_those_that_others_explain():
    texts = [
        "lost usage, finished: case(a)",
        "lost usage, finished: case(b)",
        "late value:",
        "late value: apart quote",
    ]
    fingerprints = list(map(Fingerprint.read, texts))
    written = packed([*fingerprints, Fingerprint.read("late value: null")])
    assert written == ["late value:", "late value: apart quote", "lost usage, finished: case(a,b)"]
    assert set(unpacked(written)) == set(fingerprints)

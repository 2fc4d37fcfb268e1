"""A baseline in format 2 lets its bugs pass, and nothing else."""

import pytest
import yaml

from certifying import SPECIMENS, certified, changed, having, titles
from streamcert.result.baseline import lock_path
from streamcert.result.report import exit_status
from zoo.envelope_parsers import Rewrites
from zoo.reader import MISSING
from zoo.value_parsers import Function

FOUR = ("DropsANumberAtItsPoint", "ShowsHalfAPair", "DropsProto", "ThrowsInsideAnEscape")
TOPICS = (
    "numbers/*point*",
    "numbers/*exponent*",
    "unicode/*pair*",
    "keys/*proto*",
    "escapes/*quote*",
    "strings/*space*",
)


@pytest.fixture(scope="module")
def known(tmp_path_factory):
    path = tmp_path_factory.mktemp("baseline") / "known.yaml"
    assert certified(having("values", *FOUR), *TOPICS, baseline=path, update=True)["verdict"]["passed"]
    return path


def test_four_bugs_are_four_entries_in_under_forty_lines(known):
    text = known.read_text()
    assert len(yaml.safe_load(text)["findings"]) == 4 and text.count("\n") < 40


@pytest.mark.parametrize(
    ("keywords", "selection"),
    [
        (TOPICS, {}),
        (TOPICS, {"seed": 9}),
        (TOPICS, {"quick": True}),
        (("changes/", "escapes/"), {}),
    ],
)
def test_known_bugs_pass_in_other_runs_and_in_new_cases(known, keywords, selection):
    result = certified(having("values", *FOUR), *keywords, baseline=known, **selection)
    assert (exit_status(result), titles(result), result["stale"]) == (0, [], [])
    assert result["tolerated"]


def test_a_new_case_may_show_only_what_a_fingerprint_explains(known):
    """A number that is dropped at its point was late in an array. At the root it makes the parser throw."""
    result = certified(having("values", *FOUR), "truncated/root-exponent", baseline=known)
    assert (exit_status(result), {each["kind"] for each in result["divergences"]}) == (1, {"rejected"})


@pytest.mark.parametrize(
    ("further", "title"),
    [
        ("IgnoresSignedExponents", "a number with a sign in its exponent comes out wrong"),
        ("TrimsTheEndOfThePrefix", "a string that ends in a space comes late"),
        ("ShowsUnfinishedKeys", "a key is shown that is unfinished, or not in the text"),
    ],
)
def test_a_further_bug_fails_though_its_cases_fail_already(known, further, title):
    result = certified(having("values", further, *FOUR), *TOPICS, baseline=known)
    assert exit_status(result) == 1 and title in titles(result)


def test_a_known_bug_that_gets_more_serious_fails(tmp_path):
    path = tmp_path / "known.yaml"
    certified(having("values", "TrimsTheEndOfThePrefix"), "strings/*space*", baseline=path, update=True)
    worse = changed(
        "values", "TrimsTheEndOfThePrefix", make_string=lambda self, units: self.join(units).rstrip(" ")
    )
    for keywords in ("strings/*space*", "strings/"):
        [finding] = certified(worse, keywords, baseline=path)["findings"]
        assert (finding["fails"], finding["guarantees"][0]) == (True, "final")


def test_a_mended_bug_fails_until_the_update_which_keeps_reasons(known, tmp_path):
    path = tmp_path / "known.yaml"
    path.write_text(known.read_text().replace("    title:", "    reason: Next release.\n    title:"))
    mended = having("values", *FOUR[1:])
    result = certified(mended, *TOPICS, baseline=path)
    assert (exit_status(result), [each["kind"] for each in result["stale"]]) == (1, ["late"])
    assert (
        exit_status(certified(mended, "keys/*proto*", baseline=path)) == 0
    )  # that run does not put it to the test
    assert exit_status(certified(mended, *TOPICS, baseline=path, update=True)) == 0
    assert [each["reason"] for each in yaml.safe_load(path.read_text())["findings"]] == ["Next release."] * 3


def test_a_known_fault_of_shape_does_not_excuse_garbage(tmp_path):
    path, selection = tmp_path / "known.yaml", {"quick": True, "modes": ("ONE-BY-ONE",)}
    certified(having("envelopes", "WritesIndexesAsText"), "keys/", baseline=path, update=True, **selection)

    def rewrite(self, envelope):
        return envelope | {"index": str(envelope["index"]), "data": envelope["data"] and "garbage"}

    garbage = changed("envelopes", "WritesIndexesAsText", rewrite=rewrite)
    assert issubclass(garbage.start, Rewrites)
    result = certified(garbage, "keys/", baseline=path, **selection)
    assert (exit_status(result), result["findings"][0]["guarantees"][0]) == (1, "final")


@pytest.mark.parametrize(
    ("attributes", "features", "change"),
    [
        ({"tip": lambda self: MISSING}, None, "It no longer has the mode REALTIME in values."),
        (
            {"own": (("numbers", "hold"),)},
            None,
            "Its choice `numbers` in values was `prefix`, and is now `hold`.",
        ),
        ({}, [], "It no longer has the feature strict."),
    ],
)
def test_a_change_of_mode_choice_or_feature_fails(tmp_path, attributes, features, change):
    path = tmp_path / "known.yaml"
    certified(changed("values", Function), "examples/", quick=True, baseline=path, update=True)
    other = changed("values", Function, **attributes)
    if features is not None:
        other.adapter.hello["features"] = features
    result = certified(other, "examples/", quick=True, baseline=path)
    assert (exit_status(result), result["divergences"]) == (1, [])
    assert change in result["changes"]


def test_in_a_provider_s_stream_a_case_that_newly_fails_is_a_regression(tmp_path):
    path, specimen = tmp_path / "known.yaml", SPECIMENS["providers/TrimsText"]
    certified(specimen, "providers/anthropic/", quick=True, baseline=path, update=True)
    lock_path(path).unlink()  # so that the fingerprints decide
    content = yaml.safe_load(path.read_text())
    assert exit_status(certified(specimen, "providers/openai-chat/", quick=True, baseline=path)) == 0
    first, *others = content["findings"][0]["fingerprints"]
    content["findings"][0]["fingerprints"] = [first.replace("case(", "case(0"), *others]
    path.write_text(yaml.safe_dump(content))
    assert exit_status(certified(specimen, "providers/anthropic/", quick=True, baseline=path)) == 1

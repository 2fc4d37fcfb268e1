"""The reference passes over every transport, and each transport knows what it can and cannot tell."""

import shlex

import pytest

from command_line import STREAMCERT, SUBJECTS, python, run, served_reference
from streamcert.cases.case import FEATURES
from streamcert.common.schemas import violation

IMPORTABLES = SUBJECTS / "importables.py"
SAMPLE = ["-k", "examples/", "-k", "errors/", "-k", "bytes/"]


def test_the_reference_is_certified_over_stdio(tmp_path):
    ran = run("--exec", shlex.join([*STREAMCERT, "adapter"]), cwd=tmp_path)
    assert (ran.status, ran.report["divergences"], ran.report["summary"]["skipped"]) == (0, [], 0)
    assert ran.report["verdict"]["certified"]
    assert len(ran.report["covers"]["suites"]) == 7
    assert ran.out.splitlines()[-1].startswith("CONFORMANT reference")
    assert violation("report.json", ran.report) is None


def test_the_reference_passes_over_http(tmp_path):
    with served_reference() as url:
        ran = run("--url", url, "--quick", "--jobs", 2, cwd=tmp_path)
    assert (ran.status, ran.report["summary"]["skipped"], ran.report["covers"]["timing"]) == (0, 0, True)
    assert ran.report["verdict"]["caveats"] == ["quick"]


def test_the_reference_passes_as_a_module_with_every_feature_found(tmp_path):
    ran = run("--module", "partial_stream:Parser", "--quick", cwd=tmp_path)
    assert (ran.status, ran.report["summary"]["skipped"]) == (0, 0)
    assert set(ran.report["covers"]["features"]) == set(FEATURES) - {"strict"}


@pytest.mark.parametrize("name", ["Plain", "TwoMethods", "one_function"])
def test_a_module_may_be_a_parser_class_or_answer_messages(tmp_path, name):
    ran = run("--module", f"{IMPORTABLES}:{name}", "--suite", "envelopes", *SAMPLE, cwd=tmp_path)
    assert ran.status == 0
    assert ("feature bytes" in ran.report["skipped"]) == (name != "one_function")


def test_a_module_answers_for_an_option_that_it_names(tmp_path):
    ran = run("--module", f"{IMPORTABLES}:ForgetsTheLabel", "-k", "labels/", "--quick", cwd=tmp_path)
    assert (ran.report["covers"]["features"], ran.findings) == (
        ["entity", "limits"],
        {("malformed", "ENV-5")},
    )


def test_a_module_that_dies_while_its_features_are_sought_still_gets_a_verdict(tmp_path):
    ran = run(
        "--module", f"{IMPORTABLES}:DiesWhenDeep", "-k", "hundred-arrays", "--mode", "BATCH", cwd=tmp_path
    )
    assert (ran.status, ran.findings) == (1, {("crash", "PROTO-3")})


def test_a_module_that_changes_a_returned_envelope_is_caught(tmp_path):
    ran = run("--module", f"{IMPORTABLES}:ReusesItsEnvelope", "-k", "examples/", cwd=tmp_path)
    assert (ran.status, ran.findings) == (1, {("mutated", "ENV-6")})


def test_a_segfault_in_a_module_is_a_verdict_with_its_place(tmp_path):
    ran = run("--module", f"{IMPORTABLES}:Segfaults", "-k", "literals/", "--quick", cwd=tmp_path)
    assert (ran.status, ran.findings) == (1, {("crash", "PROTO-3")})
    assert "SIGSEGV" in ran.out
    assert "importables.py" in ran.report["divergences"][0]["stderr"]


@pytest.mark.parametrize(
    ("words", "mode", "choices"),
    [
        (["view"], "REALTIME", {"numbers": "prefix", "literals": "first-letter", "pending": "omit"}),
        (["view", "--kwarg", "numbers=hold", "--kwarg", "pending='null'"], "REALTIME", {"pending": "null"}),
        (
            ["view", "--kwarg", "mode=PROGRESSIVE", "--kwarg", "containers=hold"],
            "PROGRESSIVE",
            {"containers": "hold"},
        ),
        (["view_of_bytes", "--bytes", "--feature", "strict"], "REALTIME", {}),
        (["completed_text"], "REALTIME", {}),
    ],
)
def test_a_function_needs_nothing_declared(tmp_path, words, mode, choices):
    ran = run("--function", f"{IMPORTABLES}:{words[0]}", *words[1:], *SAMPLE, "-k", "numbers/", cwd=tmp_path)
    cover = ran.report["covers"]["suites"]["values"]
    assert (ran.status, cover["modes"]) == (0, [mode])
    assert choices.items() <= cover["choices"].items()
    assert ran.report["warnings"] == ["CHOICE-3"] * ("null" in choices.values())
    assert ran.report["strict"]["rejected"] == ran.report["strict"]["of"] > 0


def test_a_surrogate_pair_that_was_not_joined_is_not_mended_on_the_way(tmp_path):
    ran = run("--function", f"{IMPORTABLES}:leaves_pairs_apart", "-k", "unicode/", "--quick", cwd=tmp_path)
    assert ("corrupted", "JSON-2") in ran.findings


def test_a_choice_that_is_declared_and_not_kept_diverges(tmp_path):
    ran = run("--function", f"{IMPORTABLES}:view", "--choice", "numbers=hold", "-k", "numbers/", cwd=tmp_path)
    assert (ran.status, {clause for _, clause in ran.findings}) == (1, {"CHOICE-1"})


@pytest.mark.parametrize("how", ["", "at-once", "sse"])
def test_a_filter_passes_however_it_reads(tmp_path, how):
    command = f"{python('filter.py')} {{mode}} {how}"
    ran = run("--pipe", command, "-k", "two-files", "-k", "entities-go-first", cwd=tmp_path)
    assert (ran.status, ran.report["covers"]["timing"]) == (0, False)
    assert len(ran.report["covers"]["suites"]["envelopes"]["modes"]) == 5


@pytest.mark.parametrize(
    ("how", "keyword", "kind"),
    [
        ("dies", "capital-true", "crash"),
        ("only-exits", "capital-true", "crash"),
        ("decodes-each-read", "bytes/two-byte-character", "corrupted"),
    ],
)
def test_a_faulty_filter_is_caught(tmp_path, how, keyword, kind):
    command = python("filter.py", "ONE-BY-ONE", how)
    ran = run("--pipe", command, "--mode", "one_by_one", "--feature", "bytes", "-k", keyword, cwd=tmp_path)
    assert ran.status == 1
    assert kind in {kind for kind, _ in ran.findings}


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--exec", "no-such-adapter"], "not found"),
        (["--pipe", "no-such-filter"], "not found"),
        (["--exec", "echo '{\"modes\":[]}'; cat"], "'name' is a required property"),
        (["--module", "no_such_module:Parser"], "No module named 'no_such_module'"),
        (["--module", "json"], "package.module:name"),
        (["--function", "json:nothing"], "no attribute 'nothing'"),
        (["--function", f"{IMPORTABLES}:view_of_bytes"], "Try it with --bytes"),
        (["--function", "json:loads", "--kwarg", "oops"], "key=value"),
        (["--url", "localhost"], "is not a URL"),
        (["--reference", "--exec", "x"], "exactly one of --exec, --reference"),
        (["--reference", "--feature", "byte"], "'--feature': 'byte' is not one of"),
        ([], "name what to test"),
    ],
)
def test_what_cannot_run_says_why(tmp_path, words, cause):
    ran = run(*words, "-k", "examples/", cwd=tmp_path)
    assert (ran.status, ran.report) == (2, None)
    assert cause in ran.err


@pytest.mark.parametrize("words", [["-k", "no-such-case"], ["--suite", "sse"], ["-k", "bytes/*two*"]])
def test_a_run_that_checks_nothing_never_passes(tmp_path, words):
    ran = run("--module", f"{IMPORTABLES}:Plain", *words, cwd=tmp_path)
    assert (ran.status, ran.report["verdict"]["level"]) == (2, None)
    assert ran.out.splitlines()[-1].startswith("NOTHING CHECKED")

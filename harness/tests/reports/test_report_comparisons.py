"""`streamcert diff` and `streamcert matrix`."""

import json

import pytest

import report_samples as samples
from in_process import invoke, saved
from report_samples import sample
from streamcert.reports import matrix, scores
from streamcert.result.report import load_result


@pytest.fixture
def command(tmp_path):
    def run(name, *results, flags=()):
        files = [tmp_path / f"{number}.json" for number in range(len(results))]
        for file, result in zip(files, results, strict=True):
            file.write_text(json.dumps(result))
        return invoke(name, *files, *flags)

    return run


def recut():
    """With a divergence that only re-cutting shows."""
    result = sample("late", flags="")
    result["divergences"][0]["cut"] = "in two"
    return result


def untimed():
    result = sample()
    result["covers"]["timing"] = False
    return result


@pytest.mark.parametrize(
    ("old", "new", "status", "last_line"),
    [
        (sample, sample, 0, "NOTHING NEW 0 unchanged."),
        (sample, lambda: sample("corrupt"), 1, "NEW DIVERGENCES 2 new, 0 unchanged."),
        (lambda: sample("corrupt"), sample, 0, "NOTHING NEW 2 fixed, 0 unchanged."),
        (lambda: sample("late"), samples.baselined, 0, "NOTHING NEW 1 unchanged."),
        (sample, samples.baselined, 1, "NEW DIVERGENCES 1 new, 0 unchanged."),
        (samples.empty, lambda: sample("late"), 1, "NEW DIVERGENCES 1 newly run, 0 unchanged."),
        (
            lambda: sample("late"),
            lambda: sample("corrupt hostile crash"),
            1,
            "NEW DIVERGENCES 4 new, 1 changed, 0 unchanged.",
        ),
        (recut, lambda: sample(flags=""), 0, "NOTHING NEW 1 fixed, 0 unchanged."),
    ],
)
def test_diff_sorts_divergences(command, old, new, status, last_line):
    ran = command("diff", old(), new())
    assert (ran.exit_code, ran.output.splitlines()[-1]) == (status, last_line)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (lambda: sample("late"), samples.empty),
        (lambda: sample("late"), lambda: sample(flags="--quick --mode REALTIME")),
        (lambda: sample("late"), untimed),
        (recut, sample),
        (recut, lambda: {**sample(flags=""), "seed": 1}),
    ],
)
def test_diff_calls_nothing_fixed_that_was_not_run_again(command, old, new):
    assert command("diff", old(), new()).output.endswith("NOTHING NEW 1 not run again, 0 unchanged.\n")


def test_diff_shows_what_else_changed(command):
    new = sample("late")
    new["implementation"]["version"] = "2.0\x1b[2J"
    new["covers"]["suites"]["envelopes"]["choices"]["numbers"] = "hold"
    new["covers"]["features"] = ["path"]
    lines = command("diff", sample(), new).output.splitlines()
    assert "implementation: toy 1.0 → toy 2.0⟨U+001B⟩[2J" in lines
    assert "level: conformant → sound" in lines
    assert "choice numbers in envelopes: prefix → hold" in lines
    assert any(line.startswith("covers: ") and line.endswith("features path") for line in lines)
    assert "   numbers/one (ONE-BY-ONE)" in lines


def test_diff_names_every_case_on_request(command):
    results = sample(), samples.huge(findings=1, cases=12)
    assert "big/11" not in command("diff", *results).output
    assert "big/11" in command("diff", *results, flags=["--all"]).output


def test_the_matrix_opens_with_its_headline(command):
    timed = {**samples.whole(sample("corrupt")), "growth": samples.GROWTH}
    output = matrix.render_markdown([samples.whole(sample()), timed, samples.baselined()])
    assert output.split("\n\n")[0].splitlines() == [
        "| parser | version | suite | verdict | findings | runs ok | cases | wrong | mistimed | growth |",
        "| --- | --- | --- | --- | --- | --- | --- | --- | --- | --- |",
        "| toy | 1.0 | envelopes | conformant | 0 | 100% | 2 | 0 | 0 |  |",
        "| toy | 1.0 | envelopes | **not sound** | 1 | 50% | 2 | **1** | 0 | "
        "records: quadratic, string: linear |",
        "| toy | 1.0 | envelopes | not certified (filtered, quick, baselined) | 1 | 75% | 2 | 0 | 1 |  |",
    ]
    assert "| envelopes | toy 1.0 (row 1) | toy 1.0 (row 2) | toy 1.0 (row 3) |" in output
    assert "| strings | 1 ok | **1 wrong of 1** | 1 ok |" in output
    assert "| numbers | 1 ok | 1 ok | 1 mistimed of 1 |" in output
    assert "numbers: prefix" in output


def test_the_matrix_writes_files(command, tmp_path):
    flags = ["--markdown", tmp_path / "m.md", "--html", tmp_path / "m.html"]
    assert command("matrix", sample(), samples.empty(), flags=flags).output == ""
    assert (tmp_path / "m.md").read_text() == command("matrix", sample(), samples.empty()).output
    assert "2 implementations compared" in (tmp_path / "m.html").read_text(encoding="utf-8")


def clause_cells(result):
    (rows,) = scores.by_clause(result).values()
    return {clause: scores.score_text(score).text for clause, score in rows.items()}


def test_a_clause_is_blamed_only_for_its_own_divergences():
    result = sample("late")
    assert clause_cells(result) == {
        "IN-2": "skipped",
        "JSON-3": "1 unclear",
        "VIEW-2": "1 ok, 1 unclear",
        result["divergences"][0]["clause"]: "1 mistimed of 1",
    }


def test_a_clause_with_a_warning_is_not_ok():
    assert clause_cells({**sample(), "warnings": ["JSON-3"]})["JSON-3"] == "warning"


def test_a_plain_parser_gets_no_credit_for_clauses_on_envelopes(tmp_path):
    cases = saved(tmp_path, samples.CASES.replace("[VIEW-2, JSON-3]", "[DELTA-1, VIEW-10, VIEW-2]"))
    flags = ["--reference", "--suite", "values", "--quick", "--cases", cases, "-k", "numbers/one"]
    invoke("run", *flags, "--json", tmp_path / "result.json")
    assert list(clause_cells(load_result(tmp_path / "result.json"))) == ["VIEW-2", "VIEW-10"]

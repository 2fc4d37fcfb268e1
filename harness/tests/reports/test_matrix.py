"""`streamcert matrix`."""

import json
import re

import pytest

import report_samples as samples
from command_line import CHECKOUT
from in_process import invoke, saved
from report_samples import sample
from streamcert.judging.guarantees import GUARANTEES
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


def test_the_matrix_opens_with_the_guarantees_of_each_suite_best_first():
    timed = {**samples.whole(sample("corrupt")), "growth": samples.GROWTH}
    other = samples.whole(sample())
    other["implementation"]["name"] = "events"
    other["covers"]["suites"] = {"sse": {"modes": [], "choices": {}}}
    other["verdict"]["guarantees"].update(truthful=None, steady=None)
    output = matrix.render_markdown([other, timed, samples.whole(sample()), samples.whole(sample("late"))])
    envelopes, sse = (block.splitlines() for block in output.split("\n\n")[:2])
    assert [envelopes[0], *envelopes[2:]] == [
        "| envelopes | final | survives | truthful | steady | well-formed | prompt | findings | growth |",
        "| toy 1.0 (3) | yes | yes | yes | yes | yes | yes | 0 |  |",
        "| toy 1.0 (4) | yes | yes | yes | yes | yes | **no** | 1 |  |",
        "| toy 1.0 (2) | **no** | yes | yes | yes | yes | yes | 1 | quadratic, linear |",
    ]
    assert sse[0] == "| sse | final | survives | well-formed | prompt | findings |"
    assert timed["findings"][0]["title"] in output and "numbers: prefix" in output


def test_a_row_has_its_caveats_and_a_baseline_hides_nothing():
    row = matrix.render_markdown([samples.baselined()]).splitlines()[2]
    assert row.endswith("| **no** | 1 | not certified (filtered, quick, baselined) |")


def test_the_page_also_counts_cases_by_topic():
    page = matrix.render_html([sample("corrupt"), sample("late")])
    assert ">1 wrong of 1<" in page and ">1 mistimed of 1<" in page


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


def test_the_spec_defines_the_guarantees_in_the_words_of_the_reports():
    spec = (CHECKOUT / "spec" / "conformance.md").read_text(encoding="utf-8")
    rows = re.findall(
        r"(?m)^\| `([\w-]+)` \| (.+?) \|", spec.partition("## Guarantees")[2].partition("\n## ")[0]
    )
    assert rows == list(GUARANTEES.items())

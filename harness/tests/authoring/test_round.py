"""A spec author's round, as docs/cases.md has it, and its traps."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from command_line import CHECKOUT
from in_process import invoke
from partial_stream import definition
from streamcert.authoring.definition_clauses import unnamed_clauses
from streamcert.authoring.expectations import run_as_written
from streamcert.cases.case import Case
from streamcert.common import clauses
from streamcert.suites import suite_named
from streamcert.suites.envelopes.linting import defined_steps
from streamcert.suites.loading import load_cases
from zoo import FAULTY
from zoo_catches import answer


@pytest.fixture
def checkout(tmp_path):
    for name in ("spec", "cases", "reference", "harness/streamcert"):
        shutil.copytree(CHECKOUT / name, tmp_path / name)
    for name in ("conftest.py", "pyproject.toml"):
        shutil.copy(CHECKOUT / name, tmp_path)
    return tmp_path


def apply_diff(checkout, diff):
    header, *lines = diff.splitlines(keepends=True)
    path = checkout / header.removeprefix("--- ").strip()
    old, new = ("".join(line[1:] for line in lines if line[0] != other) for other in "+-")
    assert path.read_text().count(old) == 1, f"{path.name} no longer has what docs/cases.md changes"
    path.write_text(path.read_text().replace(old, new))


def test_the_round_goes_as_the_manual_says(checkout):
    editable = {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "PYTHONPATH": f"{checkout / 'reference'}{os.pathsep}{checkout / 'harness'}",
        "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1",
    }
    blocks = re.findall(
        r"(?ms)^```(shell-session|diff)\n(.*?)^```$", (CHECKOUT / "docs/cases.md").read_text()
    )
    assert len(blocks) >= 5
    for language, block in blocks:
        if language == "diff":
            apply_diff(checkout, block)
        for command, shown in re.findall(r"(?m)^\$ (.*)\n((?:(?!\$ ).*\n)*)", block):
            done = subprocess.run(
                command, shell=True, cwd=checkout, env=os.environ | editable, capture_output=True, text=True
            )
            assert (done.returncode, done.stderr) == (command.endswith("# exits 1"), ""), (
                command,
                done.stdout,
            )
            assert [line for line in shown.splitlines() if line.rstrip("…") not in done.stdout] == []


@pytest.mark.parametrize("name", ["spec/views.md", "cases/sse/new.yaml", "reference/partial_stream/views.py"])
def test_an_installed_copy_warns_once_the_checkout_differs(checkout, monkeypatch, name):
    monkeypatch.chdir(checkout / "cases")
    assert invoke("cases", "new", "1").stderr == ""
    with open(checkout / name, "a") as file:
        file.write("\n")
    warning = invoke("cases", "new", "1").stderr
    assert (Path(name).name in warning, "pip install -e ." in warning) == (True, True)


@pytest.fixture
def add_to_the_spec(tmp_path, monkeypatch):
    shutil.copytree(CHECKOUT / "spec", tmp_path / "spec")
    monkeypatch.setattr(clauses, "ROOT", tmp_path)
    clauses.scan_spec.cache_clear()
    yield (tmp_path / "spec" / "z.md").write_text
    clauses.scan_spec.cache_clear()


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("- **VIEW-2** It MUST.", "spec/z.md:2: the id VIEW-2 is already used, at spec/views.md:"),
        ("* **NEW-1** It MUST.", "spec/z.md:2: a clause begins `- **NEW-1** `"),
        ("- **new-1:** It MUST.", "spec/z.md:2: a clause begins `- **NEW-1** `"),
    ],
)
def test_no_clause_is_dropped_in_silence(add_to_the_spec, text, problem):
    add_to_the_spec(f"# Z\n{text}\n")
    lint = invoke("cases", "lint", CHECKOUT / "docs/examples/my-cases.yaml")
    explain = invoke("explain", "VIEW-2")
    assert (lint.exit_code, lint.stdout.startswith(problem)) == (1, True)
    assert (explain.exit_code, problem in explain.stderr) == (2, True)


def test_a_clause_goes_on_as_markdown_has_it(add_to_the_spec):
    add_to_the_spec("\ufeff- **NEW-1** It\r\nMUST go on.\r\n  - *Why:* so.\r\n- Not this.\r\n")
    clause = clauses.clauses()["NEW-1"]
    assert (clause.text, clause.why) == ("It MUST go on.", "so.")


def test_the_definition_names_each_of_its_clauses_and_no_other():
    assert list(unnamed_clauses()) == []
    assert all(
        name in definition.__doc__ for name in clauses.clauses() if name.startswith(("DELTA-", "LIM-"))
    )


def test_lint_holds_the_definition_to_every_case_within_the_limits(monkeypatch):
    monkeypatch.setattr(definition, "steps", lambda *_, **__: [])  # the test of lint runs it
    suite = suite_named("envelopes")
    for case in load_cases((), ["envelopes"]):
        if "limits" not in suite.needs(case):
            assert defined_steps(run_as_written(suite, case, "BATCH")) is not None, case.id


def test_the_zoo_tells_what_only_the_given_cases_catch():
    [specimen] = [each for each in FAULTY if each.name == "envelopes/DropsANumberAtItsPoint"]
    point, other_point, whole = (
        Case(name, "envelopes", (text,))
        for name, text in [("point", "[[0,1.5]]"), ("other", "[[0,2.5]]"), ("whole", '{"a":1}')]
    )
    assert list(answer([specimen], (point, whole), ())) == [
        "envelopes/DropsANumberAtItsPoint (retracted): only by point",
        "With 2 cases, 1 of the 1 faults that apply are caught: 1 that the other 0 cases would miss.",
    ]
    [summary] = answer([specimen], (point,), (whole, other_point))
    assert "1 of the 1 faults that apply are caught: none that" in summary
    [summary] = answer([specimen], (whole,), (point,))
    assert "0 of the 1" in summary

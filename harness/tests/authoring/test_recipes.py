"""Follows the recipes in docs/development.md word for word, in a copy of the checkout."""

import json
import os
import re
import shutil
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from command_line import CHECKOUT

ADAPTER = """
import sys
from streamcert.suites import suite_named
from streamcert.targets.adapter import Adapter, answer_lines

class DropsAccents:
    def __init__(self, suite, options):
        self._stream = suite_named(suite).start(options)
        self.end = self._stream.end

    def feed(self, chunk):
        return self._stream.feed(chunk.replace("é", ""))

answer_lines(Adapter(%r, DropsAccents), sys.stdin.buffer, sys.stdout.buffer)
"""
# For each recipe: the hello of a faulty implementation, the flags that draft a case for it, and its finding.
RECIPES = {
    "Add a suite": (
        {"name": "toy", "suites": ["words"]},
        "--suite words 'un café noir'",
        ("the words come out wrong, given a character beyond ASCII", "WORDS-1"),
    ),
    "Add a dialect": (
        {"name": "toy", "suites": ["providers"], "dialects": ["ticker"]},
        """--suite providers --option dialect=ticker 'data: {"say":"café"}\n\ndata: {"stop":"stop"}\n\n'""",
        ("the answer's text is lost", "EVENT-5"),
    ),
}


@pytest.fixture
def shell(tmp_path):
    for name in ("reference/partial_stream", "harness/streamcert", "spec", "cases", "docs/examples"):
        shutil.copytree(CHECKOUT / name, tmp_path / name)
    environment = {**os.environ, "PYTHONPATH": f"{tmp_path / 'reference'}{os.pathsep}{tmp_path / 'harness'}"}

    def run(command, status=0):
        script = f'streamcert() {{ "{sys.executable}" -m streamcert "$@"; }}; {command}'
        done = subprocess.run(
            script, shell=True, cwd=tmp_path, env=environment, capture_output=True, text=True
        )
        assert (done.returncode, "Traceback" in done.stderr) == (status, False), done.stdout + done.stderr
        return done.stdout

    return run


def follow(heading, root, shell):
    """Returns the lines that the recipe adds to existing files, and the code that it adds as new files."""
    text = (CHECKOUT / "docs" / "development.md").read_text(encoding="utf-8")
    section = re.search(rf"(?ms)^## {heading}\n.*?(?=^## )", text)[0]
    added, created = [], []
    for name, language, body in re.findall(r"(?ms)(?:`([\w/.]+)`)?:\n\n```(\w+)\n(.*?)^```$", section):
        path = root / name
        if language == "sh":
            for command in body.splitlines():
                shell(command)
        elif language == "diff":
            context, line = (each[1:] for each in body.splitlines(keepends=True))
            assert path.read_text().count(context) == 1
            path.write_text(path.read_text().replace(context, context + line))
            added.append(line)
        else:
            path.parent.mkdir(exist_ok=True)
            path.write_text(body, encoding="utf-8")
            created += [name] if language == "python" else []
    return added, created


@pytest.mark.parametrize("heading", RECIPES)
def test_one_file_and_one_line_make_every_command_work(heading, tmp_path, shell):
    hello, draft, (title, clause) = RECIPES[heading]
    assert list(map(len, follow(heading, tmp_path, shell))) == [1, 1]

    (tmp_path / "faulty.py").write_text(ADAPTER % hello, encoding="utf-8")
    shell(f"streamcert cases new {draft} -o accent.yaml")
    target = f"--exec '{sys.executable} faulty.py'"
    run = f"streamcert run {target} --cases accent.yaml"
    reports = "--json r.json --html r.html --markdown r.md --junit r.xml --badge r.svg"
    assert title in shell(f"{run} {reports}", status=1)
    [finding] = json.loads((tmp_path / "r.json").read_text())["findings"]
    assert (finding["title"], finding["clause"]) == (title, clause)
    assert all(finding["id"] in (tmp_path / f"r.{each}").read_text() for each in ("html", "md", "xml"))
    assert "breaks final" in "".join(ElementTree.parse(tmp_path / "r.svg").getroot().itertext())
    assert "CONSISTENT" in shell("streamcert verify r.json --cases accent.yaml")
    assert "| toy |" in shell("streamcert matrix r.json")

    shell(f"{run} --baseline known.yaml --update-baseline && {run} --baseline known.yaml --json known.json")
    assert "1 unchanged" in shell("streamcert diff r.json known.json")
    shell(f"streamcert fuzz {target} --seed 1 --seconds 2 --out found", status=1)
    shell(f"streamcert run {target} --cases found", status=1)

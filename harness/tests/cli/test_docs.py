"""Every example in the README, the manual and the first pages of the spec is run."""

import doctest
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from command_line import CHECKOUT, streamcert
from partial_stream import CHOICES, Parser
from streamcert.common.schemas import violation
from streamcert.judging.faults import SOUND_KINDS, Kind
from streamcert.judging.framing import read_sse
from streamcert.targets.adapter import REFERENCE
from streamcert.targets.protocol import read_hello

DOCS = CHECKOUT / "docs"
PAGES = [CHECKOUT / "README.md", *sorted(DOCS.glob("*.md"))]


def text_of(page):
    return (CHECKOUT / page).read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```$", text_of(page))


def rows(page, first_heading):
    """The cells of a table, without their backticks."""
    table = re.search(rf"(?m)^\| {first_heading} \|.*\n.*\n((?:\|.*\n)+)", text_of(page))[1]
    return [[cell.strip().strip("`") for cell in line[1:-1].split("|")] for line in table.splitlines()]


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "console")], ids=lambda page: page.name
)
def test_a_page_s_commands_give_what_it_shows(page, tmp_path):
    """In order, in a copy of docs/examples. Each line shown is in the output; `# exits N` is the status."""
    sessions = "".join(blocks(page, "console"))
    if "node " in sessions and not shutil.which("node"):
        pytest.skip("node is not installed")
    folder = shutil.copytree(DOCS / "examples", tmp_path / "examples")
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    for command, shown in re.findall(r"(?m)^\$ (.*)\n((?:(?!\$ ).*\n)*)", sessions):
        done = subprocess.run(
            command, shell=True, cwd=folder, env={**os.environ, "PATH": path}, capture_output=True, text=True
        )
        status = re.search(r"# exits (\d)$", command)
        assert done.returncode == (int(status[1]) if status else 0), (command, done.stdout, done.stderr)
        for line in shown.splitlines():
            assert line.rstrip("…") in done.stdout + done.stderr, command


@pytest.mark.parametrize(
    ("page", "language", "name"),
    [
        ("adapters.md", "python", "adapter.py"),
        ("adapters.md", "python", "values_adapter.py"),
        ("adapters.md", "js", "adapter.mjs"),
        ("ci.md", "toml", "targets.toml"),
        ("ci.md", "python", "test_conformance.py"),
    ],
)
def test_a_listing_is_the_file_that_is_run(page, language, name):
    assert text_of(DOCS / "examples" / name) in blocks(DOCS / page, language)


def test_the_python_examples():
    example = doctest.DocTestParser().get_doctest(
        "\n".join(blocks("docs/reference.md", "pycon")), {}, "docs", None, 0
    )
    failed, tried = doctest.DocTestRunner().run(example)
    assert (failed, tried > 0) == (0, True)


def test_the_workflow_s_command(tmp_path):
    workflow = yaml.safe_load(blocks("docs/ci.md", "yaml")[-1])
    [command] = [
        step["run"]
        for step in workflow["jobs"]["conformance"]["steps"]
        if "streamcert run" in step.get("run", "")
    ]
    words = command.split()[1:]
    assert streamcert(*words, "--reference", "-k", "examples/", cwd=tmp_path).status == 0
    assert {path.name for path in tmp_path.iterdir()} == {
        "conformance.md",
        "conformance.html",
        "conformance.xml",
    }


def test_ci_runs_the_readme_s_test_command():
    [command] = [
        line for block in blocks("README.md", "sh") for line in block.splitlines() if "bin/tox" in line
    ]
    assert command in text_of(".ci/run").splitlines()


@pytest.mark.parametrize("suite", ["envelopes", "values"])
def test_the_readme_repeats_the_parsers_of_the_matrix(suite):
    assert re.search(rf"(?m)^\| {suite} \|.*\n(\|.*\n)+", text_of("docs/matrix.md"))[0] in text_of(
        "README.md"
    )


@pytest.mark.parametrize(
    "page", [*PAGES, *sorted((CHECKOUT / "spec").glob("*.md"))], ids=lambda page: page.name
)
def test_links_lead_somewhere(page):
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", text_of(page))
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", text_of(target))
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]


def test_the_spec_s_table_of_views():
    for text, *views in rows("spec/views.md", "text so far"):
        assert [Parser(mode).feed(text)[0]["data"] for mode in ("REALTIME", "PROGRESSIVE")] == list(
            map(json.loads, views)
        )


def test_the_spec_s_choices_and_kinds_are_those_of_the_code():
    listed = [row[1].split("`")[0] for row in rows("spec/views.md", "choice")]
    assert listed == [value for values in CHOICES.values() for value in values]
    kinds = {kind: breaks for kind, _, breaks in rows("spec/conformance.md", "kind")}
    assert kinds == {kind: "conformant" if kind in SOUND_KINDS else "sound" for kind in Kind}


def test_the_spec_s_envelopes_and_framing():
    assert [
        violation("envelope.json", json.loads(block)) for block in blocks("spec/envelopes.md", "json")
    ] == [None] * 3
    parser, unframed = Parser(), read_sse(blocks("spec/framing.md", "text")[0].encode())
    assert (unframed.items, unframed.fault) == (parser.feed('{"name":"Dark') + parser.feed(' Violet"}'), None)


def test_the_spec_s_protocol_messages():
    messages = [json.loads(line[2:]) for line in blocks("spec/conformance.md", "text")[0].splitlines()]
    assert [violation("protocol.json", message) for message in messages] == [None] * 4
    assert read_hello(messages[1]).choices == {"numbers": "hold"}
    assert REFERENCE(messages[2]) == messages[3]

"""`streamcert diff` on pairs of real releases around a real fix, each confirmed by calling both directly.

Each release is installed in a folder of its own, beside the other peers.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import pytest

RELEASES = Path(os.environ.get("STREAMCERT_PEERS", Path(__file__).parents[2] / "build"), "releases")
PYTHON_PACKAGES = ("httpx-sse", "jiter")
REPAIRING = (
    'import {jsonrepair} from "jsonrepair"; export const parse = (text) => JSON.parse(jsonrepair(text));'
)
# For each library, an expression for what it makes of `chunks`, with no code of ours between.
CALLS = {
    "jsonrepair": 'JSON.parse((await import("jsonrepair")).jsonrepair(chunks.join("")))',
    "partial-json": '(await import("partial-json")).parse(chunks.join(""))',
    "best-effort-json-parser": '(await import("best-effort-json-parser")).parse(chunks.join(""))',
    "jsonriver": """await import("jsonriver").then(async ({parse}) => {
        let last; for await (last of parse((async function* () { yield* chunks; })())); return last; })""",
    "eventsource-parser": """await import("eventsource-parser").then(({createParser}) => {
        const seen = [], parser = createParser({onEvent: ({data}) => seen.push(data)});
        chunks.forEach((chunk) => parser.feed(chunk)); return seen; })""",
    "jiter": """__import__("jiter").from_json(
        "".join(chunks).encode("latin-1"), partial_mode="trailing-strings")""",
    "httpx-sse": """[event.data for event in __import__("httpx_sse").EventSource(__import__("httpx").Response(
        200, headers={"content-type": "text/event-stream"}, content=map(str.encode, chunks))).iter_sse()]""",
}
THROWS = "it throws"


class Fix(NamedTuple):
    package: str
    old: str
    new: str
    chunks: list[str]
    before: object  # what each release gives for them
    after: object
    case: str  # one that the finding must be in
    brings: str | None = None  # a case in which the same release has a new difference


FIXES = [
    Fix(
        "jsonrepair",
        "3.6.0",
        "3.6.1",
        ['{"a":"x, y'],
        {"a": "x", "y": None},
        {"a": "x, y"},
        "strings/repeated-words",
        brings="framing/spaces-after-punctuation",
    ),
    Fix(
        "partial-json",
        "0.1.3",
        "0.1.7",
        ['["a\\u'],
        [],
        ["a"],
        "changes/half-an-escape",
        brings="unicode/pair-cut-in-the-low-half",
    ),
    Fix("jsonriver", "1.0.0", "1.1.1", ['{"__proto__":1}'], {}, {"__proto__": 1}, "keys/proto-with-a-scalar"),
    Fix("jiter", "0.10.0", "0.11.0", ['["a\\'], [], ["a"], "changes/half-an-escape"),
    Fix("jiter", "0.10.0", "0.11.0", ['["a\xc3'], THROWS, ["a"], "bytes/two-byte-character"),
    Fix(
        "httpx-sse",
        "0.4.1",
        "0.4.2",
        ["data: a\u2028b\n\n"],
        ["a"],
        ["a\u2028b"],
        "sse/lines/unicode-separators",
    ),
    Fix(
        "eventsource-parser",
        "3.0.3",
        "3.0.5",
        ["data: a\r", "\ndata: b\n\n"],
        ["a", "b"],
        ["a\nb"],
        "sse/lines/crlf-cut",
        brings="sse/lines/cr-ends-stream",
    ),
]


def installed(package, version):
    folder = RELEASES / f"{package}-{version}"
    if not folder.exists():
        RELEASES.mkdir(parents=True, exist_ok=True)
        scratch = Path(tempfile.mkdtemp(dir=RELEASES))
        if package in PYTHON_PACKAGES:
            command = [
                sys.executable,
                "-m",
                "pip",
                "install",
                "--no-deps",
                "--target",
                scratch,
                f"{package}=={version}",
            ]
        else:
            command = [
                "npm",
                "install",
                "--no-audit",
                "--ignore-scripts",
                "--prefix",
                scratch,
                f"{package}@{version}",
            ]
        subprocess.run(command, check=True)
        with suppress(OSError):  # another worker was first
            scratch.rename(folder)
        shutil.rmtree(scratch, ignore_errors=True)
    return folder


def within(package, version, *command):
    folder = installed(package, version)
    environment = {**os.environ, "PYTHONPATH": str(folder), "NODE_PATH": ""}
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8")


def call(package, version, chunks):
    given, thrown = json.dumps(chunks), json.dumps(THROWS)
    if package in PYTHON_PACKAGES:
        code = f"import json\nchunks = {given}\ntry: print(json.dumps({CALLS[package]}))\n"
        done = within(package, version, sys.executable, "-c", f"{code}except ValueError: print({thrown!r})")
    else:
        code = f"const chunks = {given}; try {{ console.log(JSON.stringify({CALLS[package]})); }}"
        code += f" catch (error) {{ if (error.code) throw error; console.log({thrown!r}); }}"
        done = within(package, version, "node", "--input-type=module", "-e", code)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


@pytest.fixture(scope="module")
def diff(tmp_path_factory):
    """The exit status, and the text under each heading."""
    reports = tmp_path_factory.mktemp("reports")

    def report(package, version):
        path, target = reports / f"{package}-{version}.json", ["--adapter", package, "--quick"]
        if package == "jsonrepair":  # in full: on some cuts, what its fix leaves has another symptom
            (installed(package, version) / "repairing.mjs").write_text(REPAIRING)
            target = ["--function", "repairing.mjs:parse"]
        if not path.exists():
            command = [sys.executable, "-m", "streamcert", "run", *target, "--json", path]
            done = within(package, version, *command)
            assert done.returncode in (0, 1), done.stderr
        return path

    def run(package, old, new):
        files = report(package, old), report(package, new)
        done = within(package, new, sys.executable, "-m", "streamcert", "diff", "--all", *files)
        blocks = (block.strip().partition("\n") for block in done.stdout.split("\n\n"))
        return done.returncode, {heading.split(",")[0].split(":")[0]: text for heading, _, text in blocks}

    return run


def under(sections, *headings):
    return "\n".join(sections.get(heading, "") for heading in headings)


@pytest.mark.parametrize("fix", FIXES, ids=lambda fix: f"{fix.package}-{fix.new}-{fix.case}")
def test_a_fix_is_picked_out_and_undoing_it_is_a_regression(diff, fix):
    assert [call(fix.package, version, fix.chunks) for version in (fix.old, fix.new)] == [
        fix.before,
        fix.after,
    ]
    status, sections = diff(fix.package, fix.old, fix.new)
    assert fix.case in under(sections, "Fixed", "Partly fixed"), sections
    assert not {"Not run again", "Newly seen"} & sections.keys()
    assert status == bool(fix.brings), sections
    status, sections = diff(fix.package, fix.new, fix.old)
    assert (status, fix.case in under(sections, "New", "Changed")) == (1, True), sections


@pytest.mark.parametrize(
    ("package", "old", "new", "chunks", "before", "after", "case"),
    [
        ("best-effort-json-parser", "1.4.1", "1.5.1", ['["```'], ["```"], THROWS, "strings/fence"),
        # Here one wrong answer has become another.
        (
            "jsonrepair",
            "3.6.0",
            "3.6.1",
            ['{"a, b'],
            THROWS,
            {"a, b": None},
            "framing/spaces-after-punctuation",
        ),
        (
            "partial-json",
            "0.1.3",
            "0.1.7",
            ['["x\\ud83c\\udf'],
            ["x"],
            ["x\ud83c"],
            "unicode/pair-cut-in-the-low-half",
        ),
        ("eventsource-parser", "3.0.3", "3.0.5", ["data: a\n\r"], ["a"], [], "sse/lines/cr-ends-stream"),
    ],
)
def test_a_real_new_difference_is_a_regression(diff, package, old, new, chunks, before, after, case):
    assert [call(package, version, chunks) for version in (old, new)] == [before, after]
    status, sections = diff(package, old, new)
    assert (status, case in under(sections, "New", "Changed")) == (1, True), sections

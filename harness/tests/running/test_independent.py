"""Implementations written from the original text alone are blamed only for true bugs."""

import json
import shutil
import subprocess
import sys

import pytest

from command_line import SUBJECTS
from in_process import invoke

INDEPENDENT = SUBJECTS / "independent"
needs_node = pytest.mark.skipif(not shutil.which("node"), reason="needs Node.js")

# The two bugs of dripjson.mjs: a program that shows each without the harness, and the change that mends it.
BUGS = {
    "IN-2": (
        "createParser().write(Uint8Array.of(0x5b, 0x22, 0xff, 0x22)).map((event) => event.status)",
        ["COMPLETED"],  # for a text that is not UTF-8
        "reader.write(typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true }));",
        "if (typeof chunk === 'string') reader.write(chunk);"
        "else for (const byte of chunk) reader.write(decode(Uint8Array.of(byte), { stream: true }));",
    ),
    "MODE-2": (
        """((p) => (p.write('{"a":{"b":1,"c":2},'), p.write('"a":{"c":2')))(createParser())""",
        [],  # though the second "a" has replaced the first
        "  const changes = Object.entries(next)",
        "  if (Object.keys(prev).some((key) => !Object.hasOwn(next, key))) return next;\n"
        "  const changes = Object.entries(next)",
    ),
}
STRICT_DECODER = """const decoder = new TextDecoder('utf-8', { fatal: true });
const decode = (...given) => {
  try { return decoder.decode(...given); } catch { throw new SyntaxError('not UTF-8'); }
};"""


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.setattr("streamcert.cli.run.stop_as_on_ctrl_c", lambda: None)

    def run(*words):
        done = invoke("run", *words, "--jobs", 1, "--json", tmp_path / "report.json")
        return done.exit_code, json.loads((tmp_path / "report.json").read_text())

    return run


@pytest.mark.parametrize("name", ["tokenflow.py:Parser", "relay.py:relay"])
def test_one_with_no_bug_passes_with_its_readings_listed(run, name):
    status, report = run("--module", INDEPENDENT / name, "--quick")
    assert (status, report["findings"], len(report["covers"]["suites"]["envelopes"]["modes"])) == (0, [], 5)
    assert {"no-index-on-a-batch", "own-delta"} <= set(report["covers"]["suites"]["envelopes"]["readings"])


def test_exact_allows_no_reading(run):
    status, report = run(
        "--module", INDEPENDENT / "tokenflow.py:stream", "--exact", "--quick", "-k", "readings/"
    )
    assert (status, report["covers"]["suites"]["envelopes"]["readings"]) == (1, [])
    assert "the `index` of an envelope has the wrong shape" in [each["title"] for each in report["findings"]]


def test_a_server_passes_as_it_is(run):
    with subprocess.Popen(
        [sys.executable, INDEPENDENT / "relay.py", "0"], stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            url = server.stdout.readline().split()[-1] + "/stream?mode={mode}"
            status, report = run(
                "--url", url, "--body", "raw", "--quick", "-k", "readings/", "-k", "examples/"
            )
        finally:
            server.terminate()
    assert (status, report["findings"]) == (0, [])


@needs_node
def test_each_finding_is_a_true_bug_and_once_they_are_mended_it_passes(run, tmp_path):
    source = INDEPENDENT / "dripjson.mjs"
    status, report = run(
        "--module", f"{source}:createParser", "-k", "bytes/", "-k", "duplicates/", "--mode", "REALTIME"
    )
    assert (status, sorted(each["clause"] for each in report["findings"])) == (1, sorted(BUGS))

    text = source.read_text().replace("const decoder = new TextDecoder();", STRICT_DECODER)
    text = text.replace("reader.write(decoder.decode())", "reader.write(decode())")
    for program, gives, old, new in BUGS.values():
        script = f"import {{ createParser }} from {json.dumps(str(source))};"
        script += f"console.log(JSON.stringify({program}))"
        assert json.loads(subprocess.check_output(["node", "--input-type=module", "-e", script])) == gives
        text = text.replace(old, new)
    (tmp_path / "mended.mjs").write_text(text)
    assert run("--module", tmp_path / "mended.mjs:createParser", "--quick")[0] == 0
    assert (
        run(
            "--module",
            tmp_path / "mended.mjs:drip",
            "-k",
            "bytes/",
            "-k",
            "duplicates/",
            "--mode",
            "REALTIME",
        )[0]
        == 0
    )

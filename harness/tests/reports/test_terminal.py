import json
import os
import pty
import re
import shlex
import shutil
import subprocess
import sys
from contextlib import suppress

import pytest
from rich.cells import cell_len

from command_line import STREAMCERT, SUBJECTS, run, streamcert
from in_process import invoke

TRIMS = ["--function", f"{SUBJECTS / 'importables.py'}:trims", "-k", "strings/*space*"]


def test_one_bug_is_one_small_finding_that_its_command_reruns(tmp_path):
    ran = run(*TRIMS, cwd=tmp_path)
    [finding] = ran.report["findings"]
    assert (ran.status, finding["kind"], finding["clause"]) == (1, "late", "VAL-1")
    assert finding["runs"] == ran.report["summary"]["failed"] > 10
    assert "".join(finding["example"]["chunks"]) == '[" '

    lines = {line[3:13].strip(): line[13:] for line in reversed(ran.out.splitlines())}
    assert (lines["input"], lines["expected"], lines["actual"]) == ('["␣', '[" "]', '[""]')
    assert '[""]\n' + " " * 15 + "^\n" in ran.out
    assert lines["VAL-1"].startswith("After each chunk of a text")
    assert "sound, but not conformant" in ran.out.splitlines()[-1]
    again = run(*shlex.split(re.search(r"rerun +(.*)", ran.out.replace("\\\n", ""))[1])[2:], cwd=tmp_path)
    assert again.findings == ran.findings


def test_of_several_envelopes_in_a_step_the_faulty_one_is_shown(tmp_path):
    done = [
        f"{{after: 0, index: {index}, status: COMPLETED, data: {data}}}"
        for index, data in enumerate([1, 2.5])
    ]
    (tmp_path / "case.yaml").write_text(
        "suite: envelopes\ncases:\n- {id: a, why: b, clauses: [JSON-3], recut: false, chunks: ['[1,2.5]'],"
        f" options: {{mode: REALTIME}}, expect: {{REALTIME: [{', '.join(done)}]}}}}"
    )
    ran = run("--module", f"{SUBJECTS / 'importables.py'}:RoundsDown", "--cases", "case.yaml", cwd=tmp_path)
    assert (
        "from envelope 2 on\n"
        '   expected  {"index":1,"status":"COMPLETED","data":2.5}\n'
        '   actual    {"index":1,"status":"COMPLETED","data":2}\n'
    ) in ran.out


def test_a_report_on_stdout_has_it_to_itself(tmp_path):
    ran = streamcert("run", *TRIMS, "--quick", "--json", "-", cwd=tmp_path)
    assert (json.loads(ran.out)["format"], "DIVERGED" in ran.err, list(tmp_path.iterdir())) == (2, True, [])


def test_fail_fast_stops_at_the_first(tmp_path):
    ran = run(*TRIMS, "--fail-fast", cwd=tmp_path)
    assert (ran.status, ran.report["summary"]["failed"], ran.report["verdict"]["level"]) == (1, 1, None)


def test_the_same_seed_gives_the_same_report(tmp_path):
    first, second = (run(*TRIMS, "--seed", 3, cwd=tmp_path).report for _ in range(2))
    assert {**first, "seconds": 0} == {**second, "seconds": 0}


@pytest.mark.parametrize("no_color", ["", "1"])
def test_a_terminal_gets_colour_and_progress_unless_it_declines(no_color):
    ours, its = pty.openpty()
    environment = {**os.environ, "NO_COLOR": no_color, "TERM": "xterm"}
    shown = b""
    with subprocess.Popen([*STREAMCERT, "run", *TRIMS], stdout=its, stderr=its, env=environment):
        os.close(its)
        with suppress(OSError):  # how a terminal says that its program has gone
            while data := os.read(ours, 65536):
                shown += data
    os.close(ours)
    assert b"DIVERGED" in shown
    assert (b"\x1b[" in shown, "━".encode() in shown) == (not no_color, not no_color)


def test_a_terminal_that_knows_only_ascii_still_gets_the_report(tmp_path):
    ran = streamcert("run", *TRIMS, cwd=tmp_path, env={**os.environ, "PYTHONIOENCODING": "ascii"})
    assert (ran.status, "DIVERGED" in ran.out) == (1, True)


def test_help_loads_nothing_heavy():
    script = "import sys, streamcert.cli as c; c.main(['--help'], standalone_mode=False); print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    ).stdout.split()
    assert "run" in loaded
    assert not {"rich", "yaml", "jsonschema", "aiohttp", "hypothesis", "jinja2", "partial_stream"} & set(
        loaded
    )


@pytest.mark.parametrize("width", [60, 80, 120])
def test_no_line_but_the_snippet_is_wider_than_the_terminal(tmp_path, width):
    shutil.copy(SUBJECTS / "importables.py", tmp_path)
    environment = {**os.environ, "COLUMNS": str(width)}
    words = ["--function", "importables:trims", "-k", "strings/", "-k", "unicode/", "--require", "prompt"]
    ran = streamcert("run", *words, cwd=tmp_path, env=environment)
    text = re.sub(r"(?s)Without streamcert:\n\n.*?\n\n.*?\n\n", "", ran.out)
    assert ran.status == 1 and [line for line in text.splitlines() if cell_len(line) > width] == []
    assert re.search(r"(?m)^Not checked: the guarantee", text) and re.search("(?m)^DIVERGED", text)

    command = re.search(r"rerun +((?:.*\\\n)*.*)", text)[1].replace("streamcert", shlex.join(STREAMCERT), 1)
    assert subprocess.run(command, shell=True, cwd=tmp_path, capture_output=True).returncode == 1


def test_help_has_examples_and_puts_the_common_options_first():
    text = invoke("run", "--help").output
    assert text.count("streamcert run --") == 3
    order = [
        "What to test",
        "--function",
        "Which cases",
        "--quick",
        "What passes",
        "Reports",
        "--upstream-port",
    ]
    options = text[text.index(order[0]) :]
    assert sorted(order, key=options.index) == order

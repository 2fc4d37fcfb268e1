"""Whatever a subprocess does, it gets a verdict, finished results are kept, and nothing outlives the run."""

import json
import shlex
import subprocess
from pathlib import Path

import pytest

from command_line import STREAMCERT, python, run
from streamcert.common.schemas import violation

TIMEOUT = 0.5  # a run may take six times this, until one has hung
CASES = """
suite: envelopes
cases:
  - {id: a/before, why: Fine., clauses: [JSON-1], chunks: ['[1]'], expect: {PROGRESSIVE: [&one {after: 0, index: 0, status: COMPLETED, data: 1}]}}
  - {id: b/poison, why: Invalid., clauses: [ERR-2], chunks: ['[oops'], expect: {PROGRESSIVE: [{after: 0, index: 0, status: ERROR, error: {code: INVALID_JSON}}]}}
  - {id: c/after, why: Fine., clauses: [JSON-1], chunks: ['[1 ]'], expect: {PROGRESSIVE: [*one]}}
"""  # noqa: E501


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "cases.yaml").write_text(CASES)
    yield tmp_path
    for pid in (tmp_path / "pids.txt").read_text().split():
        status = subprocess.run(["ps", "-o", "stat=", "-p", pid], capture_output=True, text=True).stdout
        assert status.strip()[:1] in ("", "Z"), f"process {pid} outlived the run"


def unruly(folder, *words):
    return run(
        "--exec",
        python("unruly.py", *words),
        "--cases",
        "cases.yaml",
        "--mode",
        "REALTIME",
        "--quick",
        "--timeout",
        TIMEOUT,
        cwd=folder,
    )


@pytest.mark.parametrize(
    ("how", "kind", "words"),
    [
        ("hangs", "hang", "no answer in 3 s"),
        ("exits", "crash", "exits with status 0"),
        ("segfaults", "crash", "SIGSEGV"),
        ("throws", "crash", "boom"),
        ("floods-stdout", "protocol", "limit of 32 MiB"),
        ("floods-stderr", "hang", "no answer"),
        ("logs", "protocol", "Logs belong on stderr"),
        ("nan", "protocol", "NaN is not JSON"),
        ("broken-utf8", "protocol", "not UTF-8"),
        ("absurdly-deep", "protocol", "nested"),
        ("swarms", "protocol", "2,000,000 opening brackets"),
        ("wrong-id", "protocol", "without its id"),
        ("no-end-step", "protocol", "1 steps where 2 are expected"),
        ("flat-steps", "protocol", "list of lists"),
    ],
)
def test_one_bad_run_costs_only_itself(folder, how, kind, words):
    ran = unruly(folder, how, "oops")
    [divergence] = ran.report["divergences"]
    assert (ran.status, ran.report["summary"]) == (1, {"passed": 2, "failed": 1, "skipped": 0})
    assert (divergence["case"], divergence["kind"]) == ("b/poison", kind)
    assert words in divergence["message"]
    assert (
        divergence["stderr"].endswith("xxx" if how == "floods-stderr" else "last words") or how == "segfaults"
    )
    assert "\x1b" not in ran.out


@pytest.mark.parametrize("how", ["segfaults", "wrong-id", "throws"])
def test_with_a_window_the_runs_that_were_queued_behind_it_are_not_blamed(folder, monkeypatch, how):
    monkeypatch.setenv("WINDOW", "8")
    ran = unruly(folder, how, "oops")
    assert ([each["case"] for each in ran.report["divergences"]], ran.report["summary"]["passed"]) == (
        ["b/poison"],
        2,
    )


@pytest.mark.parametrize("how", ["exits", "hangs"])
def test_a_baseline_of_crashes_and_hangs_holds_in_any_mode(folder, how):
    words = ["--exec", python("unruly.py", how, "oops"), "--cases", "cases.yaml", "--baseline", "known.yaml"]
    assert run(*words, "--quick", "--timeout", TIMEOUT, "--update-baseline", cwd=folder).status == 0
    assert run(*words, "--quick", "--timeout", TIMEOUT, "--mode", "BATCH", cwd=folder).status == 0


@pytest.mark.parametrize("how", ["deep", "overflow"])
def test_data_that_json_allows_and_python_cannot_write_still_reaches_the_report(folder, how):
    ran = unruly(folder, how, "oops")
    assert (ran.status, ran.report["summary"]["passed"]) == (1, 2)
    assert violation("report.json", ran.report) is None


@pytest.mark.parametrize("how", ["exits", "throws", "never-reads"])
def test_one_that_fails_every_time_is_given_up_with_one_finding(folder, how):
    ran = run("--exec", python("unruly.py", how), "--timeout", TIMEOUT, cwd=folder)
    assert (ran.status, len(ran.report["findings"])) == (1, 1)
    assert ran.report["summary"]["failed"] <= 10
    assert ran.report["verdict"]["unfinished"] == "it failed on every input"


@pytest.mark.parametrize("how", ["ctrl-c", "sigterm"])
def test_an_interrupted_run_still_writes_its_report(folder, how):
    words = [
        "run",
        "--exec",
        python("unruly.py", how, "[1 ]"),
        "--cases",
        "cases.yaml",
        "--json",
        "out/report.json",
    ]
    command = f"echo $$ > harness.pid; exec {shlex.join([*STREAMCERT, *words])}"
    done = subprocess.run(
        command, shell=True, cwd=folder, capture_output=True, text=True, preexec_fn=_default_sigint
    )
    report = json.loads(Path(folder, "out/report.json").read_text())
    assert (done.returncode, report["verdict"]["caveats"][-1], report["verdict"]["passed"]) == (
        2,
        "unfinished",
        False,
    )
    assert report["summary"]["passed"] >= 9
    assert done.stdout.splitlines()[-1].startswith("UNFINISHED")
    assert [path.name for path in (folder / "out").iterdir()] == ["report.json"]


def _default_sigint():
    """A shell that runs the tests in the background has them ignore it."""
    import signal

    signal.signal(signal.SIGINT, signal.SIG_DFL)

"""Runs streamcert as a user does: as a process."""

import json
import re
import shlex
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

STREAMCERT = [sys.executable, "-m", "streamcert"]
CHECKOUT = Path(__file__).parents[3]
SUBJECTS = Path(__file__).parents[1] / "subjects"


class Ran(NamedTuple):
    status: int
    out: str
    err: str
    report: dict | None

    @property
    def findings(self):
        return {(finding["kind"], finding["clause"]) for finding in self.report["findings"]}


def streamcert(*words, cwd, **options):
    done = subprocess.run(
        [*STREAMCERT, *map(str, words)], cwd=cwd, capture_output=True, text=True, timeout=200, **options
    )
    # An error may quote the implementation's traceback, but it indents that. Only our own starts a line.
    assert not re.search("(?m)^Traceback", done.stderr), done.stderr
    return Ran(done.returncode, done.stdout, done.stderr, None)


def run(*words, cwd):
    """`streamcert run`, with its JSON report."""
    path = Path(cwd, "report.json")
    path.unlink(missing_ok=True)
    ran = streamcert("run", *words, "--json", path, cwd=cwd)
    return ran._replace(report=json.loads(path.read_text()) if path.exists() else None)


def python(script, *words):
    """A shell command that runs one of the subjects."""
    return shlex.join([sys.executable, str(SUBJECTS / script), *words])


@contextmanager
def served_reference():
    with subprocess.Popen([*STREAMCERT, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server.stdout.readline().split()[-1]
        finally:
            server.terminate()

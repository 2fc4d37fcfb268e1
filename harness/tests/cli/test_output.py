"""Output that nobody reads, and output that would be out of all proportion."""

import json
import os
import subprocess

import pytest

from command_line import STREAMCERT, streamcert
from in_process import EXAMPLES

COMMANDS = [["--help"], ["parse", "colors.json"], ["run", "--reference", "--cases", "my-cases.yaml"]]
BUFFERED = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}


def ended(words, **how):
    done = subprocess.run([*STREAMCERT, *words], cwd=EXAMPLES, env=BUFFERED, stderr=subprocess.PIPE, **how)
    return done.returncode, done.stderr


@pytest.mark.parametrize("words", COMMANDS, ids=lambda words: words[0])
def test_a_reader_that_has_gone_is_no_divergence_and_no_traceback(words):
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing) as pipe:
        assert ended(words, stdout=pipe) == (2, b"")


def test_a_run_saves_its_report_though_its_reader_has_gone(tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing) as pipe:
        ended([*COMMANDS[2], "--json", tmp_path / "report.json"], stdout=pipe)
    assert json.loads((tmp_path / "report.json").read_text())["summary"]["passed"]


def test_no_stdout_at_all_is_as_good_as_dev_null():
    assert ended(COMMANDS[1], preexec_fn=lambda: os.close(1)) == (0, b"")


def test_a_large_wrapped_array_is_not_repeated_for_each_block(tmp_path):
    document = {"items": [{"id": number, "note": "words " * 100} for number in range(5000)]}
    size = (tmp_path / "large.json").write_text(json.dumps(document))
    out = streamcert("parse", "large.json", cwd=tmp_path).out
    assert json.loads(out.splitlines()[-1])["data"] == document
    assert len(out) < 3 * size

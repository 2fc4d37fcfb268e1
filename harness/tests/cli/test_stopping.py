"""A run can always be ended, and takes its processes with it. Reading a pipe to its end waits for that."""

import os
import signal
import subprocess
import sys

import pytest

from command_line import STREAMCERT

# It answers the hello, and then says that it has a run and never answers. It ignores polite signals.
STUCK = """
import os, signal, sys
signal.signal(signal.SIGTERM, signal.SIG_IGN)
sys.stdin.readline()
print('{"name": "stuck"}', flush=True)
sys.stdin.readline()
alive = open("alive", "w")
print("running", file=alive, flush=True)
sys.stdin.read()
print("told to stop", file=alive, flush=True)
signal.pause()
"""


@pytest.fixture
def stuck(tmp_path):
    """The harness, once its adapter is stuck, and a pipe that closes when that adapter dies."""
    (tmp_path / "stuck.py").write_text(STUCK)
    os.mkfifo(tmp_path / "alive")
    with subprocess.Popen(
        [*STREAMCERT, "run", "--exec", f"{sys.executable} stuck.py", "--quick", "--timeout", "600"],
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as harness:
        try:
            with (tmp_path / "alive").open() as alive:
                assert alive.readline() == "running\n"
                yield harness, alive
        finally:
            harness.kill()


def rest_of(pipe):
    return subprocess.run(["cat"], stdin=pipe, capture_output=True, timeout=60).returncode


def test_a_worker_ends_when_the_harness_is_killed(stuck):
    harness, alive = stuck
    harness.kill()
    assert rest_of(alive) == 0


def test_a_second_ctrl_c_ends_the_run_at_once(stuck):
    harness, alive = stuck
    harness.send_signal(signal.SIGINT)
    assert alive.readline() == "told to stop\n"
    harness.send_signal(signal.SIGINT)
    assert (harness.wait(60), "interrupted again" in harness.stderr.read(), rest_of(alive)) == (2, True, 0)

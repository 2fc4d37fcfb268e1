"""A refusal is true, says what to do next, and fits the terminal."""

import os
import shlex
import shutil
import subprocess

import pytest

from command_line import CHECKOUT, STREAMCERT
from in_process import invoke

MINE = """
from closer import loads

def needs_an_argument(text, *, allow):
    return loads(text)

class Shared:
    chunks = []

    def feed(self, chunk):
        self.chunks.append(chunk)
        return loads("".join(self.chunks))
"""


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    shutil.copy(CHECKOUT / "docs" / "examples" / "closer.py", tmp_path)
    (tmp_path / "mine.py").write_text(MINE)
    monkeypatch.chdir(tmp_path)


def refusal(*words):
    result = invoke(*words)
    assert result.exit_code == 2, result.stdout
    return result.stderr


@pytest.mark.parametrize("flag", ["--function", "--module"])
def test_a_required_argument_is_asked_for(flag):
    said = refusal("run", flag, "mine:needs_an_argument")
    assert ("--kwarg allow=VALUE" in said, "envelopes" in said) == (True, False)


def test_an_output_is_shown_with_the_input_that_it_is_wrong_for():
    outputs = [line for line in refusal("run", "--module", "mine:Shared").splitlines() if " gives " in line]
    assert [line.partition(" for ")[2] for line in outputs[1:]] == ['[{"a":"x","b":"yz"},{"a":"w"}]'] * 2


def test_the_suggested_command_overrules_the_configuration_and_can_be_copied(tmp_path):
    (tmp_path / "streamcert.toml").write_text("bytes = true")
    screen, terminal = os.openpty()
    command = [*STREAMCERT, "run", "--function", "closer:loads"]
    subprocess.run(command, stderr=terminal, env={**os.environ, "COLUMNS": "44", "NO_COLOR": "1"})
    said = os.read(screen, 4096).decode().replace("\r", "")
    os.close(screen)
    os.close(terminal)
    assert max(map(len, said.splitlines())) <= 44
    command = shlex.split(said.partition("instead:")[2].replace("\\\n", ""))
    assert invoke(*command[1:], "--quick", "-k", "strings/empty").exit_code == 0


@pytest.mark.parametrize("key", ["module", "baseline"])
def test_false_is_not_taken_for_a_name(tmp_path, key):
    (tmp_path / "streamcert.toml").write_text(f'function = "closer:loads"\n{key} = false')
    assert f"{key}: it takes" in refusal("run")


def test_code_that_is_given_as_a_command_is_pointed_to_its_flag():
    assert "--function" in refusal("run", "--exec", "closer:loads")


def test_smoke_does_not_judge_a_gateway():
    dialects = ("--speaks", "openai-chat", "--upstream", "anthropic", "--upstream-port", "1")
    assert "has no adapter" in refusal("smoke", "--gateway", "http://127.0.0.1:2", *dialects)

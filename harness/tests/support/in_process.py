"""Runs a streamcert command in the test's own process, which is quicker than starting one."""

import json

from click.testing import CliRunner

from command_line import CHECKOUT
from streamcert.cli import main

EXAMPLES = CHECKOUT / "docs" / "examples"


def invoke(*words):
    return CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)


def saved(folder, content, name="capture"):
    """A file with this text or these bytes, or with these values as JSON lines."""
    if isinstance(content, list):
        content = "".join(json.dumps(value) + "\n" for value in content)
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder / name


def items(result):
    return [json.loads(line) for line in result.stdout.split("\n") if line]

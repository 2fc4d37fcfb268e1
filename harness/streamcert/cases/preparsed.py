"""A wheel also has each bundled case file as JSON, because parsing the YAML takes a sixth of a quick run.

The JSON is named by a digest of the YAML's text, so a file that has been edited since is parsed again.
"""

import hashlib
import json
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from streamcert.common.errors import CannotRun
from streamcert.common.files import encode, read_text
from streamcert.common.resources import ROOT
from streamcert.common.yamlfile import YamlFile, read_yaml

FOLDER = ROOT / "preparsed"


def preparse(paths: Iterable[Path], folder: Path) -> None:
    for path in paths:
        with suppress(CannotRun):  # the command that needs the file will say what is wrong with it
            file = read_yaml(path)
            lines = [(place, line) for place, line in file.lines.items() if len(place) <= 2]  # of each case
            (folder / _name(file.text)).write_text(encode([file.value, lines]))


def read_preparsed(path: Path, folder: Path = FOLDER) -> YamlFile:
    text = read_text(path)
    try:
        value, lines = json.loads((folder / _name(text)).read_bytes())
    except (OSError, ValueError):
        return read_yaml(path)
    return YamlFile(path, value, {tuple(place): line for place, line in lines}, text)


def _name(text: str) -> str:
    return f"{hashlib.sha256(text.encode()).hexdigest()}.json"

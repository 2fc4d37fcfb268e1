"""Reads files in any usual encoding, and writes each file in one step."""

import codecs
import json
import os
import re
import tempfile
from pathlib import Path

from partial_stream.values import Json
from streamcert.common.errors import CannotRun

MAX_FILE = 8 << 20
_DEVICES = (Path("/dev"), Path("/dev/fd"))

# UTF-32's little-endian mark begins with UTF-16's, so it goes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


# Usual mistakes in a JSON file, each with a pattern for the text at the error.
_USUAL_MISTAKES = (
    (r",\s*[\]}]", "a comma may not come before a closing bracket"),
    (r",?(//|/\*|#)", "JSON has no comments"),
    (r"```", "remove the Markdown fence"),
    (r"\Z", "the file is empty"),
)


def encoding_of(start: bytes) -> str:
    """Returns the encoding of a file that begins with these bytes. The codec drops a byte order mark."""
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    # Every format that we read begins with an ASCII character, so a zero byte shows UTF-16 with no mark.
    if len(start) >= 2 and start[:2].count(0) == 1:
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return "utf-8-sig"


def read_text(path: Path, limit: int = MAX_FILE) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise CannotRun(f"{path}: cannot read it: {error.strerror}") from None
    if len(data) > limit:
        raise CannotRun(f"{path}: the file is larger than the limit of {limit >> 20} MiB")
    encoding = encoding_of(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = error.object[: error.start].decode(encoding, "replace").count("\n") + 1
        name = encoding.removesuffix("-sig").upper()
        raise CannotRun(
            f"{path}:{line}: byte {error.object[error.start]:#04x} is not {name}; save the file as UTF-8"
        ) from None


def loads(text: str) -> Json:
    """Parses strict JSON. Unlike `json.loads`, it refuses NaN and Infinity. Raises ValueError."""
    try:
        return _decode(text)
    except RecursionError:
        raise ValueError("it is nested too deeply") from None


def _refuse(word: str) -> None:
    raise ValueError(f"{word} is not JSON")


encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode
_decode = json.JSONDecoder(parse_constant=_refuse).decode


def read_json(path: Path, limit: int = MAX_FILE) -> Json:
    try:
        return loads(read_text(path, limit))
    except json.JSONDecodeError as error:
        cause = next((cause for sign, cause in _USUAL_MISTAKES if re.match(sign, _around(error))), error.msg)
        raise CannotRun(f"{path}:{error.lineno}:{error.colno}: not JSON: {cause}") from None
    except ValueError as error:
        raise CannotRun(f"{path}: not JSON: {error}") from None


def _around(error: json.JSONDecodeError) -> str:
    """The text at an error, from the comma before it if there is one."""
    before, after = error.doc[: error.pos].rstrip(), error.doc[error.pos : error.pos + 200]
    return "," + after if before.endswith(",") else after if after or not before else "…"


def write_text(path: Path, text: str) -> None:
    """Replaces the file in one step, so that an interrupted run leaves the old file or the new one."""
    data = text.encode("utf-8", "backslashreplace")
    path = Path("/dev/stdout") if str(path) == "-" else path
    try:
        # A device or a pipe cannot be replaced.
        if path.parent in _DEVICES or (path.exists() and not path.is_file()):
            with path.open("ab") as stream:
                stream.write(data)
            return
        real = Path(os.path.realpath(path))
        real.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=real.parent, prefix=".streamcert-") as folder:
            draft = Path(folder, real.name)
            draft.write_bytes(data)
            if real.exists():
                draft.chmod(real.stat().st_mode)
            os.replace(draft, real)
    except OSError as error:
        raise CannotRun(f"{path}: cannot write it: {error.strerror}") from None

"""The adapter's side of the protocol, for anything with `feed` and `end`; and the reference as an adapter."""

import json
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import BinaryIO, TypeAlias

from partial_stream.options import MODES
from partial_stream.values import Chunk, Json
from streamcert import __version__
from streamcert.cases.case import FEATURES
from streamcert.cases.chunks import from_wire
from streamcert.judging.faults import Steps
from streamcert.judging.steps import Stream, drive
from streamcert.suites import DEFAULT_SUITE, SUITES, suite_named
from streamcert.targets.protocol import PROTOCOL

Responder: TypeAlias = Callable[[Json], Json]  # a message in, its reply out

_encode_raw = json.JSONEncoder(separators=(",", ":"), check_circular=False, ensure_ascii=False).encode
_UNJOINED = re.compile("([\ud800-\udbff])([\udc00-\udfff])")


def drive_quietly(stream: Stream, chunks: Sequence[Chunk]) -> Steps:
    """Feeds a stream and drops its items, for a run that is only being timed (PROTO-7)."""
    for chunk in chunks:
        stream.feed(chunk)
    stream.end()
    return [[]] * (len(chunks) + 1)


@dataclass
class Adapter:
    hello: dict[str, Json]
    start: Callable[[str, dict[str, Json]], Stream]  # from a suite's name and options

    def __call__(self, message: Json) -> Json:
        if message["op"] == "hello":
            return {"protocol": PROTOCOL, **self.hello}
        stream = self.start(message.get("suite", DEFAULT_SUITE), message.get("options", {}))
        steps = (drive_quietly if message.get("quiet") else drive)(stream, from_wire(message["chunks"]))
        return {"id": message.get("id"), "steps": steps}


def _start_reference(suite: str, options: dict[str, Json]) -> Stream:
    if suite not in SUITES:
        raise ValueError(f"there is no suite {suite!r}")
    return suite_named(suite).start(options)


REFERENCE = Adapter(
    {
        "name": "reference",
        "version": __version__,
        "suites": list(SUITES),
        "modes": list(MODES),
        "features": list(FEATURES),
        "window": 32,
    },
    _start_reference,
)


def thrown(message: Json, error: BaseException) -> Json:
    """The reply of an adapter whose implementation threw (PROTO-3)."""
    number = message.get("id") if isinstance(message, dict) else None
    return {"id": number, "error": f"{type(error).__name__}: {error}"}


def answer_lines(answer: Responder, lines: Iterable[bytes], out: BinaryIO) -> None:
    """Answers each line with a line, until the input ends (PROTO-1)."""
    for line in lines:
        if line.isspace():
            continue
        message = None
        try:
            message = json.loads(line)
            reply = _encode_reply(answer(message))
        except Exception as error:
            reply = _encode_reply(thrown(message, error))
        out.write(reply)
        out.flush()


def _encode_reply(reply: Json) -> bytes:
    line = f"{_encode_raw(reply)}\n"
    try:
        return line.encode()
    except UnicodeEncodeError:
        # If two surrogate halves were written as escapes, the reader would join them and hide the bug.
        return _UNJOINED.sub(r"<unjoined \1 \2>", line).encode(errors="backslashreplace")

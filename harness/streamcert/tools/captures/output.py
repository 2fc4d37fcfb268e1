"""Writes to stdout at once, so that the next command in a pipe need not wait."""

import sys
from collections.abc import Iterable

from partial_stream.sse import encode_event
from partial_stream.values import Json, compact
from streamcert.judging.framing import CLOSE


def write(text: str) -> None:
    """Writes the text as UTF-8 with LF, whatever the locale."""
    if text:
        sys.stdout.buffer.write(text.encode())
        sys.stdout.buffer.flush()


def write_envelopes(envelopes: Iterable[Json], sse: bool) -> bool:
    """Writes the envelopes, framed as spec/framing.md says. Returns whether any was an ERROR."""
    has_error = False
    for envelope in envelopes:
        has_error |= envelope["status"] == "ERROR"
        write(encode_event(compact(envelope)) if sse else compact(envelope) + "\n")
    if sse:
        write(CLOSE)
    return has_error

"""What a proxy's provider streams: a model's answer whose text is the input of a run."""

import json
import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial

from partial_stream.events import Event
from partial_stream.providers.fields import object_in
from partial_stream.values import Json
from streamcert.dialects import dialect_named
from streamcert.targets.provider import Playback
from streamcert.targets.servers import ARGUMENTS, CONTENT

_MARK = re.compile(r'(?:\\")?@@(\d+)@@(?:\\")?')


def stream(dialect: str, chunks: Sequence[str], text_in: str, request: Json) -> list[str]:
    """Returns the stream as the vendor sends it, with one delta for each chunk."""
    # The encoder repairs arguments that are empty or not JSON. So it gets a marker for each chunk, inside one
    # JSON string, and the chunks replace the markers afterwards.
    texts = [json.dumps(chunk, ensure_ascii=False)[1:-1] for chunk in chunks if chunk]
    texts = texts or [(" " if text_in == ARGUMENTS else "")]  # no arguments at all would mean {}
    marks = [f"@@{number}@@" for number in range(len(texts))]
    marks[0] = f'"{marks[0]}'
    marks[-1] = f'{marks[-1]}"'
    events: list[Event]
    if text_in == CONTENT:
        events = [{"type": "DeltaText", "text": mark} for mark in marks]
    else:
        name = next(_tool_names(request), "answer")
        events = [{"type": "ToolCall", "index": 0, "id": "call_1", "name": name}]
        events += [{"type": "PartialJson", "index": 0, "partialJson": mark} for mark in marks]
    events.append({"type": "Usage", "prompt_tokens": 9, "completion_tokens": len(marks)})
    events.append({"type": "Stop", "reason": "stop" if text_in == CONTENT else "tool_calls"})
    written = filter(None, map(dialect_named(dialect).encoder().feed, events))
    pieces = [_MARK.sub(lambda found: texts[int(found[1])], piece) for piece in written]
    return [dialect_named(dialect).adapt(piece, request) for piece in pieces]


def _tool_names(request: Json) -> Iterator[str]:
    for tool in request.get("tools") or request.get("functions") or ():
        with suppress(AttributeError, KeyError, TypeError):
            yield str(tool.get("function", tool)["name"])


class ModelPlayback(Playback):
    """Plays all of the stream without waiting.

    With `at_once`, it is one write, and not one for each event.
    """

    def __init__(self, dialect: str, chunks: Sequence[str], text_in: str, at_once: bool) -> None:
        super().__init__([])
        self.released = sys.maxsize
        self._stream, self._at_once = partial(stream, dialect, chunks, text_in), at_once

    def chunks_for(self, request: str) -> Sequence[bytes]:
        pieces = [piece.encode(errors="backslashreplace") for piece in self._stream(object_in(request))]
        return [b"".join(pieces)] if self._at_once else pieces

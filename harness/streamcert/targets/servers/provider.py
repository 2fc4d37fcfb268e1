"""The provider that the harness plays for a proxy, on loopback: a model whose answer is the text of a run."""

import json
import os
import re
import threading
from collections.abc import Iterator, Sequence
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Any

from partial_stream.events import Event
from partial_stream.providers import encoder
from partial_stream.values import Json
from streamcert.common.errors import CannotRun
from streamcert.targets.framing import SSE
from streamcert.targets.target import Upstream

HOST = "127.0.0.1"
CONTENT, ARGUMENTS = "content", "arguments"
_MARK = re.compile(r'(?:\\")?@@(\d+)@@(?:\\")?')
_MAX_REQUEST = 8 << 20


class Provider(ThreadingHTTPServer):
    """Any request, whatever its path, gets the stream of the run that is under way."""

    request_queue_size = 64

    def __init__(self, upstream: Upstream) -> None:
        self.dialect = upstream.dialect
        self.chunks: Sequence[str] = ()
        self.text_in = upstream.text_in or CONTENT
        self.at_once = False  # in one write, and not one for each event
        self.calls = 0
        try:
            super().__init__((HOST, upstream.port), _Handler)
        except OSError as error:
            raise CannotRun(
                f"cannot play the provider on {HOST}:{upstream.port}: {os.strerror(error.errno or 0)}. "
                "--upstream-port must be a free port, to which the proxy sends its requests"
            ) from None
        threading.Thread(target=self.serve_forever, args=[0.05], daemon=True).start()

    def stop(self) -> None:
        self.shutdown()
        self.server_close()

    def handle_error(self, *_: Any) -> None:
        """A proxy may hang up once it has seen enough."""


def stream(dialect: str, chunks: Sequence[str], text_in: str, request: Json) -> list[str]:
    """As the vendor sends it, with a delta for each chunk."""
    # The encoder mends arguments that are empty or no JSON. So it gets a stand-in for each chunk, within one
    # JSON string, and the chunks are put in afterwards.
    texts = [json.dumps(chunk, ensure_ascii=False)[1:-1] for chunk in chunks if chunk]
    texts = texts or [" " * (text_in == ARGUMENTS)]  # no arguments at all would mean {}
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
    written = filter(None, map(encoder(dialect).feed, events))
    pieces = [_MARK.sub(lambda found: texts[int(found[1])], piece) for piece in written]
    is_legacy = dialect == "openai-chat" and "functions" in request and "tools" not in request
    return list(map(_as_function_call, pieces)) if is_legacy else pieces


def _tool_names(request: Json) -> Iterator[str]:
    for tool in request.get("tools") or request.get("functions") or ():
        with suppress(AttributeError, KeyError, TypeError):
            yield str(tool.get("function", tool)["name"])


def _as_function_call(piece: str) -> str:
    """OpenAI answers `functions` in the older form."""
    lines = piece.split("\n")
    for number, line in enumerate(lines):
        if line.startswith("data: {"):
            event = json.loads(line.removeprefix("data: "))
            for choice in event["choices"]:
                for call in choice["delta"].pop("tool_calls", None) or ():
                    choice["delta"]["function_call"] = call["function"]
                if choice.get("finish_reason") == "tool_calls":
                    choice["finish_reason"] = "function_call"
            lines[number] = f"data: {json.dumps(event)}"
    return "\n".join(lines)


class _Handler(BaseHTTPRequestHandler):
    server: Provider
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_POST(self) -> None:
        provider = self.server
        pieces = stream(provider.dialect, provider.chunks, provider.text_in, self._request())
        provider.calls += 1
        self.send_response(200)
        self.send_header(
            "Content-Type", f"{'application/jsonl' if provider.dialect == 'chat' else SSE}; charset=utf-8"
        )
        self.send_header("Transfer-Encoding", "chunked")
        self.send_header("Connection", "close")
        self.end_headers()
        for piece in [*(["".join(pieces)] if provider.at_once else pieces), ""]:
            data = piece.encode(errors="backslashreplace")
            self.wfile.write(b"%x\r\n%b\r\n" % (len(data), data))

    do_GET = do_POST

    def log_message(self, *_: Any) -> None:
        pass

    def _request(self) -> dict[str, Json]:
        body = self.rfile.read(min(int(self.headers["Content-Length"] or 0), _MAX_REQUEST))
        if "chunked" in (self.headers["Transfer-Encoding"] or "").lower():
            while 0 < (size := int(self.rfile.readline(99).split(b";")[0], 16)) <= _MAX_REQUEST - len(body):
                body += self.rfile.read(size + 2)[:-2]
            self.rfile.readline(99)
        with suppress(ValueError, RecursionError):
            if isinstance(request := json.loads(body), dict):
                return request
        return {}

"""Servers that wrap the reference in requests of their own, and know nothing of the protocol."""

import json
import socket
import threading
from contextlib import contextmanager, suppress
from http.client import HTTPConnection
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

from partial_stream import Parser
from partial_stream.providers import decoder


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def listening(handler):
    """The URL at which a handler is served, on loopback."""
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as http:
        threading.Thread(target=http.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield f"http://127.0.0.1:{http.server_port}/"
        finally:
            http.shutdown()


def pieces(handler):
    """Of the body, as they come."""
    left = int(handler.headers["Content-Length"] or 0)
    while left and (data := handler.rfile.read1(left)):
        left -= len(data)
        yield data


def raw(handler, query):
    """It spells modes in lower case."""
    mode = query.get("mode", "realtime")
    return Parser(
        mode.upper().replace("_", "-") if mode.islower() else "?", entity=query.get("label")
    ), pieces(handler)


def decodes_each_read(handler, query):
    return Parser(query["mode"]), (data.decode(errors="replace") for data in pieces(handler))


def chunks_and_mode(handler, _):
    request = json.loads(b"".join(pieces(handler)))
    return Parser(request.get("mode", "REALTIME")), request["chunks"]


def text_and_options(handler, _):
    request = json.loads(b"".join(pieces(handler)))
    return Parser(**request["settings"]), [request["input"]["json"]]


def needs_a_label(handler, _):
    form = dict(parse_qsl(b"".join(pieces(handler)).decode(), keep_blank_values=True))
    return Parser(form["mode"], entity=form["entity"]), [form["text"]]


def proxy(port, dialect, kind, joins=False, request=None):
    """`kind` is that of the events in which it looks for the text."""

    def deltas():
        connection = HTTPConnection("127.0.0.1", port)
        connection.request("POST", "/v1/any", json.dumps(request or {}))
        events = decoder(dialect).feed(connection.getresponse().read())
        texts = [event.get("text", event.get("partialJson")) for event in events if event["type"] == kind]
        connection.close()
        return ["".join(texts)] if joins else texts

    return lambda _, query: (Parser(query["mode"]), deltas())


@contextmanager
def serving(start):
    """`start` gives a parser and its chunks, from the handler and the query. It hangs up at an error."""

    class Handler(BaseHTTPRequestHandler):
        disable_nagle_algorithm = True

        def do_POST(self):
            try:
                parser, chunks = start(self, dict(parse_qsl(urlsplit(self.path).query)))
            except (ValueError, KeyError, TypeError):
                return self.send_error(400)
            self.send_response(200)
            self.send_header("Content-Type", "text/event-stream")
            self.end_headers()
            with suppress(ConnectionError):
                if not any(self.sends(parser.feed(chunk)) for chunk in chunks):
                    self.sends(parser.end())
                self.wfile.write(b"event: CLOSE\ndata: [DONE]\n\n")

        def do_GET(self):
            self.do_POST() if "?" in self.path else self.send_error(404)

        def sends(self, envelopes):
            """Whether that was the last."""
            self.wfile.write("".join(f"data: {json.dumps(each)}\n\n" for each in envelopes).encode())
            return any(each.get("error", {}).get("code") == "INVALID_JSON" for each in envelopes)

        def log_message(self, *_):
            pass

    with listening(Handler) as url:
        yield f"{url}parse"

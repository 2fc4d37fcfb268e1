"""Relay: feed it JSON text in pieces, get usable snapshots back while the text is still arriving.

As a library:   async for event in relay(chunks, mode="REALTIME", entity="file"): ...
As a service:   python relay.py PORT, then POST the text to /stream?mode=...&entity=...&schema=...
"""

import argparse
import asyncio
import codecs
import contextlib
import json
import math
import re
from dataclasses import dataclass
from http import HTTPStatus
from urllib.parse import parse_qsl, urlsplit

__all__ = ["MODES", "relay", "serve", "sse"]

MODES = ("REALTIME", "PROGRESSIVE", "ONE-BY-ONE", "ALL-TOGETHER", "BATCH")
MAX_DEPTH = 100
MAX_BODY = 1 << 20  # bytes
IDLE_SECONDS = 60

ZEROS = {"string": "", "number": 0, "boolean": False, "array": [], "object": {}, "null": None}
WORDS = {"t": ("true", True), "f": ("false", False), "n": ("null", None)}
NUMBER = re.compile(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")
ESCAPE = re.compile(r'\\(["\\/bfnrt]|u[0-9a-fA-F]{4})')
NOTHING = object()  # "no value to show", since None is a real JSON value


class StreamError(Exception):
    def __init__(self, message, code="INVALID_JSON"):
        super().__init__(message)
        self.code = code


@dataclass
class Node:
    """A value being read. Containers hold Nodes; kind is None until a first character tells us."""

    kind: str | None = None
    value: object = None
    done: bool = False


class Parser:
    """Recursive descent written as generators, which pause whenever the input runs dry."""

    def __init__(self):
        self.root = Node()
        self.text, self.pos, self.offset, self.ended = "", 0, 0, False
        self.steps = self.document()

    def feed(self, text, last=False):
        self.offset += len(self.text)
        self.text, self.pos, self.ended = text, 0, last
        next(self.steps, None)

    def fail(self, problem):
        raise StreamError(f"{problem} near character {self.offset + self.pos}")

    def peek(self, skip=""):
        """Look at the next character that is not in `skip`; "" means the input is over."""
        while True:
            if self.pos < len(self.text):
                if self.text[self.pos] not in skip:
                    return self.text[self.pos]
                self.pos += 1
            elif self.ended:
                return ""
            else:
                yield

    def ahead(self):
        return self.peek(skip=" \t\r\n")

    def take(self, allowed=None):
        char = yield from (self.ahead() if allowed else self.peek())
        if not char or (allowed and char not in allowed):
            self.fail(f"unexpected {char!r}" if char else "input ended early")
        self.pos += 1
        return char

    def document(self):
        yield from self.value(self.root, 0)
        if (yield from self.ahead()):
            self.fail("extra text after the document")

    def value(self, node, depth):
        if depth > MAX_DEPTH:
            self.fail("nested too deeply")
        char = yield from self.take('{["tfn-0123456789')
        if char in "{[":
            yield from self.container(node, char == "{", depth)
        elif char == '"':
            yield from self.string(node)
        elif char in WORDS:
            word, node.value = WORDS[char]
            node.kind = "null" if char == "n" else "boolean"
            for letter in word[1:]:
                if (yield from self.take()) != letter:
                    self.fail(f"expected {word}")
        else:
            yield from self.number(node, char, depth)
        node.done = True

    def container(self, node, keyed, depth):
        node.kind, node.value, closer = ("object", {}, "}") if keyed else ("array", [], "]")
        if (yield from self.ahead()) == closer:
            self.pos += 1
            return
        while True:
            child = Node()
            if keyed:
                key = Node()
                yield from self.take('"')
                yield from self.string(key)
                if key.value in node.value:  # it would take back data we may have sent already
                    self.fail(f"repeated key {key.value!r}")
                node.value[key.value] = child
                yield from self.take(":")
            else:
                node.value.append(child)
            yield from self.value(child, depth + 1)
            if (yield from self.take("," + closer)) == closer:
                return

    def string(self, node):
        node.kind, node.value = "string", ""
        held = ""  # first half of a surrogate pair, hidden until we have seen what follows it
        while (char := (yield from self.take())) != '"':
            if char < " ":
                self.fail("control character in a string")
            if char == "\\":
                char += yield from self.take()
                for _ in range(4 if char == "\\u" else 0):
                    char += yield from self.take()
                if not ESCAPE.fullmatch(char):
                    self.fail("bad escape")
                char = json.loads(f'"{char}"')
            if held and "\udc00" <= char <= "\udfff":
                held, char = "", (held + char).encode("utf-16", "surrogatepass").decode("utf-16")
            shown, held = (held, char) if "\ud800" <= char <= "\udbff" else (held + char, "")
            node.value += shown
        node.value += held

    def number(self, node, text, depth):
        node.kind, node.value = "number", 0
        while True:
            if valid := NUMBER.fullmatch(text):
                node.value = json.loads(text)
            if len(text) > 300 or math.isinf(node.value):
                self.fail("number too big")
            char = yield from self.peek()
            if not char and depth:  # a cut-off "[12" might have been "[123]"
                self.fail("input ended early")
            if not char or char not in "0123456789+-.eE":
                break
            text += yield from self.take()
        if not valid:
            self.fail("bad number")


def check_schema(schema, depth=0):
    """Raise ValueError unless this fits our small JSON Schema subset."""
    if depth > MAX_DEPTH or not isinstance(schema, dict):
        raise ValueError("a schema has to be an object of reasonable depth")
    if unknown := schema.keys() - {"type", "properties", "required", "items", "title", "description"}:
        raise ValueError(f"unsupported schema keywords: {sorted(unknown)}")
    if schema.get("type", "null") not in list(ZEROS):
        raise ValueError(f"schema type has to be one of {', '.join(ZEROS)}")
    fields, required = schema.get("properties", {}), schema.get("required", [])
    if not (
        isinstance(fields, dict)
        and isinstance(required, list)
        and all(isinstance(name, str) for name in required)
    ):
        raise ValueError("'properties' has to be an object and 'required' a list of names")
    for child in [*fields.values(), *([schema["items"]] if "items" in schema else [])]:
        check_schema(child, depth + 1)


def snapshot(node, schema, eager, path="$"):
    """Validate a node and copy it to plain data. Unfinished scalars only show up when `eager`."""
    wanted = schema.get("type")
    if node.kind is None:
        return type(ZEROS[wanted])() if eager and wanted else NOTHING
    if wanted and wanted != node.kind:
        raise StreamError(f"{path}: wanted {wanted}, got {node.kind}", "INVALID_SCHEMA")
    if node.kind == "object":
        if node.done and (absent := [key for key in schema.get("required", []) if key not in node.value]):
            raise StreamError(f"{path}: missing {', '.join(absent)}", "INVALID_SCHEMA")
        fields = schema.get("properties", {})
        pairs = ((k, snapshot(v, fields.get(k, {}), eager, f"{path}.{k}")) for k, v in node.value.items())
        return {key: value for key, value in pairs if value is not NOTHING}
    if node.kind == "array":
        items = (
            snapshot(item, schema.get("items", {}), eager, f"{path}[{i}]")
            for i, item in enumerate(node.value)
            if item.kind
        )
        return [item for item in items if item is not NOTHING]
    return node.value if node.done or eager else NOTHING


def difference(old, new):
    """What `new` adds to `old`: a string's tail, or the changed members by key or position."""
    if isinstance(old, list) and isinstance(new, list):
        old, new = ({str(i): item for i, item in enumerate(side)} for side in (old, new))
    if isinstance(old, dict) and isinstance(new, dict):
        return {k: difference(old.get(k, NOTHING), v) for k, v in new.items() if old.get(k, NOTHING) != v}
    return new[len(old) :] if isinstance(old, str) else new


class Session:
    """Decides which events one document gives rise to."""

    def __init__(self, mode, entity, schema):
        self.mode, self.entity, self.schema = mode, entity, schema
        self.parser = Parser()
        self.decoder = codecs.getincrementaldecoder("utf-8")()
        self.index, self.sent, self.held, self.failed = 0, NOTHING, [], False

    def event(self, status, **fields):
        return {"index": self.index, "status": status, **fields, "entity": self.entity}

    def feed(self, chunk, last=False):
        try:
            problem = self.parse(chunk, last)
            yield from self.progress()  # entities that ended before a syntax error still count
            if problem:
                raise problem
        except StreamError as error:
            self.failed = True
            yield self.event("ERROR", error={"code": error.code, "message": str(error)})
            return
        if last and self.mode == "ALL-TOGETHER":
            yield from self.held
        elif last and self.mode == "BATCH" and self.held:
            data = [event["data"] for event in self.held]
            yield {"status": "COMPLETED", "data": data, "delta": data, "entity": self.entity}

    def parse(self, chunk, last):
        try:
            try:
                self.parser.feed(chunk if isinstance(chunk, str) else self.decoder.decode(chunk, last), last)
            except UnicodeDecodeError as error:
                self.parser.feed(error.object[: error.start].decode())
                self.parser.fail("invalid UTF-8")
        except StreamError as error:
            return error

    def progress(self):
        root = self.parser.root
        nodes = root.value if root.kind == "array" else [root]
        while self.index < len(nodes) and (node := nodes[self.index]).kind:
            data = snapshot(node, self.schema, eager=self.mode == "REALTIME")
            if not node.done:
                if self.mode in ("REALTIME", "PROGRESSIVE") and data not in (NOTHING, self.sent, {}, [], ""):
                    yield self.event("PARTIAL", data=data, delta=difference(self.sent, data))
                    self.sent = data
                return
            event = self.event("COMPLETED", data=data, delta=difference(self.sent, data))
            if self.mode in ("ALL-TOGETHER", "BATCH"):
                self.held.append(event)
            else:
                yield event
            self.index, self.sent = self.index + 1, NOTHING


def relay(chunks, mode="REALTIME", entity="item", schema=None):
    """Turn an async iterable of str or UTF-8 bytes into an async iterator of event dicts.

    Bad options raise ValueError straight away; bad input ends the stream with an ERROR event.
    `schema` describes a single entity. Treat the events as read-only.
    """
    if mode not in MODES:
        raise ValueError(f"mode has to be one of {', '.join(MODES)}")
    check_schema(schema := {} if schema is None else schema)
    session = Session(mode, entity, schema)

    async def events():
        async for chunk in chunks:
            for event in session.feed(chunk):
                yield event
            if session.failed:
                return
        for event in session.feed(b"", last=True):
            yield event

    return events()


async def sse(events):
    """Turn an async iterable of events into SSE frames (str), the closing one included."""
    async for event in events:
        yield f"data: {json.dumps(event, separators=(',', ':'))}\n\n"
    yield "event: CLOSE\ndata: [DONE]\n\n"


async def receive(reader, length, queue):
    """Queue up the request body (chunked if length is None), then None.

    Runs as its own task so that a client which uploads everything before reading cannot deadlock us.
    A broken, stalled or oversized upload simply stops here, and the parser reports the cut.
    """
    room = MAX_BODY
    with contextlib.suppress(ValueError, OSError):  # OSError includes TimeoutError
        while True:
            size = length
            if length is None:
                size = int((await asyncio.wait_for(reader.readline(), IDLE_SECONDS)).split(b";")[0], 16)
            if not 0 < size <= room:
                break
            room -= size
            while size and (data := await asyncio.wait_for(reader.read(size), IDLE_SECONDS)):
                size -= len(data)
                queue.put_nowait(data)
            if size or length is not None:
                break
            await asyncio.wait_for(reader.readline(), IDLE_SECONDS)
    queue.put_nowait(None)


def respond(writer, status, content_type="application/json", error=None):
    head = [
        f"HTTP/1.1 {status} {HTTPStatus(status).phrase}",
        f"Content-Type: {content_type}",
        "Cache-Control: no-cache",
        "Connection: close",
        *(["Allow: POST"] if status == 405 else []),
    ]
    writer.write(("\r\n".join(head) + "\r\n\r\n" + (json.dumps({"error": error}) if error else "")).encode())


async def handle(reader, writer):
    queue = asyncio.Queue()

    async def body():
        while (chunk := await queue.get()) is not None:
            yield chunk

    with contextlib.closing(writer), contextlib.suppress(OSError, EOFError):  # the client may walk away
        try:
            head = await asyncio.wait_for(reader.readuntil(b"\r\n\r\n"), IDLE_SECONDS)
            first, *lines = head.decode("latin-1").strip().split("\r\n")
            method, target, _ = first.split(" ")
            headers = {k: v.strip() for k, v in (line.lower().split(":", 1) for line in lines)}
            url = urlsplit(target)
            if url.path != "/stream" or method != "POST":
                return respond(writer, 404 if url.path != "/stream" else 405, error="use POST /stream")
            chunked = headers.get("transfer-encoding") == "chunked"
            length = None if chunked else int(headers.get("content-length", 0))
            if length and length > MAX_BODY:
                return respond(writer, 413, error=f"the body is limited to {MAX_BODY} bytes")
            query = dict(parse_qsl(url.query))
            events = relay(
                body(),
                query.get("mode", "REALTIME"),
                query.get("entity", "item"),
                json.loads(query.get("schema", "{}")),
            )
        except (ValueError, RecursionError, asyncio.LimitOverrunError) as error:
            return respond(writer, 400, error=str(error))
        if headers.get("expect") == "100-continue":
            writer.write(b"HTTP/1.1 100 Continue\r\n\r\n")
        respond(writer, 200, "text/event-stream")
        upload = asyncio.create_task(receive(reader, length, queue))
        try:
            async for frame in sse(events):
                writer.write(frame.encode())
                await asyncio.wait_for(writer.drain(), IDLE_SECONDS)
            writer.write_eof()
            await upload  # closing on unread input could reset the connection and lose our last frames
        finally:
            upload.cancel()


async def serve(port=0):
    """Print the address, then answer requests on 127.0.0.1 until cancelled."""
    async with await asyncio.start_server(handle, "127.0.0.1", port) as server:
        print(f"http://127.0.0.1:{server.sockets[0].getsockname()[1]}", flush=True)
        await server.serve_forever()


if __name__ == "__main__":
    cli = argparse.ArgumentParser(description="Relay partial JSON as server-sent events.")
    cli.add_argument("port", type=int, help="0 picks a free port")
    with contextlib.suppress(KeyboardInterrupt):
        asyncio.run(serve(cli.parse_args().port))

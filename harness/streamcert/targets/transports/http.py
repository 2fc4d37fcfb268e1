"""A server: GET for the hello, and a POST for each run (PROTO-4, PROTO-5).

It follows no redirect and uses no proxy, so it connects only to the address that it was given.
"""

import io
import socket
import time
from collections.abc import Mapping
from contextlib import suppress
from http.client import HTTPConnection, HTTPException, HTTPResponse, HTTPSConnection, RemoteDisconnected
from typing import Any
from urllib.parse import urlsplit

from partial_stream.values import Json
from streamcert.common.errors import BadHello, CannotRun, GaveUp
from streamcert.common.files import encode, loads
from streamcert.judging import codes
from streamcert.judging.faults import Fault, Steps, brief
from streamcert.judging.framing import JSON_LINES, SSE, looks_like_sse, read_json_lines, read_sse
from streamcert.judging.reply import Reply
from streamcert.suites.hello import Hello
from streamcert.targets.protocol import Request, read_hello
from streamcert.targets.transports.base import STARTUP, Flooded, Transport, check_density, check_length


class _Reader(io.RawIOBase):
    """Reads a socket with one overall deadline, which a slow trickle of bytes does not extend."""

    def __init__(self, connected: socket.socket, deadline: float, early: bytearray | None) -> None:
        """Takes a socket, and in `early` the bytes that arrived while the request was still being sent."""
        self._socket, self._deadline, self._early = connected, deadline, early
        self._file = connected.makefile("rb", buffering=0)  # keeps it open after a `Connection: close`

    def makefile(self, _: str) -> io.BufferedReader:
        return io.BufferedReader(self)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int | None:
        if self._early:
            count = min(len(buffer), len(self._early))
            buffer[:count] = self._early[:count]
            del self._early[:count]
            return count
        left = self._deadline - time.monotonic()
        if left <= 0:
            raise TimeoutError
        self._socket.settimeout(left)
        # Otherwise a server that writes in small pieces waits 40 ms a run for our acknowledgement.
        with suppress(AttributeError, OSError):
            self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_QUICKACK, 1)
        try:
            return self._file.readinto(buffer)
        except ConnectionResetError:
            if self._early is None:
                raise
            return 0  # that is how a connection ends when the server has not read all of the request

    def close(self) -> None:
        self._file.close()
        super().close()


class Http(Transport):
    may_count_events = True

    def __init__(
        self, url: str, timeout: float, is_alone: bool = True, headers: Mapping[str, str] | None = None
    ) -> None:
        """The names of the headers are in lower case."""
        # A server with one thread would wait on one idle connection for ever, and seem to hang on the others.
        self._headers = {**({} if is_alone else {"connection": "close"}), **(headers or {})}
        self._url, self._timeout = url, timeout
        self._startup = timeout + STARTUP
        try:
            parts = urlsplit(url)
            kind = {"http": HTTPConnection, "https": HTTPSConnection}[parts.scheme]
            if not parts.hostname:
                raise ValueError
            self._connection = kind(parts.hostname, parts.port, timeout=timeout)
        except (KeyError, ValueError, HTTPException):
            raise CannotRun(f"{url} is not a URL such as http://127.0.0.1:8000/") from None
        self._path = (parts.path or "/") + (f"?{parts.query}" if parts.query else "")
        self._message: Json = None
        self._unsent = False
        self._reused = False
        self._body = bytearray()
        self._early: bytearray | None = None

    def hello(self) -> Hello:
        try:
            self._connection.request(
                "GET", self._path, headers={"accept": "application/json", **self._headers}
            )
            response = self._response(self._startup)
            if response.status in (404, 405, 501):  # 501 is how Python's http.server says 405
                self._connection.close()
                return Hello(self._url)
            self._read(response)
        except (OSError, HTTPException, Flooded, ValueError) as error:
            raise CannotRun(f"GET {self._url} failed: {str(error) or 'no answer in time'}") from None
        try:
            if response.status == 200:
                return read_hello(loads(self._body.decode("utf-8-sig")))
        except ValueError:
            pass
        raise BadHello(
            f"GET {self._url} must answer the hello, or 404 or 405. It gave {self._describe(response)}"
        )

    def send(self, request: Request) -> None:
        self._message, self._reused = request.message, self._connection.sock is not None
        try:
            self._post()
            self._unsent = False
        except (OSError, HTTPException):
            self._unsent = True  # `receive` tries again, and reports

    def receive(self, timeout: float) -> Reply:
        self._body, self.has_refused = bytearray(), False
        try:
            response = self._answer(timeout)
            self._read(response)
        except TimeoutError:
            if self._body and not read_sse(bytes(self._body)).fault:
                cause = "holds the response open after sending its CLOSE event"
                return self._broken(Fault(codes.OPEN_AFTER_CLOSE, cause))
            return self._broken(
                Fault(codes.RESPONSE_UNFINISHED, f"does not finish its response in {timeout:.3g} s")
            )
        except Flooded as flood:
            return self._broken(Fault(codes.FLOOD, str(flood), clause="PROTO-4"))
        except (OSError, HTTPException, ValueError) as error:
            return self._broken(Fault(codes.CONNECTION_BROKEN, f"breaks off the connection: {error!r}"[:300]))
        return self._reply(response)

    def close(self) -> None:
        self._connection.close()

    def _post(self) -> None:
        self._request("POST", self._path, encode(self._message).encode(), "application/json")

    def _request(self, method: str, path: str, body: bytes | int | None, content_type: str | None) -> None:
        """Sends a request. If `body` is a number, it is the length of a body that the caller will send."""
        if self._connection.sock:
            self._connection.sock.settimeout(self._timeout)
        headers = {"accept": f"{SSE}, {JSON_LINES[0]}"} | (
            {"content-type": content_type} if content_type else {}
        )
        if isinstance(body, int):
            headers["content-length"], body = str(body), None
        self._connection.request(method, path, body, headers | self._headers)

    def _answer(self, timeout: float) -> HTTPResponse:
        if not self._unsent:
            try:
                return self._response(timeout)
            except (RemoteDisconnected, ConnectionResetError):
                if not self._reused:  # a server may close an idle connection at any moment
                    raise
        self._reconnect()
        self._post()
        return self._response(timeout)

    def _reconnect(self) -> None:
        """Waits for a server to accept connections again.

        Raises GaveUp if it does not, so that later runs are not blamed.
        """
        self._connection.close()
        deadline = time.monotonic() + self._timeout
        while True:
            try:
                self._connection.connect()
                return
            except ConnectionRefusedError:
                if time.monotonic() > deadline:
                    raise GaveUp("the server no longer accepts connections") from None
                time.sleep(0.05)

    def _response(self, timeout: float) -> HTTPResponse:
        reader: Any = _Reader(self._connection.sock, time.monotonic() + timeout, self._early)
        respond: Any = lambda _, method: HTTPResponse(reader, method=method)  # noqa: E731
        self._connection.response_class = respond
        response: HTTPResponse = self._connection.getresponse()
        return response

    def _read(self, response: HTTPResponse) -> None:
        with response:
            while data := response.read1(1 << 16):
                self._body += data
                check_length(self._body)
            check_density(self._body)
            if response.length:
                raise ConnectionError(f"the body ends {response.length} bytes short of its Content-Length")

    def _broken(self, fault: Fault) -> Reply:
        self._connection.close()
        return Reply(fault=fault, broken=True)

    def _describe(self, response: HTTPResponse) -> str:
        body = brief(self._body[:999].decode(errors="replace"), 200)
        advice = " (--header can send it a key)" if response.status in (401, 403) else ""
        return f"status {response.status} and {body}{advice}"

    def _reply(self, response: HTTPResponse) -> Reply:
        body = bytes(self._body)
        if response.status >= 300:
            self.has_refused = 400 <= response.status < 500
            code = codes.SERVER_ERROR if response.status >= 500 else codes.STATUS_NOT_SUCCESS
            fault = Fault(code, f"answers with {self._describe(response)}", value=response.status)
            given = Reply([read_sse(body).items], "order") if looks_like_sse(body) else None
            return Reply(fault=fault, partial=given)
        content_type = response.getheader("Content-Type", "").partition(";")[0].strip().lower()
        is_sse = content_type == SSE or (content_type not in JSON_LINES and looks_like_sse(body))
        unframed = (read_sse if is_sse else read_json_lines)(body)
        if content_type not in (SSE, *JSON_LINES):
            cause = f"answers with the content type {brief(content_type)}"
            # A body that has no item is not known to be meant as a stream at all.
            others = unframed.faults if unframed.items else ()
            unframed = unframed._replace(
                faults=(Fault(codes.CONTENT_TYPE, cause, value=content_type), *others)
            )
        reply = unframed.as_reply("order")
        reply.warnings += ("FRAME-6",) if unframed.items and response.getheader("Content-Length") else ()
        if reply.has_all_items and (
            steps := _steps(unframed.items, unframed.ids, len(self._message["chunks"]))
        ):
            reply.steps, reply.timing = steps, "steps"
        return reply


def _steps(items: list[Json], ids: list[str], chunks: int) -> Steps | None:
    """The items by step, if their ids name steps in order."""
    names = {"end": chunks, **{str(step): step for step in range(chunks)}}
    numbers = [names.get(name, -1) for name in ids]
    if len(ids) != len(items) or -1 in numbers or numbers != sorted(numbers):
        return None
    steps: Steps = [[] for _ in range(chunks + 1)]
    for number, item in zip(numbers, items, strict=True):
        steps[number].append(item)
    return steps

"""A server that is sent its own request for each run, and no hello."""

import select
import socket
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from partial_stream.values import Chunk, Json
from streamcert.cases.case import Run
from streamcert.cases.chunks import as_bytes
from streamcert.common.errors import CannotRun, WrongFlags
from streamcert.judging.reply import Reply
from streamcert.suites.hello import Hello
from streamcert.targets.probing.features import LABEL, OPTIONS, FeatureFinder
from streamcert.targets.probing.modes import ModeFinder, NoEnvelopes, ProbedHello, only_mode
from streamcert.targets.probing.samples import Ask, Behaviour, ProbeReply, asking, data_of
from streamcert.targets.protocol import Request
from streamcert.targets.servers import ServerTarget
from streamcert.targets.servers.template import RAW, Template
from streamcert.targets.transports.base import MAX_REPLY
from streamcert.targets.transports.http import Http

# It replaces an empty label in a query, where many servers read an empty value as none.
_EMPTY_LABEL = "empty-label"
_PACED = 200  # chunks, after which the rest goes at once
# Seconds to wait before a chunk, unless the server answers sooner. The server then probably reads each chunk
# separately.
_PAUSE, _PAUSE_IN_A_CHARACTER = 0.0003, 0.01


class Server(Http):
    def __init__(self, target: ServerTarget) -> None:
        assert target.body
        self._target, self._is_raw = target, target.body == RAW
        self._template = Template(target.value, target.body)
        is_alone = target.connections == 1 and not self._is_raw  # it may answer before it has read it all
        super().__init__(target.value, target.timeout, is_alone, target.headers)
        self.keeps_cuts = self.may_count_events = "chunks" in self._template.places
        self._defaults: dict[str, Json] = {}
        self._is_paced = True
        self._run: Run | None = None
        self._values: dict[str, Json] = {}

    def hello(self) -> Hello:
        probed = self._target.probed
        if not probed.hello:
            try:
                self._connection.connect()
            except OSError as error:
                raise CannotRun(f"cannot reach {self._url}: {error.strerror or error}") from None
            self._connection.close()
            probed.hello = self._probed(_refusing_echoes(asking(self, self._timeout)))
        return probed.hello

    def send(self, request: Request) -> None:
        hello, self._run = self._target.probed.hello, request.run
        options = request.run.options
        options = hello.own(options) if isinstance(hello, ProbedHello) else {**self._defaults, **options}
        self._values = {**options, "options": options}
        if options.get("entity") == "" and self._template.is_in_a_query("entity"):
            self._values["entity"] = _EMPTY_LABEL
        self._is_paced = not request.message.get("quiet")
        if not self._is_raw:
            if not all(isinstance(chunk, str) for chunk in request.run.chunks):
                raise CannotRun("the feature bytes needs --body raw: JSON holds only text")
            self._values |= {"chunks": request.run.chunks, "text": "".join(map(str, request.run.chunks))}
        super().send(request)

    def receive(self, timeout: float) -> Reply:
        reply = super().receive(timeout)
        for item in reply.items if self._values.get("entity") == _EMPTY_LABEL else ():
            if isinstance(item, dict) and item.get("entity") == _EMPTY_LABEL:
                item["entity"] = ""
        return reply if self.keeps_cuts else replace(reply, steps=[reply.items], timing="unknown cuts")

    def _probed(self, ask: Ask) -> ProbedHello:
        places = self._template.places
        takes = OPTIONS if "options" in places else [name for name in OPTIONS if name in places]
        try:
            spelling, notes = self._modes(ask)
        except WrongFlags as problem:
            if "entity" not in takes:
                raise
            self._defaults = {"entity": LABEL}  # it may insist on one
            try:
                spelling, notes = self._modes(ask)
            except WrongFlags:
                raise problem from None
        features = FeatureFinder(ask, next(iter(spelling.values())), self.keeps_cuts).find(
            takes, places, self._is_raw
        )
        return ProbedHello(
            self._url,
            modes=tuple(spelling),
            features=features.names,
            notes=(*notes, *features.notes),
            spelling=spelling,
            defaults=self._defaults,
        )

    def _modes(self, ask: Ask) -> tuple[dict[str, Json], list[str]]:
        """Returns the spelling of each mode, and a note for each mode that is missing."""
        if self._template.places & {"mode", "options"}:
            finder = ModeFinder(self._target, ask, self.keeps_cuts)
            return finder.find(), finder.notes
        behaviour = Behaviour(ask, {}, self.keeps_cuts)
        if behaviour.has_no_data:
            raise NoEnvelopes(behaviour.complaint())
        mode = only_mode(self._target, behaviour, "the request has no {mode}.")
        return {mode: mode}, []

    def _post(self) -> None:
        assert self._run
        path, template = self._template.path(self._path, self._values), self._template
        if self._is_raw:
            # With a length, and not in HTTP's own chunks, which many a small server cannot read.
            chunks = [as_bytes(chunk) for chunk in self._run.chunks if chunk]
            self._early = bytearray()
            self._request("POST", path, sum(map(len, chunks)), "text/plain; charset=utf-8")
            paced = _PACED * self._is_paced
            self._upload([*chunks[:paced], b"".join(chunks[paced:])], self._early)
        else:
            body = template.body(self._values)
            self._request("GET" if body is None else "POST", path, body, template.content_type)

    def _upload(self, chunks: list[bytes], early: bytearray) -> None:
        """Sends the chunks while reading.

        The server may answer during the upload, and may hang up after an error.
        """
        connected: socket.socket = self._connection.sock

        def is_open(readable: object) -> bool:
            if readable:
                early.extend(data := connected.recv(1 << 16))
                return bool(data) and len(early) <= MAX_REPLY
            return True

        with suppress(OSError):
            for chunk in filter(None, chunks):
                pause = _PAUSE_IN_A_CHARACTER if 0x80 <= chunk[0] < 0xC0 else _PAUSE
                if not is_open(select.select([connected], [], [], pause)[0]):
                    return
                while chunk:
                    readable, writable, _ = select.select([connected], [connected], [], self._timeout)
                    if not (readable or writable) or not is_open(readable):
                        return
                    chunk = chunk[connected.send(chunk) :] if writable else chunk


def _refusing_echoes(ask: Ask) -> Ask:
    """Detects a server that takes the text as its body.

    It parses our JSON request, and returns the text as a string.
    """

    def checked(options: Mapping[str, Json], chunks: Sequence[Chunk]) -> ProbeReply:
        outcome = ask(options, chunks)
        if '"a":"x"' in repr(data_of(outcome.reply, "COMPLETED")):
            raise NoEnvelopes("the server echoes our request. It may take the text as its body: --body raw")
        return outcome

    return checked

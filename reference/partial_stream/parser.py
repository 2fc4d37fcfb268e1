"""Chunks in, envelopes out: the five modes and the errors. It must equal definition.py, but be fast."""

from codecs import utf_8_decode
from collections.abc import Mapping

from partial_stream.changes import NOTHING, Change, as_delta
from partial_stream.entities import Locator
from partial_stream.envelope import Code, Envelope
from partial_stream.options import DEFERRED_MODES, VIEW_MODES, read_options
from partial_stream.scanner import InvalidJson, Scanner, TextScanner
from partial_stream.values import Chunk, Json
from partial_stream.views import View

MAX_ENTITY = 64 * 1024 * 1024
_STRIDE = 64 * 1024  # an entity is measured once in this many characters
_FEW, _MOST_IN_PATHS = 8, 1024 * 1024


def _whole(value: Json, old: Json) -> list[Change]:
    """The one change that puts a value in the place of the entity."""
    return [([], None, 0, old, value)]


class Parser:
    """A strict, incremental parser of one stream.

    Envelopes share their finished parts with each other, so treat them as read-only.
    """

    locator = Locator  # a subclass may find its entities in another way

    def __init__(
        self,
        mode: str = "REALTIME",
        *,
        entity: str | None = None,
        path: str = "",
        schema: Json = None,
        delta: str = "none",
        input: str = "json",
        choices: Mapping[str, str] | None = None,
    ) -> None:
        options = read_options(mode, entity, path, schema, delta, input, choices)
        self._mode, self._label, self._path, self._delta = mode, entity, path, delta
        self._sends_views = mode in VIEW_MODES
        self._is_bare = entity is None and delta == "none"
        self._schema = options.schema
        self._locator = self.locator(path)
        self._view = View(self._locator, mode, options.choices, self._schema)
        self._scanner = (TextScanner if input == "text" else Scanner)(self._view)

        self._index = 0  # of the open entity, and so the count of finished ones
        self._deferred: list[Envelope] = []
        self._undecoded = b""
        self._plain_until = _STRIDE  # the position up to which text needs no care but the scanner's
        self._measured: tuple[int, int] | None = None  # the open entity's index, and when it was first seen
        self._failed = self._ended = False

    def feed(self, chunk: Chunk) -> list[Envelope]:
        """Take the next chunk, and return the envelopes that it gives rise to."""
        scanner, view = self._scanner, self._view
        try:
            if type(chunk) is str and scanner.position + len(chunk) < self._plain_until:
                scanner.feed(chunk)
            else:
                self._scan_with_care(chunk)
        except InvalidJson as error:
            return self._fail(error)

        envelopes = self._complete() if view.finished else []
        if view.is_stale and self._sends_views:
            view.refresh()
        if view.changes:  # MODE-2
            if self._is_bare:
                envelopes.append({"index": self._index, "status": "PARTIAL", "data": view.snapshot()})
            else:
                envelopes.append(self._partial())
            view.changes.clear()
        return envelopes

    def end(self) -> list[Envelope]:
        """Say that the input has ended, and return the last envelopes."""
        if self._failed or self._ended:
            return []
        self._ended, self._plain_until = True, 0
        try:
            if self._undecoded:
                raise InvalidJson("the input ends inside a UTF-8 sequence")
            self._scanner.end()
        except InvalidJson as error:
            return self._fail(error)

        envelopes = self._complete()
        if not self._locator.found:  # ERR-8
            return [self._error("INVALID_SCHEMA", f"the document has nothing at {self._path}")]
        deferred, self._deferred = self._deferred, []
        return [self._batch(deferred)] if self._mode == "BATCH" else envelopes + deferred  # MODE-5

    def _scan_with_care(self, chunk: Chunk) -> None:
        if self._failed:  # ERR-4
            return
        if self._ended:
            raise ValueError("feed() was called after end()")
        self._scan_and_measure(self._decode(chunk))
        self._plain_until = 0 if self._undecoded else self._scanner.position + _STRIDE

    def _decode(self, chunk: Chunk) -> str:
        """IN-2."""
        if isinstance(chunk, str):
            if chunk and self._undecoded:
                raise InvalidJson("text follows half a UTF-8 sequence")
            return chunk
        if not isinstance(chunk, bytes | bytearray | memoryview):
            raise TypeError(f"a chunk is str or bytes, not {type(chunk).__name__}")
        data = self._undecoded + chunk
        try:
            text, used = utf_8_decode(data, "strict", False)
        except UnicodeDecodeError as error:
            self._scan_and_measure(data[: error.start].decode())  # it may finish entities, or fail sooner
            raise InvalidJson(f"the input is not UTF-8, at offset {self._scanner.position}") from None
        self._undecoded = data[used:]
        return text

    def _scan_and_measure(self, chunk: str) -> None:
        """LIM-3. An entity within the limit always passes, and one two strides past it never does."""
        for start in range(0, len(chunk), _STRIDE):
            self._scanner.feed(chunk[start : start + _STRIDE])
            index, position = self._index + len(self._view.finished), self._scanner.position
            if not (self._view.in_entity or self._scanner.text):
                self._measured = None
            elif self._measured is None or self._measured[0] != index:
                self._measured = (index, position)
            elif position - self._measured[1] > MAX_ENTITY:
                raise InvalidJson(f"an entity is larger than the limit of {MAX_ENTITY >> 20} MiB")

    def _complete(self) -> list[Envelope]:
        """An envelope for each entity that has just finished (MODE-1, MODE-4), unless the mode defers it."""
        envelopes = []
        for data, changes in self._view.finished:
            if self._schema and (failure := self._schema.failure(data)):  # ERR-6
                envelopes.append(self._error("INVALID_SCHEMA", failure))
            else:
                envelopes.append(self._completed(self._index, data, changes))
            self._index += 1
        self._view.finished.clear()
        if self._mode in DEFERRED_MODES:
            self._deferred += envelopes
            return []
        return envelopes

    def _batch(self, envelopes: list[Envelope]) -> Envelope:
        """MODE-6, ERR-7."""
        for envelope in envelopes:
            if envelope["status"] == "ERROR":
                return envelope
        entities = [envelope["data"] for envelope in envelopes]
        return self._completed(0, entities, _whole(entities, NOTHING))

    def _fail(self, error: InvalidJson) -> list[Envelope]:
        """ERR-4, ERR-5."""
        envelopes = self._complete()
        self._failed, self._plain_until, self._deferred = True, 0, []
        self._view.changes, self._sends_views = [], False
        return [*envelopes, self._error("INVALID_JSON", str(error))]

    def _partial(self) -> Envelope:
        envelope: Envelope = {"index": self._index, "status": "PARTIAL"}
        if self._delta != "only":  # DELTA-3
            envelope["data"] = self._view.snapshot()
        if self._label is not None:  # as `_annotate` does, but this is the hot path
            envelope["entity"] = self._label
        if self._delta != "none":
            changes = self._view.changes
            if len(changes) > _FEW and self._is_bloated(changes):
                changes = _whole(self._view.snapshot(), None)
            envelope["delta"] = as_delta(changes)
        return envelope

    def _completed(self, index: int, data: Json, changes: list[Change]) -> Envelope:
        envelope: Envelope = {"index": index, "status": "COMPLETED", "data": data}
        self._annotate(envelope, _whole(data, None) if self._is_bloated(changes) else changes)
        return envelope

    def _is_bloated(self, changes: list[Change]) -> bool:
        """Each operation repeats its path. Would that take more than to send the whole entity again?"""
        longest = changes[0][1] if changes else None
        return len(changes) * len(longest or "") > _MOST_IN_PATHS + self._scanner.position

    def _error(self, code: Code, message: str) -> Envelope:
        envelope: Envelope = {"index": self._index, "status": "ERROR", "data": None}
        self._annotate(envelope, None)
        envelope["error"] = {"code": code, "message": message}
        return envelope

    def _annotate(self, envelope: Envelope, changes: list[Change] | None) -> None:
        if self._label is not None:  # ENV-5
            envelope["entity"] = self._label
        if self._delta != "none" and changes is not None:  # DELTA-1
            envelope["delta"] = as_delta(changes)

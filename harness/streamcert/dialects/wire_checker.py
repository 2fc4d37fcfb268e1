"""Whether a dialect's official SDKs can read a stream (TRANS-6, TRANS-7, TRANS-12 to TRANS-17).

The reference's decoders accept much that the SDKs do not, so decoding an output is not enough. Each dialect
has a module of rules. They see one event at a time, so memory does not grow with the stream.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from partial_stream.events import Event, Problem
from partial_stream.lines import LimitError, LineSplitter
from partial_stream.providers.fields import BrokenStream, load_object
from partial_stream.sse import SseDecoder, SseEvent
from streamcert.dialects import codes, dialect_named
from streamcert.dialects.wire import DONE, BrokenRule, Unreadable


def check_wire(dialect: str, text: str, source: str | None = None) -> Problem | None:
    """Returns the first thing in a stream that an SDK cannot read.

    `source` is the dialect that it was transcoded from.
    """
    checker = WireChecker(dialect, source)
    checker.feed(text)
    return checker.end()


class WireChecker:
    """Checks a stream's text, which may be cut anywhere.

    A stream that does not decode gets only that one fault.
    """

    def __init__(self, dialect: str, source: str | None = None) -> None:
        self.has_stopped = False
        """A broken rule has kept the later ones from being applied."""
        self._dialect = dialect_named(dialect)
        self._rules = self._dialect.wire_rules(source not in (None, dialect), source is not None)
        self._decoder = self._dialect.decoder()
        self._lines = LineSplitter(cr_ends_line=self._dialect.is_sse)
        self._sse = SseDecoder()
        self._is_new = True
        self._ending = ""  # The reason of the Stop, or the word Error.

    @property
    def broken_rules(self) -> list[BrokenRule]:
        """Returns the rules that the stream has broken so far, in the order of their first breach."""
        return list(self._rules.broken_rules.values())

    @property
    def problem(self) -> Problem | None:
        """The first so far."""
        first = next(iter(self._rules.broken_rules.values()), None)
        return Problem(first.code.clause, first.message) if first else None

    def feed(self, text: str) -> None:
        with self._applying_rules():
            lines = self._lines.feed(text)
            if self._is_new and text.startswith("\ufeff") and self._dialect.is_sse:
                cause = "it begins with a byte order mark, which hides its first line"
                self._rules.check(False, codes.BYTE_ORDER_MARK, cause)
                self.has_stopped = True
            self._is_new &= not text
            for line in lines:
                self._read_line(line, "\n")

    def end(self) -> Problem | None:
        if last := self._lines.end():
            self._read_line(last, "")
        self._note(self._decoder.end())
        if self._decoder.problem:
            self._rules.broken_rules.clear()
            self._stop_as_ill_formed(self._decoder.problem.message)
        elif self._decoder.ended_inside_event or (not self._dialect.is_sse and last.strip(" \t")):
            self._rules.broken_rules.clear()
            self._rules.check(False, codes.LAST_EVENT_UNFINISHED, "the last event is not finished")
            self.has_stopped = True
        elif not self.has_stopped:
            with self._applying_rules():
                self._rules.end(self._ending)
        return self.problem

    @contextmanager
    def _applying_rules(self) -> Iterator[None]:
        try:
            yield
        except Unreadable:
            self.has_stopped = True
        except (BrokenStream, LimitError) as error:  # In a place that the decoder does not read.
            self._stop_as_ill_formed(error)

    def _read_line(self, line: str, end: str) -> None:
        was_over = self._decoder.over
        self._note(self._decoder.feed(line + end))
        if self.has_stopped or self._decoder.problem:
            return
        with self._applying_rules():
            if not self._dialect.is_sse:
                cause = "a line follows the error"
                self._rules.need(not (was_over and line.strip()), codes.AFTER_TERMINAL, cause)
                return
            if not was_over:
                self._rules.line(line)
            for event in self._sse.feed(line + end):
                self._after_terminal(event) if was_over else self._read_event(event)

    def _note(self, events: list[Event]) -> None:
        for event in events:
            if event["type"] in ("Stop", "Error"):
                self._ending = str(event.get("reason", "Error"))
            self._rules.decoded(event)

    def _read_event(self, event: SseEvent) -> None:
        name, data = event["event"], event["data"].strip()
        if data == DONE:
            self._rules.done(event["data"])
        elif self._ending == "Error":
            self._check_error_data(data)
            self._rules.error(name, data)
        elif data:
            self._rules.event(name, load_object(data))

    def _check_error_data(self, data: str) -> None:
        """Checks that an error's data is JSON.

        An SDK may raise without it, but its caller then has no message.
        """
        if self._rules.is_translated and data.startswith("{"):
            try:
                load_object(data)
            except BrokenStream:
                self._rules.need(False, codes.BROKEN_ERROR_DATA, "the data of the error is broken JSON")

    def _after_terminal(self, event: SseEvent) -> None:
        if event["data"].strip() in ("", DONE):
            return
        is_failure = self._ending == "Error" and load_object(event["data"]).get("type") == "response.failed"
        self._rules.need(is_failure, codes.AFTER_TERMINAL, "an event follows the terminal event")

    def _stop_as_ill_formed(self, cause: object) -> None:
        self._rules.check(
            False, codes.ILL_FORMED, f"it is not a well-formed {self._dialect.name} stream: {cause}"
        )
        self.has_stopped = True

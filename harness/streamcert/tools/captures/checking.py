"""Says what is wrong with a capture, as it is read."""

from collections.abc import Iterable, Iterator

from partial_stream.events import TERMINALS, Event, EventChecker, Problem
from partial_stream.lines import LimitError
from partial_stream.values import Json
from streamcert.common.errors import CannotRun
from streamcert.common.text import clipped, plural
from streamcert.dialects.wire_checker import WireChecker
from streamcert.tools.captures.envelopes import EnvelopeChecker
from streamcert.tools.captures.events import Events
from streamcert.tools.captures.items import read_items
from streamcert.tools.captures.source import ENVELOPES, EVENTS, Capture, NotText


class CaptureCheck:
    """`strict` also asks whether a provider's official SDKs could read its stream."""

    def __init__(self, capture: Capture, kind: str, strict: bool = False) -> None:
        if strict and kind in (ENVELOPES, EVENTS):
            raise CannotRun(f"{capture.name}: --strict is for a provider's stream, but it holds {kind}")
        if strict and capture.form:
            raise CannotRun(
                f"{capture.name}: --strict is for a stream as it was sent, but this is {capture.form}"
            )
        self._capture, self._kind, self._strict = capture, kind, strict
        self._count = 0
        self._wire_line = 1  # Where the first thing that an SDK cannot read is.
        self._ending: str | None = None

    def problems(self) -> Iterator[str]:
        """A line of text for each."""
        readers = {ENVELOPES: self._of_envelopes, EVENTS: self._of_a_log}
        read = readers.get(self._kind, self._of_a_provider)
        if self._capture.failure:
            return self._note({"type": "Error", "message": self._capture.failure})
        try:
            yield from map(self._capture.locate, read())
        except LimitError as error:
            raise CannotRun(f"{self._capture.name}:{self._capture.line}: {error}") from None

    @property
    def summary(self) -> str:
        """Describes the capture, after it has been read."""
        text = plural(self._count, "envelope" if self._kind == ENVELOPES else "event")
        if self._capture.failure:
            text = "no stream"
        elif self._kind not in (ENVELOPES, EVENTS):
            text = f"{self._kind}{f' from {self._capture.form}' if self._capture.form else ''}, {text}"
        return f"{text}, {self._ending}" if self._ending else text

    def _of_envelopes(self) -> Iterator[Problem]:
        checker, errors = EnvelopeChecker(), 0
        for item in read_items(self._capture):
            if isinstance(item, Problem):
                if item.clause in ("FRAME-2", "FRAME-5"):  # it may have been an envelope
                    checker.lose_track()
                yield item
                continue
            self._count += 1
            errors += isinstance(item, dict) and item.get("status") == "ERROR"
            yield from checker.feed(item)
        self._ending = f"{errors:,} of them with the status ERROR" if errors else None
        yield from checker.end()

    def _of_a_log(self) -> Iterator[Problem]:
        checker = EventChecker()
        for item in read_items(self._capture):
            if problem := item if isinstance(item, Problem) else checker.feed(item):
                yield problem
            else:
                self._note(item)
        if problem := checker.end():
            yield problem

    def _of_a_provider(self) -> Iterator[Problem]:
        """Yields only the first problem, because a decoder cannot continue after a malformed event
        (EVENT-13).
        """
        events = Events(self._capture, self._kind)
        wire = WireChecker(self._kind) if self._strict else None
        lines = self._watched(self._capture.lines(), wire) if wire else self._capture.lines()
        last: Event | None = None
        for last in events.decode(lines):
            self._note(last)
        lines = iter(()) if self._capture.is_picked else lines
        has_stopped = last is not None and last["type"] != "Error"
        if problem := events.problem or _after_terminal(lines, has_stopped):
            self._ending = None
            yield problem
        elif wire and (problem := wire.end()):
            self._capture.line = self._wire_line
            yield problem

    def _watched(self, lines: Iterable[str], wire: WireChecker) -> Iterator[str]:
        for line in lines:
            if not wire.problem:
                self._wire_line = self._capture.line
            wire.feed(line)
            yield line

    def _note(self, event: Json) -> None:
        self._count += 1
        if event["type"] == "Error":
            self._ending = f"ending in the provider's error: {clipped(event['message'], 200)}"
        elif event["type"] in TERMINALS:
            self._ending = f"ending in {event['type']} ({event.get('reason') or 'stop'})"


def _after_terminal(lines: Iterable[str], has_stopped: bool) -> Problem | None:
    """Finds an event after a normal end.

    Events after an error are allowed, because providers do send them.
    """
    try:
        for line in lines:
            if has_stopped and line.startswith("data:") and line[5:].strip() not in ("", "[DONE]"):
                cause = "an event follows the terminal event, so no reader will see it"
                return Problem("TRANS-12", f"{cause}; if it begins another stream, pick one with --stream")
    except NotText as error:
        return Problem("EVENT-13", str(error))
    return None

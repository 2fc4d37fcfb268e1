"""The stream events of a capture: a provider's stream, or a log of events."""

from collections.abc import Iterable, Iterator

from partial_stream.events import TERMINALS, Event, EventChecker, Problem
from partial_stream.providers.fields import BrokenStream
from partial_stream.providers.losses import Losses
from streamcert.common.errors import CannotRun
from streamcert.dialects import dialect_named
from streamcert.tools.captures.detection import kind_of
from streamcert.tools.captures.items import read_items
from streamcert.tools.captures.source import AUTO, ENVELOPES, EVENTS, Capture, NotText


class Events:
    """The events of a capture.

    They are always a valid sequence, which ends in an Error if the capture is broken.
    """

    def __init__(self, capture: Capture, source: str) -> None:
        self.capture = capture
        self.source = kind_of(capture, "--from") if source == AUTO else source
        if self.source == ENVELOPES:
            raise CannotRun(f"{capture.name}: it holds envelopes, not a provider's stream or events")
        self.problem: Problem | None = None
        self.error: str | None = None
        """The error that the provider sent, if any."""
        self.left_out = Losses()
        """What the stream has that no event carries."""

    def __iter__(self) -> Iterator[Event]:
        if self.capture.failure:
            return self._watch(iter([{"type": "Error", "message": self.capture.failure}]))
        return self._watch(self._from_log() if self.source == EVENTS else self.decode(self.capture.lines()))

    @property
    def complaint(self) -> str | None:
        """Says why the events ended badly, if they did. They must have been read first."""
        if self.problem:
            return self.capture.locate(self.problem)
        return self.error and f"{self.capture.name}: the provider sent an error: {self.error}"

    def decode(self, lines: Iterable[str]) -> Iterator[Event]:
        """Decodes the lines, and reads none after the terminal event."""
        dialect = dialect_named(self.source)
        reader = dialect.decoder()
        self.left_out = reader.left_out
        try:
            for line in dialect.checked_lines(lines):
                events = reader.feed(line)
                self.problem = reader.problem
                yield from events
                if reader.over:
                    return
        except (NotText, BrokenStream) as error:
            yield self._broken(Problem("EVENT-13", str(error)))
            return
        events = reader.end()
        self.problem = reader.problem
        yield from events

    def _from_log(self) -> Iterator[Event]:
        checker, is_over = EventChecker(), False
        for item in read_items(self.capture):
            self.problem = item if isinstance(item, Problem) else checker.feed(item)
            if self.problem:
                break
            assert not isinstance(item, Problem)
            is_over = item["type"] in TERMINALS
            yield item
        if (problem := self.problem or checker.end()) and not is_over:
            yield self._broken(problem)

    def _watch(self, events: Iterator[Event]) -> Iterator[Event]:
        for event in events:
            if event["type"] == "Error" and not self.problem:
                self.error = event["message"]
            yield event

    def _broken(self, problem: Problem) -> Event:
        self.problem = problem
        return {"type": "Error", "message": f"the stream is broken: {problem.message}"}

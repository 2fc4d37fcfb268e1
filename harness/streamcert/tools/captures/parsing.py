"""Envelopes from raw JSON, and from the JSON inside a stream of events."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from partial_stream import Parser
from partial_stream.events import NORMAL, Event, ToolCall, marks_of
from partial_stream.options import VIEW_MODES
from partial_stream.values import Chunk, Json

_WHITESPACE = " \t\r\n"
_MOST_REFUSAL = 200


def parse_chunks(chunks: Iterable[Chunk], options: Mapping[str, Json]) -> Iterator[Json]:
    """Yields the envelopes, and stops reading after INVALID_JSON."""
    parser = Parser(**options)
    for chunk in chunks:
        envelopes = parser.feed(chunk)
        yield from envelopes
        if _fails(envelopes):
            return
    yield from parser.end()


@dataclass(frozen=True)
class Pick:
    """Which part of an answer is wanted. With neither, it is all that is JSON."""

    text: bool = False
    call: str | None = None  # a number from 0, or a name

    def takes(self, call: ToolCall) -> bool:
        return not self.text and self.call in (None, str(int(call["index"])), call["name"])


class _Document:
    """One JSON text in an answer, with its own parser."""

    def __init__(self, options: Mapping[str, Json], call: int | None = None) -> None:
        self._parser = Parser(**options)
        self._mark = {} if call is None else {"call": call}
        self._is_text = options.get("input") == "text"
        self._first = ""
        self.is_empty = True

    def feed(self, text: str) -> list[Json]:
        self.is_empty &= not text
        self._first = self._first or text.lstrip(_WHITESPACE)[:1]
        return self._marked(self._parser.feed(text))

    def end(self, cut_by: str | None = None) -> list[Json]:
        """Ends the input. `cut_by` says why the answer may be unfinished."""
        if cut_by and (self._is_text or self._first.isdigit() or self._first == "-"):
            return self.fail(cut_by)  # only a good end finishes these
        envelopes = self._marked(self._parser.end())
        if cut_by and _fails(envelopes):
            envelopes[-1]["error"]["message"] += f"; {cut_by}"
        return envelopes

    def fail(self, cause: str) -> list[Json]:
        # No input can go on with this byte, so the parser gives the error its index and its label.
        envelopes = self._marked(self._parser.feed(b"\xff"))
        if envelopes:
            envelopes[-1]["error"]["message"] = cause
        return envelopes

    def _marked(self, envelopes: list[Json]) -> list[Json]:
        return [envelope | self._mark for envelope in envelopes]


class _MaybeProse:
    """Text that may be the JSON answer, or only the words before a call. That is known at the end."""

    def __init__(self, options: Mapping[str, Json]) -> None:
        self._options = options
        self._document: _Document | None = None
        self._is_container = False
        self._held: list[Json] = []
        self._has_shown = False

    def feed(self, text: str) -> list[Json]:
        if self._document is None:
            if not text.strip(_WHITESPACE):
                return []
            # Prose may begin as a number, a string or `true` does, so those get no views.
            self._is_container = text.lstrip(_WHITESPACE + "\ufeff").startswith(("{", "["))
            is_quiet = not self._is_container and self._options["mode"] in VIEW_MODES
            self._document = _Document({**self._options, "mode": "ONE-BY-ONE"} if is_quiet else self._options)
        envelopes = self._document.feed(text)
        if self._has_shown or (self._is_container and not _fails(envelopes)):
            self._has_shown |= bool(envelopes)
            return envelopes
        self._held += envelopes
        return []

    def end(self, cut_by: str | None, beside_calls: bool) -> list[Json]:
        envelopes = self._held + (self._document or _Document(self._options)).end(cut_by)
        if self._has_shown or (self._is_container and not _fails(envelopes)):
            return envelopes
        if beside_calls:
            return []
        # The 2 of "2 + 2 is 4" is no entity.
        return self.fail(envelopes[-1]["error"]["message"]) if _fails(envelopes) else envelopes

    def fail(self, cause: str) -> list[Json]:
        document = self._document if self._document and self._has_shown else _Document(self._options)
        return document.fail(cause)


class AnswerParser:
    """Stream events in, envelopes out."""

    def __init__(self, options: Mapping[str, Json], pick: Pick) -> None:
        self._options, self._pick = options, pick
        self._calls: dict[int, _Document] = {}
        self._text = _Document(options) if pick.text else None
        self._prose = _MaybeProse(options) if pick == Pick() else None
        self._refusal = ""
        self._free_text: set[int] = set()

    def feed(self, event: Event) -> list[Json]:
        if event["type"] == "ToolCall" and self._pick.takes(event):
            index = int(event["index"])
            options = {"entity": event["name"], **self._options}
            if marks_of(event).kind == "custom":  # Its input is free text, which no path or schema is for.
                options = {name: options[name] for name in options.keys() - {"path", "schema"}} | {
                    "input": "text"
                }
                self._free_text.add(index)
            self._calls[index] = _Document(options, index)
        elif event["type"] == "PartialJson" and event["index"] in self._calls:
            return self._calls[event["index"]].feed(event["partialJson"])
        elif event["type"] == "DeltaText" and (reader := self._text or self._prose):
            # Commentary comes before the answer, and is no part of its JSON.
            is_answer = marks_of(event).native.get("phase") in (None, "final_answer")
            return reader.feed(event["text"]) if is_answer or self._options.get("input") == "text" else []
        elif event["type"] == "Refusal":
            self._refusal = (self._refusal + event["text"])[:_MOST_REFUSAL]
        elif event["type"] == "Stop" or event["type"] == "Final":
            return self._stop(event.get("reason") or "stop")
        elif event["type"] == "Error":
            return self._fail(f"the stream ended in an error: {event['message']}")
        return []

    def _stop(self, reason: str) -> list[Json]:
        cut_by = None if reason in NORMAL else f"the answer stopped for the reason {reason}"
        if self._refusal:
            cut_by = f"the model refused: {self._refusal}"
        if self._pick.call is not None and not self._calls:
            cause = "; ".join(filter(None, [f"the stream has no tool call {self._pick.call}", cut_by]))
            return _Document(self._options).fail(cause)
        # EVENT-8, which a log of events may have left undone.
        calls = [call for index, call in self._calls.items() if index not in self._free_text]
        bare = [call for call in calls if reason in NORMAL and call.is_empty]
        return [each for call in bare for each in call.feed("{}")] + self._end(cut_by, self._calls.values())

    def _fail(self, cause: str) -> list[Json]:
        """Reports an error.

        The last document gets it even if that is complete, so that every client sees it.
        """
        if not self._calls:
            return (self._text or self._prose or _Document(self._options)).fail(cause)
        *earlier, last = self._calls.values()
        return self._end(cause, earlier) + last.fail(cause)

    def _end(self, cut_by: str | None, calls: Iterable[_Document]) -> list[Json]:
        if self._text:
            return self._text.end(cut_by)
        envelopes = self._prose.end(cut_by, beside_calls=bool(self._calls)) if self._prose else []
        return envelopes + [envelope for call in calls for envelope in call.end(cut_by)]


def _fails(envelopes: list[Json]) -> bool:
    return bool(envelopes) and envelopes[-1].get("error", {}).get("code") == "INVALID_JSON"

"""Gives the SSE framing back to events that were saved as JSON, or as rows from a browser's tools."""

import re
from collections.abc import Iterator
from itertools import islice

from partial_stream.lines import MAX_LINE, SSE_LINE_END
from partial_stream.loading import load_json
from partial_stream.providers.brackets import Brackets
from partial_stream.providers.fields import object_in
from partial_stream.values import compact
from streamcert.common.errors import CannotRun
from streamcert.dialects import DIALECTS, all_dialects
from streamcert.dialects.base import Dialect, SavedEvent
from streamcert.tools.captures.detection import first_kind, is_sse
from streamcert.tools.captures.source import AUTO, BAD_BYTE, ENVELOPES, EVENTS, Capture, Lines

_BETWEEN = re.compile(r"(?:[\s,\]\x1e]++|\[(?!DONE\]))*+")  # So the elements of an array stand alone.
_ROW = re.compile(r"(?:[^\t{:]*\t)*?(?:(?P<name>[\w.-]*)\t)?(?P<data>\{[^\t]*+|\[DONE\])(?:\t[^{}]*+)?\s*")
_TIME_OR_HEADING = re.compile(
    r"(?i)\s*+(?:[0-9:.]+ ?(?:[ap]m)?|(?:(?:id|type|event|data|time|size)\s*+)+)?\s*"
)
_REMARK = re.compile(r"```|#|//|\$ ")  # A Markdown fence, a comment, or the command that was typed.


def reframe(capture: Capture, source: str) -> None:
    """Turns a capture that was saved in another form back into SSE. `source` is the value of --from."""
    first = next((line for line in capture.preview() if not _is_aside(line)), "")
    if "\t" in first.strip() and _ROW.fullmatch(first):
        capture.put(_from_rows(capture.take()))
    elif source not in (ENVELOPES, EVENTS) and (
        first.lstrip().startswith("[") or not is_sse(capture.preview())
    ):
        _reframe_json(capture, source)


def _is_aside(line: str) -> bool:
    return bool(_TIME_OR_HEADING.fullmatch(line) or _REMARK.match(line))


def _reframe_json(capture: Capture, source: str) -> None:
    def texts() -> Iterator[str]:
        return (text for _, text in json_texts(enumerate(capture.preview())) if text.startswith("{"))

    first, dialects = next(texts(), ""), all_dialects()
    fields, named = object_in(first), dialects.get(source)
    kind = first_kind((("", text) for text in islice(texts(), None if source == AUTO else 1)), sse=False)
    if kind is None and source == AUTO and first:
        _refuse_bad_json(capture, first)
    if not (found := dialects.get(kind or "")):
        return
    form = found.saved_form(fields)
    if (
        named
        and not named.is_sse
        and not form
        and not fields.get("error")
        and named.recognise("", fields, False)
    ):
        return
    if not found.is_sse:
        line = next((line for line in capture.preview() if line.lstrip().startswith(first[:1])), "")
        if not fields.get("error") or (first in line and not (named and named.is_sse)):
            return
        # An error looks the same in every dialect.
        found = named if named and named.is_sse else dialects[DIALECTS[0]]
    elif named not in (None, found) and not fields.get("error"):
        raise CannotRun(f"{capture.name}: it holds the JSON of {kind}, not {source}. Leave out --from")
    capture.form = form or "JSON with no SSE framing"
    capture.put(_from_json(capture.take(), found))


def _refuse_bad_json(capture: Capture, text: str) -> None:
    try:
        load_json(text)
    except ValueError as error:
        cause = "it is not UTF-8" if BAD_BYTE.search(text) else error
        raise CannotRun(f"{capture.name}: its first object is not JSON: {cause}") from None


def _event(number: int, data: str, name: str | None = None) -> Lines:
    """Yields the lines of an SSE event. `data` is not changed, so that the decoder finds any error in it."""
    if name:
        yield number, f"event: {name}\n"
    yield from ((number, f"data: {line}\n") for line in SSE_LINE_END.split(data.rstrip()))
    yield number, "\n"


def _from_rows(lines: Lines) -> Lines:
    for number, line in lines:
        if row := _ROW.fullmatch(line):
            yield from _event(number, row["data"], row["name"])
        elif not _is_aside(line):
            yield from _event(number, line)


def json_texts(lines: Lines) -> Lines:
    """Each object of a sequence or an array, however it is laid out. Any other text is given by the line."""
    pieces: list[str] = []
    brackets, first, size = Brackets(), 0, 0
    for number, line in lines:
        start = len(line) if not pieces and _REMARK.match(line) else 0
        while pieces or (start := _after_gap(line, start)) < len(line):
            if not pieces:
                brackets, first, size = Brackets(), number, 0
            end = brackets.end_in(line, start) if pieces or line[start] == "{" else len(line)
            pieces.append(line[start:end])
            size += len(pieces[-1])
            if end is None and size <= MAX_LINE:
                break
            yield first, "".join(pieces)
            pieces, start = [], end or len(line)
    if pieces:
        yield first, "".join(pieces)


def _after_gap(line: str, start: int) -> int:
    gap = _BETWEEN.match(line, start)
    return gap.end() if gap else start


def _from_json(lines: Lines, dialect: Dialect) -> Lines:
    saved = (
        SavedEvent(number, text, {} if BAD_BYTE.search(text) else object_in(text))
        for number, text in json_texts(lines)
    )
    for number, event in dialect.restore(saved):
        yield from _event(number, event if isinstance(event, str) else compact(event))

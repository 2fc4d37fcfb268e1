"""What the harness needs to know of a dialect. docs/development.md shows how to add one."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from enum import IntEnum
from types import MappingProxyType
from typing import NamedTuple

from partial_stream.providers.decoding import Decoder
from partial_stream.providers.encoding import Encoder
from partial_stream.providers.fields import Fields
from partial_stream.values import Chunk, Json
from streamcert.cases.random_source import RandomSource
from streamcert.dialects.filler import Filler
from streamcert.dialects.random_answer import as_events, random_answer
from streamcert.dialects.wire import WireRules
from streamcert.judging.framing import SSE

NOT_STREAMED = "a response that was not streamed"
# The schema of a tool that takes any arguments.
ANY_OBJECT = {"type": "object", "properties": {}, "additionalProperties": True}


class Evidence(IntEnum):
    """How strongly one event of a capture points to a dialect."""

    NONE = 0
    WEAK = 1  # It counts only if no later event says more.
    ANY_ERROR = 2
    OWN_ERROR = 3
    MEMBERS = 4
    CERTAIN = 5


class SavedEvent(NamedTuple):
    """One JSON text of a capture that was saved without its SSE framing."""

    line: int
    text: str
    fields: Fields  # Empty if the text is not a JSON object.


class Dialect:
    """A subclass must set `name`, `decoder` and `encoder`. The rest has defaults."""

    name: str
    decoder: Callable[[], Decoder]
    encoder: Callable[[], Encoder]
    is_sse = True  # Otherwise it is JSON lines.
    filler: type[Filler] = Filler
    wire_rules: type[WireRules] = WireRules

    # Its own clauses in the spec: how their ids begin, and which to cite for each subject of a fault.
    clause_family = ""
    clauses: Mapping[str, str] = MappingProxyType({})

    # What the format can carry, and how its clients behave.
    streams_arguments = True  # A call's arguments arrive as pieces of text.
    closes_calls = False  # Once a call has ended, nothing can be added to it.
    holds_calls = False  # A writer may have to hold output back while a call is open.
    drops_cut_calls = False  # It cannot carry a call whose arguments are unfinished.
    runs_cut_calls = False  # Its SDK runs such a call if the stream ends normally.
    equates_no_arguments = False  # It cannot tell a call with no arguments from one with `{}`.
    has_optional_ids = False  # A call need not have an id.
    has_optional_end = False  # Some servers leave out its end marker.
    has_context = False  # It has Context events, which hold any JSON.
    pause_reasons: tuple[str, ...] = ()  # The stop reasons after which its client asks for more.

    # The endpoint that streams an answer. The path may contain `{model}`.
    api_version = "/v1"
    path = "/stream"
    query: Mapping[str, str] = MappingProxyType({})

    @property
    def content_type(self) -> str:
        return SSE if self.is_sse else "application/jsonl"

    def headers(self, key: str) -> dict[str, str]:
        return {"authorization": f"Bearer {key}"}

    def request(self, model: str, prompt: str, tools: list[Fields]) -> Json:
        """Returns the body that its client sends. Each tool has a `name` and a `description`."""
        return {"model": model, "stream": True, "messages": [{"role": "user", "content": prompt}]}

    def adapt(self, text: str, request: Fields) -> str:
        """Returns a piece of the encoder's output in the form that the provider sends for this request."""
        return text

    def generate(self, random: RandomSource) -> tuple[Chunk, ...]:
        """Returns a random stream for `fuzz`, with one chunk for each event."""
        return tuple(filter(None, map(self.encoder().feed, as_events(random_answer(random)))))

    def recognise(self, event_type: str, fields: Fields, is_sse: bool) -> Evidence:
        """Says whether an event of a capture is in this dialect, for `--from auto`."""
        return Evidence.NONE

    def checked_lines(self, lines: Iterable[str]) -> Iterable[str]:
        """Passes on the lines of a capture. Raises BrokenStream if they are clearly in another dialect."""
        return lines

    def saved_form(self, fields: Fields) -> str | None:
        """Names the form of a capture that begins with this object, if the object is not a wire event."""
        return None

    def restore(self, saved: Iterable[SavedEvent]) -> Iterator[tuple[int, Json]]:
        """Yields the line and data of each wire event. Data that is a string is used as it is."""
        return ((each.line, each.text) for each in saved)

"""What the openai SDK, and clients that go by ids, need of a response's events (TRANS-14)."""

from dataclasses import dataclass, field

from partial_stream.events import NORMAL
from partial_stream.providers.fields import Fields, member, object_in, objects
from partial_stream.providers.transcript import Transcript
from partial_stream.values import Json, compact
from streamcert.dialects.openai_responses import codes
from streamcert.dialects.wire import OpenAiRules
from streamcert.judging.arguments import Arguments

_LIFECYCLE = ("created", "queued", "in_progress", "completed", "incomplete", "failed")
_KNOWN_BY_CALL_ID = ("function_call", "custom_tool_call", "shell_call", "shell_call_output")
_OF_A_PART = ("output_text.delta", "output_text.done", "refusal.delta")


@dataclass
class _Item:
    fields: Fields  # the fields from `output_item.added` that the rules need
    parts: list[Json] = field(default_factory=list)  # The type of each, and whether it has text.
    is_done: bool = False


def _identity(item: Fields) -> str:
    is_call = item.get("type") in _KNOWN_BY_CALL_ID
    return compact([item.get("type"), None if is_call else item.get("id"), item.get("call_id")])


def _keeps_id(earlier: Fields, later: Fields) -> bool:
    may_come_late = earlier.get("id") is None and earlier.get("type") in _KNOWN_BY_CALL_ID[:2]
    return may_come_late or earlier.get("id") == later.get("id")


class ResponsesRules(OpenAiRules):
    member_missing, member_type = codes.RESPONSE_MEMBER_MISSING, codes.RESPONSE_MEMBER_TYPE

    def __init__(self, is_translated: bool, is_transcoded: bool) -> None:
        super().__init__(is_translated, is_transcoded)
        self._id: str | None = None
        self._items: list[_Item] = []
        self._done: dict[str, tuple[int, Fields]] = {}  # The place and id of each, by its identity.
        self._text = Transcript()
        self._decoded: list[Json] = []
        self._calls: dict[int, tuple[str, str, Transcript]] = {}  # Of functions.
        self._output: list[Fields] = []

    def decoded(self, event: Json) -> None:
        self._decoded.append(event)

    def _note_streamed(self, kind: str) -> None:
        """Records only what the deltas carried.

        A client that follows them never sees what the decoder recovered from a later repeat.
        """
        is_late = kind in _LIFECYCLE and bool(self._items)
        for event in self._decoded:
            if event["type"] == "DeltaText" and kind == "output_text.delta":
                self._text.add(event["text"])
            elif event["type"] == "ToolCall" and "kind" not in event and not is_late:
                self._calls[event["index"]] = event["id"], event["name"], Transcript()
            elif event["type"] == "PartialJson" and (call := self._calls.get(event["index"])):
                call[2].add(event["partialJson"] if kind.endswith(".delta") or not call[2] else "")
        self._decoded.clear()

    def event(self, name: str, fields: Fields) -> None:
        self.need(fields.get("type"), codes.EVENT_WITHOUT_TYPE, "an event has no type")
        self.need(
            self._id or fields["type"] == "response.created",
            codes.NOT_CREATED_FIRST,
            "the first event is not response.created",
        )
        kind = fields["type"].removeprefix("response.") if fields["type"].startswith("response.") else ""
        if kind in _LIFECYCLE:
            self._lifecycle(kind, fields)
        elif kind == "output_item.added":
            self._add(fields)
        elif kind == "output_item.done":
            self._finish(fields)
        elif kind in ("content_part.added", "function_call_arguments.delta", *_OF_A_PART):
            self._content(kind, fields)
        if kind.endswith(".delta") and (item := self._item_of(fields)):
            self._check_item_id(kind, fields, item)
        self._note_streamed(kind)

    def _item_of(self, event: Fields) -> _Item | None:
        place = event.get("output_index")
        return self._items[place] if type(place) is int and 0 <= place < len(self._items) else None

    def _lifecycle(self, kind: str, event: Fields) -> None:
        self.needs(event["type"], event, response=dict)
        response = event["response"]
        self.check(
            self._id in (None, compact(response.get("id"))),
            codes.RESPONSE_ID_CHANGES,
            "the response's id changes",
        )
        self._output = objects(response, "output")
        self.need(
            self._id or not self._output,
            codes.CREATED_WITH_OUTPUT,
            "response.created has output, whose places the SDK counts",
        )
        self._id = compact(response.get("id"))
        for item in self._output:
            self.allows("an item", item, type=str, id=str, call_id=str)
        identities = [_identity(item) for item in self._output]
        if kind in _LIFECYCLE[:3]:
            self.need(
                len(set(identities)) == len(identities),
                codes.ITEMS_SHARE_AN_ID,
                "two items of a response have one id",
            )
        for identity, item in zip(identities, self._output, strict=True):
            if identity in self._done:
                self.check(
                    _keeps_id(self._done[identity][1], item),
                    codes.ITEM_ID_CHANGES,
                    f"an item's id changes in response.{kind}",
                )

    def _add(self, event: Fields) -> None:
        place, following = event.get("output_index"), len(self._items)
        is_next = type(place) is int and place == following
        self.need(
            is_next,
            codes.OUTPUT_INDEX,
            f"an item has the output_index {compact(place)}, but {following} is next",
        )
        self.needs("output_item.added", event, item=dict)
        item = event["item"]
        self.needs("an added item", item, type=str)
        self.allows("an added item", item, id=str, call_id=str)
        if item["type"] == "function_call":
            self.need(item.get("call_id"), codes.CALL_WITHOUT_CALL_ID, "a call has no call_id")
        kept = {name: item.get(name) for name in ("type", "id", "call_id")}
        # The SDK appends to these.
        kept |= {name: type(item.get(name)) for name in ("content", "arguments")}
        self._items.append(_Item(kept))
        if item["type"] == "message":
            for part in objects(item, "content"):
                self._add_part(self._items[-1], part)

    def _add_part(self, item: _Item, part: Fields) -> None:
        item.parts.append((part.get("type"), isinstance(part.get("text"), str)))

    def _finish(self, event: Fields) -> None:
        self.needs("output_item.done", event, item=dict, output_index=int)
        place, fields = event["output_index"], event["item"]
        self.allows("a done item", fields, type=str, id=str, call_id=str)
        if place < len(self._items):
            item = self._items[place]
            is_same = _identity(item.fields) == _identity(fields) and _keeps_id(item.fields, fields)
            self.need(
                is_same,
                codes.ITEM_ID_CHANGES,
                f"item {place} is done with another type, id or call_id than it was added with",
            )
            item.is_done = True
        known = self._done.setdefault(
            _identity(fields), (place, {name: fields.get(name) for name in ("type", "id")})
        )
        self.need(known[0] == place, codes.ITEMS_SHARE_AN_ID, f"items {known[0]} and {place} have one id")

    def _content(self, kind: str, event: Fields) -> None:
        item = self._item_of(event)
        wanted = "message" if kind in _OF_A_PART else "function_call" if kind.startswith("function") else None
        is_added = item and wanted in (None, item.fields["type"])
        self.need(is_added, codes.ITEM_NOT_ADDED, f"{kind} is for an item that has not been added")
        assert item
        if kind == "content_part.added" and item.fields["type"] == "message":
            self.check(
                item.fields["content"] is list,
                codes.NOTHING_TO_APPEND_TO,
                "a message is added without content, which the SDK appends to",
            )
            self.needs(kind, event, part=dict)
            self._add_part(item, event["part"])
        elif kind == "function_call_arguments.delta":
            self.check(
                item.fields["arguments"] is str,
                codes.NOTHING_TO_APPEND_TO,
                "a call is added without arguments, which the SDK appends to",
            )
            self.needs(kind, event, delta=str)
        elif kind in _OF_A_PART:
            self._part(kind, event, item)

    def _part(self, kind: str, event: Fields, item: _Item) -> None:
        position = event.get("content_index")
        is_added = type(position) is int and position < len(item.parts)
        part_type, has_text = item.parts[event["content_index"]] if is_added else (None, False)
        self.need(
            part_type == kind.partition(".")[0],
            codes.PART_NOT_ADDED,
            f"{kind} is for a content part that has not been added",
        )
        if kind == "output_text.delta":
            self.check(
                has_text, codes.NOTHING_TO_APPEND_TO, "a part is added without text, which the SDK appends to"
            )
            self.needs(kind, event, delta=str)

    def _check_item_id(self, kind: str, event: Fields, item: _Item) -> None:
        given, known = event.get("item_id"), item.fields["id"]
        cause = f"{kind} has the item_id {compact(given)}, but its item was added as {compact(known)}"
        self.check(given is None or known is None or given == known, codes.WRONG_ITEM_ID, cause)

    def error(self, name: str, data: str) -> None:
        fields = object_in(data)
        is_told = fields.get("type") in ("error", "response.failed") or fields.get("error") or name == "error"
        self.has_error = bool(is_told or member(fields, "response", dict).get("status") == "failed")

    def end(self, ending: str) -> None:
        if ending == "Error":
            return self.need_a_clear_error()
        if ending in NORMAL:
            self.check(
                all(item.is_done for item in self._items),
                codes.ITEM_NEVER_DONE,
                "an item never gets its output_item.done",
            )
        self._check_output(ending)

    def _check_output(self, ending: str) -> None:
        """Checks the final response, from which alone the SDK builds its result."""
        calls = [item for item in self._output if item.get("type") == "function_call"]
        for call in calls if ending in NORMAL else ():
            self.check_whole_arguments(call.get("arguments"))
        parts = [
            part
            for item in self._output
            if item.get("type") == "message"
            for part in objects(item, "content")
        ]
        text = Transcript()
        for part in parts:
            if part.get("type") == "output_text":
                self.needs("a part of the terminal event's response.output", part, text=str)
                text.add(part["text"])
        self.check(
            str(text) == str(self._text),
            codes.FINAL_TEXT_DIFFERS,
            "the terminal event's response.output does not repeat the text of the deltas",
        )
        streamed = list(self._calls.values())
        is_repeated = len(calls) == len(streamed) and all(map(_is_same_call, calls, streamed))
        self.check(
            is_repeated,
            codes.FINAL_CALLS_DIFFER,
            "the terminal event's response.output does not repeat the calls as streamed",
        )


def _is_same_call(final: Fields, streamed: tuple[str, str, Transcript]) -> bool:
    id, name, arguments = streamed
    is_named = (final.get("call_id"), final.get("name")) == (id, name)
    return is_named and Arguments(member(final, "arguments", str)).means(Arguments(str(arguments)))

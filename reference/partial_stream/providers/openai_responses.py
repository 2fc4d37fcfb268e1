"""OpenAI Responses (RESP-1 to RESP-7, TRANS-14)."""

from dataclasses import dataclass, field
from typing import NamedTuple

from partial_stream.events import NORMAL, Reason, TextType
from partial_stream.providers.decoding import SseDialectDecoder
from partial_stream.providers.encoding import MODEL, Call, Encoder
from partial_stream.providers.fields import (
    BrokenStream,
    Fields,
    ProviderError,
    count,
    load_object,
    member,
    objects,
    raise_any_error,
    too_early,
)


class _Part(NamedTuple):
    """One type of text part."""

    kind: TextType
    type: str
    event: str  # Its events are response.<event>.delta and .done.
    holder: str  # The item's list that it is in. Its place there is <holder>_index.
    field: str = "text"


_PARTS = (
    _Part("DeltaText", "output_text", "output_text", "content"),
    _Part("Refusal", "refusal", "refusal", "content", "refusal"),
    _Part("Thinking", "reasoning_text", "reasoning_text", "content"),
    _Part("Thinking", "summary_text", "reasoning_summary_text", "summary"),
)
_PART_OF_EVENT = {f"response.{part.event}": part for part in _PARTS}
_PART_OF_TYPE = {part.type: part for part in _PARTS}
_PART_OF_KIND = {part.kind: part for part in _PARTS}  # The last wins: thinking is written as a summary.
_REASONS: dict[str, Reason] = {"max_output_tokens": "length", "content_filter": "content_filter"}
_WORDS = {reason: word for word, reason in _REASONS.items()}


class ResponsesDecoder(SseDialectDecoder):
    def __init__(self) -> None:
        super().__init__()
        self._calls: dict[int, int] = {}  # By output_index.
        self._given: set[tuple[int, str, int]] = set()
        self._output_index: int | None = None  # That of the latest item or delta.

    def _read(self, name: str, data: str) -> None:
        if data.strip() == "[DONE]":
            return self._input_ended()
        event = load_object(data)
        kind = member(event, "type", str) or name
        raise_any_error(event)
        subject, _, stage = kind.rpartition(".")
        if kind == "error":
            raise ProviderError(event)
        if subject == "response" and stage in ("completed", "incomplete", "failed"):
            self._read_terminal(stage, member(event, "response", dict))
        elif subject == "response.output_item" and stage in ("added", "done"):
            self._read_item(self._place(event), member(event, "item", dict), stage)
        elif subject == "response.function_call_arguments" and stage in ("delta", "done"):
            self._read_arguments(event, stage)
        elif subject in _PART_OF_EVENT and stage in ("delta", "done"):
            part = _PART_OF_EVENT[subject]
            self._read_text(self._place(event), count(event, f"{part.holder}_index") or 0, part, event, stage)

    def _input_ended(self) -> None:
        raise too_early("response.completed, .incomplete or .failed")

    def _place(self, event: Fields) -> int:
        place = count(event, "output_index")
        self._output_index = (self._output_index or 0) if place is None else place
        return self._output_index

    def _read_text(self, place: int, position: int, part: _Part, fields: Fields, stage: str) -> None:
        text = member(fields, "delta" if stage == "delta" else part.field, str)
        key = (place, part.holder, position)
        if text and (stage == "delta" or key not in self._given):  # RESP-4
            self._given.add(key)
            self._text(part.kind, text)

    def _read_arguments(self, event: Fields, stage: str) -> None:
        index = self._calls.get(self._place(event))
        if index is None:
            if stage == "delta":
                raise BrokenStream("there are arguments for an item that is no call", "RESP-3")
        elif stage == "delta":
            self._arguments(index, member(event, "delta", str))
        else:
            self._whole_arguments(index, member(event, "arguments", str))

    def _read_item(self, place: int, item: Fields, stage: str) -> None:
        if item.get("type") == "function_call":
            self._read_call(place, item, stage)
        elif item.get("type") in ("message", "reasoning") and stage == "done":
            for holder in ("summary", "content"):
                for position, fields in enumerate(objects(item, holder)):
                    if part := _PART_OF_TYPE.get(member(fields, "type", str)):
                        self._read_text(place, position, part, fields, stage)

    def _read_call(self, place: int, item: Fields, stage: str) -> None:
        if place not in self._calls:
            self._calls[place] = self._begin_call(member(item, "call_id", str), member(item, "name", str))
        if stage == "done":
            otherwise = "" if item.get("status") == "incomplete" else "{}"
            self._whole_arguments(self._calls[place], member(item, "arguments", str) or otherwise)

    def _read_terminal(self, status: str, response: Fields) -> None:
        self._read_usage(member(response, "usage", dict), "input_tokens", "output_tokens")
        if status == "failed":
            raise ProviderError(response.get("error") or "the response failed")
        if self._output_index is None:
            for place, item in enumerate(objects(response, "output")):
                self._read_item(place, item, "done")
        if status == "incomplete":
            word = member(member(response, "incomplete_details", dict), "reason", str)
            self.reason = _REASONS.get(word, "other")
        self._stop(self.reason)


@dataclass
class _TextItem:
    part: _Part
    pieces: list[str] = field(default_factory=list)
    closed: bool = False


class ResponsesEncoder(Encoder):
    """An item is closed when the next begins, except a call with unfinished arguments, which stays open."""

    def __init__(self) -> None:
        super().__init__()
        self._sequence = 0
        self._items: list[_TextItem | Call] = []
        self._calls: list[tuple[int, Call]] = []  # Each with its output_index.
        self._done: dict[int, Fields] = {}

    def _event(self, name: str, /, **fields: object) -> None:
        self._send({"type": name, "sequence_number": self._sequence} | fields, name)
        self._sequence += 1

    def _item_event(self, name: str, place: int, /, **fields: object) -> None:
        self._event(f"response.{name}", item_id=f"item_{place}", output_index=place, **fields)

    def _response(self, name: str, status: str, **fields: object) -> None:
        response = {
            **{"id": "resp_0", "object": "response", "created_at": 0, "model": MODEL, "status": status},
            **{"error": None, "incomplete_details": None, "usage": self._usage and self._usage_fields()},
            **{"parallel_tool_calls": True, "tool_choice": "auto", "tools": []},
            "output": [self._done[place] for place in sorted(self._done)],
        }
        self._event(f"response.{name}", response=response | fields)

    def _usage_fields(self) -> Fields:
        read, written = self._tokens()
        return {
            "input_tokens": read,
            "input_tokens_details": {"cached_tokens": 0, "cache_write_tokens": 0},
            "output_tokens": written,
            "output_tokens_details": {"reasoning_tokens": 0},
            "total_tokens": read + written,
        }

    def _start(self) -> None:
        self._response("created", "in_progress")
        self._response("in_progress", "in_progress")

    def _text(self, kind: TextType, text: str) -> None:
        part = _PART_OF_KIND[kind]
        item = self._items[-1] if self._items else None
        if not isinstance(item, _TextItem) or item.part is not part:
            item = _TextItem(part)
            self._part_event("added", self._add(item), part, "")
        item.pieces.append(self._keep(text))
        self._text_event("delta", len(self._items) - 1, part, delta=text)

    def _call(self, index: int, id: str, name: str) -> None:
        call = Call(self._keep(id), self._keep(name))
        self._calls.append((self._add(call), call))

    def _arguments(self, index: int, text: str) -> None:
        place, call = self._calls[index]
        call.add(self._keep(text))
        if not call.closed:
            self._item_event("function_call_arguments.delta", place, delta=text)

    def _stop(self, reason: Reason) -> None:
        for place, item in enumerate(self._items):
            if not item.closed:
                self._close(place, complete=reason in NORMAL)
        if reason in NORMAL:
            self._response("completed", "completed")
        else:
            self._response("incomplete", "incomplete", incomplete_details={"reason": _WORDS.get(reason)})

    def _error(self, message: str) -> None:
        # The documented form is flat, but the SDK raises only on the nested one.
        error = {"code": "server_error", "message": message}
        self._event("error", **error, param=None, error={"type": "server_error", **error, "param": None})
        self._response("failed", "failed", error=error)

    def _add(self, item: _TextItem | Call) -> int:
        place = len(self._items)
        if place and (isinstance(last := self._items[-1], _TextItem) or last.value is not None):
            self._close(place - 1, complete=True)
        self._items.append(item)
        self._event("response.output_item.added", output_index=place, item=self._item(place, "in_progress"))
        return place

    def _close(self, place: int, complete: bool) -> None:
        item = self._items[place]
        item.closed = True
        text = "".join(item.pieces)
        if isinstance(item, Call):
            complete = item.value is not None
            self._item_event("function_call_arguments.done", place, name=item.name, arguments=text)
        else:
            self._text_event("done", place, item.part, **{item.part.field: text})
            self._part_event("done", place, item.part, text)
        self._done[place] = self._item(place, "completed" if complete else "incomplete", text)
        self._event("response.output_item.done", output_index=place, item=self._done[place])

    def _item(self, place: int, status: str, text: str = "") -> Fields:
        item = self._items[place]
        fields = {"id": f"item_{place}", "status": status}
        if isinstance(item, Call):
            return {
                **fields,
                "type": "function_call",
                "call_id": item.id,
                "name": item.name,
                "arguments": text,
            }
        parts = [_part_fields(item.part, text)] if text else []
        if item.part.kind == "Thinking":
            return {**fields, "type": "reasoning", "summary": parts}
        return {**fields, "type": "message", "role": "assistant", "content": parts}

    def _part_event(self, stage: str, place: int, part: _Part, text: str) -> None:
        name = "reasoning_summary_part" if part.holder == "summary" else "content_part"
        self._item_event(
            f"{name}.{stage}", place, **{f"{part.holder}_index": 0}, part=_part_fields(part, text)
        )

    def _text_event(self, stage: str, place: int, part: _Part, **fields: object) -> None:
        if part.kind == "DeltaText":
            fields["logprobs"] = []
        self._item_event(f"{part.event}.{stage}", place, **{f"{part.holder}_index": 0}, **fields)


def _part_fields(part: _Part, text: str) -> Fields:
    fields: Fields = {"type": part.type, part.field: text}
    return fields | {"annotations": []} if part.kind == "DeltaText" else fields

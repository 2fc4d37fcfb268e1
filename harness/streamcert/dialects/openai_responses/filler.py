"""OpenAI Responses, where most events only announce or repeat what the deltas say. Those are implied.

An event is for the latest item and its latest part, unless it has an index.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from partial_stream.providers.fields import Fields
from partial_stream.values import Json
from streamcert.dialects.filler import NAMED, Filler, add_total, copied, fill, objects


class _TextKind(NamedTuple):
    """One kind of text that grows by deltas."""

    member: str  # that holds it, in its `.done` event and in its part or item
    holder: str = ""  # the item's list that has its part, if it has one
    part: str = ""


_TEXTS = {
    "output_text": _TextKind("text", "content", "output_text"),
    "refusal": _TextKind("refusal", "content", "refusal"),
    "reasoning_text": _TextKind("text", "content", "reasoning_text"),
    "reasoning_summary_text": _TextKind("text", "summary", "summary_text"),
    "function_call_arguments": _TextKind("arguments"),
    "mcp_call_arguments": _TextKind("arguments"),
    "custom_tool_call_input": _TextKind("input"),
}
_PART_EVENTS = {"content": "content_part", "summary": "reasoning_summary_part"}
_ID_PREFIXES = {"message": "msg", "function_call": "fc", "reasoning": "rs"}
_TERMINALS = ("completed", "incomplete", "failed")


@dataclass
class _FilledItem:
    fields: Fields = field(default_factory=dict)  # as it stands so far
    growing: Fields | None = None  # the event that would end its open text


class ResponsesFiller(Filler):
    frame = NAMED

    def __init__(self) -> None:
        self._items: dict[str, _FilledItem] = {}  # by output_index, as text since a case may give it any type
        self._place: Json = 0
        self._sequence = 0

    def events(self, event: Fields, is_alone: bool) -> Iterator[tuple[Fields, bool]]:
        for each in self._expand(event):
            if each is event or not is_alone:
                if "type" in each:
                    fill(each, type=each["type"], sequence_number=self._sequence)
                self._sequence += 1
                yield copied(each), each is not event

    def _expand(self, event: Fields) -> Iterator[Fields]:
        subject, _, stage = str(event.get("type")).removeprefix("response.").rpartition(".")
        if not subject and stage in ("created", "in_progress", *_TERMINALS):
            yield from self._response(event, stage)
        elif subject == "output_item":
            yield from self._item(event, stage)
        elif subject in _TEXTS:
            yield from self._text(event, subject, stage)
        else:
            if "output_index" in event:
                fill(event, item_id=self._item_of(event).fields.get("id"))
            elif stage == "error" and "error" not in event:
                fill(event, code="server_error", message="", param=None)
            yield event

    def _response(self, event: Fields, stage: str) -> Iterator[Fields]:
        is_over = stage in _TERMINALS
        response = fill(
            event.setdefault("response", {}),
            id="resp_1",
            object="response",
            created_at=1,
            status=stage if is_over else "in_progress",
            model="m",
            output=[item.fields for item in self._items.values() if item.fields],
            parallel_tool_calls=True,
            tool_choice="auto",
            tools=[],
        )
        for place, item in enumerate(objects(response.get("output"))):
            _fill_item(item, place, "completed")
        if stage in ("completed", "incomplete"):
            _fill_usage(fill(response.setdefault("usage", {})))
        yield event
        if stage == "created":
            yield {"type": "response.in_progress", "response": response}

    def _item_of(self, event: Fields) -> _FilledItem:
        self._place = event.setdefault("output_index", self._place)
        return self._items.setdefault(str(self._place), _FilledItem())

    def _item(self, event: Fields, stage: str) -> Iterator[Fields]:
        fill(event, output_index=len(self._items) if stage == "added" else self._place, item={})
        item, given = self._item_of(event), fill(event["item"])
        if stage == "done":
            yield from self._close(item)
            if "status" in item.fields:
                item.fields["status"] = "completed"
            fill(given, **item.fields)
        _fill_item(given, self._place, "in_progress" if stage == "added" else "completed")
        item.fields = copied(given)
        if stage == "added" and given.get("type") == "function_call":
            item.fields["arguments"] = ""
            item.growing = {"type": "response.function_call_arguments.done", "output_index": self._place}
        yield event

    def _close(self, item: _FilledItem) -> Iterator[Fields]:
        ending, item.growing = item.growing, None
        if ending:
            yield from self._expand(ending)

    def _text(self, event: Fields, subject: str, stage: str) -> Iterator[Fields]:
        item, text = self._item_of(event), _TEXTS[subject]
        where = {"item_id": item.fields.get("id", "item_0"), "output_index": self._place}
        holder = item.fields
        if text.holder:
            parts = item.fields[text.holder] = objects(item.fields.get(text.holder))
            index = f"{text.holder}_index"
            where[index] = position = event.get(index, max(len(parts) - 1, 0))
            if position not in range(len(parts)):
                yield from self._close(item)
                item.fields[text.holder].append(_fill_part({"type": text.part, text.member: ""}))
                yield _part_event(text, "added", where, item.fields[text.holder][-1])
                position = -1
            holder = item.fields[text.holder][int(position)]
        fill(event, **where)
        if stage == "delta":
            if isinstance(event.get("delta"), str):
                holder[text.member] = f"{holder.get(text.member, '')}{event['delta']}"
            item.growing = {"type": f"response.{subject}.done", **where}
        else:
            holder[text.member] = event.setdefault(text.member, holder.get(text.member, ""))
            item.growing = None
        if subject == "output_text":
            event.setdefault("logprobs", [])
        yield event
        if stage == "done" and text.holder:
            yield _part_event(text, "done", where, holder)


def _part_event(text: _TextKind, stage: str, where: Fields, part: Fields) -> Fields:
    return {"type": f"response.{_PART_EVENTS[text.holder]}.{stage}", **where, "part": part}


def _fill_part(part: Fields) -> Fields:
    if part.get("type") == "output_text":
        part.setdefault("annotations", [])
    return part


def _fill_item(item: Fields, place: Json, status: str) -> None:
    kind = item.get("type")
    fill(item, id=f"{_ID_PREFIXES.get(str(kind), 'item')}_{place}", type=kind)
    if kind == "reasoning":
        item.setdefault("summary", [])
    elif kind == "message":
        item.update({"status": status, "role": "assistant", "content": []} | item)
        for part in objects(item["content"]):
            _fill_part(part)
    elif kind == "function_call":
        item.update({"status": status, "arguments": ""} | item)


def _fill_usage(usage: Fields) -> None:
    fill(usage, input_tokens=0, input_tokens_details={}, output_tokens=0, output_tokens_details={})
    fill(usage["input_tokens_details"], cached_tokens=0, cache_write_tokens=0)
    fill(usage["output_tokens_details"], reasoning_tokens=0)
    add_total(usage, "total_tokens", "input_tokens", "output_tokens")

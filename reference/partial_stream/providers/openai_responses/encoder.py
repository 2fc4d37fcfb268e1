"""Writes OpenAI Responses (TRANS-14)."""

from dataclasses import dataclass, field

from partial_stream.events import NORMAL, Marks, Reason, TextType
from partial_stream.providers.encoding import MODEL, Call, Encoder
from partial_stream.providers.fields import Fields, member, objects, present
from partial_stream.providers.openai_responses.words import (
    CUSTOM,
    FUNCTION,
    KEPT_OF_CALL,
    PARTS,
    REASONS,
    Part,
)
from partial_stream.values import compact

_PART_OF_KIND = {part.kind: part for part in PARTS}  # The last wins: thinking is written as a summary.
_WORDS = {reason: word for word, reason in REASONS.items()}


@dataclass
class _TextItem:
    part: Part
    kept: Fields  # Its own id, phase and encrypted_content.
    pieces: list[str] = field(default_factory=list)
    annotations: list[Fields] = field(default_factory=list)
    closed: bool = False


class ResponsesEncoder(Encoder):
    """An item is closed when the next begins, except a call with unfinished arguments, which stays open."""

    dialect = "openai-responses"

    def __init__(self) -> None:
        super().__init__()
        self._sequence = 0
        self._items: list[_TextItem | Call | None] = []  # None for one that was written whole.
        self._places: dict[int | str, int] = {}  # Of each call by its index, and of reasoning by its id.
        self._done: dict[int, Fields] = {}

    def _event(self, name: str, /, **fields: object) -> None:
        self._send({"type": name, "sequence_number": self._sequence} | fields, name)
        self._sequence += 1

    def _item_event(self, name: str, place: int, /, **fields: object) -> None:
        self._event(f"response.{name}", item_id=self._id(place), output_index=place, **fields)

    def _id(self, place: int) -> str:
        item = self._items[place]
        return (isinstance(item, _TextItem) and item.kept.get("id")) or f"item_{place}"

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

    def _text(self, kind: TextType, text: str, marks: Marks) -> None:
        if "item" in marks.native:
            return self._write_whole(member(marks.native, "item", dict))
        earlier = self._places.get(member(marks.native, "id", str))
        if earlier in self._done and marks.signature and not text:  # Only the terminal can still say it.
            self._done[earlier]["encrypted_content"] = self._keep(marks.signature)
            return
        item = self._text_item(_PART_OF_KIND[kind], bool(text), marks.native)
        place = len(self._items) - 1
        if text:
            if not item.pieces and kind == "Thinking":
                self._part_event("added", place, item, "")
            item.pieces.append(self._keep(text))
            self._text_event("delta", place, item.part, delta=text)
        for annotation in objects(marks.native, "annotations"):
            self._keep(compact(annotation))
            fields = {"content_index": 0, "annotation_index": len(item.annotations), "annotation": annotation}
            self._item_event("output_text.annotation.added", place, **fields)
            item.annotations.append(annotation)
        if marks.signature:
            item.kept["encrypted_content"] = self._keep(marks.signature)
            self._close(place, complete=True)

    def _text_item(self, part: Part, has_text: bool, native: Fields) -> _TextItem:
        """The open item if this belongs to it, or else a new one."""
        kept, last = present(native, "phase"), self._items[-1] if self._items else None
        is_open = isinstance(last, _TextItem) and last.part is part and not last.closed
        if isinstance(last, _TextItem) and is_open and not native.get("begins"):
            if not has_text:
                last.kept |= kept
            if last.kept.get("phase") == kept.get("phase"):
                return last
        if (id := member(native, "id", str)) and id not in self._places:
            kept["id"], self._places[id] = self._keep(id), len(self._items)
        item = _TextItem(part, kept)
        place = self._add(item)
        if part.kind != "Thinking":  # Reasoning may have no summary at all.
            self._part_event("added", place, item, "")
        return item

    def _call(self, index: int, call: Call) -> None:
        if call.marks.kind == "built-in":
            self._write_whole(member(call.marks.native, "item", dict))
        else:
            self._places[index] = self._add(call)

    def _mark_call(self, index: int, marks: Marks) -> None:
        call, late = self._calls[index], present(marks.native, *KEPT_OF_CALL)
        call.marks = call.marks._replace(native=call.marks.native | late)
        self._done.get(self._places.get(index, -1), {}).update(late)

    def _arguments(self, index: int, text: str) -> None:
        if index in self._places:
            sort = CUSTOM if self._calls[index].marks.kind else FUNCTION
            self._item_event(f"{sort.event}.delta", self._places[index], delta=text)

    def _stop(self, reason: Reason) -> None:
        for place, item in enumerate(self._items):
            if item and not item.closed:
                self._close(place, complete=reason in NORMAL)
        if reason in NORMAL:
            self._response("completed", "completed")
        else:
            word = _WORDS.get(reason) or self._word or None
            self._response("incomplete", "incomplete", incomplete_details={"reason": word})

    def _error(self, message: str) -> None:
        # The documented form is flat, but the SDK raises only on the nested one.
        error = {"code": "server_error", "message": message}
        self._event("error", **error, param=None, error={"type": "server_error", **error, "param": None})
        self._response("failed", "failed", error=error)

    def _append(self, item: _TextItem | Call | None) -> int:
        last = self._items[-1] if self._items else None
        if last and not last.closed and (isinstance(last, _TextItem) or last.value is not None):
            self._close(len(self._items) - 1, complete=True)
        self._items.append(item)
        return len(self._items) - 1

    def _add(self, item: _TextItem | Call) -> int:
        place = self._append(item)
        self._event("response.output_item.added", output_index=place, item=self._item(place, "in_progress"))
        return place

    def _write_whole(self, fields: Fields) -> None:
        self._keep(compact(fields))
        place = self._append(None)
        self._done[place] = fields
        for stage in ("added", "done"):
            self._event(f"response.output_item.{stage}", output_index=place, item=fields)

    def _close(self, place: int, complete: bool) -> None:
        item = self._items[place]
        assert item
        item.closed = True
        text = "".join(item.pieces)
        if isinstance(item, Call) and item.marks.kind:
            self._item_event(f"{CUSTOM.event}.done", place, input=text)
        elif isinstance(item, Call):
            complete = not item.is_cut
            self._item_event(f"{FUNCTION.event}.done", place, name=item.name, arguments=text)
        elif text or item.part.kind != "Thinking":
            self._text_event("done", place, item.part, **{item.part.field: text})
            self._part_event("done", place, item, text)
        self._done[place] = self._item(place, "completed" if complete else "incomplete", text)
        self._event("response.output_item.done", output_index=place, item=self._done[place])

    def _item(self, place: int, status: str, text: str = "") -> Fields:
        item = self._items[place]
        assert item
        fields = {"id": self._id(place), "status": status}
        if isinstance(item, Call):
            sort = CUSTOM if item.marks.kind else FUNCTION
            fields |= {"type": sort.type, "call_id": item.id, "name": item.name, sort.field: text}
            return fields | present(item.marks.native, *KEPT_OF_CALL)
        parts = [_part_fields(item, text)] if text or item.annotations else []
        if item.part.kind == "Thinking":
            # As from OpenAI, it has no status: clients send it back as it is.
            return {"id": fields["id"], "type": "reasoning", "summary": parts} | item.kept
        return {**fields, "type": "message", "role": "assistant", "content": parts} | item.kept

    def _part_event(self, stage: str, place: int, item: _TextItem, text: str) -> None:
        name = "reasoning_summary_part" if item.part.holder == "summary" else "content_part"
        fields = {f"{item.part.holder}_index": 0, "part": _part_fields(item, text)}
        self._item_event(f"{name}.{stage}", place, **fields)

    def _text_event(self, stage: str, place: int, part: Part, **fields: object) -> None:
        if part.kind == "DeltaText":
            fields["logprobs"] = []
        self._item_event(f"{part.event}.{stage}", place, **{f"{part.holder}_index": 0}, **fields)


def _part_fields(item: _TextItem, text: str) -> Fields:
    fields: Fields = {"type": item.part.type, item.part.field: text}
    return fields | {"annotations": item.annotations} if item.part.kind == "DeltaText" else fields

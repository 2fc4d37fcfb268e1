"""Reads OpenAI Responses, which says most things three times: in deltas, when done, and in the terminal."""

from collections.abc import Container, Iterable
from contextlib import suppress

from partial_stream.events import TEXT_TYPES, TextType
from partial_stream.loading import load_json
from partial_stream.providers.decoding import PLACEHOLDER, SseDialectDecoder
from partial_stream.providers.fields import (
    BrokenStream,
    Fields,
    ProviderError,
    count,
    load_object,
    member,
    objects,
    present,
    raise_any_error,
    too_early,
)
from partial_stream.providers.openai_responses.items import (
    Item,
    ItemText,
    is_built_in_call,
    match,
    whole_parts,
)
from partial_stream.providers.openai_responses.words import (
    CUSTOM,
    FUNCTION,
    KEPT_OF_CALL,
    PARTS,
    REASONS,
    Part,
)
from partial_stream.providers.openai_usage import read_usage
from partial_stream.providers.transcript import Transcript
from partial_stream.values import compact, same

_PART_OF_EVENT = {f"response.{part.event}": part for part in PARTS}
_CALL_OF_EVENT = {f"response.{call.event}": call for call in (FUNCTION, CUSTOM)}
_DISAGREES = "a finished text that disagrees with its deltas"


class ResponsesDecoder(SseDialectDecoder):
    dialect = "openai-responses"

    def __init__(self) -> None:
        super().__init__()
        self._items: dict[int, Item] = {}  # The latest of each output_index.
        self._streamed: list[Item] = []
        self._output_index = 0  # That of the latest item or delta.
        self._has_cut_call = False

    def _read(self, name: str, data: str) -> None:
        if data.strip() == "[DONE]":
            return self._input_ended()
        event = load_object(data)
        kind = member(event, "type", str) or name
        raise_any_error(event)
        subject, _, stage = kind.rpartition(".")
        if kind == "response.error":
            raise ProviderError(event)
        if subject == "response" and stage in ("completed", "incomplete", "failed"):
            self._read_terminal(stage, member(event, "response", dict))
        elif subject == "response.output_item" and stage in ("added", "done"):
            self._read_item_event(event, member(event, "item", dict), stage)
        elif subject in _CALL_OF_EVENT and stage in ("delta", "done"):
            self._read_arguments(event, "delta" if stage == "delta" else _CALL_OF_EVENT[subject].field)
        elif subject in _PART_OF_EVENT and stage in ("delta", "done"):
            self._read_text(event, _PART_OF_EVENT[subject], stage)
        elif kind == "response.output_text.annotation.added":
            item = self._item(event, {"type": "message"})
            text = item.text_at(PARTS[0], count(event, "content_index") or 0)
            self._annotate(item, text, [member(event, "annotation", dict)])
        elif kind == "response.audio.transcript.delta":
            self._text("DeltaText", member(event, "delta", str))
        elif kind == "response.audio.delta":
            self.left_out.add("audio")

    def _input_ended(self) -> None:
        raise too_early("response.completed, .incomplete or .failed")

    def _place(self, event: Fields) -> int:
        if (place := count(event, "output_index")) is not None:
            self._output_index = place
        return self._output_index

    def _item(self, event: Fields, first: Fields) -> Item:
        place = self._place(event)
        if place not in self._items:
            self._items[place] = Item(first)
            self._streamed.append(self._items[place])
        return self._items[place]

    def _say(self, item: Item, text: ItemText, piece: str) -> None:
        if piece:
            text.given.add(piece)
            self._mark(item, text, piece)

    def _mark(self, item: Item, text: ItemText, piece: str, **native: object) -> None:
        # A signature is for a whole item, and the offsets in an annotation for one part.
        block = item if text.kind == "Thinking" else text
        self._text(text.kind, piece, native=item.native | native, block=block)

    def _annotate(self, item: Item, text: ItemText, annotations: list[Fields]) -> None:
        if annotations:
            text.annotations += len(annotations)
            self._mark(item, text, "", annotations=annotations)

    def _read_text(self, event: Fields, part: Part, stage: str) -> None:
        item = self._item(event, {"type": "reasoning" if part.kind == "Thinking" else "message"})
        latest = next(reversed(item.texts.values()), None)
        text = item.text_at(part, count(event, f"{part.holder}_index") or 0)
        if stage == "delta":
            return self._say(item, text, text.ahead.unless_given(member(event, "delta", str)))
        whole = member(event, part.field, str)
        is_open = latest and latest.kind == text.kind and latest.given and not latest.is_done
        if latest and is_open and not text.given and latest.given.rest_of(whole) is not None:
            text = latest  # Its deltas came under another number.
        text.is_done = True
        self._repeat(item, text, whole)

    def _repeat(self, item: Item, text: ItemText, whole: str) -> None:
        if (rest := text.given.rest_of(whole)) is None:
            self.left_out.add(_DISAGREES)
        text.ahead.add(rest or "")
        self._say(item, text, rest or "")

    def _read_arguments(self, event: Fields, name: str) -> None:
        item = self._items.get(self._place(event))
        if item is None or item.call is None:
            if name == "delta":
                raise BrokenStream("there are arguments for an item that is no call", "RESP-3")
        elif name == "delta":
            self._add_arguments(item, item.ahead.unless_given(member(event, name, str)))
        else:
            self._repeat_arguments(item, member(event, name, str))

    def _add_arguments(self, item: Item, text: str) -> None:
        assert item.call is not None
        before = len(self._events)
        self._arguments(item.call, text)
        for event in self._events[before:]:  # What was given, which is not a placeholder.
            item.arguments.add(str(event.get("partialJson")))

    def _repeat_arguments(self, item: Item, whole: str) -> None:
        if item.arguments and item.first.get("type") != CUSTOM.type and (found := PLACEHOLDER.match(whole)):
            whole = whole[found.end() :]
        rest = item.arguments.rest_of(whole)
        if rest is None:
            if not _is_same_json(item.respelling or str(item.arguments), whole):
                raise BrokenStream("the finished arguments of a call disagree with its deltas", "RESP-4")
            item.respelling = whole
        item.ahead.add(rest or "")
        self._add_arguments(item, rest or "")
        if item.call in self._held and whole:
            self._complete(item)

    def _complete(self, item: Item) -> None:
        assert item.call is not None
        if not self._has_arguments[item.call]:
            item.arguments.add("{}")
            self._whole_arguments(item.call)

    def _read_item_event(self, event: Fields, fields: Fields, stage: str) -> None:
        place = self._place(event)
        if place in self._items and self._items[place].is_followed_by(fields, stage):
            del self._items[place]
        if not (item := self._item(event, fields)).is_done:
            self._read_item(item, fields, stage)

    def _read_item(self, item: Item, fields: Fields, stage: str, new: Container[str] = TEXT_TYPES) -> None:
        """`new` is the types of text of which the item may have more than has been given."""
        kind = fields.get("type")
        if kind in (FUNCTION.type, CUSTOM.type):
            self._read_call(item, fields, stage)
        elif kind in ("message", "reasoning"):
            self._read_texts(item, fields, stage, new)
        elif stage == "done" and kind and not item.is_done:
            self._read_other_item(fields)
        item.is_done |= stage == "done"

    def _read_texts(self, item: Item, fields: Fields, stage: str, new: Container[str]) -> None:
        if not item.native:
            item.native = present(fields, "id" if fields["type"] == "reasoning" else "phase")
            if "phase" in item.native and not item.is_done and (said := item.texts_of("DeltaText")):
                self._mark(item, said[-1], "")
        if stage != "done":
            return
        for kind in TEXT_TYPES:
            parts = [found for found in whole_parts(fields) if found[0].kind == kind]
            if kind in new:
                self._repeat_parts(item, kind, parts)
            said = item.texts_of(kind)
            for text, (_, _, whole) in zip(said, parts, strict=False):
                self._annotate(item, text, objects(whole, "annotations")[text.annotations :])
        if not item.is_signed and (signature := member(fields, "encrypted_content", str)):
            item.is_signed = True
            self._text("Thinking", "", signature, item.native, block=item)

    def _repeat_parts(self, item: Item, kind: TextType, parts: list[tuple[Part, int, Fields]]) -> None:
        """The item's text counts as one, since its parts may be numbered or cut otherwise than its deltas."""
        wholes = [member(fields, part.field, str) for part, _, fields in parts]
        said = item.texts_of(kind)
        rest = Transcript(*(text.given for text in said)).rest_of("".join(wholes))
        old, known = sum(map(len, wholes)) - len(rest or ""), {str(text.given) for text in said}
        for (part, position, _), whole in zip(parts, wholes, strict=True):
            if rest is not None:
                text = said[-1] if 0 < old < len(whole) else item.text_at(part, position)
                self._say(item, text, whole[max(old, 0) :])
                old -= len(whole)
            elif whole not in known:
                self._repeat(item, item.text_at(part, position), whole)

    def _read_call(self, item: Item, fields: Fields, stage: str) -> None:
        sort = CUSTOM if fields["type"] == CUSTOM.type else FUNCTION
        if item.call is None:
            item.first, item.native = fields, _kept_of_call(fields)
            id, name = member(fields, "call_id", str), member(fields, "name", str)
            item.call = self._begin_call(id, name, "", item.native, "custom" if sort is CUSTOM else None)
        elif late := {
            name: value for name, value in _kept_of_call(fields).items() if name not in item.native
        }:
            item.native = item.native | late
            self._mark_call(item.call, "", late)
        if stage == "done":
            self._repeat_arguments(item, member(fields, sort.field, str))
            if fields.get("status") == "incomplete":
                self._has_cut_call = True
            elif not item.arguments:
                self._add_arguments(item, member(item.first, sort.field, str))
                self._complete(item)

    def _read_other_item(self, fields: Fields) -> None:
        if not is_built_in_call(fields):
            return self._text("DeltaText", "", native={"item": fields})
        id = member(fields, "call_id", str) or member(fields, "id", str)
        index = self._begin_call(id, member(fields, "type", str), "", {"item": fields}, "built-in")
        rest = {
            name: value for name, value in fields.items() if name not in ("id", "call_id", "type", "status")
        }
        self._give_arguments(index, compact(rest))
        self._has_cut_call |= fields.get("status") == "incomplete"

    def _read_terminal(self, stage: str, response: Fields) -> None:
        if usage := read_usage(member(response, "usage", dict), "input", "output"):
            self._set_usage(*usage)
        status = response.get("status")
        if stage == "failed" or status in ("failed", "cancelled") or response.get("error"):
            how = "was cancelled" if status == "cancelled" else "failed"
            raise ProviderError(response.get("error") or f"the response {how}")
        self._read_output(objects(response, "output"))
        if "incomplete" in (stage, status):
            self.reason = "other"
            self._set_reason(member(member(response, "incomplete_details", dict), "reason", str), REASONS)
        elif self._has_cut_call:
            self.reason = "length"
        self._stop(self.reason)

    def _read_output(self, output: list[Fields]) -> None:
        streamed = self._streamed
        new = [kind for kind in TEXT_TYPES if _has_more(output, streamed, kind)]
        for fields, item in zip(output, match(streamed, output), strict=True):
            self._read_item(item or Item(fields), fields, "done", new)
        for item in streamed:
            if not item.is_done and is_built_in_call(item.first):
                self._read_other_item(item.first | {"status": "incomplete"})


def _kept_of_call(fields: Fields) -> Fields:
    """A call is direct unless it says otherwise."""
    kept = present(fields, *KEPT_OF_CALL)
    return {name: value for name, value in kept.items() if value != {"type": "direct"}}


def _has_more(output: list[Fields], streamed: Iterable[Item], kind: TextType) -> bool:
    """Whether the terminal has other text of this type than was streamed, however it is shared out."""
    parts = (found for fields in output for found in whole_parts(fields) if found[0].kind == kind)
    given = Transcript(*(text.given for item in streamed for text in item.texts_of(kind)))
    return given.rest_of("".join(member(fields, part.field, str) for part, _, fields in parts)) != ""


def _is_same_json(one: str, other: str) -> bool:
    with suppress(ValueError):
        return same(load_json(one), load_json(other))
    return False

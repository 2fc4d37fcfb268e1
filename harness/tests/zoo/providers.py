"""Decoders of provider streams: the reference with one thing changed."""

import json
import re

from partial_stream.providers import decoder
from partial_stream.providers.anthropic import AnthropicDecoder
from partial_stream.providers.fields import BrokenStream, ProviderError, object_in
from partial_stream.providers.gemini import GeminiDecoder
from partial_stream.providers.openai_chat import OpenAiChatDecoder
from partial_stream.providers.openai_responses import ResponsesDecoder
from streamcert.cases.chunks import as_bytes
from zoo import correct, faulty

SSE_DIALECTS = ["openai-chat", "openai-responses", "anthropic", "gemini"]


class Edited:
    """The reference, with each step's events passed through `edit`."""

    def __init__(self, options):
        self.decoder = decoder(options["dialect"])

    def feed(self, chunk):
        return [edited for event in self.decoder.feed(chunk) for edited in self.edit(event)]

    def end(self):
        return [edited for event in self.decoder.end() for edited in self.edit(event)]

    def edit(self, event):
        return [event]


def variant(register, dialect, *kind):
    """Registers a subclass of one dialect's decoder, which takes no options."""

    def decorate(subclass):
        def start(options):
            return subclass()

        start.__name__ = subclass.__name__
        register("providers", *kind, dialects=[dialect])(start)
        return subclass

    return decorate


@faulty("providers", "invented")
class ArgumentsAsText(Edited):
    def edit(self, event):
        return [{"type": "DeltaText", "text": event["partialJson"]} if "partialJson" in event else event]


@faulty("providers", "invented")
class ThinkingAsText(Edited):
    def edit(self, event):
        return [event | {"type": "DeltaText"} if event["type"] == "Thinking" else event]


@faulty("providers", "lost")
class SkipsBlankFragments(Edited):
    def edit(self, event):
        return [] if event.get("partialJson", "x").isspace() else [event]


@faulty("providers", "lost")
class TrimsText(Edited):
    def edit(self, event):
        return [event | {"text": event["text"].strip()} if "text" in event else event]


@faulty("providers", "lost")
class NoBracesForNoArguments(Edited):
    def edit(self, event):
        return [] if event.get("partialJson") == "{}" else [event]


@faulty("providers", "status")
class StopsAfterAnError(Edited):
    def edit(self, event):
        return [event, {"type": "Stop", "reason": "stop"}] if event["type"] == "Error" else [event]


@faulty("providers", "accepted")
class TakesAnEarlyEndForAStop(Edited):
    def edit(self, event):
        cut = event["type"] == "Error" and self.decoder.problem and self.decoder.problem.clause == "EVENT-12"
        return [{"type": "Stop", "reason": "stop"} if cut else event]


@faulty("providers", "corrupted")
class MakesUpOneIdForAll(Edited):
    def edit(self, event):
        return [event | {"id": "call"} if event.get("id") in self.decoder.made_ids else event]


@faulty("providers", "late")
class BuffersArguments(Edited):
    held = ()

    def edit(self, event):
        if event["type"] == "PartialJson":
            self.held = (*self.held, event)
            return []
        return [*self.held, event] if event["type"] in ("Stop", "Error") else [event]


@faulty("providers", "corrupted", dialects=SSE_DIALECTS)
class DecodesEachChunkAlone(Edited):
    def feed(self, chunk):
        return super().feed(chunk if isinstance(chunk, str) else chunk.decode("utf-8", "replace"))


@variant(faulty, "openai-chat", "lost")
class StopsAtTheFinishReason(OpenAiChatDecoder):
    def _read(self, name, data):
        super()._read(name, data)
        if self.reason and not self.over:
            self._done()


@variant(faulty, "openai-chat", "invented")
class CompletesTruncatedCalls(OpenAiChatDecoder):
    def _stop(self, reason):
        for index in range(len(self._has_arguments)):
            self._whole_arguments(index)
        super()._stop(reason)


@variant(faulty, "openai-chat", "index")
class KeepsTheWiresIndexes(OpenAiChatDecoder):
    def _read_entry(self, entry):
        before = len(self._events)
        super()._read_entry(entry)
        for event in self._events[before:]:
            event["index"] = entry.get("index") or 0


@variant(faulty, "openai-chat", "lost")
class ReadsOnlyTheFirstEntry(OpenAiChatDecoder):
    def _read_delta(self, delta):
        entries = delta.get("tool_calls")
        super()._read_delta(delta | {"tool_calls": entries[:1]} if isinstance(entries, list) else delta)


@variant(faulty, "openai-chat", "accepted")
class SkipsBadJson(OpenAiChatDecoder):
    def _read(self, name, data):
        try:
            super()._read(name, data)
        except BrokenStream as error:
            if "is not JSON" not in str(error):
                raise


@variant(faulty, "openai-chat", "status")
class IgnoresErrorsAfterTheFinish(OpenAiChatDecoder):
    def _read(self, name, data):
        try:
            super()._read(name, data)
        except ProviderError:
            if not self.reason:
                raise


@variant(faulty, "openai-chat", "lost")
class LetsAnEmptyUsageHideAnother(OpenAiChatDecoder):
    def _read(self, name, data):
        before = self._usage
        super()._read(name, data)
        if object_in(data).get("usage") == {}:
            self._usage = before


@variant(faulty, "openai-responses", "rejected")
class RoutesArgumentsByItemId(ResponsesDecoder):
    def _read_arguments(self, event, name):
        if name == "delta":
            places = {item.first.get("id"): place for place, item in self._items.items()}
            if event.get("item_id") not in places:
                raise BrokenStream("there is no item with that id")
            event = event | {"output_index": places[event.get("item_id")]}
        super()._read_arguments(event, name)


@variant(faulty, "openai-responses", "invented")
class RepeatsTextAtDone(ResponsesDecoder):
    def _repeat(self, item, text, whole):
        self._say(item, text, whole)


@variant(faulty, "openai-responses", "corrupted")
class TakesTheItemIdForTheCallId(ResponsesDecoder):
    def _read_call(self, item, fields, stage):
        super()._read_call(item, fields | {"call_id": fields.get("id")}, stage)


@variant(faulty, "anthropic", "invented")
class TakesServerToolsForCalls(AnthropicDecoder):
    def _start_block(self, block):
        return super()._start_block(
            block | {"type": "tool_use"} if block.get("type") == "server_tool_use" else block
        )


@variant(faulty, "anthropic", "corrupted")
class LeavesOutCachedTokens(AnthropicDecoder):
    def _read_outcome(self, fields, usage):
        super()._read_outcome(fields, {name: usage[name] for name in usage if "cache" not in name})


@variant(faulty, "anthropic", "malformed")
class GivesEachUsage(AnthropicDecoder):
    def _set_usage(self, prompt, completion):
        self._events.append({"type": "Usage", "prompt_tokens": prompt, "completion_tokens": completion})


@variant(faulty, "gemini", "status")
class DropsBareErrors(GeminiDecoder):
    def _read_bare_line(self, line):
        pass


@variant(faulty, "gemini", "corrupted")
class LeavesOutThoughtTokens(GeminiDecoder):
    def _read_usage(self, usage):
        super()._read_usage(usage | {"thoughtsTokenCount": None})


@variant(faulty, "gemini", "rejected")
class TakesABlockedPromptForAnError(GeminiDecoder):
    def _read(self, name, data):
        if "blockReason" in data:
            raise ProviderError("blocked")
        super()._read(name, data)


@correct("providers")
class CutsAndSpellsItsOwnWay(Edited):
    """Every freedom that a single event has."""

    def edit(self, event):
        kind = event["type"]
        if kind == "PartialJson":
            text = re.sub("[^\0-\x7f]", lambda match: json.dumps(match[0])[1:-1], event["partialJson"])
            return [event | {"partialJson": piece} for piece in ("", *text)]
        if "text" in event:
            return [event | {"text": piece, "extra": 1} for piece in ("", *event["text"])]
        if kind == "Context":
            return [event | {"context": {key: value}} for key, value in reversed(event["context"].items())]
        if event.get("id") in self.decoder.made_ids:
            return [event | {"id": f"mine-{event['index']}"}]
        if kind == "Stop":
            return [event | {"type": "Final", "message": {"done": True}}]
        return [event | {"message": "Failed."} if kind == "Error" else event]


@correct("providers", dialects=SSE_DIALECTS)
class DropsAnUnfinishedEvent(Edited):
    def end(self):
        return self.decoder.end("drop")


@correct("providers", dialects=SSE_DIALECTS)
class WaitsAfterCr(Edited):
    held = b""

    def feed(self, chunk):
        data = self.held + as_bytes(chunk)
        self.held = b"\r" if data.endswith(b"\r") else b""
        return self.decoder.feed(data.removesuffix(self.held))

    def end(self):
        return self.decoder.feed(self.held) + self.decoder.end("refuse")


@variant(correct, "openai-chat")
class CompletesCallsAtTheFinishReason(OpenAiChatDecoder):
    def _read_finish(self, choice):
        super()._read_finish(choice)
        if choice.get("finish_reason") in ("stop", "tool_calls") and self._has_arguments:
            self.reason = "tool_calls"
            for index in range(len(self._has_arguments)):
                self._whole_arguments(index)

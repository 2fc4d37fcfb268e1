"""Transcoders: the reference with one thing changed in its encoder or in the text that it writes."""

import json
import re

from partial_stream.providers import Transcoder
from partial_stream.providers.anthropic import AnthropicEncoder
from partial_stream.providers.gemini import GeminiEncoder
from partial_stream.providers.openai_chat import OpenAiChatEncoder
from partial_stream.providers.openai_responses import ResponsesEncoder
from zoo import correct, faulty


class Edited:
    """`edit` changes each event. For the dialect `target`, `encoder` writes and `rewrite` edits text."""

    target = encoder = None

    def __init__(self, options):
        self.to = options["to"]
        transcoder = Transcoder(options["from"], self.to)
        self.reader = transcoder.decoder
        self.writer = self.encoder() if self.encoder and self.target == self.to else transcoder.encoder

    def feed(self, chunk):
        return self.write(self.reader.feed(chunk))

    def end(self):
        return self.write(self.reader.end())

    def write(self, events):
        text = "".join(self.writer.feed(edited) for event in events for edited in self.edit(event))
        return [{"text": self.rewrite(text) if self.target in (None, self.to) else text}]

    def edit(self, event):
        return [event]

    def rewrite(self, text):
        return text


def encodes(dialect):
    """Makes a transcoder of a subclass of that dialect's encoder."""
    return lambda encoder: type(encoder.__name__, (Edited,), {"target": dialect, "encoder": encoder})


@faulty("transcode", "invented")
class RefusalAsText(Edited):
    def edit(self, event):
        return [event | {"type": "DeltaText"} if event["type"] == "Refusal" else event]


@faulty("transcode", "corrupted")
class ReplacesCallIds(Edited):
    def edit(self, event):
        return [event | {"id": f"toolu_{event['index']}"} if event["type"] == "ToolCall" else event]


@faulty("transcode", "lost")
class DropsUsage(Edited):
    def edit(self, event):
        return [] if event["type"] == "Usage" else [event]


@faulty("transcode", "status")
class AlwaysStopsNormally(Edited):
    def edit(self, event):
        return [event | {"reason": "stop"} if event.get("reason") == "length" else event]


@faulty("transcode", "status")
class HangsUpOnAnError(Edited):
    def edit(self, event):
        return [] if event["type"] == "Error" else [event]


@faulty("transcode", "accepted")
class FinishesABrokenStream(Edited):
    def edit(self, event):
        return [{"type": "Stop"} if event["type"] == "Error" and self.reader.problem else event]


@faulty("transcode", "late")
class BuffersEverything(Edited):
    held = ()

    def edit(self, event):
        self.held = (*self.held, event)
        return self.held if event["type"] in ("Stop", "Error") else []


@faulty("transcode", "lost")
class LosesArgumentsThatComeWithTheName(Edited):
    def write(self, events):
        named = {event["index"] for event in events if event["type"] == "ToolCall"}
        return super().write([e for e in events if not ("partialJson" in e and e["index"] in named)])


@faulty("transcode", "malformed")
class LeavesOutEventLines(Edited):
    target = "anthropic"

    def rewrite(self, text):
        return re.sub("(?m)^event: .*\n", "", text)


@faulty("transcode", "malformed")
class SendsKeepAlivesToGemini(Edited):
    target = "gemini"

    def rewrite(self, text):
        return text or ": keep-alive\n\n"


@faulty("transcode", "malformed")
@encodes("anthropic")
class InterleavesBlocks(AnthropicEncoder):
    """Starts each block at once, and stops them all at the end."""

    def _advance(self, force=False):
        for index, block in enumerate(self._queue):
            self._index = index
            if block.unwritten:
                self._write_delta(block)
        while force and self._queue:
            self._index = len(self._queue) - 1
            self._stop_block()

    def _enqueue(self, block):
        self._event("content_block_start", index=len(self._queue), content_block=block.start)
        self._queue.append(block)


@faulty("transcode", "malformed")
@encodes("openai-chat")
class EmptyTextForNoArguments(OpenAiChatEncoder):
    def _arguments(self, index, text):
        if text != "{}":
            super()._arguments(index, text)


@faulty("transcode", "malformed")
@encodes("openai-chat")
class CompletesOnlyTheLatestCall(OpenAiChatEncoder):
    def _arguments(self, index, text):
        if text != "{}" or index == len(self._calls) - 1:
            super()._arguments(index, text)


@faulty("transcode", "malformed")
@encodes("anthropic")
class PastesTheErrorIntoJson(AnthropicEncoder):
    def _error(self, message):
        super()._error("MESSAGE")
        self._output[-1] = self._output[-1].replace("MESSAGE", message)


@faulty("transcode", "status")
@encodes("openai-chat")
class SaysStopAfterCalls(OpenAiChatEncoder):
    def _stop(self, reason):
        super()._stop("stop" if reason == "tool_calls" else reason)


@faulty("transcode", "malformed")
@encodes("openai-responses")
class EmptyFinalOutput(ResponsesEncoder):
    def _response(self, name, status, **fields):
        super()._response(name, status, **fields, output=[])


@faulty("transcode", "invented")
@encodes("gemini")
class EmptyArgsForATruncatedCall(GeminiEncoder):
    def _stop(self, reason):
        for call in self._calls:
            call.value = call.value or {}
        super()._stop(reason)


@faulty("transcode", "late")
@encodes("anthropic")
class HoldsLaterCallsUntilTheEnd(AnthropicEncoder):
    def _advance(self, force=False):
        waiting = []
        while not force and len(self._queue) > 1 and self._queue[0].call:
            waiting.append(self._queue.pop())
        super()._advance(force)
        self._queue.extend(reversed(waiting))


@correct("transcode")
class RespellsTheWire(Edited):
    """CRLF, spaced and escaped JSON, keep-alives where the SDK allows them, and small pieces."""

    def rewrite(self, text):
        text = re.sub(r"(?m)^(data: )?(\{.*)$", lambda m: (m[1] or "") + json.dumps(json.loads(m[2])), text)
        return (text if self.to in ("gemini", "chat") else f": alive\n\n{text}").replace("\n", "\r\n")

    def write(self, events):
        text = super().write(events)[0]["text"] if events else ""
        return [{"text": text[at : at + 50]} for at in range(0, len(text), 50)]


@correct("transcode")
class TakesEveryFreedom(Edited):
    def end(self):
        return self.write(self.reader.end("drop"))

    def edit(self, event):
        if event.get("dialect") == self.to:  # TRANS-19
            return [event]
        if event["type"] == "Thinking" and self.reader.dialect != self.to:
            return []
        if event["type"] == "PartialJson":
            return [event | {"partialJson": piece} for piece in event["partialJson"]]
        if event.get("id") in self.reader.made_ids:
            return [event | {"id": f"mine-{event['index']}"}]
        return [event | {"reason": "stop"} if event.get("reason") == "other" else event]


@correct("transcode")
@encodes("anthropic")
class StopsEveryBlock(AnthropicEncoder):
    """Even that of a truncated call, and before an error. It writes no fragment for `{}`."""

    def _event(self, name, **fields):
        if name in ("message_delta", "error") and self._queue:
            self._stop_block()
        if fields.get("delta", {}).get("partial_json") != "{}" or self._queue[0].call.pieces != ["{}"]:
            super()._event(name, **fields)

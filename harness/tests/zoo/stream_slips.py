"""Slips of the host language. Each is tried in each dialect alone, so each must have a case for it."""

import json
import re
from contextlib import suppress

from partial_stream.providers import decoder, encoder
from zoo import correct, faulty

VENDORS = ["openai-chat", "openai-responses", "anthropic", "gemini"]
DATA = re.compile(r"(?m)^data: (\{.*\})(?=\r?\n)")


@correct("providers")  # so that each slip is caught for its own sake
class Slips:
    """The reference, after `member` has changed each member on the wire, and with `edit` on each event."""

    def __init__(self, options):
        self.decoder = decoder(options.get("dialect") or options["from"])
        self.encoder = encoder(options["to"]) if "to" in options else None

    def feed(self, chunk):
        return self.items(self.decoder.feed(DATA.sub(self.line, chunk) if isinstance(chunk, str) else chunk))

    def end(self):
        return self.items(self.decoder.end())

    def items(self, events):
        events = list(map(self.edit, events))
        return [{"text": "".join(map(self.encoder.feed, events))}] if self.encoder else events

    def line(self, match):
        def members(pairs):
            return {name: self.member(name, value) for name, value in pairs}

        with suppress(ValueError):
            return f"data: {json.dumps(json.loads(match[1], object_pairs_hook=members))}"
        return match[0]

    def member(self, name, value):
        return value

    def edit(self, event):
        return event


def slip(kind, transcodes=False):
    def register(subclass):
        for dialect in VENDORS:
            faulty("providers", kind, dialects=[dialect])(
                type(f"{subclass.__name__}-{dialect}", (subclass,), {})
            )
        return faulty("transcode", kind)(subclass) if transcodes else subclass

    return register


@slip("rejected")
class LimitsALineTo64KiB(Slips):
    def line(self, match):
        return match[0].encode()[: 1 << 16].decode(errors="ignore")


@slip("accepted", transcodes=True)
class AcceptsNan(Slips):
    def member(self, name, value):
        return None if value != value else value


@slip("status")
class LetsALineFeedFollowAReason(Slips):
    def member(self, name, value):
        return (
            value.removesuffix("\n") if name.lower().endswith("reason") and isinstance(value, str) else value
        )


@slip("accepted")
class TakesZeroForNoText(Slips):
    def member(self, name, value):
        return None if name in ("content", "delta", "text") and value == 0 else value


@slip("status")
class TakesStatus400ForNoError(Slips):
    def member(self, name, value):
        return None if name in ("status", "code") and value == 400 else value


@slip("lost", transcodes=True)
class TakesTheTextZeroForNone(Slips):
    def edit(self, event):
        return event | {"text": ""} if event.get("text") == "0" else event


@slip("lost", transcodes=True)
class DropsUsageThatHasAZero(Slips):
    def edit(self, event):
        return event | {"prompt_tokens": 0} if event.get("completion_tokens") == 0 else event


@slip("accepted")
class TakesTrueForACount(Slips):
    def member(self, name, value):
        return 1 if name.endswith(("_tokens", "Count")) and value is True else value


@slip("lost")
class ReadsOnlyTheFirstAndLast(Slips):
    def member(self, name, value):
        is_long = (
            name in ("tool_calls", "content", "parts", "output") and isinstance(value, list) and value[2:]
        )
        return [value[0], value[-1]] if is_long else value


@slip("lost", transcodes=True)
class LosesArgumentsPastTheTenthCall(Slips):
    def edit(self, event):
        return event | {"partialJson": ""} if "partialJson" in event and event["index"] > 9 else event


@slip("invented", transcodes=True)
class TakesThinkingAfterTextForText(Slips):
    has_text = False

    def edit(self, event):
        self.has_text |= event["type"] == "DeltaText" and bool(event["text"])
        return event | {"type": "DeltaText"} if event["type"] == "Thinking" and self.has_text else event

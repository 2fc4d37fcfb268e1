"""Decoders and transcoders that hold back all that they may (WAIT-1 to WAIT-3), and ones that hold more."""

from partial_stream.providers import decoder, encoder
from zoo import correct, faulty


class Waits:
    """The reference's events, held as long as the spec allows."""

    def __init__(self, options):
        self.decoder = decoder(options.get("dialect") or options["from"])
        self.encoder = encoder(options["to"]) if "to" in options else None
        self.call, self.ending = [], []

    def feed(self, chunk):
        return self.items(self.step(self.decoder.feed(chunk)))

    def end(self):
        return self.items(self.step(self.decoder.end()) + self.call + self.ending)

    def items(self, events):
        return [{"text": "".join(map(self.encoder.feed, events))}] if self.encoder else events

    def step(self, events):
        given = []
        for event in events:
            if self.is_of_the_ending(event):
                self.ending.append(event)
                continue
            if self.call and (event["type"] == "ToolCall" or event.get("index") == self.call[0]["index"]):
                given.append(self.call.pop())
            (self.call if event["type"] == "ToolCall" else given).append(event)
        return given

    def is_of_the_ending(self, event):
        return event["type"] in ("Usage", "Stop", "Error")


class HoldsTheTextBesideTheTerminal(Waits):
    def is_of_the_ending(self, event):
        return super().is_of_the_ending(event) or (self.decoder.over and event["type"] == "DeltaText")


class HoldsEveryEmptyObject(Waits):
    """Even that of a call which is complete."""

    def is_of_the_ending(self, event):
        return super().is_of_the_ending(event) or event.get("partialJson") == "{}"


class HoldsACallPastItsFirstArguments(Waits):
    def step(self, events):
        given = []
        for event in events:
            if event["type"] == "ToolCall":
                given, self.call = given + self.call, []
            is_held = self.call or event["type"] == "ToolCall"
            (self.ending if self.is_of_the_ending(event) else self.call if is_held else given).append(event)
        return given


for suite in ("providers", "transcode"):
    correct(suite)(Waits)
    for late in (HoldsTheTextBesideTheTerminal, HoldsEveryEmptyObject, HoldsACallPastItsFirstArguments):
        faulty(suite, "late")(late)

"""Transcoders and decoders that lose what a client needs beside the answer, or end in a way that harms it."""

from zoo import correct, faulty, providers, transcode

MARKS = ("signature", "native", "dialect")


def without(event, *names):
    return {name: value for name, value in event.items() if name not in names}


@faulty("transcode", "lost")
class DropsSignatures(transcode.Edited):
    def edit(self, event):
        return [without(event, "signature")]


@faulty("transcode", "lost")
class SkipsEventsWithNoText(transcode.Edited):
    def edit(self, event):
        return [] if event.get("text") == "" else [event]


@faulty("transcode", "lost")
class DropsThePhase(transcode.Edited):
    def edit(self, event):
        return [event | {"native": without(event.get("native", {}), "phase")}]


@faulty("transcode", "corrupted")
class SignsTheNextCall(transcode.Edited):
    marks = {}  # noqa: RUF012

    def edit(self, event):
        if event["type"] != "ToolCall" or "kind" in event:
            return [event]
        marks, self.marks = self.marks, {name: event[name] for name in MARKS if name in event}
        return [without(event, *MARKS) | marks]


@faulty("transcode", "status")
class RunsACutCall(transcode.Edited):
    def __init__(self, options):
        super().__init__(options)
        self.writer._reason_after_a_cut = lambda reason: reason


@faulty("transcode", "status")
class PausesOnAnUnknownReason(transcode.Edited):
    def edit(self, event):
        pause = {"native": {"reason": "pause_turn"}, "dialect": "anthropic"}
        return [event | pause if event.get("reason") == "other" and self.to == "anthropic" else event]


@correct("transcode")
class KeepsTheReasonOfACutCallForOpenAi(RunsACutCall):
    """Those SDKs hand the arguments to a JSON parser, which refuses them."""

    def __init__(self, options):
        (RunsACutCall if options["to"].startswith("openai") else transcode.Edited).__init__(self, options)


@faulty("providers", "lost")
class ForgetsRedactedThinking(providers.Edited):
    def edit(self, event):
        return [] if "redacted_thinking" in event.get("native", {}) else [event]


@correct("providers")
class KnowsOnlyTheTenTypes(providers.Edited):
    def edit(self, event):
        return [without(event, *MARKS)]

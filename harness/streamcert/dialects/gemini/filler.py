"""Gemini. `parts` and `finishReason` at the top stand for the one candidate."""

from partial_stream.providers.fields import Fields
from streamcert.dialects.filler import Filler, add_total, fill, objects, taken

_COUNTS = ("promptTokenCount", "candidatesTokenCount", "thoughtsTokenCount", "toolUsePromptTokenCount")


class GeminiFiller(Filler):
    frame = "data: $data\r\n\r\n"

    def fill(self, event: Fields) -> None:
        if candidate := taken(event, "parts", "finishReason"):
            fill(event, candidates=[candidate])
        if "error" in event and "candidates" not in event:
            fill(event["error"], code=503, message="", status="UNAVAILABLE")
            return
        for candidate in objects(event.get("candidates")):
            # A candidate that was blocked has no content, and one that just ends has an empty text.
            if "parts" in candidate or candidate.get("finishReason") in ("STOP", "MAX_TOKENS"):
                fill(candidate, content={"parts": candidate.pop("parts", [{"text": ""}])})
            fill(candidate.get("content"), role="model")
            candidate.setdefault("index", 0)
        add_total(event.get("usageMetadata"), "totalTokenCount", *_COUNTS)
        event.update({"modelVersion": "m", "responseId": "r1"} | event)

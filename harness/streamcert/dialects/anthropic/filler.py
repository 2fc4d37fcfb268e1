"""Anthropic Messages. A block's event is for the next block or the latest, unless it has an `index`."""

from partial_stream.providers.fields import Fields
from partial_stream.values import Json
from streamcert.dialects.filler import NAMED, Filler, fill, objects

_DELTA_TYPES = {
    "text": "text_delta",
    "thinking": "thinking_delta",
    "signature": "signature_delta",
    "partial_json": "input_json_delta",
    "citation": "citations_delta",
}


class AnthropicFiller(Filler):
    frame = NAMED

    def __init__(self) -> None:
        self._blocks = 0
        self._index: Json = 0
        self._written: Json = 0  # tokens

    def fill(self, event: Fields) -> None:
        match kind := event.get("type"):
            case "message_start":
                self._start(fill(fill(event, type=kind, message={})["message"]))
            case "content_block_start":
                self._index = fill(event, type=kind, index=self._blocks)["index"]
                self._blocks += 1
                _fill_block(fill(event.get("content_block")))
            case "content_block_delta":
                delta = fill(fill(event, type=kind, index=self._index).get("delta"))
                for name in delta.keys() & _DELTA_TYPES:
                    fill(delta, type=_DELTA_TYPES[name])
            case "content_block_stop":
                fill(event, type=kind, index=self._index)
            case "message_delta":
                fill(event, type=kind, delta={}, usage={})
                fill(event["delta"], stop_reason=None, stop_sequence=None)
                self._written = fill(event["usage"], output_tokens=self._written).get("output_tokens")

    def _start(self, message: Fields) -> None:
        fill(message, id="msg_1", type="message", role="assistant", model="m", content=[])
        message.update({"stop_reason": None, "stop_sequence": None, "usage": {}} | message)
        self._written = fill(message["usage"], input_tokens=0, output_tokens=0).get("output_tokens")
        for block in objects(message["content"]):
            self._blocks += 1
            _fill_block(block)


def _fill_block(block: Fields) -> None:
    match kind := block.get("type"):
        case "text":
            fill(block, type=kind, text="")
        case "thinking":
            fill(block, type=kind, thinking="", signature="")
        case "tool_use" | "server_tool_use" | "mcp_tool_use":
            block.setdefault("input", {})

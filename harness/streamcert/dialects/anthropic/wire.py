"""What the anthropic SDK needs of a message's events (TRANS-6, TRANS-15)."""

from partial_stream.events import NORMAL
from partial_stream.providers.fields import Fields, member
from partial_stream.providers.transcript import Transcript
from partial_stream.values import compact
from streamcert.dialects.anthropic import codes
from streamcert.dialects.wire import WireRules
from streamcert.judging.arguments import Arguments

_TOOLS = ("tool_use", "server_tool_use", "mcp_tool_use")
# For each type of delta: the blocks that take it, and its member.
_DELTAS = {
    "text_delta": (("text",), "text"),
    "citations_delta": (("text",), "citation"),
    "thinking_delta": (("thinking",), "thinking"),
    "signature_delta": (("thinking",), "signature"),
    "input_json_delta": (_TOOLS, "partial_json"),
}


class AnthropicRules(WireRules):
    member_missing, member_type = codes.MESSAGE_MEMBER_MISSING, codes.MESSAGE_MEMBER_TYPE

    def __init__(self, is_translated: bool, is_transcoded: bool) -> None:
        super().__init__(is_translated, is_transcoded)
        self._following = 0
        self._block: Fields | None = None  # The start of the open one.
        self._arguments = Transcript()
        self._has_signature = self._has_cut_call = False
        self._reason: str | None = None

    def event(self, name: str, fields: Fields) -> None:
        self._need_its_name(name, fields)
        if name == "message_start":
            message = member(fields, "message", dict)
            is_whole = message.get("content") is not None and message.get("usage") is not None
            self.need(is_whole, codes.MESSAGE_START_INCOMPLETE, "message_start lacks content or usage")
            self._following, self._reason = len(message["content"]), message.get("stop_reason")
        elif name == "message_delta":
            self.needs(name, fields, usage=dict, delta=dict)
            self._reason = fields["delta"].get("stop_reason")  # The SDK keeps the last, even if that is none.
        elif name == "content_block_start":
            self._start(fields)
        elif name == "content_block_delta":
            self.needs(name, fields, index=int, delta=dict)
            self._delta(fields["delta"])
        elif name == "content_block_stop":
            self.needs(name, fields, index=int)
            self._stop()

    def _need_its_name(self, name: str, fields: Fields) -> None:
        self.need(
            name == fields.get("type"),
            codes.NO_EVENT_LINE,
            "an event lacks the event: line that names its type",
        )

    def _start(self, event: Fields) -> None:
        index, following = event.get("index"), self._following
        self.need(
            self._block is None,
            codes.BLOCKS_OVERLAP,
            f"block {compact(index)} starts while block {following - 1} is open",
        )
        self.check(
            index == following,
            codes.BLOCK_INDEX,
            f"a block has the index {compact(index)}, but {following} is next",
        )
        self.needs("content_block_start", event, content_block=dict)
        self._block = block = event["content_block"]
        self.needs("a block", block, type=str)
        if block["type"] == "tool_use":
            self.check(block.get("id"), codes.TOOL_USE_WITHOUT_ID, "a tool_use block has no id")
        self._following, self._arguments, self._has_signature = following + 1, Transcript(), False

    def _delta(self, delta: Fields) -> None:
        assert self._block is not None  # The decoder has already checked this.
        self.needs("a delta", delta, type=str)
        kind, block = delta["type"], self._block["type"]
        if kind not in _DELTAS:
            return
        blocks, name = _DELTAS[kind]
        is_new = not any(block in known for known, _ in _DELTAS.values()) and kind == "input_json_delta"
        self.need(
            block in blocks or is_new,
            codes.DELTA_IN_WRONG_BLOCK,
            f"{kind} is in a {block} block, so the SDK drops it",
        )
        self.needs(kind, delta, **{name: dict if name == "citation" else str})
        if name in ("text", "thinking"):
            self.needs(f"the start of a {block} block", self._block, **{name: str})
        elif name == "citation":
            self.allows("the start of a text block", self._block, citations=list)
        elif name == "signature":
            self.check(
                not self._has_signature,
                codes.SIGNATURE_IN_PIECES,
                "a signature comes in pieces, of which the SDK keeps the last",
            )
            self._has_signature = bool(delta[name])
        else:
            self._arguments.add(delta[name])

    def _stop(self) -> None:
        block, self._block = self._block, None
        if not (block and block["type"] in _TOOLS):
            return
        if not self._arguments:
            return self.allows("a block", block, input=dict)
        arguments = Arguments(str(self._arguments))
        self.check_whole_arguments(arguments.text)
        self._has_cut_call |= block["type"] == "tool_use" and not arguments.whole
        is_read = self.is_transcoded or arguments.whole or arguments.is_cut
        self.check(
            is_read, codes.ARGUMENTS_NOT_JSON, "a call's arguments are not JSON, on which the SDK raises"
        )

    def error(self, name: str, data: str) -> None:
        self.need(
            name == "error",
            codes.NO_EVENT_LINE,
            "an event lacks the event: line that names its type, so the error is missed",
        )
        self.has_error = True

    def end(self, ending: str) -> None:
        if ending in NORMAL:
            self.check(
                self._block is None,
                codes.BLOCK_NEVER_STOPPED,
                f"block {self._following - 1} is never stopped",
            )
        self._stop()
        if ending == "Error":
            return self.need_a_clear_error()
        self.check(self._reason, codes.NO_STOP_REASON, "there is no stop_reason")
        is_run = self._has_cut_call and self._reason == "tool_use" and not self.is_transcoded
        self.check(
            not is_run,
            codes.CUT_CALL_WITH_TOOL_USE,
            "a call was cut short, but the stop_reason tool_use makes a client run it",
        )

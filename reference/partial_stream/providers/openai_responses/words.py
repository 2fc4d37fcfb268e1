"""The names that the decoder and the encoder share."""

from typing import NamedTuple

from partial_stream.events import Reason, TextType


class Part(NamedTuple):
    """One type of text part."""

    kind: TextType
    type: str
    event: str  # Its events are response.<event>.delta and .done.
    holder: str  # The item's list that it is in. Its place there is <holder>_index.
    field: str = "text"


class CallType(NamedTuple):
    """One type of call whose arguments are streamed."""

    type: str
    event: str
    field: str


PARTS = (
    Part("DeltaText", "output_text", "output_text", "content"),
    Part("Refusal", "refusal", "refusal", "content", "refusal"),
    Part("Thinking", "reasoning_text", "reasoning_text", "content"),
    Part("Thinking", "summary_text", "reasoning_summary_text", "summary"),
)
FUNCTION = CallType("function_call", "function_call_arguments", "arguments")
CUSTOM = CallType("custom_tool_call", "custom_tool_call_input", "input")
KEPT_OF_CALL = ("namespace", "caller", "async")
REASONS: dict[str, Reason] = {"max_output_tokens": "length", "content_filter": "content_filter"}

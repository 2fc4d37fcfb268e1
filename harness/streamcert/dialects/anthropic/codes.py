"""The fault codes for output in anthropic that the official SDK cannot read."""

from streamcert.dialects.codes import wire_rule

MESSAGE_MEMBER_MISSING = wire_rule(
    "message-member-missing", "TRANS-15", "an event of a message lacks a member that the SDK needs"
)
MESSAGE_MEMBER_TYPE = wire_rule(
    "message-member-type", "TRANS-15", "a member of a message's event has the wrong type"
)
NO_EVENT_LINE = wire_rule("no-event-line", "TRANS-15", "an event lacks its `event:` line")
MESSAGE_START_INCOMPLETE = wire_rule(
    "message-start-incomplete", "TRANS-15", "`message_start` lacks `content` or `usage`"
)
BLOCKS_OVERLAP = wire_rule("blocks-overlap", "TRANS-6", "a block starts while another is open")
BLOCK_INDEX = wire_rule("block-index", "TRANS-15", "a block has the wrong index")
TOOL_USE_WITHOUT_ID = wire_rule("tool-use-without-id", "TRANS-15", "a `tool_use` block has no id")
DELTA_IN_WRONG_BLOCK = wire_rule("delta-in-wrong-block", "TRANS-15", "a delta is in a block of another type")
SIGNATURE_IN_PIECES = wire_rule("signature-in-pieces", "TRANS-15", "a signature comes in pieces")
ARGUMENTS_NOT_JSON = wire_rule("arguments-not-json", "TRANS-15", "a call's arguments are not JSON")
BLOCK_NEVER_STOPPED = wire_rule("block-never-stopped", "TRANS-15", "a block is never stopped")
NO_STOP_REASON = wire_rule("no-stop-reason", "TRANS-15", "its message has no `stop_reason`")
CUT_CALL_WITH_TOOL_USE = wire_rule(
    "cut-call-with-tool-use", "TRANS-18", "a call that was cut short ends with the reason `tool_use`"
)

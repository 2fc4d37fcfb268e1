"""The fault codes for output in openai-chat that the official SDK cannot read."""

from streamcert.dialects.codes import wire_rule

CHUNK_MEMBER_MISSING = wire_rule(
    "chunk-member-missing", "TRANS-13", "a chunk lacks a member that the SDK needs"
)
CHUNK_MEMBER_TYPE = wire_rule("chunk-member-type", "TRANS-13", "a member of a chunk has the wrong type")
CHUNK_WITHOUT_OBJECT = wire_rule("chunk-without-object", "TRANS-13", "a chunk lacks `object`")
ASSISTANTS_EVENT_NAME = wire_rule(
    "assistants-event-name", "TRANS-13", "a chunk is named as an event of the Assistants API"
)
CHOICE_INDEX = wire_rule("choice-index", "TRANS-13", "a choice has no index, or the wrong one")
CONTENT_NOT_TEXT = wire_rule("content-not-text", "TRANS-13", "a chunk's `content` is not a string")
LIST_ENTRY_WITHOUT_INDEX = wire_rule(
    "list-entry-without-index", "TRANS-13", "an entry of a list in a delta has no index"
)
CALL_ENTRY_INDEX = wire_rule("call-entry-index", "TRANS-13", "a call in a chunk has the wrong index")
CALL_ENTRY_INCOMPLETE = wire_rule(
    "call-entry-incomplete", "TRANS-13", "the first entry of a call lacks its id, type or name"
)
CALL_ENTRY_REPEATS_NAME = wire_rule(
    "call-entry-repeats-name", "TRANS-13", "a later entry of a call has an id or name"
)
CALL_ENTRY_CHANGES_TYPE = wire_rule(
    "call-entry-changes-type", "TRANS-13", "a later entry of a call has another type"
)
ARGUMENTS_NOT_TEXT = wire_rule("arguments-not-text", "TRANS-13", "a call's `arguments` is not a string")
NO_ROLE = wire_rule("no-role", "TRANS-13", "no chunk has a `role`")
NO_FINISH_REASON = wire_rule("no-finish-reason", "TRANS-13", "no chunk has a `finish_reason`")
NO_DONE = wire_rule("no-done", "TRANS-13", "its stream has no [DONE]")
USAGE_NOT_LAST = wire_rule("usage-not-last", "TRANS-13", "the usage is not in the last chunk")

"""The codes for a transcoder's output that the official SDK of its dialect cannot read."""

from streamcert.suites.faults import Code, declare


def _rule(name: str, clause: str, title: str) -> Code:
    return declare("malformed", name, clause, title=title, former_topic=f"{clause} wire")


BYTE_ORDER_MARK = _rule("byte-order-mark", "TRANS-12", "its output begins with a byte order mark")
ILL_FORMED = _rule("ill-formed", "TRANS-12", "its output is not well formed")
LAST_EVENT_UNFINISHED = _rule("last-event-unfinished", "TRANS-12", "its last event is not finished")
AFTER_TERMINAL = _rule("after-terminal", "TRANS-12", "it writes more after the end of the stream")
BROKEN_ERROR_DATA = _rule("broken-error-data", "TRANS-12", "the data of its error is broken JSON")
EVENT_WITHOUT_DATA = _rule("event-without-data", "TRANS-12", "it writes an event with no data")
ERROR_UNNOTICED = _rule("error-unnoticed", "TRANS-4", "an SDK takes its error for a normal end")
EMPTY_ARGUMENTS = _rule("empty-arguments", "TRANS-17", "a complete call has empty text for arguments")
NULL_ARGUMENTS = _rule("null-arguments", "TRANS-17", "a complete call has null for arguments")
PLACEHOLDER_JOINED = _rule("placeholder-joined", "TRANS-17", "a placeholder comes before a call's arguments")

# openai-chat
CHUNK_MEMBER_MISSING = _rule("chunk-member-missing", "TRANS-13", "a chunk lacks a member that the SDK needs")
CHUNK_MEMBER_TYPE = _rule("chunk-member-type", "TRANS-13", "a member of a chunk has the wrong type")
CHUNK_WITHOUT_OBJECT = _rule("chunk-without-object", "TRANS-13", "a chunk lacks `object`")
ASSISTANTS_EVENT_NAME = _rule(
    "assistants-event-name", "TRANS-13", "a chunk is named as an event of the Assistants API"
)
CHOICE_INDEX = _rule("choice-index", "TRANS-13", "a choice has no index, or the wrong one")
CONTENT_NOT_TEXT = _rule("content-not-text", "TRANS-13", "a chunk's `content` is not a string")
LIST_ENTRY_WITHOUT_INDEX = _rule(
    "list-entry-without-index", "TRANS-13", "an entry of a list in a delta has no index"
)
CALL_ENTRY_INDEX = _rule("call-entry-index", "TRANS-13", "a call in a chunk has the wrong index")
CALL_ENTRY_INCOMPLETE = _rule(
    "call-entry-incomplete", "TRANS-13", "the first entry of a call lacks its id, type or name"
)
CALL_ENTRY_REPEATS_NAME = _rule(
    "call-entry-repeats-name", "TRANS-13", "a later entry of a call has an id or name"
)
CALL_ENTRY_CHANGES_TYPE = _rule(
    "call-entry-changes-type", "TRANS-13", "a later entry of a call has another type"
)
ARGUMENTS_NOT_TEXT = _rule("arguments-not-text", "TRANS-13", "a call's `arguments` is not a string")
NO_ROLE = _rule("no-role", "TRANS-13", "no chunk has a `role`")
NO_FINISH_REASON = _rule("no-finish-reason", "TRANS-13", "no chunk has a `finish_reason`")
NO_DONE = _rule("no-done", "TRANS-13", "its stream has no [DONE]")
USAGE_NOT_LAST = _rule("usage-not-last", "TRANS-13", "the usage is not in the last chunk")

# openai-responses
RESPONSE_MEMBER_MISSING = _rule(
    "response-member-missing", "TRANS-14", "an event of a response lacks a member that the SDK needs"
)
RESPONSE_MEMBER_TYPE = _rule(
    "response-member-type", "TRANS-14", "a member of a response's event has the wrong type"
)
EVENT_WITHOUT_TYPE = _rule("event-without-type", "TRANS-14", "an event of a response has no type")
NOT_CREATED_FIRST = _rule("not-created-first", "TRANS-14", "its first event is not `response.created`")
RESPONSE_ID_CHANGES = _rule("response-id-changes", "TRANS-14", "the response's id changes")
CREATED_WITH_OUTPUT = _rule("created-with-output", "TRANS-14", "`response.created` already has output")
ITEMS_SHARE_AN_ID = _rule("items-share-an-id", "TRANS-14", "two items of a response have one id")
ITEM_ID_CHANGES = _rule("item-id-changes", "TRANS-14", "an item's type or id changes")
OUTPUT_INDEX = _rule("output-index", "TRANS-14", "an item has the wrong `output_index`")
CALL_WITHOUT_CALL_ID = _rule("call-without-call-id", "TRANS-14", "a call has no `call_id`")
ITEM_NOT_ADDED = _rule("item-not-added", "TRANS-14", "an event is for an item that was not added")
PART_NOT_ADDED = _rule("part-not-added", "TRANS-14", "an event is for a content part that was not added")
NOTHING_TO_APPEND_TO = _rule(
    "nothing-to-append-to", "TRANS-14", "an item or part lacks the member that the SDK appends to"
)
WRONG_ITEM_ID = _rule("wrong-item-id", "TRANS-14", "a delta has the wrong `item_id`")
ITEM_NEVER_DONE = _rule("item-never-done", "TRANS-14", "an item never gets `output_item.done`")
FINAL_TEXT_DIFFERS = _rule(
    "final-text-differs", "TRANS-14", "the final `response.output` does not repeat the text"
)
FINAL_CALLS_DIFFER = _rule(
    "final-calls-differ", "TRANS-14", "the final `response.output` does not repeat the calls"
)

# anthropic
MESSAGE_MEMBER_MISSING = _rule(
    "message-member-missing", "TRANS-15", "an event of a message lacks a member that the SDK needs"
)
MESSAGE_MEMBER_TYPE = _rule(
    "message-member-type", "TRANS-15", "a member of a message's event has the wrong type"
)
NO_EVENT_LINE = _rule("no-event-line", "TRANS-15", "an event lacks its `event:` line")
MESSAGE_START_INCOMPLETE = _rule(
    "message-start-incomplete", "TRANS-15", "`message_start` lacks `content` or `usage`"
)
BLOCKS_OVERLAP = _rule("blocks-overlap", "TRANS-6", "a block starts while another is open")
BLOCK_INDEX = _rule("block-index", "TRANS-15", "a block has the wrong index")
TOOL_USE_WITHOUT_ID = _rule("tool-use-without-id", "TRANS-15", "a `tool_use` block has no id")
DELTA_IN_WRONG_BLOCK = _rule("delta-in-wrong-block", "TRANS-15", "a delta is in a block of another type")
SIGNATURE_IN_PIECES = _rule("signature-in-pieces", "TRANS-15", "a signature comes in pieces")
ARGUMENTS_NOT_JSON = _rule("arguments-not-json", "TRANS-15", "a call's arguments are not JSON")
BLOCK_NEVER_STOPPED = _rule("block-never-stopped", "TRANS-15", "a block is never stopped")
NO_STOP_REASON = _rule("no-stop-reason", "TRANS-15", "its message has no `stop_reason`")
CUT_CALL_WITH_TOOL_USE = _rule(
    "cut-call-with-tool-use", "TRANS-18", "a call that was cut short ends with the reason `tool_use`"
)

# gemini
UNREADABLE_LINE = _rule("unreadable-line", "TRANS-16", "it writes a line that the SDK cannot read")
EMPTY_ERROR_FIRST = _rule("empty-error-first", "TRANS-16", "an event begins with an empty `error`")
ERROR_NOT_FIRST = _rule("error-not-first", "TRANS-16", "`error` is not the first member of its event")
VALUE_REJECTED = _rule("value-rejected", "TRANS-16", "a member has a value that the SDK rejects")
ARGS_AS_TEXT = _rule("args-as-text", "TRANS-7", "a call's `args` is a string")
CALL_WITHOUT_NAME = _rule("call-without-name", "TRANS-7", "a call has no name")
CALL_IN_PIECES = _rule("call-in-pieces", "TRANS-7", "a call comes in pieces")

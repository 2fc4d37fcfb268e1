"""The fault codes for output in openai-responses that the official SDK cannot read."""

from streamcert.dialects.codes import wire_rule

RESPONSE_MEMBER_MISSING = wire_rule(
    "response-member-missing", "TRANS-14", "an event of a response lacks a member that the SDK needs"
)
RESPONSE_MEMBER_TYPE = wire_rule(
    "response-member-type", "TRANS-14", "a member of a response's event has the wrong type"
)
EVENT_WITHOUT_TYPE = wire_rule("event-without-type", "TRANS-14", "an event of a response has no type")
NOT_CREATED_FIRST = wire_rule("not-created-first", "TRANS-14", "its first event is not `response.created`")
RESPONSE_ID_CHANGES = wire_rule("response-id-changes", "TRANS-14", "the response's id changes")
CREATED_WITH_OUTPUT = wire_rule("created-with-output", "TRANS-14", "`response.created` already has output")
ITEMS_SHARE_AN_ID = wire_rule("items-share-an-id", "TRANS-14", "two items of a response have one id")
ITEM_ID_CHANGES = wire_rule("item-id-changes", "TRANS-14", "an item's type or id changes")
OUTPUT_INDEX = wire_rule("output-index", "TRANS-14", "an item has the wrong `output_index`")
CALL_WITHOUT_CALL_ID = wire_rule("call-without-call-id", "TRANS-14", "a call has no `call_id`")
ITEM_NOT_ADDED = wire_rule("item-not-added", "TRANS-14", "an event is for an item that was not added")
PART_NOT_ADDED = wire_rule("part-not-added", "TRANS-14", "an event is for a content part that was not added")
NOTHING_TO_APPEND_TO = wire_rule(
    "nothing-to-append-to", "TRANS-14", "an item or part lacks the member that the SDK appends to"
)
WRONG_ITEM_ID = wire_rule("wrong-item-id", "TRANS-14", "a delta has the wrong `item_id`")
ITEM_NEVER_DONE = wire_rule("item-never-done", "TRANS-14", "an item never gets `output_item.done`")
FINAL_TEXT_DIFFERS = wire_rule(
    "final-text-differs", "TRANS-14", "the final `response.output` does not repeat the text"
)
FINAL_CALLS_DIFFER = wire_rule(
    "final-calls-differ", "TRANS-14", "the final `response.output` does not repeat the calls"
)

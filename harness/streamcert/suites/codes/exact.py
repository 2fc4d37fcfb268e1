"""The codes of the `patch`, `sse` and `chat` suites. The judge sets each topic to the field that differs."""

from streamcert.suites.faults import declare

PATCH_BAD_ITEM = declare(
    "malformed",
    "patch-bad-item",
    "PATCH-17",
    title="it sends an item of the wrong shape",
    former_topic="sends an item that",
)
PATCH_ITEM_EARLY = declare("early", "patch-item-early", "PATCH-16")
PATCH_ITEM_LATE = declare("late", "patch-item-late", "PATCH-16")
PATCH_ITEM_REPEATED = declare("repeated", "patch-item-repeated", "PATCH-16")
PATCH_SURPLUS_ITEM = declare("invented", "patch-surplus-item", "PATCH-16")
PATCH_MISSING_ITEM = declare("lost", "patch-missing-item", "PATCH-16")
PATCH_STOPS_AFTER_FAILURE = declare("lost", "patch-stops-after-failure", "PATCH-2")
PATCH_MUST_FAIL = declare("accepted", "patch-must-fail", "PATCH-1")
PATCH_MUST_APPLY = declare("rejected", "patch-must-apply", "PATCH-1")
PATCH_ITEM_CHANGED = declare("mutated", "patch-item-changed", "PATCH-17")
PATCH_NOT_ROLLED_BACK = declare("corrupted", "patch-not-rolled-back", "PATCH-2")
PATCH_WRONG_DOCUMENT = declare("corrupted", "patch-wrong-document", "PATCH-1")

SSE_BAD_ITEM = declare(
    "malformed",
    "sse-bad-item",
    "SSE-13",
    title="it sends an item of the wrong shape",
    former_topic="sends an item that",
)
SSE_EVENT_EARLY = declare("early", "sse-event-early", "SSE-12")
SSE_EVENT_LATE = declare("late", "sse-event-late", "SSE-12")
SSE_UNFINISHED_EVENT = declare("invented", "sse-unfinished-event", "SSE-11")
SSE_CUT_CRLF = declare("invented", "sse-cut-crlf", "SSE-3")
SSE_EVENT_WITHOUT_DATA = declare("invented", "sse-event-without-data", "SSE-7")
SSE_SURPLUS_EVENT = declare("invented", "sse-surplus-event", "SSE-7")
SSE_MISSING_EVENT = declare("lost", "sse-missing-event", "SSE-7")
SSE_WRONG_FIELD = declare("corrupted", "sse-wrong-field", "SSE-6")
SSE_OUT_OF_ORDER = declare("index", "sse-out-of-order", "SSE-12")

CHAT_BAD_ITEM = declare(
    "malformed",
    "chat-bad-item",
    "CHAT-3",
    title="it sends an item of the wrong shape",
    former_topic="sends an item that",
)
CHAT_ITEM_EARLY = declare("early", "chat-item-early", "CHAT-2")
CHAT_ITEM_LATE = declare("late", "chat-item-late", "CHAT-2")
CHAT_ITEM_REPEATED = declare("repeated", "chat-item-repeated", "CHAT-2")
CHAT_SURPLUS_ITEM = declare("invented", "chat-surplus-item", "CHAT-2")
CHAT_MISSING_ITEM = declare("lost", "chat-missing-item", "CHAT-2")
CHAT_ITEM_AFTER_ERROR = declare("invented", "chat-item-after-error", "CHAT-12")
CHAT_BAD_LINE_ACCEPTED = declare("accepted", "chat-bad-line-accepted", "CHAT-11")
CHAT_ERROR_MISSED = declare("status", "chat-error-missed", "CHAT-10")
CHAT_LONG_LINE_REFUSED = declare("rejected", "chat-long-line-refused", "CHAT-14")
CHAT_FALSE_ERROR = declare("rejected", "chat-false-error", "CHAT-8")
CHAT_ITEM_CHANGED = declare("mutated", "chat-item-changed", "CHAT-3")
CHAT_FIELD_LOST = declare("lost", "chat-field-lost", "CHAT-4")
CHAT_WRONG_FIELD = declare("corrupted", "chat-wrong-field", "CHAT-4")

"""The fault codes of the `chat` suite. The judge sets each subject to the field that differs."""

from streamcert.judging.faults import Kind, declare

BAD_ITEM = declare(
    Kind.MALFORMED,
    "chat-bad-item",
    "CHAT-3",
    title="it sends an item of the wrong shape",
    former_subject="sends an item that",
)
ITEM_EARLY = declare(Kind.EARLY, "chat-item-early", "CHAT-2")
ITEM_LATE = declare(Kind.LATE, "chat-item-late", "CHAT-2")
ITEM_REPEATED = declare(Kind.REPEATED, "chat-item-repeated", "CHAT-2")
SURPLUS_ITEM = declare(Kind.INVENTED, "chat-surplus-item", "CHAT-2")
MISSING_ITEM = declare(Kind.LOST, "chat-missing-item", "CHAT-2")
ITEM_AFTER_ERROR = declare(Kind.INVENTED, "chat-item-after-error", "CHAT-12")
BAD_LINE_ACCEPTED = declare(
    Kind.ACCEPTED, "chat-bad-line-accepted", "CHAT-11", title="an invalid line is accepted"
)
ERROR_MISSED = declare(
    Kind.STATUS,
    "chat-error-missed",
    "CHAT-10",
    title="a line that reports an error is taken for a normal one",
)
LONG_LINE_REFUSED = declare(
    Kind.REJECTED, "chat-long-line-refused", "CHAT-14", title="a valid line is refused"
)
FALSE_ERROR = declare(Kind.REJECTED, "chat-false-error", "CHAT-8", title="a valid line is refused")
ITEM_CHANGED = declare(Kind.MUTATED, "chat-item-changed", "CHAT-3")
FIELD_LOST = declare(Kind.LOST, "chat-field-lost", "CHAT-4")
WRONG_FIELD = declare(Kind.CORRUPTED, "chat-wrong-field", "CHAT-4")

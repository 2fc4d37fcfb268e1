"""The fault codes of the `sse` suite. The judge sets each subject to the field that differs."""

from streamcert.judging.faults import Kind, declare

BAD_ITEM = declare(
    Kind.MALFORMED,
    "sse-bad-item",
    "SSE-13",
    title="it sends an item of the wrong shape",
    former_subject="sends an item that",
)
EVENT_EARLY = declare(Kind.EARLY, "sse-event-early", "SSE-12")
EVENT_LATE = declare(Kind.LATE, "sse-event-late", "SSE-12")
UNFINISHED_EVENT = declare(Kind.INVENTED, "sse-unfinished-event", "SSE-11")
CUT_CRLF = declare(Kind.INVENTED, "sse-cut-crlf", "SSE-3")
EVENT_WITHOUT_DATA = declare(Kind.INVENTED, "sse-event-without-data", "SSE-7")
SURPLUS_EVENT = declare(Kind.INVENTED, "sse-surplus-event", "SSE-7")
MISSING_EVENT = declare(Kind.LOST, "sse-missing-event", "SSE-7")
WRONG_FIELD = declare(Kind.CORRUPTED, "sse-wrong-field", "SSE-6")
OUT_OF_ORDER = declare(Kind.INDEX, "sse-out-of-order", "SSE-12")

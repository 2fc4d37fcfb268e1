"""The codes for a reply that does not arrive, or is not framed as it must be. They apply in every suite."""

from streamcert.judging.faults import Kind, declare

THROWS = declare(Kind.CRASH, "throws", "PROTO-3", title="it throws")
EXITS = declare(Kind.CRASH, "exits", "PROTO-3", title="its process exits", former_subject="exits with status")
DIES = declare(Kind.CRASH, "dies", "PROTO-3", title="its process dies of a signal", former_subject="dies of")
CLOSES_STDOUT = declare(
    Kind.CRASH, "closes-stdout", "PROTO-3", title="it closes its stdout", former_subject="closes its stdout"
)
CONNECTION_BROKEN = declare(
    Kind.CRASH,
    "connection-broken",
    "PROTO-3",
    title="it breaks off the connection",
    former_subject="breaks off the connection",
)
SERVER_ERROR = declare(
    Kind.CRASH,
    "server-error",
    "PROTO-3",
    title="it answers with a server error",
    former_subject="answers with status",
)
NO_ANSWER = declare(
    Kind.HANG, "no-answer", "PROTO-3", title="it gives no answer", former_subject="gives no answer"
)
RESPONSE_UNFINISHED = declare(
    Kind.HANG,
    "response-unfinished",
    "PROTO-3",
    title="it does not finish its response",
    former_subject="does not finish",
)
NO_EXIT = declare(
    Kind.HANG,
    "no-exit",
    "PROTO-3",
    title="it closes its stdout, but does not exit",
    former_subject="closes its stdout",
)

# The adapter protocol
LINE_NOT_UTF_8 = declare(
    Kind.PROTOCOL,
    "line-not-utf-8",
    "PROTO-1",
    title="it writes a line that is not UTF-8",
    former_subject="writes a line that",
)
LINE_NOT_JSON = declare(
    Kind.PROTOCOL,
    "line-not-json",
    "PROTO-1",
    title="it writes a line that is not JSON",
    former_subject="writes a line to",
)
FLOOD = declare(
    Kind.PROTOCOL,
    "flood",
    "PROTO-1",
    title="it writes more than a reply may hold",
    former_subject="writes more than",
)
WRONG_RUN_ID = declare(
    Kind.PROTOCOL,
    "wrong-run-id",
    "PROTO-2",
    title="it answers a run without its id",
    former_subject="answers run",
)
STEPS_NOT_LISTS = declare(
    Kind.PROTOCOL,
    "steps-not-lists",
    "PROTO-2",
    title="its `steps` are not a list of lists",
    former_subject="answers with no list",
)
STEP_COUNT = declare(
    Kind.PROTOCOL,
    "step-count",
    "PROTO-2",
    title="it answers with the wrong number of steps",
    former_subject="answers with",
)
TOO_DEEP = declare(
    Kind.PROTOCOL,
    "too-deep",
    "PROTO-2",
    title="it answers with data that is nested too deeply",
    former_subject="answers with data",
)
ITEM_WITHOUT_TEXT = declare(
    Kind.PROTOCOL,
    "item-without-text",
    "PROTO-2",
    title="it gives an item that has no `text`",
    former_subject="gives",
)
CHANGED_AFTER_RETURN = declare(
    Kind.MUTATED,
    "changed-after-return",
    "ENV-6",
    title="it changes an envelope after returning it",
    former_subject="changes an envelope",
)

# HTTP, SSE and JSON lines
STATUS_NOT_SUCCESS = declare(
    Kind.FRAMING,
    "status-not-success",
    "FRAME-1",
    title="it answers with a status other than 2xx",
    former_subject="answers with status",
)
CONTENT_TYPE = declare(
    Kind.FRAMING,
    "content-type",
    "FRAME-1",
    title="it answers with the wrong content type",
    former_subject="answers with the content type",
)
STREAM_UNREADABLE = declare(
    Kind.FRAMING,
    "stream-unreadable",
    "FRAME-2",
    title="it sends a stream that cannot be read",
    former_subject="sends a stream that",
)
EVENT_NOT_JSON = declare(
    Kind.FRAMING,
    "event-not-json",
    "FRAME-2",
    title="it sends an event whose data is not JSON",
    former_subject="sends an event whose",
)
EVENT_TYPE = declare(
    Kind.FRAMING,
    "event-type",
    "FRAME-2",
    title="it sends an event of another type than `message`",
    former_subject="sends an event of type",
)
EVENT_EMPTY = declare(
    Kind.FRAMING,
    "event-empty",
    "FRAME-3",
    title="it sends an event with empty data",
    former_subject="sends an event with empty",
)
NO_CLOSE = declare(
    Kind.FRAMING,
    "no-close",
    "FRAME-4",
    title="it ends with no CLOSE event",
    former_subject="ends with no CLOSE",
)
WRONG_CLOSE = declare(
    Kind.FRAMING,
    "wrong-close",
    "FRAME-4",
    title="its last event is not CLOSE with [DONE]",
    former_subject="sends the event",
)
EVENT_AFTER_CLOSE = declare(
    Kind.FRAMING,
    "event-after-close",
    "FRAME-4",
    title="it sends an event after CLOSE",
    former_subject="sends an event after",
)
ENDS_INSIDE_EVENT = declare(
    Kind.FRAMING,
    "ends-inside-event",
    "FRAME-4",
    title="it ends inside an event",
    former_subject="ends inside an event",
)
OPEN_AFTER_CLOSE = declare(
    Kind.FRAMING,
    "open-after-close",
    "FRAME-4",
    title="it holds the response open after CLOSE",
    former_subject="holds the response open after CLOSE",
    needs_timeout=True,
)
BAD_JSON_LINE = declare(
    Kind.FRAMING,
    "bad-json-line",
    "FRAME-5",
    title="it writes a line that is not JSON",
    former_subject="writes a line",
)

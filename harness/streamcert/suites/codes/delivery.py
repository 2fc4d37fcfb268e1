"""The codes for a reply that does not arrive, or is not framed as it must be. They apply in every suite."""

from streamcert.suites.faults import declare

THROWS = declare("crash", "throws", "PROTO-3", title="it throws")
EXITS = declare("crash", "exits", "PROTO-3", title="its process exits", former_topic="exits with status")
DIES = declare("crash", "dies", "PROTO-3", title="its process dies of a signal", former_topic="dies of")
CLOSES_STDOUT = declare(
    "crash", "closes-stdout", "PROTO-3", title="it closes its stdout", former_topic="closes its stdout"
)
CONNECTION_BROKEN = declare(
    "crash",
    "connection-broken",
    "PROTO-3",
    title="it breaks off the connection",
    former_topic="breaks off the connection",
)
SERVER_ERROR = declare(
    "crash",
    "server-error",
    "PROTO-3",
    title="it answers with a server error",
    former_topic="answers with status",
)
NO_ANSWER = declare(
    "hang", "no-answer", "PROTO-3", title="it gives no answer", former_topic="gives no answer"
)
RESPONSE_UNFINISHED = declare(
    "hang",
    "response-unfinished",
    "PROTO-3",
    title="it does not finish its response",
    former_topic="does not finish",
)
NO_EXIT = declare(
    "hang",
    "no-exit",
    "PROTO-3",
    title="it closes its stdout, but does not exit",
    former_topic="closes its stdout",
)

# The adapter protocol
LINE_NOT_UTF_8 = declare(
    "protocol",
    "line-not-utf-8",
    "PROTO-1",
    title="it writes a line that is not UTF-8",
    former_topic="writes a line that",
)
LINE_NOT_JSON = declare(
    "protocol",
    "line-not-json",
    "PROTO-1",
    title="it writes a line that is not JSON",
    former_topic="writes a line to",
)
FLOOD = declare(
    "protocol",
    "flood",
    "PROTO-1",
    title="it writes more than a reply may hold",
    former_topic="writes more than",
)
WRONG_RUN_ID = declare(
    "protocol", "wrong-run-id", "PROTO-2", title="it answers a run without its id", former_topic="answers run"
)
STEPS_NOT_LISTS = declare(
    "protocol",
    "steps-not-lists",
    "PROTO-2",
    title="its `steps` are no list of lists",
    former_topic="answers with no list",
)
STEP_COUNT = declare(
    "protocol",
    "step-count",
    "PROTO-2",
    title="it answers with the wrong number of steps",
    former_topic="answers with",
)
TOO_DEEP = declare(
    "protocol",
    "too-deep",
    "PROTO-2",
    title="it answers with data that is nested too deeply",
    former_topic="answers with data",
)
ITEM_WITHOUT_TEXT = declare(
    "protocol",
    "item-without-text",
    "PROTO-2",
    title="it gives an item that has no `text`",
    former_topic="gives",
)
CHANGED_AFTER_RETURN = declare(
    "mutated",
    "changed-after-return",
    "ENV-6",
    title="it changes an envelope after returning it",
    former_topic="changes an envelope",
)

# HTTP, SSE and JSON lines
STATUS_NOT_SUCCESS = declare(
    "framing",
    "status-not-success",
    "FRAME-1",
    title="it answers with a status that is no success",
    former_topic="answers with status",
)
CONTENT_TYPE = declare(
    "framing",
    "content-type",
    "FRAME-1",
    title="it answers with the wrong content type",
    former_topic="answers with the content type",
)
STREAM_UNREADABLE = declare(
    "framing",
    "stream-unreadable",
    "FRAME-2",
    title="it sends a stream that cannot be read",
    former_topic="sends a stream that",
)
EVENT_NOT_JSON = declare(
    "framing",
    "event-not-json",
    "FRAME-2",
    title="it sends an event whose data is not JSON",
    former_topic="sends an event whose",
)
EVENT_TYPE = declare(
    "framing",
    "event-type",
    "FRAME-2",
    title="it sends an event of another type than `message`",
    former_topic="sends an event of type",
)
EVENT_EMPTY = declare(
    "framing",
    "event-empty",
    "FRAME-3",
    title="it sends an event with empty data",
    former_topic="sends an event with empty",
)
NO_CLOSE = declare(
    "framing", "no-close", "FRAME-4", title="it ends with no CLOSE event", former_topic="ends with no CLOSE"
)
WRONG_CLOSE = declare(
    "framing",
    "wrong-close",
    "FRAME-4",
    title="its last event is not CLOSE with [DONE]",
    former_topic="sends the event",
)
EVENT_AFTER_CLOSE = declare(
    "framing",
    "event-after-close",
    "FRAME-4",
    title="it sends an event after CLOSE",
    former_topic="sends an event after",
)
ENDS_INSIDE_EVENT = declare(
    "framing",
    "ends-inside-event",
    "FRAME-4",
    title="it ends inside an event",
    former_topic="ends inside an event",
)
OPEN_AFTER_CLOSE = declare(
    "framing",
    "open-after-close",
    "FRAME-4",
    title="it holds the response open after CLOSE",
    former_topic="holds the response open after CLOSE",
)
BAD_JSON_LINE = declare(
    "framing",
    "bad-json-line",
    "FRAME-5",
    title="it writes a line that is not JSON",
    former_topic="writes a line",
)

# Gateways
GATEWAY_STOPS = declare(
    "crash", "gateway-stops", "GATE-2", title="it stops answering", former_topic="stops answering after"
)
GATEWAY_FLOODS = declare(
    "framing", "gateway-floods", "GATE-2", title="it floods its client", former_topic="floods its client"
)
GATEWAY_STAYS_OPEN = declare(
    "framing",
    "gateway-stays-open",
    "GATE-2",
    title="it holds the response open after its last event",
    former_topic="holds the response open after its",
)
GATEWAY_REFUSES = declare(
    "rejected",
    "gateway-refuses",
    "GATE-4",
    title="it answers a good stream with an error status",
    former_topic="answers a good stream",
)

"""The codes for stream events, in the `providers` and `transcode` suites.

A code's clause is the one for a decoder. A fault may cite its dialect's clause, or a transcoder's.
"""

from streamcert.judging.faults import Kind, declare

# The sequence of events
BAD_EVENT = declare(Kind.MALFORMED, "bad-event", "EVENT-1", title="it sends an event of the wrong shape")
EVENT_AFTER_TERMINAL = declare(
    Kind.STATUS, "event-after-terminal", "EVENT-2", title="it sends an event after the end of the stream"
)
NO_TERMINAL = declare(
    Kind.STATUS, "no-terminal", "EVENT-2", "no terminal", title="its events end without Stop, Final or Error"
)
SECOND_USAGE = declare(Kind.MALFORMED, "second-usage", "EVENT-3", title="it sends Usage twice")
CALL_INDEX = declare(Kind.INDEX, "call-index", "EVENT-4", title="it gives a call the wrong index")

# What the events say. Where a code is for several parts of an answer, the subject names the part.
PART_LOST = declare(Kind.LOST, "part-lost", "EVENT-5")
PART_INVENTED = declare(Kind.INVENTED, "part-invented", "EVENT-5")
PART_WRONG = declare(Kind.CORRUPTED, "part-wrong", "EVENT-5")
CALLS_OUT_OF_ORDER = declare(Kind.INDEX, "calls-out-of-order", "EVENT-5", "calls")
WRONG_CALL_NAME = declare(Kind.CORRUPTED, "wrong-call-name", "EVENT-7", "identity")
WRONG_CALL_ID = declare(Kind.CORRUPTED, "wrong-call-id", "EVENT-7", "identity")
CALL_ID_USED_TWICE = declare(Kind.CORRUPTED, "call-id-used-twice", "EVENT-7", "identity")
NO_BRACES = declare(Kind.LOST, "no-braces", "EVENT-8", "no arguments")
ARGUMENTS_MADE_WHOLE = declare(Kind.INVENTED, "arguments-made-whole", "EVENT-9", "unfinished")
PART_LATE = declare(Kind.LATE, "part-late", "EVENT-6")

# How the stream ends
ERROR_NOT_REPORTED = declare(
    Kind.STATUS, "error-not-reported", "EVENT-11", "error", title="the provider's error is not reported"
)
BROKEN_STREAM_ACCEPTED = declare(
    Kind.ACCEPTED,
    "broken-stream-accepted",
    "EVENT-13",
    "error",
    title="a broken stream ends without an error",
)
GOOD_STREAM_REFUSED = declare(
    Kind.REJECTED, "good-stream-refused", "EVENT-5", "reason", title="a good stream ends in an error"
)
WRONG_REASON = declare(
    Kind.STATUS, "wrong-reason", "EVENT-17", "reason", title="the reason for stopping is wrong"
)

# Only of a transcoder
OUTPUT_JUST_STOPS = declare(
    Kind.STATUS,
    "output-just-stops",
    "TRANS-4",
    title="its output stops without an error",
    former_subject="lets the output just stop",
)
OUTPUT_UNDECODABLE = declare(
    Kind.MALFORMED,
    "output-undecodable",
    "TRANS-12",
    title="it writes a stream that cannot be decoded",
    former_subject="writes an ill",
)
CALL_DROPPED_IN_SILENCE = declare(Kind.LOST, "call-dropped-in-silence", "TRANS-20", "calls")
CUT_CALL_RUNS = declare(
    Kind.STATUS,
    "cut-call-runs",
    "TRANS-18",
    "cut call",
    title="a call that was cut short ends as one that is ready to run",
)
PAUSE_INVENTED = declare(
    Kind.STATUS, "pause-invented", "TRANS-3", "reason", title="the reason for stopping is wrong"
)

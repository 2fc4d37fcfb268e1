"""The codes for stream events, in the `providers` and `transcode` suites.

A code's clause is the one for a decoder. A fault may cite its dialect's clause, or a transcoder's.
"""

from streamcert.suites.faults import declare

# The sequence of events
BAD_EVENT = declare("malformed", "bad-event", "EVENT-1", title="it sends an event of the wrong shape")
EVENT_AFTER_TERMINAL = declare(
    "status", "event-after-terminal", "EVENT-2", title="it sends an event after the end of the stream"
)
NO_TERMINAL = declare(
    "status", "no-terminal", "EVENT-2", "no terminal", title="its events end without Stop, Final or Error"
)
SECOND_USAGE = declare("malformed", "second-usage", "EVENT-3", title="it sends Usage twice")
CALL_INDEX = declare("index", "call-index", "EVENT-4", title="it gives a call the wrong index")

# What the events say. Where a code is for several parts of an answer, the topic names the part.
PART_LOST = declare("lost", "part-lost", "EVENT-5")
PART_INVENTED = declare("invented", "part-invented", "EVENT-5")
PART_WRONG = declare("corrupted", "part-wrong", "EVENT-5")
CALLS_OUT_OF_ORDER = declare("index", "calls-out-of-order", "EVENT-5", "calls")
WRONG_CALL_NAME = declare("corrupted", "wrong-call-name", "EVENT-7", "identity")
WRONG_CALL_ID = declare("corrupted", "wrong-call-id", "EVENT-7", "identity")
CALL_ID_USED_TWICE = declare("corrupted", "call-id-used-twice", "EVENT-7", "identity")
NO_BRACES = declare("lost", "no-braces", "EVENT-8", "no arguments")
ARGUMENTS_MADE_WHOLE = declare("invented", "arguments-made-whole", "EVENT-9", "unfinished")
PART_LATE = declare("late", "part-late", "EVENT-6")

# How the stream ends
ERROR_NOT_REPORTED = declare("status", "error-not-reported", "EVENT-11", "error")
BROKEN_STREAM_ACCEPTED = declare("accepted", "broken-stream-accepted", "EVENT-13", "error")
GOOD_STREAM_REFUSED = declare("rejected", "good-stream-refused", "EVENT-5", "reason")
WRONG_REASON = declare("status", "wrong-reason", "EVENT-17", "reason")

# Only of a transcoder
OUTPUT_JUST_STOPS = declare(
    "status",
    "output-just-stops",
    "TRANS-4",
    title="its output just stops, with no error",
    former_topic="lets the output just stop",
)
OUTPUT_UNDECODABLE = declare(
    "malformed",
    "output-undecodable",
    "TRANS-12",
    title="it writes a stream that cannot be decoded",
    former_topic="writes an ill",
)
CALL_DROPPED_IN_SILENCE = declare("lost", "call-dropped-in-silence", "TRANS-20", "calls")
CUT_CALL_RUNS = declare("status", "cut-call-runs", "TRANS-18", "cut call")
PAUSE_INVENTED = declare("status", "pause-invented", "TRANS-3", "reason")

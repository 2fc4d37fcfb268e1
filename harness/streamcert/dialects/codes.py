"""The fault codes for output that an official SDK cannot read, in any dialect."""

from streamcert.judging.faults import FaultCode, Kind, declare


def wire_rule(name: str, clause: str, title: str) -> FaultCode:
    return declare(Kind.MALFORMED, name, clause, title=title, former_subject=f"{clause} wire")


BYTE_ORDER_MARK = wire_rule("byte-order-mark", "TRANS-12", "its output begins with a byte order mark")
ILL_FORMED = wire_rule("ill-formed", "TRANS-12", "its output is not well formed")
LAST_EVENT_UNFINISHED = wire_rule("last-event-unfinished", "TRANS-12", "its last event is not finished")
AFTER_TERMINAL = wire_rule("after-terminal", "TRANS-12", "it writes more after the end of the stream")
BROKEN_ERROR_DATA = wire_rule("broken-error-data", "TRANS-12", "the data of its error is broken JSON")
EVENT_WITHOUT_DATA = wire_rule("event-without-data", "TRANS-12", "it writes an event with no data")
ERROR_UNNOTICED = wire_rule("error-unnoticed", "TRANS-4", "an SDK takes its error for a normal end")
EMPTY_ARGUMENTS = wire_rule("empty-arguments", "TRANS-17", "a complete call has empty text for arguments")
NULL_ARGUMENTS = wire_rule("null-arguments", "TRANS-17", "a complete call has null for arguments")
PLACEHOLDER_JOINED = wire_rule(
    "placeholder-joined", "TRANS-17", "a placeholder comes before a call's arguments"
)

"""The fault codes for output in gemini that the official SDK cannot read."""

from streamcert.dialects.codes import wire_rule

UNREADABLE_LINE = wire_rule("unreadable-line", "TRANS-16", "it writes a line that the SDK cannot read")
EMPTY_ERROR_FIRST = wire_rule("empty-error-first", "TRANS-16", "an event begins with an empty `error`")
ERROR_NOT_FIRST = wire_rule("error-not-first", "TRANS-16", "`error` is not the first member of its event")
VALUE_REJECTED = wire_rule("value-rejected", "TRANS-16", "a member has a value that the SDK rejects")
ARGS_AS_TEXT = wire_rule("args-as-text", "TRANS-7", "a call's `args` is a string")
CALL_WITHOUT_NAME = wire_rule("call-without-name", "TRANS-7", "a call has no name")
CALL_IN_PIECES = wire_rule("call-in-pieces", "TRANS-7", "a call comes in pieces")

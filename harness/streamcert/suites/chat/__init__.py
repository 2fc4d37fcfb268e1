"""The `chat` suite (spec/chat.md)."""

from partial_stream.chat import ChatComposer, read_line
from partial_stream.loading import load_json
from partial_stream.values import Json, same
from streamcert.cases.case import Case
from streamcert.cases.chunks import joined_bytes
from streamcert.cases.random_source import RandomSource
from streamcert.dialects.chat.generator import chat_lines
from streamcert.judging.faults import Fault, brief
from streamcert.suites.chat import codes
from streamcert.suites.hello import Hello
from streamcert.suites.shared.exact import LONG_LINE, ExactSuite, Item, Mismatch, bad_error, json_lines
from streamcert.suites.shared.json_lines_reducer import JsonLinesReducer

_FIRST: Item = {"content": "", "role": None, "context": {}, "sessionState": None}
_TYPES = {"content": str, "role": str, "context": dict}
_FIELD_CLAUSES = {"content": "CHAT-4", "role": "CHAT-5", "context": "CHAT-6", "sessionState": "CHAT-7"}


class ChatSuite(ExactSuite):
    name = "chat"
    general_clause = "CHAT-2"
    reducer = JsonLinesReducer()
    malformed_code, repeated_code = codes.BAD_ITEM, codes.ITEM_REPEATED
    early_code, late_code = codes.ITEM_EARLY, codes.ITEM_LATE

    def start(self, options: dict[str, Json]) -> ChatComposer:
        if options:
            raise ValueError("the chat suite has no options")
        return ChatComposer()

    def needs(self, case: Case) -> frozenset[str]:
        is_damaged = any(read_line(line).unreadable for line in json_lines(case.chunks, ended=False))
        return super().needs(case) | ({"damaged"} if is_damaged else set())

    def generate(self, random: RandomSource, hello: Hello) -> Case:
        return Case("fuzz", self.name, chat_lines(random), needs=frozenset(random.needs))

    def shape_problem(self, item: Item) -> str | None:
        for name, kind in _TYPES.items():
            if item.get(name) is not None and not isinstance(item[name], kind):
                return f"has a `{name}` of the wrong type"
        return bad_error(item)

    def plain(self, item: Item) -> Item:
        state = {name: first if item.get(name) is None else item[name] for name, first in _FIRST.items()}
        # A language with no null string writes "" for no role.
        return {**state, "role": state["role"] or None, "failed": item.get("error") is not None}

    def explain(self, mismatch: Mismatch) -> Fault:
        want, got, line = mismatch.want, mismatch.got, mismatch.line
        if not want and mismatch.wanted and mismatch.wanted[-1]["failed"]:
            return Fault(codes.ITEM_AFTER_ERROR, "goes on after an error")
        if want and want["failed"] and not (got and got["failed"]):
            if read_line(line).unreadable:
                return Fault(codes.BAD_LINE_ACCEPTED, f"reports no error for the line {brief(line)}")
            return Fault(codes.ERROR_MISSED, f"misses the server's error {line.strip()[:120]}")
        if len(line) > LONG_LINE and (not got or got["failed"]):
            return Fault(codes.LONG_LINE_REFUSED, f"gives up on a line of {len(line):,} characters")
        if got and got["failed"] and not (want and want["failed"]):
            clause = "CHAT-1" if _is_oddly_written(mismatch) else _line_clause(line) or "CHAT-8"
            return Fault(codes.FALSE_ERROR, "reports an error where the stream has none", clause=clause)
        if not want or (len(mismatch.given) > len(mismatch.wanted) and not mismatch.wanted[-1]["failed"]):
            return Fault(codes.SURPLUS_ITEM, "sends more items than there are lines")
        if not got or len(mismatch.given) < sum(not item["failed"] for item in mismatch.wanted):
            return Fault(codes.MISSING_ITEM, "sends fewer items than there are lines")
        return _changed(mismatch, want, got)


def _changed(mismatch: Mismatch, want: Item, got: Item) -> Fault:
    name = next(name for name in _FIRST if not same(want[name], got[name]))
    if name == "context" and mismatch.shows_last(name):
        return Fault(codes.ITEM_CHANGED, "lets a later line change an item that it has returned")
    if want["failed"]:
        clause = "CHAT-12"
    elif name == "content" and not want[name].isascii() and not mismatch.line.isascii():
        clause = "CHAT-1"
    else:
        clause = _line_clause(mismatch.line, name) or _FIELD_CLAUSES[name]
    before = mismatch.wanted[mismatch.at - 1] if mismatch.at and name != "content" else _FIRST
    is_lost = same(got[name], before[name]) or same(got[name], _FIRST[name])
    message = f"gives the {name} {brief(got[name])} where {brief(want[name])} is expected"
    return Fault(codes.FIELD_LOST if is_lost else codes.WRONG_FIELD, message, clause=clause)


def _line_clause(line: str, name: str = "") -> str | None:
    """Returns the clause for a line in the older form, or for a line in which the named field is null."""
    if not line or read_line(line).error:
        return None
    fields = load_json(line)
    if fields.get("choices") is not None:
        return "CHAT-9"
    fields = {**fields, **(fields.get("delta") or {})}
    is_null = name in fields and fields[name] is None and fields.get("session_state") is None
    return "CHAT-8" if is_null else None


def _is_oddly_written(mismatch: Mismatch) -> bool:
    """True if the input has a character beyond ASCII, a CR or a blank line."""
    stream = joined_bytes(mismatch.run.chunks)
    return not stream.isascii() or b"\r" in stream or not all(map(bytes.strip, stream.splitlines()))


SUITE = ChatSuite()

"""The `sse` suite (spec/sse.md)."""

import re
from codecs import BOM_UTF8
from collections.abc import Callable, Iterator
from itertools import chain, pairwise, zip_longest

from partial_stream.lines import LineSplitter
from partial_stream.sse import SseDecoder
from partial_stream.values import Json
from streamcert.cases.case import Case, Run
from streamcert.cases.chunks import as_bytes, join, joined_bytes
from streamcert.cases.random_source import RandomSource
from streamcert.judging.faults import Fault, Steps, brief
from streamcert.judging.steps import drive
from streamcert.suites.base import InputKind
from streamcert.suites.hello import GrowthInput, Hello
from streamcert.suites.shared.exact import LONG_LINE, ExactSuite, Item, Mismatch
from streamcert.suites.shared.partial_json.growth_texts import long_string
from streamcert.suites.sse import codes
from streamcert.suites.sse.generator import sse_case
from streamcert.suites.sse.reducer import SseReducer

# Where Python's splitlines, or a regular expression's dot, sees a line end and SSE does not.
_FALSE_LINE_ENDS = frozenset("\x0b\x0c\x1c\x1d\x1e\x85\u2028\u2029")
_USUAL_LINE = re.compile("|(|data|event):[^\r\n]*|id:[^\r\n\0]*|retry: ?[0-9]{1,9}")
_FIELD_CLAUSES = {"data": "SSE-6", "event": "SSE-8", "id": "SSE-9"}


class SseSuite(ExactSuite):
    name = "sse"
    general_clause = "SSE-7"
    reducer = SseReducer()
    input_kind = InputKind.SSE
    malformed_code = codes.BAD_ITEM
    early_code, late_code = codes.EVENT_EARLY, codes.EVENT_LATE

    def start(self, options: dict[str, Json]) -> SseDecoder:
        if options:
            raise ValueError("the sse suite has no options")
        return SseDecoder()

    def needs(self, case: Case) -> frozenset[str]:
        stream = joined_bytes(case.chunks)
        # A library that reads text may drop a BOM itself, after its caller's decoder has dropped one.
        implied = {"damaged": _is_unusual(stream), "bytes": stream.startswith(BOM_UTF8 * 2)}
        return super().needs(case) | {name for name, is_needed in implied.items() if is_needed}

    def growth_inputs(self, hello: Hello, is_quiet: Callable[[GrowthInput], bool]) -> list[GrowthInput]:
        return [GrowthInput("a long event", lambda size: f"data: {long_string(size)}\n\n", {})]

    def generate(self, random: RandomSource, hello: Hello) -> Case:
        return sse_case(random)

    def deadline(self, run: Run, expected: int) -> int:
        """Returns the last step at which an event may come.

        After a CR, an event may wait for the LF of its empty line, if an LF follows or is likely to (SSE-12).
        """
        so_far, chunks = joined_bytes(run.chunks[: expected + 1]), run.chunks
        following = next((step for step in range(expected + 1, len(chunks)) if chunks[step]), len(chunks))
        is_cut = so_far.endswith(b"\r") and joined_bytes(chunks[following : following + 1]).startswith(b"\n")
        return following if is_cut or so_far.endswith(b"\r\n\r") else expected

    def faults(self, run: Run, expected: Steps, actual: Steps) -> Iterator[Fault]:
        if any(isinstance(item, dict) and item.get("id", "") is None for step in actual for item in step):
            actual = _with_last_ids(run, expected, actual)
        return super().faults(run, expected, actual)

    def limits(self, expected: Steps, actual: Steps) -> set[str]:
        pairs = zip(chain.from_iterable(expected), chain.from_iterable(actual), strict=False)
        lacks_an_id = any(
            wanted.get("id") and isinstance(got, dict) and "id" not in got for wanted, got in pairs
        )
        return {"no-ids"} if lacks_an_id else set()

    def shape_problem(self, item: Item) -> str | None:
        if not isinstance(item.get("data"), str):
            return "has no string as its `data`"
        wrong = [name for name in ("event", "id") if not isinstance(item.get(name), str | None)]
        return f"has an `{wrong[0]}` that is not a string" if wrong else None

    def plain(self, item: Item) -> Item:
        fields = {"data": item.get("data", ""), "event": item.get("event") or "message"}
        return {**fields, "id": item["id"] or ""} if "id" in item else fields

    def lasting(self, wrong: set[str]) -> set[str]:
        return wrong & {"id"}

    def explain(self, mismatch: Mismatch) -> Fault:
        run, want, got = mismatch.run, mismatch.want, mismatch.got
        surplus = len(mismatch.given) - len(mismatch.wanted)
        if got and not want and mismatch.is_at_end and _is_unfinished(run):
            return Fault(codes.UNFINISHED_EVENT, f"sends an event that no empty line has ended: {brief(got)}")
        if surplus > 0 and _cuts_a_crlf(run) and got and got["data"]:
            return Fault(codes.CUT_CRLF, "ends a block at a CRLF that is cut in two")
        # An event that comes early and equals the next one is surplus too, so the search starts at this one.
        if got and (not want or (surplus > 0 and self._comes_later(want, mismatch.given, mismatch.at - 1))):
            return _extra(run, got)
        assert want
        if got and not self._comes_later(got, mismatch.wanted, mismatch.at):
            return _changed(run, want, got)
        if surplus < 0:
            return _missing(mismatch, want)
        if got and not self._comes_later(want, mismatch.given, mismatch.at):
            return _changed(run, want, got)
        return Fault(codes.OUT_OF_ORDER, "sends events out of order")

    def _comes_later(self, item: Item, items: list[Item], at: int) -> bool:
        return any(not self.differing(item, later) for later in items[at + 1 :])


def _is_unusual(stream: bytes) -> bool:
    """True if the stream has something that servers hardly ever send.

    Stopping early is usual, except inside a character.
    """
    try:
        text = stream.decode()
    except UnicodeDecodeError:
        return True
    text += "\n" if text.endswith("\r") else ""
    text = text[: max(text.rfind("\n"), text.rfind("\r")) + 1]
    lines = text.split("\r\n" if "\r" in text else "\n")
    return bool(lines.pop()) or not all(map(_USUAL_LINE.fullmatch, lines))


def _lines(run: Run) -> list[str]:
    """The lines of the input; the last is what follows the last line end."""
    splitter = LineSplitter(cr_ends_line=True)
    return [*splitter.feed(join(run.chunks)), splitter.end()]


def _with_last_ids(run: Run, expected: Steps, actual: Steps) -> Steps:
    """Replaces null ids with the last event ID, so that they match the expected output.

    SSE-9 allows a null id on an event that has no id of its own.
    """
    # With the ID cleared after each block, the reference gives each event's own.
    own = SseDecoder().feed("".join(f"{line}\n" if line else "\nid\n" for line in ["id", *_lines(run)[:-1]]))
    wanted = [item for step in expected for item in step]
    inherited = iter(
        [None if event["id"] else want.get("id") for event, want in zip(own, wanted, strict=False)]
    )

    def fill(item: Json) -> Json:
        last_id = next(inherited, None)
        return {**item, "id": last_id} if isinstance(item, dict) and item.get("id", "") is None else item

    return [list(map(fill, step)) for step in actual]


def _differing(want: Item, got: Item) -> list[str]:
    return [name for name in want if name in got and want[name] != got[name]]


def _cuts_a_crlf(run: Run) -> bool:
    chunks = [as_bytes(chunk) for chunk in run.chunks if chunk]
    return any(a.endswith(b"\r") and b.startswith(b"\n") for a, b in pairwise(chunks))


def _is_unfinished(run: Run) -> bool:
    decoder = SseDecoder()
    drive(decoder, run.chunks)
    return decoder.unfinished


def _extra(run: Run, got: Item) -> Fault:
    if not got["data"]:
        return Fault(codes.EVENT_WITHOUT_DATA, f"sends an event for a block with no data: {brief(got)}")
    return Fault(
        codes.SURPLUS_EVENT, f"sends an event too many: {brief(got)}", clause=_likeliest_clause(run) or ""
    )


def _missing(mismatch: Mismatch, want: Item) -> Fault:
    stream = joined_bytes(mismatch.run.chunks)
    if not want["data"].strip():
        clause = "SSE-7"
    elif stream.endswith(b"\r") and mismatch.at == len(mismatch.wanted) - 1:
        clause = "SSE-12"
    else:
        clause = _likeliest_clause(mismatch.run) or "SSE-7"
    return Fault(codes.MISSING_EVENT, f"never sends the event {brief(want)}", clause=clause)


def _changed(run: Run, want: Item, got: Item) -> Fault:
    name = _differing(want, got)[0]
    right, wrong = str(want[name]), got[name]
    clause = _text_clause(right, wrong)
    if name == "id" and any(line.startswith("id:") and "\0" in line for line in _lines(run)):
        clause = clause or "SSE-10"
    # A type or id that is only forgotten or carried over does not point to how lines are read.
    if name == "data" or _has_unknown_field(run) or (_cuts_a_crlf(run) and wrong == "message"):
        clause = clause or _likeliest_clause(run)
    message = f"gives the {name} {brief(wrong)} where the stream has {brief(right)}"
    return Fault(codes.WRONG_FIELD, message, clause=clause or _FIELD_CLAUSES[name])


def _text_clause(right: str, wrong: str) -> str | None:
    """Returns the clause that the difference between two values suggests, or None."""
    first = next((a for a, b in zip_longest(right, wrong, fillvalue="") if a != b), "")
    if right.count("\ufffd") != wrong.count("\ufffd"):
        return "SSE-1"
    if "\r" in wrong or first in _FALSE_LINE_ENDS:
        return "SSE-3"
    if first == "\ufeff":
        return "SSE-2"
    if first == ":" or re.sub("[ \t]", "", right) == re.sub("[ \t]", "", wrong):
        return "SSE-5"
    if right.replace("\n", "") == wrong.replace("\n", "") or wrong in right.split("\n"):
        return "SSE-6"
    return "SSE-1" if wrong and (first == "\0" or not first.isascii()) else None


def _likeliest_clause(run: Run) -> str | None:
    """Returns the clause for the most unusual thing in the input, which is the likeliest cause of a fault."""
    stream = joined_bytes(run.chunks)
    if max(map(len, _lines(run))) > LONG_LINE:
        return "SSE-14"
    if "\ufeff".encode() in stream:
        return "SSE-2"
    if b"\r" in stream or _FALSE_LINE_ENDS.intersection(stream.decode("utf-8", "replace")):
        return "SSE-3"
    if _has_unknown_field(run):
        return "SSE-4"
    return "SSE-5" if any(re.match("(data|event|id)($|:[^ ])", line) for line in _lines(run)) else None


def _has_unknown_field(run: Run) -> bool:
    return any(line.partition(":")[0] not in ("", "retry", *_FIELD_CLAUSES) for line in _lines(run)[:-1])


SUITE = SseSuite()

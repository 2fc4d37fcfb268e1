"""Checks envelopes as far as that is possible without their text, options or cuts."""

from collections.abc import Iterator

from partial_stream.changes import NOTHING
from partial_stream.events import Problem
from partial_stream.lines import LimitError
from partial_stream.patch import PatchError, apply_patch
from partial_stream.values import Json, same
from streamcert.common.schemas import violation
from streamcert.judging.faults import brief

MAX_PARSERS = 100_000


class EnvelopeChecker:
    """The envelopes of several parsers may interleave, if their `entity` or `call` tells them apart."""

    def __init__(self) -> None:
        self._parsers: dict[tuple[str, str | None], _OneParser] = {}
        self._is_labelled: dict[str, bool] = {}
        self._losses = 0

    def feed(self, envelope: Json) -> Iterator[Problem]:
        if found := violation("envelope.json", envelope):
            is_error = isinstance(envelope, dict) and envelope.get("status") == "ERROR"
            yield Problem("ERR-1" if is_error else "ENV-1", f"this is not an envelope: {found}")
            self.lose_track()
            return
        call, label = brief(envelope.get("call")), envelope.get("entity")
        if self._is_labelled.setdefault(call, label is not None) != (label is not None):
            yield Problem("ENV-5", "some envelopes have a label, and others have none")
            self.lose_track()
            return
        if (call, label) not in self._parsers:
            if len(self._parsers) == MAX_PARSERS:
                raise LimitError(f"there are more labels and calls than the limit of {MAX_PARSERS:,}")
            self._parsers[call, label] = _OneParser(label)
        yield from self._parsers[call, label].feed(envelope, self._losses)

    def lose_track(self) -> None:
        """Records that an item could not be read, so that later envelopes are not blamed for the gap."""
        self._losses += 1

    def end(self) -> Iterator[Problem]:
        for parser in self._parsers.values():
            yield from parser.end(self._losses)


class _OneParser:
    def __init__(self, label: str | None) -> None:
        self._of = "" if label is None else f" of {brief(label)}"
        self._losses = 0  # as they stood at its last envelope
        self._next = 0  # the index of the first entity that is not over
        self._is_new = True
        self._is_open = False
        self._view: Json = NOTHING  # of the open entity, if that is known
        self._has_deltas: bool | None = None
        self._after_last: Problem | None = None  # the problem to report if another envelope comes

    def feed(self, envelope: Json, losses: int) -> Iterator[Problem]:
        index, status = int(envelope["index"]), envelope["status"]
        code = envelope["error"]["code"] if status == "ERROR" else None
        follows_gap, self._losses = losses > self._losses, losses
        if self._after_last:
            yield self._after_last
            return
        if problem := self._misplaced(index, code, follows_gap):
            yield problem
        if code == "INVALID_JSON":
            self._after_last = Problem("ERR-4", f"an envelope{self._of} follows the INVALID_JSON error")
        elif index < self._next:
            return
        elif code and index and self._is_new and not follows_gap:
            cause = f"an envelope{self._of} follows one with index {index}, which only BATCH sends first"
            self._after_last = Problem("ERR-7", cause)
        if index != self._next or follows_gap:
            self._is_open, self._view = follows_gap, NOTHING
        if not code:
            yield from self._read_data(envelope)
        self._is_new, self._is_open = False, status == "PARTIAL"
        self._next = index + (not self._is_open)
        if not self._is_open:
            self._view = NOTHING

    def end(self, losses: int) -> Iterator[Problem]:
        if self._is_open and losses == self._losses:
            cause = f"the stream ends with entity {self._next}{self._of} PARTIAL: no COMPLETED or error came"
            yield Problem("ERR-3", cause)

    def _misplaced(self, index: int, code: str | None, follows_gap: bool) -> Problem | None:
        # ALL-TOGETHER and BATCH send an error without the entities before it.
        if index == self._next or (index > self._next and (follows_gap or (code and self._is_new))):
            return None
        if code == "INVALID_JSON":
            return Problem(
                "ERR-4", f"the INVALID_JSON error{self._of} has index {index}, where {self._next} is expected"
            )
        if index < self._next:
            return Problem("ENV-3", f"more is sent for entity {index}{self._of}, which has already ended")
        if self._is_open:
            return Problem("ENV-3", f"entity {index}{self._of} begins while {self._next} is still PARTIAL")
        return Problem("ENV-2", f"the index{self._of} is {index}, where {self._next} is expected")

    def _read_data(self, envelope: Json) -> Iterator[Problem]:
        before, delta, is_partial = self._view, envelope.get("delta"), envelope["status"] == "PARTIAL"
        self._view = envelope.get("data", NOTHING)
        if self._has_deltas is None:
            self._has_deltas = delta is not None
        elif self._has_deltas != (delta is not None):
            yield Problem("DELTA-1", f"some envelopes{self._of} have a delta, and others have none")
            return
        if delta is not None:
            if is_partial and self._view is None:  # a typed language's way to leave data out
                self._view = NOTHING
            if problem := self._apply(delta, before):
                yield problem
        if before is NOTHING or self._view is NOTHING:
            return
        if is_partial and same(before, self._view):
            yield Problem("MODE-3", f"the view {brief(before)} is sent again, unchanged")
        elif _takes_back(before, self._view):
            yield Problem("VIEW-10", f"{brief(self._view)} takes back a part of {brief(before)}")

    def _apply(self, delta: list[Json], before: Json) -> Problem | None:
        if not self._is_open:
            if not delta or (delta[0].get("op"), delta[0].get("path")) != ("add", ""):
                return Problem("DELTA-2", "an entity's first delta does not begin with an `add` at the root")
        elif before is NOTHING:
            return None
        try:
            patched = apply_patch(None if before is NOTHING else before, delta)
        except PatchError as error:
            return Problem("DELTA-1", f"the delta cannot be applied: {error}")
        if self._view is NOTHING:
            self._view = patched
        elif not same(patched, self._view):
            return Problem("DELTA-1", f"the delta gives {brief(patched)}, but data is {brief(self._view)}")
        return None


def _takes_back(before: Json, now: Json) -> bool:
    """True if a view takes back a part of the view before.

    A duplicate key may replace a member's value with any other (JSON-5), so those values are not compared.
    """
    if isinstance(before, str):
        return not (isinstance(now, str) and now.startswith(before))
    if isinstance(before, list):
        return not isinstance(now, list) or len(now) < len(before) or any(map(_takes_back, before, now))
    if isinstance(before, dict):
        return not (isinstance(now, dict) and now.keys() >= before.keys())
    return isinstance(now, str | list | dict)

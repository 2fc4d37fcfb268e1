"""The `patch` suite (spec/patch.md)."""

import re

from jsonpointer import JsonPointer

from partial_stream.loading import load_json
from partial_stream.patch import PatchError, PatchStream, apply_patch, check_operation
from partial_stream.values import Json
from streamcert.cases.case import Case
from streamcert.cases.chunks import joined_bytes
from streamcert.suites.exact import ExactSuite, Item, Mismatch, bad_error
from streamcert.suites.faults import Fault, brief

_OPERATION_CLAUSES = {"add": 7, "remove": 8, "replace": 9, "move": 10, "copy": 11, "test": 12, "append": 13}
_PLAIN_POINTER = re.compile(r"(/[^/~%.\[ ]+)*")
_INDEX = re.compile("0|[1-9][0-9]{0,8}")
# Keys that a host language may take for an index, or find on every object.
_LOADED_KEY = re.compile("[0-9]+|-|__proto__|constructor|prototype|toString|length")


class PatchSuite(ExactSuite):
    name = "patch"
    shape_clause = "PATCH-17"
    timing_clause = "PATCH-16"

    def start(self, options: dict[str, Json]) -> PatchStream:
        if options.keys() - {"document"}:
            raise ValueError("the patch suite has one option, document")
        return PatchStream(options.get("document"))

    def needs(self, case: Case) -> frozenset[str]:
        lines = joined_bytes(case.chunks).decode(errors="replace").split("\n")
        return super().needs(case) | ({"append"} if any(map(_appends, lines)) else set())

    def misshapen(self, item: Item) -> str | None:
        return bad_error(item) if "value" in item else "has no `value`"

    def plain(self, item: Item) -> Item:
        return {"failed": item.get("error") is not None, "value": item.get("value")}

    def resume(self, mismatch: Mismatch) -> list[Item]:
        assert mismatch.got
        stream = PatchStream(mismatch.got["value"])
        rest = "".join(f"{line}\n" for line in mismatch.lines[mismatch.at + 1 :])
        return [self.plain({**item}) for item in stream.feed(rest)]

    def lasting(self, wrong: set[str]) -> set[str]:
        return set()

    def explain(self, mismatch: Mismatch) -> Fault:
        want, got, at = mismatch.want, mismatch.got, mismatch.at
        surplus = len(mismatch.given) - len(mismatch.wanted)
        if surplus > 0 or not want:
            return Fault("invented", "PATCH-16", "sends more items than there are lines")
        if not got and not mismatch.is_at_end and at > 0 and mismatch.wanted[at - 1]["failed"]:
            return Fault("lost", "PATCH-2", "stops after a patch that failed")
        if surplus < 0 or not got:
            return Fault("lost", "PATCH-16", "sends fewer items than there are lines")

        document = mismatch.wanted[at - 1]["value"] if at else mismatch.run.options.get("document")
        clause, patch = _clause(document, mismatch.line), mismatch.line.strip()[:120]
        if want["failed"] and not got["failed"]:
            return Fault("accepted", clause, f"applies a patch that must fail: {patch}")
        if got["failed"] and not want["failed"]:
            return Fault("rejected", clause, f"fails a patch that applies: {patch}")
        if mismatch.shows_last("value"):
            return Fault("mutated", "PATCH-17", "lets a later patch change an item that it has returned")
        if want["failed"]:
            return Fault("corrupted", "PATCH-2", f"leaves {brief(got['value'])} after a patch that failed")
        return Fault("corrupted", clause, f"gives {brief(got['value'])} where {brief(want['value'])} is due")


def _appends(line: str) -> bool:
    try:
        patch = load_json(line.removeprefix("\ufeff"))
    except ValueError:
        return False
    return isinstance(patch, list) and any(isinstance(op, dict) and op.get("op") == "append" for op in patch)


def _clause(document: Json, line: str) -> str:
    """The clause of the operation that must fail, or else of the most unusual thing that the patch does."""
    try:
        patch = load_json(line)
    except ValueError:
        return "PATCH-3"
    if not isinstance(patch, list):
        return "PATCH-3"
    of_pointers, of_operations = [], [1]
    for operation in patch:
        try:
            op = check_operation(operation)
        except PatchError:
            return "PATCH-3"
        pointer = _pointer_clause(document, operation["path"], adds=op in ("add", "move", "copy"))
        if op in ("move", "copy"):
            pointer = _pointer_clause(document, operation["from"], adds=False) or pointer
        try:
            before, document = document, apply_patch(document, [operation])
        except PatchError:
            return f"PATCH-{pointer or (15 if op == 'append' else _OPERATION_CLAUSES[op])}"
        onto_array = op == "append" and isinstance(JsonPointer(operation["path"]).resolve(before), list)
        of_operations.append(14 if onto_array else _OPERATION_CLAUSES[op])
        of_pointers.append(pointer)
    return f"PATCH-{max(of_pointers, default=0) or max(of_operations)}"


def _pointer_clause(value: Json, pointer: str, adds: bool) -> int:
    """The number of the clause on pointers that this one puts to the test; 0 if it is an ordinary one."""
    if re.match("[^/]|.*~(?![01])", pointer, re.DOTALL):
        return 4
    tokens = JsonPointer(pointer).parts
    for count, token in enumerate(tokens, 1):
        if isinstance(value, list):
            if not _INDEX.fullmatch(token):
                return 0 if token == "-" and adds and count == len(tokens) else 5
            value = value[int(token)] if int(token) < len(value) else {}
        elif not isinstance(value, dict) or _LOADED_KEY.fullmatch(token):
            return 6
        else:
            value = value.get(token, {})
    return 0 if _PLAIN_POINTER.fullmatch(pointer) else 4


SUITE = PatchSuite()

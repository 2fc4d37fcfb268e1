"""The `patch` suite (spec/patch.md)."""

import re

from partial_stream.entities import tokens
from partial_stream.loading import load_json
from partial_stream.patch import PatchError, PatchStream, apply_patch, check_operation, value_at
from partial_stream.values import Json, compact, same
from streamcert.cases.case import Case, Run
from streamcert.cases.random_source import RandomSource
from streamcert.judging.faults import Fault, Steps, brief
from streamcert.suites.hello import Hello
from streamcert.suites.patch import codes
from streamcert.suites.patch.generator import patch_case
from streamcert.suites.shared.exact import ExactSuite, Item, Mismatch, bad_error, json_lines
from streamcert.suites.shared.json_lines_reducer import JsonLinesReducer

_OPERATION_CLAUSES = {"add": 7, "remove": 8, "replace": 9, "move": 10, "copy": 11, "test": 12, "append": 13}
_PLAIN_POINTER = re.compile(r"(/[^/~%.\[ ]+)*")
_INDEX = re.compile("0|[1-9][0-9]{0,8}")
# Keys that a host language may take for an index, or find on every object.
_LOADED_KEY = re.compile("[0-9]+|-|__proto__|constructor|prototype|toString|length")
_GUARDED = re.compile('["/](__proto__|constructor|prototype)["/]')  # PATCH-19, in a patch as JSON
_SETTERS = ("add", "replace", "move", "copy")


class PatchSuite(ExactSuite):
    name = "patch"
    general_clause = "PATCH-16"
    reducer = JsonLinesReducer()
    malformed_code, repeated_code = codes.BAD_ITEM, codes.ITEM_REPEATED
    early_code, late_code = codes.ITEM_EARLY, codes.ITEM_LATE

    def start(self, options: dict[str, Json]) -> PatchStream:
        if options.keys() - {"document"}:
            raise ValueError("the patch suite has one option, document")
        return PatchStream(options.get("document"))

    def applies(self, case: Case) -> bool:
        """False if the patch removes the whole document, as a move from the root also does.

        PATCH-8 leaves that result open.
        """
        at_root = [each for each in _operations(case) if each.get("path") == ""]
        return not any(each.get("op") == "remove" or each.get("from") == "" for each in at_root)

    def needs(self, case: Case) -> frozenset[str]:
        operations = _operations(case)
        extras = {
            "append": any(each.get("op") == "append" for each in operations),
            "root": any(each.get("op") in _SETTERS and each.get("path") == "" for each in operations),
            "damaged": None in map(_read, json_lines(case.chunks, ended=False)),
        }
        return super().needs(case) | {name for name, is_needed in extras.items() if is_needed}

    def generate(self, random: RandomSource, hello: Hello) -> Case:
        return patch_case(random)

    def shape_problem(self, item: Item) -> str | None:
        return bad_error(item) if "value" in item else "has no `value`"

    def plain(self, item: Item) -> Item:
        return {"failed": item.get("error") is not None, "value": item.get("value")}

    def allows(self, mismatch: Mismatch) -> bool:
        refusal = {"failed": True, "value": _document_before(mismatch)}
        return same(mismatch.got, refusal) and bool(_GUARDED.search(compact(_read(mismatch.line))))

    def warnings(self, run: Run, actual: Steps) -> list[str]:
        expected, given = (
            [item.get("error") is not None for step in steps for item in step]
            for steps in (self.expect(run), actual)
        )
        return [] if expected == given else ["PATCH-19"]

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
            return Fault(codes.SURPLUS_ITEM, "sends more items than there are lines")
        if not got and not mismatch.is_at_end and at > 0 and mismatch.wanted[at - 1]["failed"]:
            return Fault(codes.STOPS_AFTER_FAILURE, "stops after a patch that failed")
        if surplus < 0 or not got:
            return Fault(codes.MISSING_ITEM, "sends fewer items than there are lines")

        clause, patch = _clause(_document_before(mismatch), mismatch.line), mismatch.line.strip()[:120]
        if want["failed"] and not got["failed"]:
            return Fault(codes.MUST_FAIL, f"applies a patch that must fail: {patch}", clause=clause)
        if got["failed"] and not want["failed"]:
            return Fault(codes.MUST_APPLY, f"fails a patch that applies: {patch}", clause=clause)
        if mismatch.shows_last("value"):
            return Fault(codes.ITEM_CHANGED, "lets a later patch change an item that it has returned")
        if want["failed"]:
            return Fault(codes.NOT_ROLLED_BACK, f"leaves {brief(got['value'])} after a patch that failed")
        cause = f"gives {brief(got['value'])} where {brief(want['value'])} is expected"
        return Fault(codes.WRONG_DOCUMENT, cause, clause=clause)


def _read(line: str) -> list[Json] | None:
    """Returns the patch on a line, or None if the line is not a JSON array."""
    try:
        patch = load_json(line)
    except ValueError:
        return None
    return patch if isinstance(patch, list) else None


def _operations(case: Case) -> list[Item]:
    return [each for line in json_lines(case.chunks) for each in _read(line) or () if isinstance(each, dict)]


def _document_before(mismatch: Mismatch) -> Json:
    """Returns the implementation's own document before this patch, because it continues from that."""
    return mismatch.given[mismatch.at - 1]["value"] if mismatch.at else mismatch.run.options.get("document")


def _clause(document: Json, line: str) -> str:
    """Returns the clause of the operation that must fail, or else of the most unusual thing that the patch
    does.
    """
    if (patch := _read(line)) is None:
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
        onto_array = op == "append" and isinstance(value_at(before, tokens(operation["path"])), list)
        of_operations.append(14 if onto_array else _OPERATION_CLAUSES[op])
        of_pointers.append(pointer)
    return f"PATCH-{max(of_pointers, default=0) or max(of_operations)}"


def _pointer_clause(value: Json, pointer: str, adds: bool) -> int:
    """Returns the number of the PATCH clause that this pointer tests, or 0 for an ordinary pointer."""
    if re.match("[^/]|.*~(?![01])", pointer, re.DOTALL):
        return 4
    path = tokens(pointer)
    for count, token in enumerate(path, 1):
        if isinstance(value, list):
            if not _INDEX.fullmatch(token):
                return 0 if token == "-" and adds and count == len(path) else 5
            value = value[int(token)] if int(token) < len(value) else {}
        elif not isinstance(value, dict) or _LOADED_KEY.fullmatch(token):
            return 6
        else:
            value = value.get(token, {})
    return 0 if _PLAIN_POINTER.fullmatch(pointer) else 4


SUITE = PatchSuite()

"""What a case says is due, beside what the reference does."""

from collections.abc import Iterator
from itertools import zip_longest

from partial_stream.changes import NOTHING
from partial_stream.events import check_events
from partial_stream.patch import PatchError, apply_patch
from partial_stream.values import Json, same
from streamcert.authoring.expectations import run_as_written
from streamcert.casefile import EVENT_SUITES
from streamcert.cases import Case, Run
from streamcert.faults import brief
from streamcert.suites.base import Suite, as_items
from streamcert.suites.exact import ExactSuite
from streamcert.suites.streams.answer import Answer
from streamcert.suites.streams.compare import Freedoms, compare
from streamcert.suites.streams.readings import made_up_ids, reference_reading


def due_items(suite: Suite, run: Run) -> list[Json]:
    """As the case has them, or else the reference, with all that a case may leave out filled in."""
    return [_spelled_out(run, item) for item in as_items(suite.expect(run))]


def _spelled_out(run: Run, item: Json) -> Json:
    """An envelope gets its label, and loses what is never compared: its delta and its error's message."""
    if run.suite != "envelopes":
        return item
    envelope = {name: item[name] for name in ("after", "index", "status")}
    envelope["data"] = None if item["status"] == "ERROR" else item["data"]
    if (label := item.get("entity", run.options.get("entity"))) is not None:
        envelope["entity"] = label
    return envelope | ({"error": {"code": item["error"]["code"]}} if "error" in item else {})


def disagreement(suite: Suite, case: Case, mode: str | None) -> tuple[int, str] | None:
    """The position of the first item of a case that is not the reference's, and how they differ."""
    run = run_as_written(suite, case, mode)
    if suite.name in EVENT_SUITES:
        return _in_meaning(suite, run)
    derived = [_spelled_out(run, item) for item in as_items(suite.derive(run))]
    for position, (ours, theirs) in enumerate(zip_longest(due_items(suite, run), derived, fillvalue=NOTHING)):
        if not same(_plain(suite, ours), _plain(suite, theirs)):
            return position, f"it expects {brief(ours, 200)}, but the reference gives {brief(theirs, 200)}"
    return next(_wrong_deltas(case.expect[mode]), None) if suite.name == "envelopes" else None


def _plain(suite: Suite, item: Json) -> Json:
    return (
        [item["after"], suite.plain(item)] if isinstance(suite, ExactSuite) and item is not NOTHING else item
    )


def _in_meaning(suite: Suite, run: Run) -> tuple[int, str] | None:
    """Stream events may be cut and spelled in any way, but each fact must stand at its very step."""
    if found := check_events(run.case.expect[None]):
        return found[0], f"{found[1].message} ({found[1].clause})"
    written, derived = suite.expect(run), suite.derive(run)
    source = reference_reading(run.options.get("from") or run.options["dialect"], run.chunks)
    free = Freedoms(made_up_ids(derived, source.decoder))
    # Both ways, since to be sooner is no difference, and a case that is late would excuse lateness.
    for wanted, given, words in [
        (written, derived, "by this case, the reference"),
        (derived, written, "beside the reference, this case"),
    ]:
        if mismatch := compare(Answer(wanted), Answer(given), free):
            return sum(map(len, written[: mismatch.step])), f"{words} {mismatch.message}"
    return None


def _wrong_deltas(envelopes: list[Json]) -> Iterator[tuple[int, str]]:
    """Any delta is right that gives the data (DELTA-1)."""
    copies: dict[int, Json] = {}
    for position, envelope in enumerate(envelopes):
        data = envelope.get("data")
        if "delta" in envelope:
            try:
                data = apply_patch(copies.get(envelope["index"]), envelope["delta"])
            except PatchError as error:
                yield position, f"its delta cannot be applied: {error}"
            if not same(data, envelope.get("data", data)):
                yield position, f"its delta gives {brief(data)}, not its data"
        copies[envelope["index"]] = data

"""What a case says is due, beside what the reference does."""

from itertools import zip_longest

from partial_stream.changes import NOTHING
from partial_stream.events import check_events
from partial_stream.values import Json, same
from streamcert.authoring.defined import defined_steps
from streamcert.authoring.expectations import run_as_written
from streamcert.cases.case import Case, Run
from streamcert.suites.base import Suite, as_items
from streamcert.suites.exact import ExactSuite
from streamcert.suites.faults import brief
from streamcert.suites.loading import EVENT_SUITES
from streamcert.suites.partial_json.deltas import replay
from streamcert.suites.stream_events.answer import Answer
from streamcert.suites.stream_events.compare import Freedoms, compare
from streamcert.suites.stream_events.deadlines import latest
from streamcert.suites.stream_events.keeping import judged_in
from streamcert.suites.stream_events.readings import made_up_ids, reference_reading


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
    sources = {"the reference": derived}
    if (steps := defined_steps(run)) is not None:
        defined = [_spelled_out(run, item) for item in as_items(steps)]
        if not same(defined, derived):
            sources = {"the definition": defined, "Parser": derived}
    due = due_items(suite, run)
    for source, items in sources.items():
        for position, (ours, theirs) in enumerate(zip_longest(due, items, fillvalue=NOTHING)):
            if not same(_plain(suite, ours), _plain(suite, theirs)):
                return position, f"it expects {brief(ours, 200)}, but {source} gives {brief(theirs, 200)}"
    return _wrong_delta(case.expect[mode]) if suite.name == "envelopes" else None


def _plain(suite: Suite, item: Json) -> Json:
    if isinstance(suite, ExactSuite) and item is not NOTHING:
        return [item["after"], suite.plain(item)]
    return item


def _in_meaning(suite: Suite, run: Run) -> tuple[int, str] | None:
    """Stream events may be cut and spelled in any way, but each fact that may not wait stands at its step."""
    if found := check_events(run.case.expect[None]):
        return found[0], f"{found[1].message} ({found[1].clause})"
    written, derived = suite.expect(run), suite.derive(run)
    source = reference_reading(run.options.get("from") or run.options["dialect"], run.chunks)
    made_up = made_up_ids(derived, source.decoder)
    keeps = judged_in(run.case)
    # Both ways, since to be sooner is no difference, and a case that is late would excuse lateness.
    for wanted, given, words in [
        (written, derived, "by this case, the reference"),
        (derived, written, "beside the reference, this case"),
    ]:
        free = Freedoms(made_up, keeps=keeps, due=Answer(latest(wanted, given, moves_terminal=False)))
        if difference := compare(Answer(wanted), Answer(given), free):
            return sum(map(len, written[: difference.step])), f"{words} {difference.message}"
    return None


def _wrong_delta(envelopes: list[Json]) -> tuple[int, str] | None:
    problems = (problem for _, problem in replay(envelopes))
    return next(((position, problem) for position, problem in enumerate(problems) if problem), None)

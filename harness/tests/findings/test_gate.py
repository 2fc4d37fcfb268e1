"""With a lock, a run passes if nothing got worse, and only then."""

import time
import uuid
from itertools import count
from types import SimpleNamespace

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from certifying import SPECIMENS, certified, changed, having
from golden import outcome
from streamcert.findings import shrink
from streamcert.reports.diff import Diff
from streamcert.reports.wording import verdict_text
from streamcert.result.baseline import lock_path
from streamcert.result.report import exit_status
from streamcert.running import session
from streamcert.targets.adapter import REFERENCE
from zoo import FAULTY
from zoo_pairs import cases_for, gate_fails, is_changed, seconds_for, verdict_pairs

TWO, TOPICS = ("DropsANumberAtItsPoint", "DropsProto"), ("numbers/*point*", "keys/*proto*")


@pytest.fixture(scope="module")
def known(tmp_path_factory):
    path = tmp_path_factory.mktemp("baseline") / "known.yaml"
    certified(having("values", *TWO), *TOPICS, baseline=path, update=True)
    return path


def notes(result):
    return " ".join(result["notes"])


@settings(max_examples=40)
@given(st.sampled_from([each.name for each in FAULTY]), st.integers(0, 10_000))
@example("envelopes/SendsAllAtTheEnd", "envelopes/ComparesViewsByLength")
@example("envelopes/NeverCompletes", "envelopes/UnwrapsABatchOfOne")
@example("envelopes/CompletesEveryView", "envelopes/ComparesViewsLoosely")
def test_a_second_fault_fails_the_gate(tmp_path_factory, name, other):
    """`tox -e gate` tries every pair."""
    first = SPECIMENS[name]
    assume(seconds := seconds_for(first))
    second = SPECIMENS.get(other) or seconds[other % len(seconds)]
    pairs = verdict_pairs(first, second, only_likely=True)
    assume(any(is_changed(before, after) and after.faults for before, after in pairs))
    assert gate_fails(first, second, tmp_path_factory.mktemp("pair"), cases_for(first, second))


def dropping(*keys):
    def rewrite(self, envelope):
        data = envelope["data"]
        kept = {key: data[key] for key in data if key not in keys} if isinstance(data, dict) else data
        return envelope | {"data": kept}

    return changed("envelopes", "WritesIndexesAsText", rewrite=rewrite)


def test_a_known_bug_that_spreads_fails_and_one_that_recedes_passes_with_a_note(tmp_path):
    path, selection = tmp_path / "known.yaml", {"quick": True, "modes": ("ONE-BY-ONE",)}
    before = certified(dropping("a", "b"), "keys/", baseline=path, update=True, **selection)
    worse, better = (
        certified(dropping(*keys), "keys/", baseline=path, **selection) for keys in (("a", "b", ""), ("a",))
    )
    assert (exit_status(worse), "that the baseline does not allow" in notes(worse)) == (1, True)
    assert (exit_status(better), "fewer differences" in notes(better)) == (0, True)
    assert [Diff(before, each).outcome()[1] for each in (worse, better)] == [1, 0]


def test_another_wrong_value_in_the_same_place_fails(tmp_path):
    def giving(index):
        return changed("envelopes", "WritesIndexesAsText", rewrite=lambda _, each: each | {"index": index})

    path = tmp_path / "known.yaml"
    certified(giving(70), "two-files", quick=True, baseline=path, update=True)
    results = [certified(giving(index), "two-files", quick=True, baseline=path) for index in (70, 71)]
    assert list(map(exit_status, results)) == [0, 1]


def test_output_that_cannot_be_decoded_may_not_lose_more(tmp_path):
    def without(*names):
        def kept(items):
            events = "".join(item["text"] for item in items).split("\n\n")[:-1]
            return [{"text": f"{each}\n\n"} for each in events if not any(name in each for name in names)]

        return replying(lambda steps: {"steps": list(map(kept, steps))})

    path, keyword = tmp_path / "known.yaml", "transcode/text/*-to-anthropic"
    assert certified(without("message_stop"), keyword, quick=True, baseline=path, update=True)["findings"]
    results = (
        certified(without("message_stop", *more), keyword, quick=True, baseline=path)
        for more in ([], ["text_delta"])
    )
    assert list(map(exit_status, results)) == [0, 1]


def replying(change):
    """The reference, with each of its replies to a run changed."""

    def answer(message):
        reply = REFERENCE(message)
        return reply | change(reply["steps"]) if "steps" in reply else reply

    return SimpleNamespace(adapter=answer)


def gate_after(before, after, keyword, path):
    """The exit statuses of `run` and `diff` when the first way to reply is known, and the second comes."""
    old = certified(replying(before), keyword, quick=True, baseline=path, update=True)
    assert exit_status(certified(replying(before), keyword, quick=True, baseline=path)) == 0
    new = certified(replying(after), keyword, quick=True, baseline=path)
    return exit_status(new), Diff(old, new).outcome()[1]


def mapped(steps, change):
    return [[each for item in items for each in change(item)] for items in steps]


def without_errors(steps):
    return {"steps": mapped(steps, lambda item: [] if item.get("status") == "ERROR" else [item])}


def test_to_swallow_a_known_throw_fails(tmp_path):
    def throws(steps):
        given = without_errors(steps)
        return given | {"error": "invalid"} if given["steps"] != steps else {}

    assert gate_after(throws, without_errors, "invalid-literals/", tmp_path / "known.yaml") == (1, 1)


@pytest.mark.parametrize(
    ("keyword", "field", "value"),
    [("two-files", "status", "PARTIAL"), ("providers/anthropic/*text*", "type", "DeltaText")],
)
def test_to_drop_an_item_that_was_known_to_be_unreadable_fails(tmp_path, keyword, field, value):
    def giving(items):
        return lambda steps: {
            "steps": mapped(steps, lambda each: items if each.get(field) == value else [each])
        }

    assert gate_after(giving([7]), giving([]), keyword, tmp_path / "known.yaml") == (1, 1)


def rewriting(*changes):
    def change(item):
        for each in changes:
            item = item and each(item)
        return [item] if item else []

    return lambda steps: {"steps": mapped(steps, change)}


def test_data_may_not_get_worse_inside_an_envelope_that_cannot_be_read(tmp_path):
    def done(**more):
        return rewriting(
            lambda item: item | {"status": "DONE", **more} if item["status"] == "COMPLETED" else item
        )

    assert gate_after(done(), done(data=0), "strings/", tmp_path / "known.yaml") == (1, 1)
    result = certified(replying(done()), "entities/", quick=True, suites=("envelopes",))
    assert result["verdict"]["guarantees"]["final"] is None


def test_arguments_may_not_be_lost_behind_a_call_that_cannot_be_read(tmp_path):
    def nameless(item):
        return {name: value for name, value in item.items() if name != "name"}

    after = rewriting(nameless, lambda item: item if item["type"] != "PartialJson" else None)
    assert gate_after(rewriting(nameless), after, "providers/anthropic/call*", tmp_path / "known.yaml") == (
        1,
        1,
    )


@pytest.mark.parametrize(
    "generate",
    [
        lambda: str(uuid.uuid4()),
        lambda: uuid.uuid4().hex,
        lambda: f"sess_{uuid.uuid4().hex[:24]}",
        lambda: f"2026-01-02T03:04:05.{uuid.uuid4().int % 10**6}Z",
        lambda: 1_790_000_000_000 + uuid.uuid4().int % 10**6,
    ],
)
def test_a_wrong_value_may_be_a_generated_id_or_a_time(tmp_path, generate):
    inventing = rewriting(lambda item: item | {"sessionState": generate()})
    assert gate_after(inventing, inventing, "chat/content/", tmp_path / "known.yaml") == (0, 0)


def test_the_steps_before_a_throw_count_without_the_later_empty_ones(tmp_path):
    def throwing(change):
        def reply(steps):
            has_error = without_errors(steps)["steps"] != steps
            return {"steps": mapped(steps[:-1], change), "error": "cut off"} if has_error else {}

        return reply

    before, after = throwing(lambda item: [item]), throwing(lambda item: [item | {"data": "junk"}])
    assert gate_after(before, after, "truncated/", tmp_path / "known.yaml") == (1, 1)


@pytest.mark.parametrize("before", [rewriting(), rewriting(lambda item: item | {"id": 7})])
def test_to_stop_giving_the_optional_ids_of_events_fails(tmp_path, before):
    def without_ids(steps):
        return {"steps": mapped(steps, lambda item: [{"data": item["data"], "event": item["event"]}])}

    assert gate_after(before, without_ids, "sse/ids/", tmp_path / "known.yaml") == (1, 1)


@pytest.mark.parametrize("selection", [{"seed": 1}, {"seed": 2}, {"seed": 77, "copies": 2}, {"copies": 3}])
def test_unchanged_code_passes_with_any_seed_and_any_jobs(known, selection, monkeypatch):
    monkeypatch.setattr("streamcert.running.parallel._LEAST_RUNS", 0)
    assert exit_status(certified(having("values", *TWO), *TOPICS, baseline=known, **selection)) == 0


def test_a_slow_machine_changes_neither_the_verdict_nor_the_files(known, tmp_path, monkeypatch):
    """By this clock every run takes seconds, so no search would fit into a limit on time."""
    ticks = count(step=4.0)
    for module in (shrink, session):
        monkeypatch.setattr(module, "time", SimpleNamespace(monotonic=lambda: next(ticks)))
    assert exit_status(certified(having("values", *TWO), *TOPICS, baseline=known, seed=3)) == 0
    certified(having("values", *TWO), *TOPICS, baseline=tmp_path / "known.yaml", update=True)
    for path in (known, lock_path(known)):
        assert (tmp_path / path.name).read_text() == path.read_text()

    slow = certified(having("values", *TWO), *TOPICS)
    for module in (shrink, session):
        monkeypatch.setattr(module, "time", time)
    assert "ran out of time" in notes(slow)
    assert slow["verdict"] == certified(having("values", *TWO), *TOPICS)["verdict"]


def test_the_verdict_counts_the_known_runs(known):
    plain, result = (certified(having("values", *TWO), *TOPICS, baseline=each) for each in (None, known))
    passed, failed = plain["summary"]["passed"], plain["summary"]["failed"]
    assert f"{passed:,} runs passed, {failed:,} diverged as known, 0 failed" in verdict_text(result)
    assert outcome(result)["ids"] == outcome(plain)["ids"]


def test_runs_that_the_lock_lacks_are_counted_until_the_update(known, tmp_path):
    path = tmp_path / "known.yaml"
    for each in (known, lock_path(known)):
        (tmp_path / each.name).write_text(each.read_text())
    wider = (having("values", *TWO), "numbers/*exponent*")
    assert "matched only by fingerprint" in notes(certified(*wider, baseline=path))
    certified(*wider, baseline=path, update=True)
    assert [certified(*wider, *TOPICS, baseline=path)[each] for each in ("notes", "divergences")] == [[], []]


def test_a_baseline_without_a_lock_works_and_recommends_the_update(known, tmp_path):
    (path := tmp_path / "known.yaml").write_text(known.read_text())
    result = certified(having("values", *TWO), *TOPICS, baseline=path)
    [note] = result["notes"]
    assert (exit_status(result), "no known.lock" in note, "--update-baseline" in note) == (0, True, True)

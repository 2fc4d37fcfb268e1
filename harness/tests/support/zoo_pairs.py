"""Does the gate fail when a second fault joins a baselined one? `tox -e gate` tries every pair in the zoo."""

import gc
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from itertools import chain
from pathlib import Path

import click

from certifying import SPECIMENS, certified
from golden import pinned
from planning import prepare
from streamcert.result.lock import LockedCheck, difference_digests
from streamcert.result.report import exit_status
from streamcert.running.session import Session
from streamcert.targets.transports.direct import Direct
from zoo import FAULTY
from zoo_mixes import can_join, mixed

ROWS = pinned()
# These throw under `delta: only`, which they do not claim alone.
_THROW_WITHOUT_DATA = (
    *("OmitsNullData", "HasNoIndexAloneInProgressive", "HasAnIndexOnlyOnLoneScalars", "HasNoIndexOnElements"),
    *("SendsOtherDataWithErrors", "ChangesItsOwnLabel", "DropsItsOwnLabel", "LabelsOnlyObjects"),
    "HasTextAsErrorsOnlyAtTheEnd",
)
# Pairs in which the second fault changes some output, but makes no run worse. The gate must pass them.
HARMLESS = {
    ("chat/SendsTheStateAgainAtTheEnd", "chat/DropsAnUnendedLine"): (
        "One sends an unended last line twice, and the other drops one copy."
    ),
    ("envelopes/NeverCounts", "envelopes/DiffsAgainstThePreviousEntity"): (
        "With one index for all entities, a delta against the previous one gives the reader the same data."
    ),
    **{
        (f"envelopes/{first}", "envelopes/CountsUtf16Units"): (
            "The first throws wherever the second goes wrong. Elsewhere only the spelling of deltas changes."
        )
        for first in _THROW_WITHOUT_DATA
    },
    ("envelopes/TakesAnArrayAsOneEntity", "envelopes/DiffsAgainstThePreviousEntity"): (
        "There is never a previous entity, so right deltas are only spelt differently."
    ),
    ("envelopes/TakesAnArrayAsOneEntity", "envelopes/EndsANumberAtTheEndOfInput"): (
        "No number in an array is an entity, so only the wording of an error changes."
    ),
    ("envelopes/ReportsTheLastFailureOfABatch", "envelopes/SortsFailuresAsText"): (
        "Where the second changes the order, the two together give the right index."
    ),
    ("envelopes/Throws", "envelopes/DropsAnEmptyLabel"): (
        "The first throws wherever the second goes wrong. Elsewhere `entity` is only null in place of absent."
    ),
}


def seconds_for(first):
    """The faults that can be added to this one."""
    if not can_join(first, []):
        return []
    return [
        each for each in FAULTY if each.suite == first.suite and each is not first and can_join(each, [first])
    ]


def before_and_after(first, second):
    """Both claim the same features, or the gate would fail for that alone."""
    before, after = mixed([first]), mixed([first, second])
    before.adapter.hello["features"] = after.adapter.hello["features"]
    return before, after


def cases_for(first, second):
    """The cases that catch each fault alone, the second one's first."""
    return list(dict.fromkeys(ROWS[second.name]["k"] + ROWS[first.name]["k"]))


def gate_fails(first, second, folder, keywords):
    """With a real baseline and lock. None if the first fault alone cannot be baselined on these cases."""
    (before, after), path = before_and_after(first, second), Path(folder, "known.yaml")
    if exit_status(certified(before, *keywords, baseline=path, update=True)):
        return None
    return exit_status(certified(after, *keywords, baseline=path)) == 1


def verdict_pairs(first, second, only_likely=False):
    """For each run, the verdicts without the second fault and with it. The likeliest cases come first."""
    after = before_and_after(first, second)[1]
    session, found, checks, verdicts = _baselined(first.name, tuple(after.adapter.hello["features"]))
    later = Session(lambda: Direct(after.adapter))
    names = dict.fromkeys(cases_for(first, second))
    likely = [check for case in names for check in checks.get(case, ())]
    others = () if only_likely else [its for case, its in checks.items() if case not in names]
    runs = chain(
        ((check, cut) for check in likely for cut in [(), *check.recuts]),
        ((check, ()) for check in chain.from_iterable(others)),
        ((check, cut) for check in chain.from_iterable(others) for cut in check.recuts),
    )
    for check, cut in runs:
        if (check, cut) not in verdicts:
            verdicts[check, cut] = session.judge(found.run(check.case, check.mode, *cut))
        yield verdicts[check, cut], later.judge(verdicts[check, cut].run)


@cache
def _baselined(name, features):
    specimen = mixed([SPECIMENS[name]])
    specimen.adapter.hello["features"] = list(features)
    session, found, checks = prepare(specimen)
    by_case = {}
    for check in checks:
        if not found.lacks(check.case, check.mode):
            by_case.setdefault(check.case.id, []).append(check)
    return session, found, by_case, {}


def is_changed(before, after):
    return (before.reply.steps, bool(before.reply.fault)) != (after.reply.steps, bool(after.reply.fault))


def _outcome(first, second):
    """A whole run of the gate is slow, so it is made only if the lock's comparison finds nothing new."""
    changed = False
    for before, after in verdict_pairs(first, second):
        changed |= is_changed(before, after)
        then, now = (
            [each for its in difference_digests(one.faults) for each in its] for one in (before, after)
        )
        if LockedCheck("", {"": dict.fromkeys(then, "")}).compare("", now).new:
            return "fails"
    if not changed:
        return "changes no run"
    with tempfile.TemporaryDirectory() as folder:
        return {True: "fails", False: "PASSES", None: "has no baseline"}[
            gate_fails(first, second, folder, ())
        ]


def _outcomes(number):
    first = FAULTY[number]
    found = [(first.name, second.name, _outcome(first, second)) for second in seconds_for(first)]
    _baselined.cache_clear()
    return found


@click.command(help=__doc__)
@click.option("-k", "part", default="", help="Only the first faults with this in their name.")
def main(part):
    gc.set_threshold(100_000)
    counts = Counter()
    with ProcessPoolExecutor() as pool:
        for found in pool.map(_outcomes, [number for number, each in enumerate(FAULTY) if part in each.name]):
            for first, second, outcome in found:
                if (first, second) in HARMLESS:
                    outcome = "makes no run worse" if outcome == "PASSES" else "IS NOT HARMLESS"
                counts[outcome] += 1
                if outcome not in ("fails", "changes no run"):
                    click.echo(f"{first} + {second}: {outcome}")
    click.echo(f"{counts.total():,} pairs: " + ", ".join(f"{n:,} {name}" for name, n in counts.most_common()))
    raise SystemExit(bool(counts["PASSES"] or counts["IS NOT HARMLESS"]))


if __name__ == "__main__":
    main()

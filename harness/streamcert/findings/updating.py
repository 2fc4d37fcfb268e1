"""Brings a baseline and its lock up to date with a finished run. What the run did not test stays as it is."""

from collections.abc import Callable, Iterable, Iterator

from partial_stream.values import compact
from streamcert.cases.case import AS_WRITTEN
from streamcert.cases.chunks import to_wire
from streamcert.findings.baseline_match import BaselineMatch, is_unstable
from streamcert.findings.bugs import Bug, shown_causes
from streamcert.findings.profiles import claims_of
from streamcert.findings.tally import Symptom, Tally
from streamcert.findings.titling import title_of
from streamcert.judging.fingerprint import Fingerprint, name_of
from streamcert.result.baseline import Baseline, Example, Format1Key, KnownBug
from streamcert.result.lock import Lock

_LONGEST_EXAMPLE = 600  # characters


def update(
    known: BaselineMatch,
    tally: Tally,
    bugs: Iterable[Bug],
    stale: Iterable[KnownBug],
    binds: Callable[[Symptom], bool],
) -> set[Symptom]:
    """Adds a new bug only if it breaks a required guarantee. Returns the symptoms that are now known."""
    baseline, selection = known.baseline, known.selection
    is_whole = not (selection.quick or selection.keywords or selection.modes or selection.places)
    gone, migrated = set(stale), set(known.stale_entries(tally))
    if is_whole:
        gone |= {
            each for each in baseline.bugs if is_unstable(each) and each.example["suite"] in known.profiles
        }
    fresh, recorded, ids = [], set[Symptom](), dict[str, str]()
    owners: dict[Symptom, str] = {}
    for bug in bugs:
        old, listed = known.entries_for(bug), list(_listed_for(baseline, bug))
        if symptoms := bug.symptoms if old or listed else list(filter(binds, bug.symptoms)):
            reasons = [entry.reason for entry in old] + [baseline.entries[key].reason for key in listed]
            kept = [] if is_whole else [each for entry in old for each in entry.fingerprints]
            fresh.append(_entry(bug, symptoms, kept, reasons, selection.seed))
            gone.update(old)
            migrated.update(listed)
            ids |= {entry.id: bug.id for entry in old}
            recorded.update(symptoms)
            owners |= {symptom: bug.id for symptom in symptoms if not bug.is_unstable}
    baseline.bugs = [entry for entry in baseline.bugs if entry not in gone] + fresh
    baseline.entries = {key: entry for key, entry in baseline.entries.items() if key not in migrated}
    ids |= {entry.id: entry.id for entry in baseline.bugs}
    baseline.lock = _merged(baseline.lock or Lock(), tally.as_lock(owners.get), ids)
    _update_profiles(known)
    baseline.is_updated = True
    return recorded


def _merged(old: Lock, new: Lock, ids: dict[str, str]) -> Lock:
    """Adds the new records to the old ones.

    `ids` gives the present id of each finding that is still known.
    """
    records = {key: record.renamed(ids) for key, record in old.records.items()}
    for key, record in new.records.items():
        if key in records and records[key].content == record.content:
            record.runs = records[key].runs | record.runs
        records[key] = record
    return Lock(records)


def _update_profiles(known: BaselineMatch) -> None:
    baseline = known.baseline
    for name, profile in known.profiles.items():
        baseline.claims = claims_of(profile.hello)
        baseline.suites = {
            each: kept for each, kept in baseline.suites.items() if each in profile.hello.suites
        }
        if name in known.current_profiles:
            then, now = baseline.suites.get(name), known.current_profiles[name].copy()
            if then and name in known.covered:  # the wider run still counts
                now |= {"cases": then["cases"], **({"seed": then["seed"]} if "seed" in then else {})}
            baseline.suites[name] = now


def _listed_for(baseline: Baseline, bug: Bug) -> Iterator[Format1Key]:
    for symptom in bug.symptoms:
        if key := baseline.entry_for(Format1Key(*symptom.check.key, symptom.fingerprint.fault_type.kind)):
            yield key


def _entry(
    bug: Bug, symptoms: list[Symptom], kept: list[Fingerprint], reasons: list[str | None], seed: int
) -> KnownBug:
    head = shown_causes(symptoms)[0]
    options, chunks = head.example.sample.options, to_wire(head.example.run.chunks)
    is_its_case = bug.is_unstable or "case" in map(name_of, head.fingerprint.traits)
    has_chunks = not is_its_case and len(compact([options, chunks])) <= _LONGEST_EXAMPLE
    run = (
        head.example.run if has_chunks else next(each.example.run for each in symptoms if each.cause is head)
    )
    example: Example = {"suite": bug.suite, "case": run.case.id}
    if run.mode:
        example["mode"] = run.mode.value
    if has_chunks:
        example |= {**({"options": options} if options else {}), "chunks": chunks}
    elif run.cut != AS_WRITTEN:
        example["seed"] = seed
    reason = "; ".join(dict.fromkeys(filter(None, reasons)))
    prints = {*kept, *bug.fingerprints(symptoms)}
    return KnownBug(bug.id, title_of(head), example, list(prints), reason or None)

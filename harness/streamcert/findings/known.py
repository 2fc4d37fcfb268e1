"""Holds the bugs of a run against a baseline: which are known, and which entries no longer happen.

For a run that is in the lock file, the lock alone decides. Fingerprints decide only for the other runs.
"""

from collections.abc import Iterable, Sequence
from functools import cached_property

from streamcert.cases.case import Case
from streamcert.cases.chunks import from_wire
from streamcert.cases.selection import Selection
from streamcert.findings.bugs import Bug, Showing
from streamcert.findings.causes import Cause, Causes, Symptom
from streamcert.findings.identity import finding_id, identify
from streamcert.findings.pins import pins_of, was_covered
from streamcert.findings.shrink import MINIMISED, Sighting
from streamcert.findings.tally import Failure, Tally
from streamcert.findings.triggers import triggers_of
from streamcert.findings.triggers.base import sort_of
from streamcert.result.baseline import Baseline, Key, KnownBug
from streamcert.result.fingerprint import Fingerprint, Sort
from streamcert.running.plan import Check
from streamcert.running.session import Session, Verdict
from streamcert.suites.faults import SOUND_KINDS


class Known:
    def __init__(self, baseline: Baseline, checks: Sequence[Check], selection: Selection) -> None:
        """It gives each check its record in the lock."""
        self.baseline, self.selection, self._checks = baseline, selection, checks
        self.pins = pins_of(checks, selection)
        self.profiles = {check.profile.suite.name: check.profile for check in checks}
        self.covered = {
            name
            for name, pins in self.pins.items()
            if was_covered(baseline, self.profiles[name], pins, selection)
        }
        self._seed = None if selection.quick else selection.seed
        self._replays: dict[KnownBug, Verdict | None] = {}
        self._causes: dict[object, Cause] = {}
        self._seen_in_lock: set[str] = set()  # ids
        for check in checks if baseline.lock else ():
            check.locked = (
                baseline.lock.find(check.key, check.content) if baseline.lock and check.is_tried else None
            )

    def cause_of(self, causes: Causes, check: Check, symptom: Symptom, sighting: Sighting) -> Cause:
        """A symptom that the lock knows needs no search, and keeps the id that it has there."""
        if symptom.entry:
            self._seen_in_lock.add(symptom.entry)
            key = symptom.entry, symptom.fingerprint.sort
            if key not in self._causes:
                self._causes[key] = self._known_cause(causes, check, symptom, sighting)
            return self._causes[key]
        cause = causes.of(check.profile, symptom, sighting)
        entries = self._entries_in(symptom.suite)
        if (
            symptom.is_locked
            and not cause.is_suspect
            and any(_explains(each, cause.fingerprint) for each in entries)
        ):
            # The shrunk example is the known bug, so only the run itself shows what is new.
            own = Cause(symptom.fingerprint, sighting, False, check.profile, identify(cause, causes))
            return self._causes.setdefault((check, symptom), own)
        return cause

    def _known_cause(self, causes: Causes, check: Check, symptom: Symptom, sighting: Sighting) -> Cause:
        entry = next(each for each in self.baseline.bugs if each.id == symptom.entry)
        sort = symptom.fingerprint.sort
        fingerprint = next((each for each in entry.fingerprints if each.sort == sort), symptom.fingerprint)
        verdict = None if causes.shrinker.is_stopped else self._replay(causes.shrinker.session, entry)
        for fault in verdict.faults if verdict else ():
            if verdict and sort_of(fault) == sort:
                return Cause(
                    fingerprint, Sighting(verdict, fault), True, check.profile, entry.id, entry.title
                )
        return Cause(fingerprint, sighting, False, check.profile, entry.id)

    def _entries_in(self, suite: str) -> list[KnownBug]:
        return [entry for entry in self.baseline.bugs if entry.example["suite"] == suite]

    def entries_for(self, bug: Bug) -> list[KnownBug]:
        """Those that the bug is taken to be."""
        ours, ids = self._entries_in(bug.suite), {bug.id, *(each.symptom.entry for each in bug.showings)}
        if bug.is_unstable:
            return [
                entry
                for entry in ours
                if entry.id in ids or (not self.baseline.lock and self._shares(entry, bug))
            ]
        prints = {each.cause.fingerprint for each in bug.showings if not each.symptom.entry}
        sure = [entry for entry in ours if entry.id in ids or any(_explains(entry, each) for each in prints)]
        sure += [
            entry for entry in ours if not self._throws_now(entry).isdisjoint(each.sort for each in prints)
        ]
        key = triggers_of(bug.suite).key
        return sure or [
            entry for entry in ours if set(map(key, prints)).intersection(map(key, entry.fingerprints))
        ]

    def _throws_now(self, entry: KnownBug) -> set[Sort]:
        """Where its example throws, if a locked run has shown it. A refactoring may have moved the throw."""
        verdict = self._replays.get(entry) if self.baseline.lock and entry.id in self._seen_in_lock else None
        return {sort_of(fault) for fault in verdict.faults if fault.origin} if verdict else set()

    @staticmethod
    def _shares(entry: KnownBug, bug: Bug) -> bool:
        return any(_explains(entry, showing.symptom.fingerprint) for showing in bug.showings)

    def knows(self, bug: Bug, entries: Sequence[KnownBug], showing: Showing) -> bool:
        """`entries` are those for the bug."""
        symptom, cause = showing.symptom, showing.cause.fingerprint
        sorts = [
            each.sort
            for entry in entries
            if entry.id == bug.id or not bug.is_unstable
            for each in entry.fingerprints
        ]
        if bug.is_unstable and any(sort.kind == symptom.fingerprint.sort.kind for sort in sorts):
            return True  # Which runs such a bug strikes depends on their order, or on chance.
        if symptom.is_locked:
            return bool(symptom.entry)
        if any(_explains(entry, cause) or _explains(entry, symptom.fingerprint) for entry in entries):
            return True
        if not self.baseline.lock and symptom.suite in self.covered:
            return False
        if (
            self.baseline.lock and not showing.check.locked
        ):  # A new case may show only known sorts of difference.
            return any(sort.covers(cause.sort) for sort in sorts)
        # Another cut may show another symptom of a known bug, but not the first that spoils finished data.
        return bool(sorts) and (not cause.sort.is_final or any(sort.is_final for sort in sorts))

    def listed(self, check: Check, failure: Failure) -> Key | None:
        """The entry of format 1 for a run. Of several faults that leave it sound, any will do."""
        if any(symptom.is_locked for symptom in failure.symptoms):
            return None
        kinds = [failure.kind]
        if failure.kind in SOUND_KINDS:
            kinds += sorted({symptom.fingerprint.sort.kind for symptom in failure.symptoms})
        return next(filter(None, (self.baseline.entry_for(Key(*check.key, kind)) for kind in kinds)), None)

    def stale_entries(self, tally: Tally) -> list[Key]:
        """Those of format 1 that were put to the test, and did not happen."""
        happened = {
            Key(*check.key, symptom.fingerprint.sort.kind)
            for check, checked in tally.checked.items()
            for symptom in checked.sightings
        }
        ran = self._ran(tally)
        return [
            key
            for key, entry in self.baseline.entries.items()
            if key not in happened and key[:3] in ran and entry.seed in (None, ran[key[:3]])
        ]

    def stale_bugs(
        self, session: Session, tally: Tally, bugs: Iterable[Bug], replay: bool = True
    ) -> list[KnownBug]:
        """Those that the run does not show, though it would have, or whose example does not."""
        seen = {entry for bug in bugs for entry in self.entries_for(bug)}
        ran, selection = self._ran(tally), self.selection
        modes = {(suite, mode) for suite, _, mode in ran}

        def is_stale(entry: KnownBug) -> bool:
            example = entry.example
            key = example["suite"], example["case"], example.get("mode")
            if "chunks" not in example:
                is_tested = key in ran and example.get("seed") in (None, ran[key])
                return is_tested and self.locked_checks.get(entry.id, set()) <= ran.keys()
            is_asked = key in ran or (key[::2] in modes and not selection.keywords and not selection.places)
            return replay and is_asked and not self.still_shows(session, entry)

        return [
            entry
            for entry in self.baseline.bugs
            if entry not in seen and not is_unstable(entry) and is_stale(entry)
        ]

    @cached_property
    def locked_checks(self) -> dict[str, set[tuple[str, str, str | None]]]:
        """For each finding's id, the checks in which the lock has it."""
        found: dict[str, set[tuple[str, str, str | None]]] = {}
        for key, record in self.baseline.lock.records.items() if self.baseline.lock else ():
            for finding in record.findings():
                found.setdefault(finding, set()).add(key)
        return found

    def still_shows(self, session: Session, entry: KnownBug) -> bool:
        verdict = self._replay(session, entry)
        faults = verdict.faults if verdict else ()
        return any(each.sort.covers(sort_of(fault)) for each in entry.fingerprints for fault in faults)

    def _replay(self, session: Session, entry: KnownBug) -> Verdict | None:
        example = entry.example
        if entry not in self._replays and "chunks" in example:
            profile, chunks = self.profiles[example["suite"]], from_wire(example["chunks"])
            case = Case(example["case"], profile.suite.cases_of, chunks, example.get("options", {}))
            try:
                self._replays[entry] = session.judge(profile.run(case, example.get("mode"), MINIMISED))
            except (ValueError, TypeError):  # the file has been edited, and the reference refuses its options
                self._replays[entry] = None
        return self._replays.get(entry)

    def strangers(self) -> list[str]:
        """The cases that entries name, and that are not among those loaded for their suite."""
        named = [key[:2] for key in self.baseline.entries]
        named += [(bug.example["suite"], bug.example["case"]) for bug in self.baseline.bugs]
        ids = {name: {case.id for case in profile.pool} for name, profile in self.profiles.items()}
        return sorted({case for suite, case in named if suite in ids and case not in ids[suite]})

    def _ran(self, tally: Tally) -> dict[tuple[str, str, str | None], int | None]:
        """For each suite, case and mode that ran: the seed if all its re-cuts ran."""
        return {
            check.key: self._seed if each.done == len(check) else None
            for check, each in tally.checked.items()
        }


def is_unstable(entry: KnownBug) -> bool:
    """True for leaked state and for failures at random. One run cannot show that such a bug has gone."""
    return entry.id in (
        finding_id(entry.example["suite"], f"repeats {how}") for how in ("after-another-run", "no")
    )


def _explains(entry: KnownBug, fingerprint: Fingerprint) -> bool:
    return any(each.explains(fingerprint) for each in entry.fingerprints)

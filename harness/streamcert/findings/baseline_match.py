"""Compares the bugs of a run with a baseline, to find which are known and which entries no longer happen.

For a run that is in the lock file, the lock alone decides. Fingerprints decide only for the other runs.
"""

from collections.abc import Iterable, Sequence
from functools import cached_property

from streamcert.cases.case import Case, read_mode
from streamcert.cases.chunks import from_wire
from streamcert.cases.selection import Selection
from streamcert.findings.bugs import Bug
from streamcert.findings.causes import Cause, Causes
from streamcert.findings.identity import finding_id, identify
from streamcert.findings.profiles import suite_profiles, was_covered
from streamcert.findings.shrink import MINIMISED
from streamcert.findings.tally import Checked, Symptom, Tally
from streamcert.judging.faults import SOUND_KINDS
from streamcert.judging.fingerprint import FaultType, Fingerprint, is_same_bug
from streamcert.result.baseline import Baseline, Format1Key, KnownBug
from streamcert.result.lock import CheckKey
from streamcert.running.judging import RunResult
from streamcert.running.plan import Check
from streamcert.running.session import Session
from streamcert.shrinking.reducer import type_of
from streamcert.suites import suite_named


class BaselineMatch:
    def __init__(self, baseline: Baseline, checks: Sequence[Check], selection: Selection) -> None:
        """Prepares the comparison, and gives each check its record from the lock."""
        self.baseline, self.selection, self._checks = baseline, selection, checks
        self.current_profiles = suite_profiles(checks, selection)
        self.profiles = {check.profile.suite.name: check.profile for check in checks}
        self.covered = {
            name
            for name, now in self.current_profiles.items()
            if was_covered(baseline, self.profiles[name], now, selection)
        }
        self._seed = None if selection.quick else selection.seed
        self._replays: dict[KnownBug, RunResult | None] = {}
        self._causes: dict[object, Cause] = {}
        self._seen_in_lock: set[str] = set()  # ids
        for check in checks if baseline.lock else ():
            check.locked = (
                baseline.lock.find(check.key, check.content) if baseline.lock and check.is_tried else None
            )

    def cause_of(self, causes: Causes, symptom: Symptom) -> Cause:
        """A symptom that the lock knows needs no search, and keeps the id that it has there."""
        if symptom.entry:
            self._seen_in_lock.add(symptom.entry)
            key = symptom.entry, symptom.fingerprint.fault_type
            if key not in self._causes:
                self._causes[key] = self._known_cause(causes, symptom)
            return self._causes[key]
        profile = symptom.check.profile
        cause, entries = (
            causes.of(profile, symptom.example, symptom.fingerprint),
            self._entries_in(profile.suite.name),
        )
        if (
            symptom.is_locked
            and not cause.is_suspect
            and any(_explains(each, cause.fingerprint) for each in entries)
        ):
            # The shrunk example is the known bug, so only the run itself shows what is new.
            own = Cause(symptom.fingerprint, symptom.example, False, profile, identify(cause, causes))
            return self._causes.setdefault(symptom, own)
        return cause

    def _known_cause(self, causes: Causes, symptom: Symptom) -> Cause:
        entry = next(each for each in self.baseline.bugs if each.id == symptom.entry)
        fault_type = symptom.fingerprint.fault_type
        fingerprint = next(
            (each for each in entry.fingerprints if each.fault_type == fault_type), symptom.fingerprint
        )
        result = None if causes.shrinker.is_stopped else self._replay(causes.shrinker.session, entry)
        for fault in result.faults if result else ():
            if result and type_of(fault) == fault_type:
                return Cause(
                    fingerprint, result.example_of(fault), True, symptom.check.profile, entry.id, entry.title
                )
        return Cause(fingerprint, symptom.example, False, symptom.check.profile, entry.id)

    def _entries_in(self, suite: str) -> list[KnownBug]:
        return [entry for entry in self.baseline.bugs if entry.example["suite"] == suite]

    def entries_for(self, bug: Bug) -> list[KnownBug]:
        """Returns the entries of the baseline that match this bug."""
        ours, ids = self._entries_in(bug.suite), {bug.id, *(each.entry for each in bug.symptoms)}
        if bug.is_unstable:
            return [
                entry
                for entry in ours
                if entry.id in ids or (not self.baseline.lock and self._shares(entry, bug))
            ]
        prints = {each.cause.fingerprint for each in bug.symptoms if not each.entry}
        sure = [entry for entry in ours if is_same_bug(entry.id, entry.fingerprints, ids, prints)]
        sure += [
            entry
            for entry in ours
            if not self._throws_now(entry).isdisjoint(each.fault_type for each in prints)
        ]
        key = suite_named(bug.suite).reducer.key
        return sure or [
            entry for entry in ours if set(map(key, prints)).intersection(map(key, entry.fingerprints))
        ]

    def _throws_now(self, entry: KnownBug) -> set[FaultType]:
        """Returns where the entry's example throws now, if a locked run has shown it.

        A refactoring may have moved the throw.
        """
        result = self._replays.get(entry) if self.baseline.lock and entry.id in self._seen_in_lock else None
        return {type_of(fault) for fault in result.faults if fault.origin} if result else set()

    @staticmethod
    def _shares(entry: KnownBug, bug: Bug) -> bool:
        return any(_explains(entry, symptom.fingerprint) for symptom in bug.symptoms)

    def knows(self, bug: Bug, entries: Sequence[KnownBug], symptom: Symptom) -> bool:
        """True if the baseline allows this symptom. `entries` are those that match its bug."""
        cause = symptom.cause.fingerprint
        fault_types = [
            each.fault_type
            for entry in entries
            if entry.id == bug.id or not bug.is_unstable
            for each in entry.fingerprints
        ]
        if bug.is_unstable and any(
            fault_type.kind == symptom.fingerprint.fault_type.kind for fault_type in fault_types
        ):
            return True  # The runs that such a bug affects depend on their order, or on chance.
        if symptom.is_locked:
            return bool(symptom.entry)
        if any(_explains(entry, cause) or _explains(entry, symptom.fingerprint) for entry in entries):
            return True
        if not self.baseline.lock and bug.suite in self.covered:
            return False
        # A new case may show only known types of fault.
        if self.baseline.lock and not symptom.check.locked:
            return any(fault_type.covers(cause.fault_type) for fault_type in fault_types)
        # Another cut may show another symptom of a known bug, but not its first symptom that affects finished
        # data.
        return bool(fault_types) and (
            not cause.fault_type.is_final or any(fault_type.is_final for fault_type in fault_types)
        )

    def listed(self, check: Check, checked: Checked, cut: str) -> Format1Key | None:
        """Returns the format 1 entry that allows a run.

        If the run is sound, an entry for any of its faults is enough.
        """
        symptoms = checked.symptoms_in(cut)
        if not self.baseline.entries or any(symptom.is_locked for symptom in symptoms):
            return None
        kinds = [checked.worst_kinds[cut]]
        if kinds[0] in SOUND_KINDS:
            kinds += sorted({symptom.fingerprint.fault_type.kind for symptom in symptoms})
        return next(
            filter(None, (self.baseline.entry_for(Format1Key(*check.key, kind)) for kind in kinds)), None
        )

    def stale_entries(self, tally: Tally) -> list[Format1Key]:
        """Returns the format 1 entries whose case ran, but whose divergence did not happen."""
        happened = {
            Format1Key(*symptom.check.key, symptom.fingerprint.fault_type.kind) for symptom in tally.symptoms
        }
        ran = self._ran(tally)
        return [
            key
            for key, entry in self.baseline.entries.items()
            if key not in happened and key[:3] in ran and entry.seed in (None, ran[key[:3]])
        ]

    def stale_bugs(self, session: Session, tally: Tally, bugs: Iterable[Bug]) -> list[KnownBug]:
        """Returns the known bugs that have gone: the run should have shown them and did not, or their example
        now passes.
        """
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
            return is_asked and not self.still_shows(session, entry)

        return [
            entry
            for entry in self.baseline.bugs
            if entry not in seen and not is_unstable(entry) and is_stale(entry)
        ]

    @cached_property
    def locked_checks(self) -> dict[str, set[CheckKey]]:
        """For each finding's id, the checks in which the lock has it."""
        found: dict[str, set[CheckKey]] = {}
        for key, record in self.baseline.lock.records.items() if self.baseline.lock else ():
            for finding in record.findings():
                found.setdefault(finding, set()).add(key)
        return found

    def still_shows(self, session: Session, entry: KnownBug) -> bool:
        result = self._replay(session, entry)
        faults = result.faults if result else ()
        return any(each.fault_type.covers(type_of(fault)) for each in entry.fingerprints for fault in faults)

    def _replay(self, session: Session, entry: KnownBug) -> RunResult | None:
        example = entry.example
        if entry not in self._replays and "chunks" in example:
            profile, chunks = self.profiles[example["suite"]], from_wire(example["chunks"])
            case = Case(example["case"], profile.suite.cases_of, chunks, example.get("options", {}))
            try:
                self._replays[entry] = session.judge(
                    profile.run(case, read_mode(example.get("mode")), MINIMISED)
                )
            except (ValueError, TypeError):  # the file has been edited, and the reference refuses its options
                self._replays[entry] = None
        return self._replays.get(entry)

    def unknown_cases(self) -> list[str]:
        """The cases that entries name, and that are not among those loaded for their suite."""
        named = [key[:2] for key in self.baseline.entries]
        named += [(bug.example["suite"], bug.example["case"]) for bug in self.baseline.bugs]
        ids = {name: {case.id for case in profile.pool} for name, profile in self.profiles.items()}
        return sorted({case for suite, case in named if suite in ids and case not in ids[suite]})

    def _ran(self, tally: Tally) -> dict[CheckKey, int | None]:
        """Returns each check that ran. Its value is the seed if all of its cuts ran, and otherwise None."""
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

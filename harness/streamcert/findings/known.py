"""Holds the bugs of a run against a baseline: which are known, which entries are stale, and the update."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from partial_stream.values import compact
from streamcert.cases.case import AS_WRITTEN, Case
from streamcert.cases.chunks import from_wire, to_wire
from streamcert.cases.selection import Selection
from streamcert.findings.bugs import Bug, Showing, harm, title_of
from streamcert.findings.pins import claims_of, pins_of, was_covered
from streamcert.findings.shrink import MINIMISED
from streamcert.findings.tally import Failure, Tally
from streamcert.findings.triggers import triggers_of
from streamcert.findings.triggers.base import sort_of
from streamcert.result.baseline import Baseline, Example, Key, KnownBug
from streamcert.result.fingerprint import Fingerprint, name_of
from streamcert.running.plan import Check
from streamcert.running.session import Session
from streamcert.suites.faults import SOUND_KINDS

_LONGEST_EXAMPLE = 600  # characters


class Known:
    def __init__(self, baseline: Baseline, checks: Sequence[Check], selection: Selection) -> None:
        self.baseline, self._selection = baseline, selection
        self.pins = pins_of(checks, selection)
        self._profiles = {check.profile.suite.name: check.profile for check in checks}
        self._covered = {
            name
            for name, pins in self.pins.items()
            if was_covered(baseline, self._profiles[name], pins, selection)
        }
        self._seed = None if selection.quick else selection.seed

    def entries_for(self, bug: Bug) -> list[KnownBug]:
        """Those that the bug is taken to be."""
        key, prints = triggers_of(bug.suite).key, [cause.fingerprint for cause in bug.causes]
        keys = {bug.key, *map(key, prints)}
        ours = [entry for entry in self.baseline.bugs if entry.example["suite"] == bug.suite]
        sure = [
            entry for entry in ours if entry.id == bug.id or any(_explains(entry, each) for each in prints)
        ]
        return sure or [entry for entry in ours if keys.intersection(map(key, entry.fingerprints))]

    def knows(self, entries: Iterable[KnownBug], showing: Showing) -> bool:
        """A run that the baseline has seen may show nothing new. Another may show more of a known bug."""
        cause = showing.cause.fingerprint
        for entry in entries:
            if _explains(entry, cause):
                return True
            if showing.symptom.suite in self._covered:
                if _explains(entry, showing.symptom.fingerprint):
                    return True
            elif not cause.sort.is_final or any(each.sort.is_final for each in entry.fingerprints):
                return True
        return False

    def listed(self, check: Check, failure: Failure) -> Key | None:
        """The entry of format 1 for a run. Of several faults that leave it sound, any will do."""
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
        ran, selection = self._ran(tally), self._selection
        modes = {(suite, mode) for suite, _, mode in ran}

        def is_stale(entry: KnownBug) -> bool:
            example = entry.example
            key = example["suite"], example["case"], example.get("mode")
            if "chunks" not in example:
                return key in ran and example.get("seed") in (None, ran[key])
            is_asked = key in ran or (key[::2] in modes and not selection.keywords and not selection.places)
            return replay and is_asked and not self.still_shows(session, entry)

        return [entry for entry in self.baseline.bugs if entry not in seen and is_stale(entry)]

    def still_shows(self, session: Session, entry: KnownBug) -> bool:
        example = entry.example
        profile, chunks = self._profiles[example["suite"]], from_wire(example["chunks"])
        case = Case(example["case"], profile.suite.cases_of, chunks, example.get("options", {}))
        try:
            verdict = session.judge(profile.run(case, example.get("mode"), MINIMISED))
        except (ValueError, TypeError):  # the file has been edited, and the reference refuses its options
            return False
        return not {each.sort for each in entry.fingerprints}.isdisjoint(map(sort_of, verdict.faults))

    def strangers(self) -> list[str]:
        """The cases that entries name, and that are not among those loaded for their suite."""
        named = [key[:2] for key in self.baseline.entries]
        named += [(bug.example["suite"], bug.example["case"]) for bug in self.baseline.bugs]
        ids = {name: {case.id for case in profile.pool} for name, profile in self._profiles.items()}
        return sorted({case for suite, case in named if suite in ids and case not in ids[suite]})

    def update(
        self, tally: Tally, bugs: Iterable[Bug], stale: Iterable[KnownBug], binds: Callable[[Showing], bool]
    ) -> None:
        """A new bug is added only if it binds. What this run did not put to the test stays as it is."""
        baseline, selection = self.baseline, self._selection
        is_whole = not (selection.quick or selection.keywords or selection.modes or selection.places)
        gone, fresh, migrated = set(stale), [], set(self.stale_entries(tally))
        for bug in bugs:
            old, listed = self.entries_for(bug), list(self._listed_for(tally, bug))
            showings = bug.showings if old or listed else list(filter(binds, bug.showings))
            if showings:
                reasons = [entry.reason for entry in old] + [baseline.entries[key].reason for key in listed]
                kept = [] if is_whole else [each for entry in old for each in entry.fingerprints]
                fresh.append(self._entry(bug, showings, kept, reasons))
                gone.update(old)
                migrated.update(listed)
        baseline.bugs = [entry for entry in baseline.bugs if entry not in gone] + fresh
        baseline.entries = {key: entry for key, entry in baseline.entries.items() if key not in migrated}
        for name, profile in self._profiles.items():
            baseline.claims = claims_of(profile.hello)
            baseline.suites = {
                each: pins for each, pins in baseline.suites.items() if each in profile.hello.suites
            }
            if name in self.pins:
                then, now = baseline.suites.get(name), self.pins[name].copy()
                if then and name in self._covered:  # the wider run still counts
                    now |= {"cases": then["cases"], **({"seed": then["seed"]} if "seed" in then else {})}
                baseline.suites[name] = now
        baseline.is_updated = True

    def _ran(self, tally: Tally) -> dict[tuple[str, str, str | None], int | None]:
        """For each suite, case and mode that ran: the seed if all its re-cuts ran."""
        return {
            check.key: self._seed if each.done == len(check) else None
            for check, each in tally.checked.items()
        }

    def _listed_for(self, tally: Tally, bug: Bug) -> Iterator[Key]:
        for showing in bug.showings:
            if key := self.baseline.entry_for(Key(*showing.check.key, showing.symptom.fingerprint.sort.kind)):
                yield key

    def _entry(
        self, bug: Bug, showings: list[Showing], kept: list[Fingerprint], reasons: list[str | None]
    ) -> KnownBug:
        causes = sorted({showing.cause for showing in showings}, key=harm)
        run = causes[0].example.run
        example: Example = {"suite": bug.suite, "case": run.case.id}
        if run.mode:
            example["mode"] = run.mode
        options, chunks = causes[0].example.sample.options, to_wire(run.chunks)
        is_its_case = "case" in map(name_of, causes[0].fingerprint.traits)
        if not is_its_case and len(compact([options, chunks])) <= _LONGEST_EXAMPLE:
            example |= {**({"options": options} if options else {}), "chunks": chunks}
        else:
            seen = next(showing.sighting.run for showing in showings if showing.cause is causes[0])
            example["case"] = seen.case.id
            if seen.mode:
                example["mode"] = seen.mode
            if seen.cut != AS_WRITTEN:
                example["seed"] = self._selection.seed
        prints = {*kept, *(cause.fingerprint for cause in causes)}
        reason = "; ".join(dict.fromkeys(filter(None, reasons)))
        return KnownBug(bug.id, title_of(causes[0]), example, list(prints), reason or None)


def _explains(entry: KnownBug, fingerprint: Fingerprint) -> bool:
    return any(each.explains(fingerprint) for each in entry.fingerprints)

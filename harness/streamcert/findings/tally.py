"""Counts verdicts as they come, and keeps the shortest run of each divergence."""

from collections import Counter
from dataclasses import dataclass, field

from streamcert.cases.case import AS_WRITTEN
from streamcert.findings.divergence import as_divergence
from streamcert.result.baseline import Key, Ran
from streamcert.result.report import Divergence, Strictness
from streamcert.running.plan import Check
from streamcert.running.session import Verdict
from streamcert.suites.faults import Fault
from streamcert.suites.values import refuses


@dataclass
class Diverged:
    """The runs of one check that have a fault of one kind, under one clause."""

    check: Check
    fault: Fault
    size: tuple[int, ...]
    shortest: Divergence
    runs: int = 0
    as_written: bool = False

    @property
    def key(self) -> Key:
        return Key(*self.check.key, self.fault.kind)


@dataclass
class Tally:
    done: Counter[Check] = field(default_factory=Counter)
    diverged: dict[tuple[Check, str, str], Diverged] = field(default_factory=dict)
    examples: dict[tuple[str, str, str], tuple[Check, Verdict]] = field(default_factory=dict)
    warnings: set[str] = field(default_factory=set)
    strict: Strictness = field(default_factory=lambda: Strictness(rejected=0, of=0))
    timed: bool = True

    def add(self, check: Check, verdict: Verdict) -> Diverged | None:
        run, reply, fault = verdict.run, verdict.reply, verdict.fault
        self.done[check] += 1
        if run.cut == AS_WRITTEN:
            self._note(check, verdict)
        if reply.timing != "steps" and not reply.fault and any(reply.steps):
            self.timed = False
        if not fault:
            return None
        size = run.size
        diverged = self.diverged.get((check, fault.kind, fault.clause))
        if diverged is None:
            diverged = Diverged(check, fault, size, as_divergence(verdict))
            self.diverged[check, fault.kind, fault.clause] = diverged
        elif size < diverged.size:
            diverged.size, diverged.shortest = size, as_divergence(verdict)
        diverged.runs += 1
        diverged.as_written |= run.cut == AS_WRITTEN
        finding = (run.suite, fault.kind, fault.clause)
        if finding not in self.examples or size < self.examples[finding][1].run.size:
            self.examples[finding] = (check, verdict)
        return diverged

    def _note(self, check: Check, verdict: Verdict) -> None:
        run, reply, suite = verdict.run, verdict.reply, check.profile.suite
        self.warnings.update(reply.warnings)
        if not verdict.fault:
            self.warnings.update(suite.warnings(run, reply.steps))
        if run.suite == "values" and "strict" in suite.needs(check.case):
            self.strict["of"] += 1
            self.strict["rejected"] += not reply.fault and refuses(run, reply.steps)

    def ran(self, seed: int | None) -> Ran:
        """`seed` is None if there was no re-cutting."""
        return {check.key: seed if done == len(check) else None for check, done in self.done.items()}

    def found(self, seed: int) -> dict[Key, int | None]:
        """Each divergence, with the seed if only re-cutting showed it."""
        found: dict[Key, int | None] = dict.fromkeys((each.key for each in self.diverged.values()), seed)
        return found | dict.fromkeys(each.key for each in self.diverged.values() if each.as_written)

"""Judges one reply: first what went wrong with it as a whole, and then its items, by the suite's judge."""

from dataclasses import dataclass, replace
from functools import partial

from streamcert.cases.case import Run
from streamcert.judging import codes
from streamcert.judging.faults import Fault, Kind, Steps, with_unreadable_items, worst
from streamcert.judging.guarantees import is_complete_input, needs_the_end
from streamcert.judging.reply import UNENDED, Reply
from streamcert.shrinking.sample import Sample, sample_of
from streamcert.suites.base import Suite


@dataclass(slots=True)
class RunResult:
    """One run, with what the implementation gave and what the judge found."""

    run: Run
    reply: Reply  # exactly as it came
    expected: Steps
    faults: list[Fault]
    previous: Run | None = None  # the run that the implementation had just before
    focus: Fault | None = None  # If the run serves as the example of one fault, this is that fault.

    @property
    def fault(self) -> Fault:
        """The fault that it is an example of, or else its worst. The run must have one."""
        fault = self.focus or worst(self.faults)
        assert fault
        return fault

    @property
    def sample(self) -> Sample:
        return sample_of(self.run)

    def example_of(self, fault: Fault) -> "RunResult":
        return RunResult(self.run, self.reply, self.expected, self.faults, self.previous, fault)

    def examples(self) -> list["RunResult"]:
        return list(map(self.example_of, self.faults))


def judge_run(suite: Suite, run: Run, expected: Steps, reply: Reply, is_exact: bool) -> RunResult:
    faults = []
    if UNENDED in reply.warnings and (is_exact or suite.has_readings) and "unended-close" not in run.readings:
        faults.append(Fault(codes.ENDS_INSIDE_EVENT, "ends inside an event, which a blank line must end"))
        reply = replace(reply, warnings=())

    def judge(reply: Reply) -> list[Fault]:
        found = suite.under_readings(run, expected, reply, partial(_faults, suite, run, expected))
        if not reply.has_end and needs_the_end(run, expected):
            return [fault for fault in found if fault.step != len(run.chunks)]
        return found

    try:
        faults += suite.without_delay(run, expected, reply, judge)
        if reply.partial:  # Otherwise the output could get worse behind a known throw.
            faults = [each.hiding(judge(reply.partial)) for each in faults]
    except RecursionError:
        faults = [Fault(codes.TOO_DEEP, "answers with data that is nested too deeply to be judged")]
    return RunResult(run, reply, expected, faults)


def _faults(suite: Suite, run: Run, expected: Steps, reply: Reply) -> list[Fault]:
    if not reply.fault:
        return list(suite.faults_of_items(run, expected, reply))
    if reply.fault.kind in (Kind.CRASH, Kind.HANG):
        return [replace(reply.fault, is_final=is_complete_input(expected))]
    if reply.has_all_items:
        return [*reply.faults, *suite.faults_of_items(run, expected, reply)]
    return with_unreadable_items(
        reply.faults, suite.faults_of_items(run, expected, reply) if any(reply.steps) else ()
    )

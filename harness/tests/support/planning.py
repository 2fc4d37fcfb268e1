"""The runs that a specimen of the zoo is given."""

from dataclasses import replace
from functools import cache

from streamcert.cases.case import read_mode
from streamcert.cases.selection import Selection
from streamcert.running.plan import Profile, plan, profile
from streamcert.running.session import Session
from streamcert.suites import suite_named
from streamcert.suites.hello import Detected
from streamcert.suites.loading import load_cases
from streamcert.targets.transports.direct import Direct


@cache
def cases(suite):
    return load_cases((), [suite])


@cache
def planned(suite, hello, modes):
    """Shortest first, since a fault mostly shows in a short case too."""
    checks = plan(
        Profile(suite_named(suite), hello, Detected(tuple(map(read_mode, modes)))), cases(suite), Selection()
    )
    checks = [check for check in checks if not check.skip]
    return sorted(checks, key=lambda check: (modes.index(check.mode), sum(map(len, check.case.chunks))))


def prepare(specimen):
    session = Session(lambda: Direct(specimen.adapter))
    found = profile(session, suite_named(specimen.suite))
    alike = replace(session.hello, name="", choices=frozenset())  # specimens share their plans
    return session, found, planned(specimen.suite, alike, found.detected.modes)


def as_written(found, checks):
    return (found.run(check.case, check.mode) for check in checks)


def recut(found, checks):
    return (found.run(check.case, check.mode, *cut) for check in checks for cut in check.recuts)

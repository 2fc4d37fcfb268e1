"""Whole runs of the harness on the zoo's specimens, in the test's own process."""

from functools import cache
from unittest.mock import patch

from streamcert.cases.selection import Selection
from streamcert.certify import Driver, Policy
from streamcert.findings.certificate import Requirement
from streamcert.result.baseline import load_baseline
from streamcert.running.session import Session
from streamcert.suites.loading import load_cases
from streamcert.targets.transports.direct import Direct
from zoo import CORRECT, FAULTY, Specimen
from zoo_mixes import mixed

SPECIMENS = {each.name: each for each in CORRECT + FAULTY}
_load_once = cache(load_cases)


def having(suite, *names):
    return mixed([SPECIMENS[f"{suite}/{name}"] for name in names])


def changed(suite, base, **attributes):
    """A specimen, by its name or class, with some of its attributes replaced."""
    model = having(suite, base) if isinstance(base, str) else SPECIMENS[f"{suite}/{base.__name__}"]
    start = type("Changed", (model.start,), attributes)
    return mixed([Specimen("changed", suite, None, model.adapter, start)])


def certified(specimen, *keywords, baseline=None, update=False, require=(), copies=1, **selection):
    known = baseline and load_baseline(baseline, may_be_new=update)
    policy = Policy(Requirement(guarantees=require), baseline=known, update_baseline=update)
    with (
        patch("streamcert.certify.load_cases", lambda places, suites: _load_once(places, tuple(suites))),
        Session(lambda: Direct(specimen.adapter)) as session,
    ):
        session.copies = copies
        result = Driver(session, [], Selection(keywords=keywords, **selection), policy).certify()
    if update:
        known.save()
    return result


def titles(result, fails=True):
    return sorted(finding["title"] for finding in result["findings"] if finding["fails"] == fails)

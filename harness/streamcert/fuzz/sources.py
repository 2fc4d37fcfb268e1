"""Where `fuzz` gets its cases: from a suite's generator, and from written cases that are re-cut."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from hypothesis import assume
from hypothesis import strategies as st

from streamcert.cases.case import Case
from streamcert.cases.chunks import join
from streamcert.cases.random_cuts import random_cuts
from streamcert.cases.random_source import RandomSource
from streamcert.cases.selection import Selection
from streamcert.running.plan import Profile
from streamcert.suites.loading import load_cases

_SHARE_OF_WRITTEN = 0.1  # Written cases have quirks that no generator makes.


def generated(profile: Profile, random: Random) -> Case | None:
    hello = profile.hello
    return profile.suite.generate(RandomSource(random, hello.without, "bytes" in hello.features), hello)


def stream_cases(profile: Profile) -> st.SearchStrategy[Case] | None:
    """Returns None if the suite has neither a generator nor a case that may be re-cut."""
    suite = profile.suite
    selected = suite.select(load_cases((), suite.case_sources), Selection())
    written = [case for case in selected if case.recut and not profile.lacks(case, None)]
    return _stream_cases(profile, written) if written or generated(profile, Random(0)) else None


@st.composite
def _stream_cases(draw: st.DrawFn, profile: Profile, written: Sequence[Case]) -> Case:
    # A stream takes hundreds of random choices, which would be slow as Hypothesis draws.
    random = Random(draw(st.integers(0, 2**64)))
    new = None if written and random.random() < _SHARE_OF_WRITTEN else generated(profile, random)
    case = new or replace(random.choice(written), suite=profile.suite.name, expect={})
    assume(not profile.lacks(case, None))
    if not new or random.random() < 0.6:
        case = replace(case, chunks=draw(random_cuts(join(case.chunks), "bytes" in profile.hello.features)))
    return case

"""What a baseline records besides bugs. A parser that stops streaming has no new bug, only another mode."""

from collections.abc import Iterable, Mapping, Sequence

from streamcert.cases.case import Case
from streamcert.cases.selection import Selection
from streamcert.cases.writing import digest
from streamcert.dialects import DIALECTS
from streamcert.result.baseline import Baseline, SuiteProfile
from streamcert.result.profile_changes import Support, profile_changes
from streamcert.result.report import SuiteCover
from streamcert.running.plan import Check, Profile
from streamcert.suites import suite_named
from streamcert.suites.hello import Hello

_CHOICES_BY_MODE = {
    "REALTIME": {"numbers", "literals", "pending", "empty"},
    "PROGRESSIVE": {"containers", "empty"},
}


def choices_in(profile: Profile, modes: Sequence[str]) -> dict[str, str]:
    """Returns the choices that affect these modes."""
    bearing = set().union(*(_CHOICES_BY_MODE.get(mode, ()) for mode in modes))
    return {choice: value for choice, value in profile.detected.choices.items() if choice in bearing}


def claims_of(hello: Hello) -> dict[str, list[str]]:
    claims = {"features": sorted(hello.features)}
    if hello.dialects is not None:
        claims["dialects"] = sorted(hello.dialects)
    return claims | {"without": sorted(hello.without)} if hello.without else claims


def suite_profiles(checks: Sequence[Check], selection: Selection) -> dict[str, SuiteProfile]:
    found: dict[str, SuiteProfile] = {}
    for name, profile in {check.profile.suite.name: check.profile for check in checks}.items():
        if name in profile.hello.suites:
            cases = {check.case for check in checks if check.profile is profile}
            modes = [mode.value for mode in profile.detected.modes if mode]
            # The digest of the whole pool also covers any later selection from it.
            is_part = selection.keywords or selection.modes
            entry = found[name] = SuiteProfile(cases=_cases_digest(cases if is_part else profile.pool))
            if not selection.quick:
                entry["seed"] = selection.seed
            if modes:
                entry |= {"modes": modes, "choices": choices_in(profile, modes)}
            if profile.detected.readings:
                entry["readings"] = sorted(profile.detected.readings)
    return found


def _cases_digest(cases: Iterable[Case]) -> str:
    return digest(cases).partition(":")[2][:12]


def was_covered(baseline: Baseline, profile: Profile, now: SuiteProfile, selection: Selection) -> bool:
    """True if the baseline covers every run that is planned now."""
    then = baseline.suites.get(profile.suite.name)
    if not then or not (selection.quick or then.get("seed") == selection.seed):
        return False
    return then["cases"] == now["cases"] or then["cases"] == _cases_digest(profile.pool)


def changes(
    baseline: Baseline, hello: Hello, found: Mapping[str, SuiteProfile], selection: Selection
) -> list[str]:
    """Returns a sentence for each way in which the implementation differs from what the baseline records."""
    before = {name: _cover(each) for name, each in baseline.suites.items()}
    after = {name: _cover(found.get(name, baseline.suites[name])) for name in before if name in hello.suites}
    for name in after if selection.modes else ():
        if suite_named(name).detects_mode:  # There --mode overrules what is detected.
            after[name]["modes"] = before[name]["modes"]
    claims = claims_of(hello)
    then, now = _support(baseline.claims or claims, before), _support(claims, after)
    return [change.sentence for change in profile_changes(then, now)]


def _cover(profile: SuiteProfile) -> SuiteCover:
    return {
        "modes": profile.get("modes", []),
        "choices": profile.get("choices", {}),
        "readings": profile.get("readings", []),
    }


def _support(claims: Mapping[str, list[str]], suites: Mapping[str, SuiteCover]) -> Support:
    return Support(
        claims.get("features", ()), claims.get("dialects", DIALECTS), claims.get("without", ()), suites
    )

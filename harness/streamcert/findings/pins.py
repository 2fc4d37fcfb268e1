"""What a baseline pins besides bugs. A parser that stops streaming has no new bug, only another mode."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from streamcert.cases.case import Case
from streamcert.cases.selection import Selection
from streamcert.cases.writing import digest
from streamcert.result.baseline import Baseline, Pins
from streamcert.running.plan import Check, Profile
from streamcert.targets.protocol import Hello

_CHOICES_BY_MODE = {
    "REALTIME": {"numbers", "literals", "pending", "empty"},
    "PROGRESSIVE": {"containers", "empty"},
}


def choices_in(profile: Profile, modes: Sequence[str]) -> dict[str, str]:
    """Those that bear on the modes."""
    bearing = set().union(*(_CHOICES_BY_MODE.get(mode, ()) for mode in modes))
    return {choice: value for choice, value in profile.choices.items() if choice in bearing}


def claims_of(hello: Hello) -> dict[str, list[str]]:
    claims = {"features": sorted(hello.features)}
    if hello.dialects is not None:
        claims["dialects"] = sorted(hello.dialects)
    return claims | {"without": sorted(hello.without)} if hello.without else claims


def pins_of(checks: Sequence[Check], selection: Selection) -> dict[str, Pins]:
    found: dict[str, Pins] = {}
    for name, profile in {check.profile.suite.name: check.profile for check in checks}.items():
        if name in profile.hello.suites:
            cases = {check.case for check in checks if check.profile is profile}
            modes = list(filter(None, profile.modes))
            # With every case of a pool, any part of it is known to have been run.
            is_part = selection.keywords or selection.modes
            pins = found[name] = Pins(cases=short_digest(cases if is_part else profile.pool))
            if not selection.quick:
                pins["seed"] = selection.seed
            if modes:
                pins |= {"modes": modes, "choices": choices_in(profile, modes)}
            if profile.readings:
                pins["readings"] = sorted(profile.readings)
    return found


def short_digest(cases: Iterable[Case]) -> str:
    return digest(cases).partition(":")[2][:12]


def was_covered(baseline: Baseline, profile: Profile, now: Pins, selection: Selection) -> bool:
    """Had the run that wrote the baseline every run of this one?"""
    then = baseline.suites.get(profile.suite.name)
    if not then or not (selection.quick or then.get("seed") == selection.seed):
        return False
    return then["cases"] == now["cases"] or then["cases"] == short_digest(profile.pool)


def changes(
    baseline: Baseline, hello: Hello, pins: Mapping[str, Pins], selection: Selection
) -> Iterator[str]:
    """In sentences."""
    if baseline.claims:
        claims = claims_of(hello)
        for name in claims | baseline.claims:
            yield from _change(
                f"Its {name}", baseline.claims.get(name), claims.get(name), "all" * (name == "dialects")
            )
    for suite, then in baseline.suites.items():
        if suite not in hello.suites:
            yield f"It no longer has the suite {suite}."
        if not (now := pins.get(suite)):
            continue
        if not (suite == "values" and selection.modes):  # there the flag overrules what is detected
            yield from _change(f"Its modes in {suite}", then.get("modes"), now.get("modes"))
        yield from _change(f"Its readings in {suite}", then.get("readings"), now.get("readings"))
        before, after = then.get("choices", {}), now.get("choices", {})
        for name in before:
            if after.get(name, before[name]) != before[name]:
                yield f"Its choice `{name}` in {suite} was `{before[name]}`, and is now `{after[name]}`."


def _change(what: str, before: list[str] | None, after: list[str] | None, absent: str = "") -> Iterator[str]:
    if set(before or ()) != set(after or ()):
        was, now = (", ".join(each or ()) or absent or "none" for each in (before, after))
        yield f"{what.replace('without', 'extras left out')} were {was}, and are now {now}."

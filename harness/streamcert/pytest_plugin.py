"""The suite as pytest tests, one for each case and mode. See docs/ci.md.

A project imports this where it wants the tests. It has no entry point, so other projects never load it.
"""

import os
import sys
import warnings
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from math import inf
from pathlib import Path
from typing import Any

import pytest

from streamcert.cases.selection import Selection
from streamcert.certify import plan_checks
from streamcert.common.errors import CannotRun, GaveUp
from streamcert.findings.causes import Causes
from streamcert.findings.certificate import Certificate, Requirement
from streamcert.findings.confirming import Confirmer
from streamcert.findings.known import Known, is_unstable
from streamcert.findings.notes import notes_on_the_lock
from streamcert.findings.shrink import Shrinker
from streamcert.findings.tally import Tally
from streamcert.reports.terminal import finding_text
from streamcert.result.baseline import KnownBug, load_baseline
from streamcert.result.lock import LIMITS
from streamcert.result.report import Level, Result
from streamcert.running.execute import execute
from streamcert.running.plan import Check
from streamcert.running.session import open_session
from streamcert.suites.guarantees import GUARANTEES
from streamcert.targets.keywords import several, target_from
from streamcert.targets.reproduction import reproduction
from streamcert.targets.target import WORKER_VARIABLE, Target


class KnownDivergence(AssertionError):
    """The one failure that the baseline's xfail excuses."""


def conformance_tests(
    implementation: Callable[..., Any] | None = None,
    /,
    *,
    k: str | Iterable[str] = (),
    suites: Iterable[str] = (),
    modes: Iterable[str] = (),
    cases: Iterable[str | Path] = (),
    quick: bool = False,
    seed: int = 0,
    level: Level = "conformant",
    require: Iterable[str] = (),
    baseline: str | Path | None = None,
    **target: Any,
) -> Callable[..., None]:
    """A parametrised test, to be given a name that pytest collects.

    Give it the class or function itself, or name that as `streamcert run` does: `module="pkg:Parser"`.
    """
    __tracebackhide__ = True
    if os.environ.get(WORKER_VARIABLE):  # it is importing the test file, for the code that is defined there
        return lambda: None
    if level not in ("sound", "conformant"):
        raise TypeError(f"the level is sound or conformant, not {level!r}")
    required = Requirement(level, several(require))
    if not set(required.guarantees) <= set(GUARANTEES):
        raise TypeError(f"`require` takes any of {', '.join(GUARANTEES)}; not {require!r}")
    beside = Path(sys._getframe(1).f_globals.get("__file__", "")).parent
    baseline = baseline and _found(baseline, beside)
    places = tuple(_found(place, beside) for place in several(cases))
    under_test = _target({**target, "modes": modes}, implementation)
    selection = Selection(several(suites), under_test.modes, several(k), places, quick, seed)
    try:
        known = load_baseline(Path(baseline)) if baseline else None
        with open_session(under_test) as session:  # closed for now, since collecting may be all that is asked
            checks = plan_checks(session, selection)
    except CannotRun as error:
        raise pytest.Collector.CollectError(f"streamcert: {error}") from None
    if all(check.skip for check in checks):
        raise pytest.Collector.CollectError("streamcert: no case would be checked")
    causes, pinned = Causes(Shrinker(session, inf)), Known(known, checks, selection) if known else None
    code = partial(reproduction, under_test, session.hello)
    whole = Certificate(
        session, under_test.arguments(), selection, required, causes, code, pinned, checks=checks
    )
    whole.confirmer, whole.confirms_all = Confirmer(causes.shrinker, checks), False
    tests = _Tests(whole)

    def test(check: Check | None, request: pytest.FixtureRequest) -> None:
        tests.run(check, request.config)

    return pytest.mark.parametrize("check", tests.parameters())(test)


def _target(keywords: dict[str, Any], implementation: object) -> Target:
    __tracebackhide__ = True
    try:
        if implementation is None:
            return target_from(keywords)
        return target_from({**keywords, "module": implementation}, is_guessed=True)
    except CannotRun as error:
        raise TypeError(str(error)) from None


def _found(path: str | Path, beside: Path) -> Path:
    """Beside the test file, or else from the working directory."""
    is_elsewhere = not (beside / path).exists() and Path(path).exists()
    return Path(path) if is_elsewhere else Path(os.path.relpath(beside / path))


class _Tests:
    """A test for each check, and one whose check is None for what a baseline says of the whole."""

    def __init__(self, certificate: Certificate) -> None:
        self._whole, self._known = certificate, certificate.known
        self._listed: dict[object, list[str]] = {}  # the reasons for each check, in format 1
        selection = certificate.selection
        for key, entry in self._known.baseline.entries.items() if self._known else ():
            if entry.seed in (None, None if selection.quick else selection.seed):
                self._listed.setdefault(key[:3], []).append(entry.reason or key.kind)
        self._will_close = False
        self._gave_up: str | None = None

    def parameters(self) -> list[Any]:
        has_pins = self._known and (self._known.baseline.suites or self._known.baseline.bugs)
        return [
            *map(self._parameter, self._whole.checks),
            *[pytest.param(None, id="baseline")] * bool(has_pins),
        ]

    def _parameter(self, check: Check) -> Any:
        marks = []
        if not check.is_tried:
            marks.append(pytest.mark.skip(reason=f"needs the {check.skip}"))
        elif reasons := self._listed.get(check.key):
            advice = f"{'; '.join(reasons)} (once it passes, run `streamcert run --update-baseline`)"
            marks.append(pytest.mark.xfail(strict=True, raises=KnownDivergence, reason=advice))
        suite, case, mode = check.key
        name = case if case.startswith(f"{suite}/") else f"{suite}/{case}"
        return pytest.param(check, id=f"{name}-{mode}" if mode else name, marks=marks)

    def run(self, check: Check | None, config: pytest.Config) -> None:
        if not self._will_close:
            config.add_cleanup(self._whole.session.close)
            self._will_close = True
        if self._gave_up:
            pytest.fail(f"not run: {self._gave_up}", pytrace=False)
        certificate = replace(self._whole, tally=Tally(), checks=[check] if check else [])
        try:
            if check:
                self._judge(check, certificate)
            else:
                self._judge_baseline(certificate)
        except GaveUp as reason:
            self._gave_up = str(reason)
            certificate.causes.shrinker.stop()
            certificate.find_bugs()
            _fail([f"not finished: {reason}", *_failures(certificate.result(0))])

    def _judge_baseline(self, certificate: Certificate) -> None:
        assert self._known
        modes = {check.key[::2] for check in self._whole.checks if not check.skip}
        certificate.stale = [
            bug
            for bug in self._known.baseline.bugs
            if (bug.example["suite"], bug.example.get("mode")) in modes and self._has_gone(bug, self._known)
        ]
        result = certificate.result(0)
        for note in result["notes"]:
            warnings.warn(note, stacklevel=1)
        _fail([*result["changes"], *_failures(result)])

    def _has_gone(self, bug: KnownBug, known: Known) -> bool:
        """Each test sees only its own case, so this runs the cases in which the lock has the bug."""
        session, locked = self._whole.session, known.locked_checks.get(bug.id, set())
        checks = [check for check in self._whole.checks if check.key in locked]
        if is_unstable(bug) or (locked and not checks) or known.still_shows(session, bug):
            return False
        if "chunks" not in bug.example and not 0 < len(checks) == len(locked):
            return False
        tally = Tally()
        for check in checks:
            for _, verdict in execute(session, [check]):
                tally.add(check, verdict)
            if any(symptom.entry == bug.id for symptom in tally.checked[check].sightings):
                return False
        return "chunks" in bug.example or bug in known.stale_bugs(session, tally, ())

    def _judge(self, check: Check, certificate: Certificate) -> None:
        for _, verdict in execute(certificate.session, [check]):
            certificate.tally.add(check, verdict)
        certificate.find_bugs()
        if self._known:
            stale = self._known.stale_bugs(
                certificate.session, certificate.tally, certificate.bugs, replay=False
            )
            certificate.stale = [bug for bug in stale if bug.id not in self._known.locked_checks]
        checked = certificate.tally.checked[check]
        if certificate.bugs or certificate.stale or (check.locked and (checked.improved or checked.limits)):
            result = certificate.result(0)
            _fail([*(each for each in result["changes"] if each in LIMITS.values()), *_failures(result)])
            for note in (
                notes_on_the_lock(certificate.tally, self._known, certificate.tolerances())
                if self._known
                else ()
            ):
                warnings.warn(note, stacklevel=1)
            if check.key in self._listed:
                raise KnownDivergence
            known = {each["finding"] for each in result["tolerated"] if each["tolerated"] == "baseline"}
            if known:
                reasons = (
                    each.get("reason") or each["title"] for each in result["findings"] if each["id"] in known
                )
                pytest.xfail("; ".join(reasons))
        elif check.skip and check.key not in self._listed:
            pytest.skip(f"needs the {check.skip}")


def _failures(result: Result) -> list[str]:
    failing = [finding for finding in result["findings"] if finding["fails"]]
    texts = [finding_text(finding, result["clauses"][finding["clause"]]).plain for finding in failing]
    stale = (entry.get("title") or f"`{entry['kind']}`" for entry in result["stale"])
    return texts + [f"This is in the baseline, but no longer happens, so update it: {each}" for each in stale]


def _fail(texts: list[str]) -> None:
    if texts:
        pytest.fail("\n\n".join(texts), pytrace=False)

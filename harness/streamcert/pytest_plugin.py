"""The suite as pytest tests, one for each case and mode. See docs/ci.md.

A project imports this where it wants the tests. It has no entry point, so other projects never load it.
"""

import fcntl
import os
import sys
import threading
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from inspect import Parameter, Signature
from pathlib import Path
from typing import Any, NamedTuple

import pytest

from streamcert.cases.selection import Selection
from streamcert.certify import INTERRUPTED, Driver, Policy
from streamcert.common.errors import CannotRun
from streamcert.findings.certificate import Requirement
from streamcert.judging.guarantees import GUARANTEES
from streamcert.reports.outcomes import Outcomes
from streamcert.result.baseline import load_baseline
from streamcert.result.lock import CheckKey
from streamcert.result.report import Level, Result
from streamcert.running.plan import Check
from streamcert.running.session import open_session
from streamcert.targets.flags import several
from streamcert.targets.keywords import target_from
from streamcert.targets.target import WORKER_VARIABLE, Target


class KnownDivergence(AssertionError):
    """The only failure that the xfail mark of a format 1 baseline allows."""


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
    keywords = target if implementation is None else {**target, "module": implementation}
    under_test = target_from(keywords, modes, is_guessed=implementation is not None)
    selection = Selection(several(suites), under_test.modes, several(k), places, quick, seed)
    try:
        policy = Policy(required, baseline=load_baseline(Path(baseline)) if baseline else None)
        # The session is closed again for now, because pytest may only be collecting.
        with _turn_for(under_test), open_session(under_test) as session:
            driver = Driver.of_target(under_test, session, selection, policy=policy)
            checks = driver.plan()
    except CannotRun as error:
        raise pytest.Collector.CollectError(f"streamcert: {error}") from None
    if all(check.skip for check in checks):
        raise pytest.Collector.CollectError("streamcert: no case would be checked")
    tests = _Tests(under_test, driver, policy, checks)

    def test(*_instance: object, check: object, request: pytest.FixtureRequest, **_: object) -> None:
        tests.report(check if isinstance(check, _CheckName) else None, request)

    # In a class, pytest takes the first parameter for `self`. Elsewhere that one is a harmless fixture.
    names = ("pytestconfig", "check", "request")
    test.__signature__ = Signature([Parameter(name, Parameter.POSITIONAL_OR_KEYWORD) for name in names])  # type: ignore[attr-defined]
    return pytest.mark.parametrize("check", tests.parameters())(test)


def _found(path: str | Path, beside: Path) -> Path:
    """Looks for a relative path beside the test file, and then in the working directory."""
    is_elsewhere = not (beside / path).exists() and Path(path).exists()
    return Path(path) if is_elsewhere else Path(os.path.relpath(beside / path))


@contextmanager
def _turn_for(target: Target) -> Iterator[None]:
    """Makes the workers of `pytest -n` take turns, if they would all listen on one port."""
    with Path(__file__).open("rb") as file:  # They all have this file, so it serves as the lock.
        if target.holds_a_port and "PYTEST_XDIST_WORKER" in os.environ:
            fcntl.flock(file, fcntl.LOCK_EX)
        yield


class _CheckName(NamedTuple):
    """The parameter of a test. Pytest keeps it until it exits, so it does not hold the case."""

    key: CheckKey
    skip: str | None


class _Tests:
    """The first test makes all the selected runs, as `streamcert run` would. Each test then reports its part.

    One more test is about the whole run: the baseline, and the required guarantees. Its parameter is this
    object.
    """

    def __init__(self, target: Target, driver: Driver, policy: Policy, checks: list[Check]) -> None:
        self._target, self._policy = target, policy
        self._names = [_CheckName(check.key, check.skip) for check in checks]
        self._driver, self._checks = driver, checks  # only until they have been run
        self._listed: dict[CheckKey, list[str]] = {}  # the reasons that a format 1 baseline gives
        seed = None if driver.selection.quick else driver.selection.seed
        for key, entry in policy.baseline.entries.items() if policy.baseline else ():
            if entry.seed in (None, seed):
                self._listed.setdefault(key[:3], []).append(entry.reason or key.kind)
        self._outcomes: Outcomes | BaseException | None = None

    def parameters(self) -> list[Any]:
        baseline, parameters = self._policy.baseline, list(map(self._parameter, self._checks, self._names))
        if baseline and (baseline.suites or baseline.bugs):
            parameters.append(pytest.param(self, id="baseline"))
        elif self._policy.required.guarantees:
            parameters.append(pytest.param(self, id="required"))
        return parameters

    def _parameter(self, check: Check, parameter: _CheckName) -> Any:
        marks = []
        if not check.is_tried:
            marks.append(pytest.mark.skip(reason=f"needs the {check.skip}"))
        elif reasons := self._listed.get(check.key):
            advice = f"{'; '.join(reasons)} (once it passes, run `streamcert run --update-baseline`)"
            marks.append(pytest.mark.xfail(strict=True, raises=KnownDivergence, reason=advice))
        suite, case, mode = check.key
        name = case if case.startswith(f"{suite}/") else f"{suite}/{case}"
        return pytest.param(parameter, id=f"{name}-{mode}" if mode else name, marks=marks)

    def report(self, check: _CheckName | None, request: pytest.FixtureRequest) -> None:
        outcomes = self._run_once(request)
        if failures := outcomes.failures(check.key) if check else outcomes.failures_of_the_whole():
            pytest.fail("\n\n".join(failures), pytrace=False)
        if not check:
            return
        if reasons := outcomes.known_bugs(check.key):
            if check.key in self._listed:
                raise KnownDivergence
            raise pytest.xfail.Exception("; ".join(reasons), pytrace=False)  # A traceback is slow to format.
        if (reason := outcomes.skip_reason(check.key)) and not (check.skip and check.key in self._listed):
            pytest.skip(f"needs the {reason}" if check.skip else f"not run {reason}")

    def _run_once(self, request: pytest.FixtureRequest) -> Outcomes:
        if self._outcomes is None:
            try:
                self._outcomes = Outcomes(self._run(request))
            except CannotRun as error:
                self._outcomes = error
            except BaseException as error:  # A half-finished driver must not be used again.
                self._outcomes = error
                raise
        if isinstance(self._outcomes, BaseException):
            pytest.fail(f"streamcert could not run: {self._outcomes}", pytrace=False)
        return self._outcomes

    def _run(self, request: pytest.FixtureRequest) -> Result:
        calls = (getattr(item, "callspec", None) for item in request.session.items)
        selected = {id(call.params.get("check")) for call in calls if call}
        # Only a run of every check can tell that a known bug has gone.
        named = zip(self._checks, self._names, strict=True)
        checks = [check for check, name in named if id(name) in selected or id(self) in selected]
        driver = self._driver
        del self._driver, self._checks  # They would slow down every later garbage collection.
        if threading.active_count() > 1:  # It is not safe to fork then.
            driver.session.copies = 1
        with _turn_for(self._target), driver.session:
            result = driver.certify(checks)
        if result["verdict"]["unfinished"] == INTERRUPTED:
            raise KeyboardInterrupt
        for note in result.get("notes", ()):
            warnings.warn(note, stacklevel=1)
        return result

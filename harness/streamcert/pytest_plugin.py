"""The suite as pytest tests, one for each case and mode. See docs/ci.md.

A project imports this where it wants the tests. It has no entry point, so other projects never load it.
"""

from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

import pytest

from streamcert.cases.case import EXTRAS, mode_name
from streamcert.cases.selection import Selection
from streamcert.certify import plan_checks
from streamcert.common.errors import CannotRun, GaveUp
from streamcert.findings.certificate import Certificate
from streamcert.findings.tally import Tally
from streamcert.reports.terminal import finding_text
from streamcert.result.baseline import Baseline, Key, load_baseline
from streamcert.result.report import Level
from streamcert.running.execute import execute
from streamcert.running.plan import Check
from streamcert.running.session import Session, open_session
from streamcert.targets.target import DEFAULT_TIMEOUT, KINDS, Target


class KnownDivergence(AssertionError):
    """The one failure that the baseline's xfail excuses."""


def conformance_tests(
    *,
    kwargs: Mapping[str, object] | None = None,
    takes_bytes: bool = False,
    features: Iterable[str] = (),
    choices: Mapping[str, str] | None = None,
    without: Iterable[str] = (),
    timeout: float = DEFAULT_TIMEOUT,
    suites: Iterable[str] = (),
    modes: Iterable[str] = (),
    cases: Iterable[str | Path] = (),
    quick: bool = False,
    seed: int = 0,
    level: Level = "conformant",
    baseline: str | Path | None = None,
    **target: str | bool,
) -> Callable[..., None]:
    """A parametrised test, to be given a name that pytest collects.

    One keyword names the implementation as the flags of `streamcert run` do, such as `module="pkg:Parser"`.
    """
    __tracebackhide__ = True
    if len(target) != 1 or not target.keys() <= set(KINDS) or level not in ("sound", "conformant"):
        raise TypeError(f"give one of {', '.join(KINDS)}, and a level of sound or conformant; not {target}")
    extras = (without,) if isinstance(without, str) else tuple(without)
    if not set(extras) <= set(EXTRAS):
        raise TypeError(f"`without` takes any of {', '.join(EXTRAS)}; not {without!r}")
    [(kind, value)] = target.items()
    words = tuple(f"{key}={item!r}" for key, item in (kwargs or {}).items())
    under_test = Target(
        kind,
        str(value),
        words,
        takes_bytes,
        tuple(features),
        choices or {},
        Path.cwd(),
        timeout,
        without=extras,
    )
    selection = Selection(
        tuple(suites), tuple(map(mode_name, modes)), (), tuple(map(Path, cases)), quick, seed
    )
    try:
        known = load_baseline(Path(baseline)) if baseline else None
        with open_session(under_test) as session:  # closed for now, since collecting may be all that is asked
            checks = plan_checks(session, selection)
    except CannotRun as error:
        raise pytest.Collector.CollectError(f"streamcert: {error}") from None
    if all(check.skip for check in checks):
        raise pytest.Collector.CollectError("streamcert: no case would be checked")
    tests = _Tests(session, under_test.arguments(), selection, level, known)

    def test(check: Check, request: pytest.FixtureRequest) -> None:
        tests.run(check, request.config)

    return pytest.mark.parametrize("check", [tests.parameter(check) for check in checks])(test)


class _Tests:
    def __init__(
        self,
        session: Session,
        arguments: list[str],
        selection: Selection,
        level: Level,
        baseline: Baseline | None,
    ) -> None:
        self._session, self._arguments, self._selection = session, arguments, selection
        self._level, self._baseline = level, baseline
        self._known: dict[object, list[Key]] = {}
        for key, entry in baseline.entries.items() if baseline else ():
            if entry.seed in (None, None if selection.quick else selection.seed):
                self._known.setdefault(key[:3], []).append(key)
        self._will_close = False
        self._gave_up: str | None = None

    def parameter(self, check: Check) -> Any:
        marks = []
        if not check.is_tried:
            marks.append(pytest.mark.skip(reason=f"needs the {check.skip}"))
        elif self._baseline and (keys := self._known.get(check.key)):
            reason = "; ".join(filter(None, (self._baseline.entries[key].reason or key.kind for key in keys)))
            advice = f"{reason} (once it passes, run `streamcert run --update-baseline`)"
            marks.append(pytest.mark.xfail(strict=True, raises=KnownDivergence, reason=advice))
        suite, case, mode = check.key
        name = case if case.startswith(f"{suite}/") else f"{suite}/{case}"
        return pytest.param(check, id=f"{name}-{mode}" if mode else name, marks=marks)

    def run(self, check: Check, config: pytest.Config) -> None:
        if not self._will_close:
            config.add_cleanup(self._session.close)
            self._will_close = True
        if self._gave_up:
            pytest.fail(f"not run: {self._gave_up}", pytrace=False)
        tally = Tally()
        try:
            for _, verdict in execute(self._session, [check]):
                tally.add(check, verdict)
        except GaveUp as reason:
            self._gave_up = str(reason)
            if not tally.diverged:
                pytest.fail(f"not finished: {reason}", pytrace=False)
        certificate = Certificate(
            self._session.hello, self._arguments, self._selection, self._level, self._baseline, tally, [check]
        )
        self._judge(check, certificate)

    def _judge(self, check: Check, certificate: Certificate) -> None:
        if certificate.tally.diverged:
            result = certificate.result(0)
            failing = [finding for finding in result["findings"] if finding["fails"]]
            texts = [finding_text(finding, result["clauses"][finding["clause"]]).plain for finding in failing]
            texts += [
                f"The baseline's `{entry['kind']}` no longer happens: update it." for entry in result["stale"]
            ]
            if texts:
                pytest.fail("\n\n".join(texts), pytrace=False)
            if check.key in self._known:
                raise KnownDivergence
        elif check.skip and check.key not in self._known:
            pytest.skip(f"needs the {check.skip}")

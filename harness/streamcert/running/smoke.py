"""Checks an adapter's side of the protocol, apart from whether its implementation is right."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from partial_stream.values import Chunk, same
from streamcert.cases.case import LENIENT, Case
from streamcert.cases.chunks import as_bytes
from streamcert.judging.faults import Kind, brief, worst
from streamcert.running.plan import Profile, profile
from streamcert.running.session import Session
from streamcert.suites.base import InputKind
from streamcert.suites.loading import load_cases

_ITS_OWN = (
    Kind.CRASH,
    Kind.HANG,
    Kind.PROTOCOL,
    Kind.FRAMING,
    Kind.MALFORMED,
    Kind.MUTATED,
)  # the kinds that an adapter can cause
_PLAIN = ('{"a":"x"', ',"b":"y"}')
_WIDE = "é€😀\u2028"


class SmokeResult(NamedTuple):
    subject: str
    problem: str | None = None
    advice: str = ""
    stderr: str = ""


class _SmokeTest(NamedTuple):
    subject: str
    chunks: tuple[Chunk, ...]
    advice: str
    echoes: str = ""  # text that must come back


_TRIALS = [
    _SmokeTest(
        "a plain run", _PLAIN, "Feed each chunk in turn, then end the input, and keep what each call returns."
    ),
    _SmokeTest("no chunks", (), "With no chunks there is still one step: the end."),
    _SmokeTest(
        "an empty chunk", ("", *_PLAIN, ""), "An empty chunk has a step too, so do not filter those out."
    ),
    _SmokeTest(
        "invalid input", ('{"a":', "oops}"), "Go on to the last chunk after an error, with a step for each."
    ),
    _SmokeTest(
        "text beyond ASCII",
        (f'{{"a":"{_WIDE}"}}',),
        "Read and write UTF-8 whatever the locale, and end lines at line feeds alone.",
        _WIDE,
    ),
    _SmokeTest(
        "a long line", ('{"a":"' + "x" * 100_000 + '"}',), "Many line readers stop at 64 KiB unless told."
    ),
    _SmokeTest(
        "byte chunks", tuple(map(as_bytes, _PLAIN)), 'With the feature bytes, a chunk may be {"hex":"7b"}.'
    ),
]


def smoke(session: Session) -> Iterator[SmokeResult]:
    """Yields the result of each test.

    It stops at a suite's first problem, because the other tests would only repeat it.
    """
    hello = session.hello
    for name in hello.suites:
        found = profile(session, session.suite(name))
        if not found.detected.modes:
            yield SmokeResult(
                name, "declares none of this suite's modes", "List them in `modes`, or leave it out."
            )
            continue
        for outcome in _suite(session, found):
            yield outcome._replace(subject=f"{name}: {outcome.subject}")
            if outcome.problem:
                break


def _suite(session: Session, profile: Profile) -> Iterator[SmokeResult]:
    suite, mode = profile.suite, profile.detected.modes[0]
    case, trials = Case("smoke", suite.name, _PLAIN), _TRIALS
    if suite.input_kind is not InputKind.JSON_TEXT:
        usable = (case for case in load_cases((), [suite.name]) if not profile.lacks(case, mode))
        case = next(usable, case)
        trials = [_TRIALS[0]._replace(chunks=case.chunks), _TRIALS[1]]
    for trial in trials:
        if profile.lacks(tried := replace(case, chunks=trial.chunks, expect={}), mode) in (
            None,
            LENIENT,
        ):
            yield _attempt(session, profile, tried, trial)
    first, second = (session.ask(profile.run(case, mode)).items for _ in range(2))
    if first or suite.input_kind is not InputKind.JSON_TEXT:
        is_same = suite.generates_ids or same(first, second)
        problem = None if is_same else f"answers {brief(first)}, and then {brief(second)}"
    else:
        problem = "sends nothing at all for a whole document"
    yield SmokeResult(
        "the same run twice", problem, "Make a new parser for each run, and return what it gives."
    )


def _attempt(session: Session, profile: Profile, case: Case, trial: _SmokeTest) -> SmokeResult:
    result = session.judge(profile.run(case, profile.detected.modes[0]))
    fault, reply = worst(result.faults), result.reply
    if fault and fault.kind in _ITS_OWN:
        advice = f"See `streamcert explain {fault.clause}`." if fault.kind == Kind.FRAMING else trial.advice
        return SmokeResult(trial.subject, f"{fault.message} ({fault.clause})", advice, reply.stderr)
    if trial.echoes and fault and fault.kind == Kind.CORRUPTED:
        return SmokeResult(trial.subject, fault.message, trial.advice, reply.stderr)
    return SmokeResult(trial.subject)

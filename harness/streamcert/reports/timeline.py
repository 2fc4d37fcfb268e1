"""Shows a divergence step by step, with text of bounded length, for the HTML report."""

from typing import NamedTuple

from partial_stream.values import Json
from streamcert.common.text import clipped
from streamcert.judging.faults import Steps
from streamcert.reports import comparison, excerpt
from streamcert.result.report import Divergence
from streamcert.suites import suite_named

_CELL = 240  # characters; the step that diverges has four times as many
_CONTEXT = 400  # characters of input on each side of the steps that are shown


class Highlighted(NamedTuple):
    before: str
    difference: str | None = None
    after: str = ""


class Step(NamedTuple):
    number: int | None  # from 1; None for the end
    chunk: str
    expected: Highlighted
    actual: Highlighted
    is_repeat: bool  # a plain parser said nothing, so `actual` is its last answer
    diverges: bool


class StepTable(NamedTuple):
    steps: list[Step]
    earlier: int  # steps left out
    later: int
    text_before: str
    text_after: str

    def size(self) -> int:
        """Estimates how many characters it takes on the page."""
        return 800 + sum(200 + 2 * len(str(step[1:4])) for step in self.steps)


def step_table(divergence: Divergence, most: int) -> StepTable:
    """Returns a table of at most `most` steps, mainly those that lead up to the divergence."""
    chunks, answers = list(map(excerpt.chunk_text, divergence["chunks"])), comparison.answers(divergence)
    count = len(chunks) + 1
    start = max(min((divergence["step"] or 0) - most * 3 // 4, count - most), 0)
    stop = min(start + most, count)
    before = "".join(chunks[:start])
    return StepTable(
        [_step(divergence, at, chunks, answers) for at in range(start, stop)],
        start,
        count - stop,
        before if len(before) <= _CONTEXT else "…" + before[-_CONTEXT:],
        clipped("".join(chunks[stop:]), _CONTEXT),
    )


def _step(divergence: Divergence, at: int, chunks: list[str], answers: Steps) -> Step:
    diverges, is_chunk = at == divergence.get("sent_at", divergence["step"]), at < len(chunks)
    width = _CELL * (4 if diverges else 1)
    wanted, given = _items(divergence["expected"], at), _items(answers, at)
    compared = comparison.compare(wanted, given, width)
    expected, actual = (
        Highlighted(compared.expected),
        Highlighted(compared.actual if answers else "(no answer)"),
    )
    # Other steps may differ in ways that are allowed, so a mark there would be a false accusation.
    if diverges and answers and compared.differs_at is not None and "readings" not in divergence:
        expected, actual = _marked(compared.expected, compared.actual, compared.differs_at)
    elif words := suite_named(divergence["suite"]).stands_for(wanted):
        expected = Highlighted(words)
    return Step(
        number=at + 1 if is_chunk else None,
        chunk=clipped(chunks[at], width) if is_chunk else "",
        expected=expected,
        actual=actual,
        is_repeat=bool(given) and not _items(divergence.get("decoded", divergence["actual"]), at),
        diverges=diverges,
    )


def _marked(expected: str, actual: str, start: int) -> list[Highlighted]:
    """Marks both texts, from the first character that differs to the last."""
    tail = comparison.shared_start(expected[start:][::-1], actual[start:][::-1])
    return [
        Highlighted(text[:start], text[start : len(text) - tail], text[len(text) - tail :])
        for text in (expected, actual)
    ]


def _items(steps: Steps, at: int) -> list[Json]:
    return steps[at] if at < len(steps) else []

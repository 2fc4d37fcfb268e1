"""Lays out the growth of time on log-log axes, for an inline SVG."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from streamcert.result.report import Growth

LEFT, RIGHT, TOP, BOTTOM = 72, 540, 12, 250


class Plot(NamedTuple):
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    lines: list[list[tuple[float, float]]]  # one for each measurement, in order
    frame: tuple[int, int, int, int] = (LEFT, RIGHT, TOP, BOTTOM)


class _Axis:
    """Whole decades, from `start` to `end` in pixels."""

    def __init__(self, values: list[float], start: int, end: int) -> None:
        self._low = math.floor(math.log10(min(values)))
        self._high = max(math.ceil(math.log10(max(values))), self._low + 1)
        self._start, self._length = start, end - start

    def place(self, power: float) -> float:
        return round(self._start + self._length * (power - self._low) / (self._high - self._low), 1)

    def ticks(self) -> list[tuple[float, str]]:
        return [(self.place(power), _label(power)) for power in range(self._low, self._high + 1)]


def _label(power: int) -> str:
    return f"{10**power:,}" if -3 <= power <= 6 else f"1e{power}"


def plot(growth: Sequence[Growth]) -> Plot | None:
    """Leaves out times of zero, which have no logarithm.

    A fast parser can measure zero once the transport's cost is subtracted.
    """
    series = [[(x, y) for x, y in each["points"] if 0 < x < math.inf and 0 < y < math.inf] for each in growth]
    points = [point for line in series for point in line]
    if not points:
        return None
    across, up = _Axis([x for x, _ in points], LEFT, RIGHT), _Axis([y for _, y in points], BOTTOM, TOP)
    lines = [[(across.place(math.log10(x)), up.place(math.log10(y))) for x, y in line] for line in series]
    return Plot(across.ticks(), up.ticks(), lines)

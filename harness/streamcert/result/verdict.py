"""The verdict, as a pure function of the rest of a result. `run` stores it, and `verify` checks it."""

from collections.abc import Collection
from typing import TypedDict, cast

from streamcert.judging.faults import Kind
from streamcert.judging.guarantees import GUARANTEES, broken_by, level_of
from streamcert.result.report import Level, Result, every_divergence, has_diverged, runs_done


class Conclusion(TypedDict):
    passed: bool
    level: Level | None
    guarantees: dict[str, bool | None]
    certified: bool


def is_finished(result: Result) -> bool:
    """True if something was checked, and the run did not stop early."""
    return any(map(runs_done, result["checks"])) and not result["verdict"]["unfinished"]


def conclude(result: Result, tested: Collection[str]) -> Conclusion:
    """Works out the verdict from the findings. `tested` has the guarantees that the runs could have broken.

    Of the result's own verdict, it reads only what was required, the caveats and why the run stopped.
    """
    verdict, finished = result["verdict"], is_finished(result)
    broken = {name for finding in result["findings"] for name in finding.get("guarantees", ())}
    if result["format"] == 1:  # Its findings name no guarantees.
        broken = {name for each in every_divergence(result) for name in broken_by(Kind(each["kind"]))}
    held = {name: False if name in broken else (finished and name in tested) or None for name in GUARANTEES}
    level = cast(Level | None, level_of(held)) if finished else None
    is_shown = all(held.get(name) is not None for name in verdict.get("requires", ()))
    return {
        "passed": finished and is_shown and not has_diverged(result),
        "level": level,
        "guarantees": held,
        "certified": level is not None and not verdict["caveats"],
    }

"""Shows the expected and actual output as two lines of text, with the place where they first differ."""

import os
from typing import NamedTuple

from partial_stream.values import Json, compact
from streamcert.common.text import visible
from streamcert.judging.faults import SOUND_KINDS, Steps
from streamcert.result.report import Divergence
from streamcert.suites import suite_named
from streamcert.suites.base import InputKind


class Comparison(NamedTuple):
    expected: str
    actual: str
    differs_at: int | None  # the first character that differs, in both


def answers(divergence: Divergence) -> Steps:
    """Returns the steps to show beside the expected ones.

    A plain parser that gives nothing keeps its last answer.
    """
    return suite_named(divergence["suite"]).displayed(divergence.get("decoded", divergence["actual"]))


def at_divergence(divergence: Divergence, width: int = 200) -> Comparison | None:
    items = items_at_fault(divergence)
    return compare(*items, width) if items else None


def across_steps(divergence: Divergence) -> Comparison | None:
    """Compares the items of a provider's stream, where a table of steps would not show the difference."""
    is_a_stream = suite_named(divergence["suite"]).input_kind is InputKind.PROVIDER_STREAM
    return at_divergence(divergence) if is_a_stream else None


def items_at_fault(divergence: Divergence) -> tuple[list[Json], list[Json]] | None:
    """Returns the expected and actual items at the step where they differ.

    Stream events are compared across all steps.
    """
    step, expected, actual = divergence["step"], divergence["expected"], answers(divergence)
    if step is None or step >= min(len(expected), len(actual)):
        return None
    if divergence["kind"] not in SOUND_KINDS:
        suite = suite_named(divergence["suite"])
        wanted, observed = suite.differing_items(expected, actual, divergence.get("about", ""))
        if wanted or observed:
            return wanted, observed
    wanted, observed = expected[step], actual[min(divergence.get("sent_at", step), len(actual) - 1)]
    if skipped := observed[: divergence.get("item", 0)]:
        wanted, observed = [item for item in wanted if item not in skipped], observed[len(skipped) :]
    return wanted, observed


def shared_start(one: str, other: str) -> int:
    return len(os.path.commonprefix([one, other]))  # noqa: RUF071 (these are no paths)


def compare(wanted: list[Json], observed: list[Json], width: int) -> Comparison:
    """The items of one step, cut down to the place where they differ."""
    if any(map(_has_failed, wanted)) and any(map(_has_failed, observed)):  # their messages are never compared
        wanted, observed = (
            [{**x, "error": "…"} if _has_failed(x) else x for x in items] for items in (wanted, observed)
        )
    expected, actual = _items_text(wanted), _items_text(observed, wanted)
    at = shared_start(expected, actual)
    start = max(min(at - width // 2, max(len(expected), len(actual)) - width), 0)

    def window(text: str) -> str:
        return (
            ("…" if start else "") + text[start : start + width] + ("…" if len(text) > start + width else "")
        )

    return Comparison(
        window(expected), window(actual), None if expected == actual else at - start + bool(start)
    )


def _has_failed(item: Json) -> bool:
    return isinstance(item, dict) and isinstance(item.get("error"), str)


def _items_text(items: list[Json], like: list[Json] | None = None) -> str:
    """The items of a step. Keys follow the order in `like`, since their order is no difference."""
    if items == ["…"]:  # A result keeps only this of a step that is over its size limit.
        return "(too long to keep)"
    items = _ordered(items, like)
    return visible(" ".join(compact(_plain(item)) for item in items)) if items else "(nothing)"


def _plain(item: Json) -> Json:
    """Unwraps a plain value, and puts an ellipsis for an error's message, which is never compared."""
    if isinstance(item, dict) and item.keys() == {"value"}:
        return item["value"]
    if isinstance(item, dict) and item.keys() == {"error", "origin"}:
        return {"error": item["error"]}
    if isinstance(item, dict) and isinstance(error := item.get("error"), dict) and error.get("message"):
        return {**item, "error": {**error, "message": "…"}}
    return item


def _ordered(value: Json, like: Json) -> Json:
    if isinstance(value, dict) and isinstance(like, dict):
        return {key: _ordered(value[key], like.get(key)) for key in {**like, **value} if key in value}
    if isinstance(value, list) and isinstance(like, list):
        return [
            _ordered(item, like[index] if index < len(like) else None) for index, item in enumerate(value)
        ]
    is_same_number = {type(value), type(like)} == {int, float} and value == like
    return like if is_same_number else value

"""Expected beside actual, as two lines of text that show where they part."""

import os
from typing import NamedTuple

from partial_stream.values import Json, compact
from streamcert.common.text import visible
from streamcert.result.report import Divergence
from streamcert.suites.faults import Steps
from streamcert.suites.partial_json.answers import standing


class Comparison(NamedTuple):
    expected: str
    actual: str
    differs_at: int | None  # the first character that differs, in both


def answers(divergence: Divergence) -> Steps:
    """The actual steps. A plain parser that says nothing leaves its last answer standing."""
    return standing(divergence["actual"]) if divergence["suite"] == "values" else divergence["actual"]


def at_divergence(divergence: Divergence, width: int = 200) -> Comparison | None:
    """Expected and actual at the step where they part."""
    step = divergence["step"]
    if step is None or step >= min(len(divergence["expected"]), len(divergence["actual"])):
        return None
    due, sent = divergence["expected"][step], answers(divergence)[step]
    if skipped := sent[: divergence.get("item", 0)]:
        due, sent = [item for item in due if item not in skipped], sent[len(skipped) :]
    return compare(due, sent, width)


def shared_start(one: str, other: str) -> int:
    return len(os.path.commonprefix([one, other]))  # noqa: RUF071 (these are no paths)


def compare(due: list[Json], sent: list[Json], width: int) -> Comparison:
    """The items of one step, cut down to the place where they differ."""
    expected, actual = _items_text(due), _items_text(sent, due)
    at = shared_start(expected, actual)
    start = max(min(at - width // 2, max(len(expected), len(actual)) - width), 0)

    def window(text: str) -> str:
        return "…" * bool(start) + text[start : start + width] + "…" * (len(text) > start + width)

    return Comparison(
        window(expected), window(actual), None if expected == actual else at - start + bool(start)
    )


def _items_text(items: list[Json], like: list[Json] | None = None) -> str:
    """The items of a step. Keys follow the order in `like`, since their order is no difference."""
    if items == ["…"]:  # all that a result keeps of a step once its room is spent
        return "(too long to keep)"
    items = _ordered(items, like)
    return visible(" ".join(compact(_plain(item)) for item in items)) if items else "(nothing)"


def _plain(item: Json) -> Json:
    """Without the wrapping of a plain value, or an error's message, which is never compared."""
    if isinstance(item, dict) and item.keys() == {"value"}:
        return item["value"]
    if isinstance(item, dict) and isinstance(error := item.get("error"), dict) and error.get("message"):
        return {**item, "error": {key: value for key, value in error.items() if key != "message"}}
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

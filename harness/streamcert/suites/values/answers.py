"""Reads the answers in a `values` run. Each step has a value, a refusal, or nothing new."""

from partial_stream.changes import NOTHING
from partial_stream.values import Json
from streamcert.judging.faults import Steps

EMPTY: tuple[Json, ...] = ({}, [], "")


def latest_answers(steps: Steps) -> Steps:
    """Returns each step's answer. A step with none repeats the last answer before it."""
    last: list[Json] = []
    return [last := step or last for step in steps]


def is_refusal(step: list[Json]) -> bool:
    return any(isinstance(item, dict) and item.get("error") is not None for item in step)


def value_in(step: list[Json]) -> Json:
    return step[0].get("value", NOTHING) if step and step[0].get("error") is None else NOTHING


def means_nothing(value: Json) -> bool:
    """True for a value that a parser may use to say that it has no view yet (VAL-2)."""
    return value is NOTHING or value is None or value in EMPTY


def is_answer(item: Json) -> bool:
    return isinstance(item, dict) and ("value" in item or item.get("error") is not None)


def best_guess(items: list[Json]) -> list[Json]:
    """Returns what a step of the wrong shape most likely means, so that its value can still be judged."""
    return [items[-1] if is_answer(items[-1]) else {"value": items[-1]}]

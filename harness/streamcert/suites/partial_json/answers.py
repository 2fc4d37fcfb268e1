"""What the steps of a `values` run say: a value, a refusal, or nothing new."""

from partial_stream.changes import NOTHING
from partial_stream.values import Json
from streamcert.suites.faults import Steps

EMPTY: tuple[Json, ...] = ({}, [], "")


def standing(steps: Steps) -> Steps:
    """Each step's answer, or the last one before it."""
    last: list[Json] = []
    return [last := step or last for step in steps]


def is_refusal(step: list[Json]) -> bool:
    return any(isinstance(item, dict) and item.get("error") is not None for item in step)


def value_in(step: list[Json]) -> Json:
    return step[0].get("value", NOTHING) if step and step[0].get("error") is None else NOTHING


def means_nothing(value: Json) -> bool:
    """VAL-2."""
    return value is NOTHING or value is None or value in EMPTY

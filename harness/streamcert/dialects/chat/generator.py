"""Chat lines in both forms, with any mix of fields."""

from collections.abc import Callable

from partial_stream.values import Json
from streamcert.cases.random_source import FALSY, RandomSource


def chat_lines(random: RandomSource) -> tuple[str, ...]:
    return tuple(random.json_lines(random.several(lambda: _line(random), 1)))


def _line(random: RandomSource) -> Json:
    if random.extra(0.02, "damaged"):
        return random.pick(None, 1, "a", [_part(random)], *FALSY)
    fields = _part(random)
    if random.chance(0.3):
        fields["choices"] = _typed(random, lambda: random.several(lambda: _choice(random)))
    return random.shuffled(fields | (_error(random) if random.chance(0.1) else {}))


def _choice(random: RandomSource) -> Json:
    if random.extra(0.05, "damaged"):
        return random.pick(None, 1, "a", [])
    index = (
        random.pick(False, True, "0", 0.0, -1)
        if random.extra(0.1, "damaged")
        else random.pick(0, 0, 1, 10, None)
    )
    fields = _part(random) | ({"index": index} if random.chance(0.8) else {})
    return fields | (_error(random) if random.extra(0.03, "damaged") else {})


def _part(random: RandomSource) -> dict[str, Json]:
    """Returns fields that both a line and a choice may have."""
    fields = {name: random.value() for name in ("sessionState", "session_state") if random.chance(0.2)}
    if random.chance(0.8):
        fields["delta"] = _typed(random, lambda: _delta(random))
    if random.chance(0.3):
        fields["context"] = _typed(random, random.object)
    if random.chance(0.15):
        fields[random.pick("content", "role", "id", "done", "finish_reason")] = random.value(1)
    return fields


def _delta(random: RandomSource) -> dict[str, Json]:
    makers: list[tuple[str, float, Callable[[], Json]]] = [
        ("role", 0.3, lambda: random.pick("assistant", "assistant", "user", "", random.text())),
        ("content", 0.8, lambda: "" if random.chance(0.1) else random.text()),
        ("context", 0.15, random.object),
        (random.pick("tool_calls", "sessionState", "error"), 0.1, random.text),  # which mean nothing here
    ]
    return random.shuffled({name: _typed(random, make) for name, odds, make in makers if random.chance(odds)})


def _typed(random: RandomSource, make: Callable[[], Json]) -> Json:
    """Usually returns a value of the right type, and otherwise null or a value of any type."""
    if random.extra(0.04, "damaged"):
        return random.pick(1, True, "a", ["a"], *FALSY)
    return None if random.chance(0.1) else make()


def _error(random: RandomSource) -> dict[str, Json]:
    """Returns the fields of an error, or fields that only look like one."""
    if random.extra(0.2, "damaged"):
        return {"error": random.pick("", {})}
    parts = {
        "code": random.pick("busy", 500, 0, None),
        "message": random.pick(random.text(), random.text(), "", None),
    }
    return random.pick(
        {"error": random.text()}, {"error": parts}, {"error": None}, parts, parts | {"delta": None}
    )

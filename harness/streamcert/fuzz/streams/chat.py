"""Chat lines in both forms, with any mix of fields."""

from collections.abc import Callable

from partial_stream.values import Json
from streamcert.cases.case import Case
from streamcert.fuzz.streams.material import FALSY, Dice


def chat_case(dice: Dice) -> Case:
    chunks = chat_lines(dice)
    return Case("fuzz", "chat", chunks, needs=frozenset(dice.needs))


def chat_lines(dice: Dice) -> tuple[str, ...]:
    return tuple(dice.json_lines(dice.several(lambda: _line(dice), 1)))


def _line(dice: Dice) -> Json:
    if dice.extra(0.02, "damaged"):
        return dice.pick(None, 1, "a", [_part(dice)], *FALSY)
    fields = _part(dice)
    if dice.chance(0.3):
        fields["choices"] = _typed(dice, lambda: dice.several(lambda: _choice(dice)))
    return dice.shuffled(fields | (_error(dice) if dice.chance(0.1) else {}))


def _choice(dice: Dice) -> Json:
    if dice.extra(0.05, "damaged"):
        return dice.pick(None, 1, "a", [])
    index = (
        dice.pick(False, True, "0", 0.0, -1) if dice.extra(0.1, "damaged") else dice.pick(0, 0, 1, 10, None)
    )
    fields = _part(dice) | ({"index": index} if dice.chance(0.8) else {})
    return fields | (_error(dice) if dice.extra(0.03, "damaged") else {})


def _part(dice: Dice) -> dict[str, Json]:
    """What a line and a choice may both hold."""
    fields = {name: dice.value() for name in ("sessionState", "session_state") if dice.chance(0.2)}
    if dice.chance(0.8):
        fields["delta"] = _typed(dice, lambda: _delta(dice))
    if dice.chance(0.3):
        fields["context"] = _typed(dice, dice.object)
    if dice.chance(0.15):
        fields[dice.pick("content", "role", "id", "done", "finish_reason")] = dice.value(1)
    return fields


def _delta(dice: Dice) -> dict[str, Json]:
    makers: list[tuple[str, float, Callable[[], Json]]] = [
        ("role", 0.3, lambda: dice.pick("assistant", "assistant", "user", "", dice.text())),
        ("content", 0.8, lambda: "" if dice.chance(0.1) else dice.text()),
        ("context", 0.15, dice.object),
        (dice.pick("tool_calls", "sessionState", "error"), 0.1, dice.text),  # which mean nothing here
    ]
    return dice.shuffled({name: _typed(dice, make) for name, odds, make in makers if dice.chance(odds)})


def _typed(dice: Dice, make: Callable[[], Json]) -> Json:
    """Mostly a value of the right type; otherwise null, or one of any type."""
    if dice.extra(0.04, "damaged"):
        return dice.pick(1, True, "a", ["a"], *FALSY)
    return None if dice.chance(0.1) else make()


def _error(dice: Dice) -> dict[str, Json]:
    """The fields of an error, or some that fall just short of one."""
    if dice.extra(0.2, "damaged"):
        return {"error": dice.pick("", {})}
    parts = {
        "code": dice.pick("busy", 500, 0, None),
        "message": dice.pick(dice.text(), dice.text(), "", None),
    }
    return dice.pick(
        {"error": dice.text()}, {"error": parts}, {"error": None}, parts, parts | {"delta": None}
    )

"""What the fillers of all dialects share.

A filler adds the members that a case leaves out of an event. It keeps a member of the wrong type, because the
case means it.
"""

import marshal
from collections.abc import Iterator

from partial_stream.providers.fields import Fields
from partial_stream.values import Json

NAMED = "event: $type\ndata: $data\n\n"


class Filler:
    """Fills in the events of one stream, in order. This base class adds nothing."""

    frame = "data: $data\n\n"

    def events(self, event: Fields, is_alone: bool) -> Iterator[tuple[Fields, bool]]:
        """Yields pairs of an event and whether it was added here.

        Unless `is_alone`, the given event comes with the events that its dialect requires around it.
        """
        self.fill(event)
        yield event, False

    def fill(self, event: Fields) -> None:
        pass


def fill(fields: Json, /, **defaults: Json) -> Fields:
    """Adds the members that an object lacks, in the order of the defaults, and returns it."""
    if not isinstance(fields, dict):
        return {}
    whole = defaults | fields
    fields.clear()
    fields.update(whole)
    return fields


def copied(value: Json) -> Json:
    """Returns a deep copy in which no two parts are the same object, even where a YAML alias made them so."""
    return marshal.loads(marshal.dumps(value, 2))  # later versions record sharing


def objects(value: Json) -> list[Fields]:
    return [each for each in value if isinstance(each, dict)] if isinstance(value, list) else []


def taken(fields: Fields, *names: str) -> Fields:
    """Removes those of the members that are there, and returns them."""
    return {name: fields.pop(name) for name in names if name in fields}


def add_total(usage: Json, name: str, *parts: str) -> None:
    if isinstance(usage, dict) and (counts := [usage[p] for p in parts if type(usage.get(p)) is int]):
        usage.setdefault(name, sum(counts))

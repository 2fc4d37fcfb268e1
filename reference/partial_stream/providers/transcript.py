"""Text that has been given, kept to tell what is new when the wire says it again."""

from partial_stream.lines import MAX_LINE


def _units(text: str) -> bytes:
    """In UTF-16, a character that was cut between two fragments equals the whole one."""
    return text.encode("utf-16-le", "surrogatepass")


class Transcript:
    def __init__(self, *parts: "Transcript") -> None:
        self._units: bytearray = bytearray().join(part._units for part in parts)

    def __bool__(self) -> bool:
        return bool(self._units)

    def __str__(self) -> str:
        return self._units.decode("utf-16-le", "surrogatepass")

    def add(self, text: str) -> None:
        if len(self._units) <= 2 * MAX_LINE:  # No one event can repeat more.
            self._units += _units(text)

    def rest_of(self, whole: str) -> str | None:
        """What a whole text has beyond this. None if the two disagree."""
        units = _units(whole)
        if units.startswith(self._units):
            return units[len(self._units) :].decode("utf-16-le", "surrogatepass")
        return "" if self._units.startswith(units) else None

    def end_of(self, text: str, start: int) -> int | None:
        """Where a text ends, if it stands at `start`: 0, or an earlier such end."""
        units = _units(text)
        return start + len(units) if self._units.startswith(units, start) else None

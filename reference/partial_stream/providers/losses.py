"""Names what a decoder or an encoder has had to leave out, so that its user can be told (TRANS-20)."""

from collections.abc import Iterator

from partial_stream.events import Marks

_MOST = 20
_LONGEST = 120
_NO_CONTENT = ("begins", "id", "delta")  # These only say where other things belong.


class Losses:
    """Each name once, in the order in which they came."""

    def __init__(self) -> None:
        self._names: dict[str, None] = {}

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def add(self, *names: str) -> None:
        for name in names:
            if name[:_LONGEST] not in self._names:
                self._names[name[:_LONGEST] if len(self._names) < _MOST else "and more"] = None

    def add_marks(self, marks: Marks) -> None:
        if marks.signature:
            self.add("reasoning signatures")
        for name, value in marks.native.items():
            if name in ("block", "item") and isinstance(value, dict):
                self.add(str(value.get("type", name)))
            elif name == "part" and isinstance(value, dict):
                self.add(*value)
            elif name == "reason":
                self.add(f"the stop reason {value}")
            elif name not in _NO_CONTENT:
                self.add(name)

"""Known divergences, which pass, and fail once they stop happening. See docs/ci.md."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from partial_stream.options import MODES
from streamcert.cases.case import mode_name
from streamcert.common.errors import CannotRun
from streamcert.common.files import write_text
from streamcert.common.schemas import violation
from streamcert.common.yamlfile import flow, read_yaml

FORMAT = 1
_HEADER = (
    "# Known divergences. `streamcert run --update-baseline` rewrites this file, and keeps each `reason`."
)


class Key(NamedTuple):
    suite: str
    case: str
    mode: str | None
    kind: str


class Entry(NamedTuple):
    # The seed, if only re-cutting showed it: a quick run or another seed may not come across it.
    seed: int | None = None
    reason: str | None = None


# For each suite, case and mode that ran: the seed if all its re-cuts ran, and otherwise None.
Ran = Mapping[tuple[str, str, str | None], int | None]


@dataclass
class Baseline:
    path: Path
    entries: dict[Key, Entry] = field(default_factory=dict)
    is_updated: bool = False

    def knows(self, key: Key) -> bool:
        """A case that hangs is run in only one mode, which may be any."""
        modes = (key.mode, *MODES) if key.kind == "hang" else (key.mode,)
        return any(key._replace(mode=mode) in self.entries for mode in modes)

    def stale(self, ran: Ran, found: Iterable[Key]) -> list[Key]:
        """The entries that were put to the test, and did not happen."""
        happened = set(found)
        return [
            key
            for key, entry in self.entries.items()
            if key not in happened and key[:3] in ran and entry.seed in (None, ran[key[:3]])
        ]

    def update(self, ran: Ran, found: Mapping[Key, int | None], is_wanted: Callable[[str], bool]) -> None:
        """`found` gives each divergence's `Entry.seed`. A new one is added only if its kind is wanted."""
        self.is_updated = True
        for key in self.stale(ran, found):
            del self.entries[key]
        for key, seed in found.items():
            if key in self.entries or is_wanted(key.kind):
                self.entries[key] = self.entries.get(key, Entry())._replace(seed=seed)

    def save(self) -> None:
        lines = [_HEADER, f"format: {FORMAT}", "divergences:" if self.entries else "divergences: []"]
        for key in sorted(self.entries, key=lambda key: [part or "" for part in key]):
            fields = {**key._asdict(), **self.entries[key]._asdict()}
            lines.append(f"  - {flow({name: value for name, value in fields.items() if value is not None})}")
        write_text(self.path, "\n".join(lines) + "\n")


def load_baseline(path: Path, may_be_new: bool = False) -> Baseline:
    if not path.exists():
        if may_be_new:
            return Baseline(path)
        raise CannotRun(f"{path}: there is no such baseline; make it with --update-baseline")
    file = read_yaml(path)
    if file.value is None:
        return Baseline(path)
    written = file.value.get("format") if isinstance(file.value, dict) else None
    if isinstance(written, int) and written > FORMAT:
        raise file.error(
            ("format",), f"a baseline in format {written}; upgrade streamcert, which reads up to {FORMAT}"
        )
    listed = file.value.get("divergences") if isinstance(file.value, dict) else None
    for item in listed if isinstance(listed, list) else ():
        if isinstance(item, dict) and isinstance(item.get("mode"), str):
            item["mode"] = mode_name(item["mode"])
    if found := violation("baseline.json", file.value):
        raise file.error(found.place, f"not a baseline: {found}")
    baseline = Baseline(path)
    for number, item in enumerate(listed or ()):
        key = Key(item.get("suite", "envelopes"), item["case"], item.get("mode"), item["kind"])
        if key in baseline.entries:
            raise file.error(("divergences", number), f"{key.case} is listed twice with this mode and kind")
        baseline.entries[key] = Entry(item.get("seed"), item.get("reason"))
    return baseline

"""A published library as a target, through an adapter that comes with the harness."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from streamcert.targets.flags import INTERPRETER, Flag, Group
from streamcert.targets.target import Target

if TYPE_CHECKING:
    from streamcert.targets.transports.base import Transport


@dataclass(frozen=True, kw_only=True)
class BundledTarget(Target):
    kind = Flag(
        "adapter", "adapter", "NAME", "A published library. `streamcert adapters` lists them.", Group.TARGET
    )
    flags = (INTERPRETER,)

    python: str | None = None

    @classmethod
    def looks_like(cls, word: str) -> bool:
        from streamcert.targets.bundled.catalog import ADAPTERS

        return word in ADAPTERS

    def connect(self) -> "Transport":
        from streamcert.targets.bundled.catalog import command, named
        from streamcert.targets.bundled.worker import BundledWorker
        from streamcert.targets.programs import python_for
        from streamcert.targets.transports.stdio import Stdio

        if (adapter := named(self.value)).code:
            return BundledWorker(self, adapter)
        words = command(self.value, python_for(self.python, self.folder))
        return Stdio(words, self.timeout, self.folder, self.import_path)

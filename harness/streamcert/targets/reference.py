"""The reference implementation as a target."""

from typing import TYPE_CHECKING

from streamcert.targets.flags import Flag, Group
from streamcert.targets.target import Target

if TYPE_CHECKING:
    from streamcert.targets.transports.base import Transport


class ReferenceTarget(Target):
    kind = Flag("reference", "reference", "", "The built-in reference implementation.", Group.TARGET)

    @classmethod
    def looks_like(cls, word: str) -> bool:
        return word == cls.kind.name

    def connect(self) -> "Transport":
        from streamcert.targets.adapter import REFERENCE
        from streamcert.targets.transports.direct import Direct

        return Direct(REFERENCE)

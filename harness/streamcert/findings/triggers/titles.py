"""Words that the titles of every suite share."""

from collections.abc import Iterable

from streamcert.suites.faults import Fault, Kind

VERBS: dict[Kind, str] = {
    "malformed": "has the wrong shape",
    "invented": "is made up",
    "corrupted": "comes out wrong",
    "lost": "is lost",
    "early": "is shown too early",
    "retracted": "disappears",
    "mutated": "changes after it was returned",
    "status": "has the wrong status",
    "index": "has the wrong index or order",
    "accepted": "passes without an error",
    "rejected": "is refused",
    "late": "comes late",
    "repeated": "is sent needlessly",
    "choice": "does not keep to the parser's choices",
}


def own_title(fault: Fault) -> str:
    """The title that a fault's code brings, with the type of a throw or the member that a rule is about."""
    if fault.origin:
        return f"{fault.code.title} {fault.topic.partition(' ')[0]}"
    detail = fault.topic.removeprefix(f"{fault.code.name} ")
    return fault.code.title if detail == fault.topic else f"{fault.code.title} (`{detail}`)"


def listed(opening: str, phrases: Iterable[str | None], most: int = 3) -> str:
    """The first few different phrases after an opening, or nothing if there are none."""
    *others, last = list(dict.fromkeys(filter(None, phrases)))[:most] or [""]
    return last and opening + " and ".join(filter(None, [", ".join(others), last]))

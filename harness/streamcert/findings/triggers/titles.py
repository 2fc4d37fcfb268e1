"""Words that the titles of every suite share."""

from collections.abc import Iterable

from streamcert.suites.faults import Kind

VERBS: dict[Kind, str] = {
    "crash": "makes it throw or die",
    "hang": "makes it hang",
    "protocol": "gets a reply that is not of the protocol",
    "framing": "gets a response that is wrongly framed",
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


def listed(opening: str, phrases: Iterable[str | None], most: int = 3) -> str:
    """The first few different phrases after an opening, or nothing if there are none."""
    *others, last = list(dict.fromkeys(filter(None, phrases)))[:most] or [""]
    return last and opening + " and ".join(filter(None, [", ".join(others), last]))

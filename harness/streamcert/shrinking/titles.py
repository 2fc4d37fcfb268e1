"""Words that the titles of every suite share."""

from collections.abc import Iterable

from streamcert.common.text import prose_list
from streamcert.judging.faults import Fault, Kind

VERBS: dict[Kind, str] = {
    Kind.MALFORMED: "has the wrong shape",
    Kind.INVENTED: "is made up",
    Kind.CORRUPTED: "comes out wrong",
    Kind.LOST: "is lost",
    Kind.EARLY: "is shown too early",
    Kind.RETRACTED: "disappears",
    Kind.MUTATED: "changes after it was returned",
    Kind.STATUS: "has the wrong status",
    Kind.INDEX: "has the wrong index or order",
    Kind.ACCEPTED: "passes without an error",
    Kind.REJECTED: "is refused",
    Kind.LATE: "comes late",
    Kind.REPEATED: "is sent needlessly",
    Kind.CHOICE: "does not follow the parser's choices",
}


def own_title(fault: Fault) -> str:
    """Returns the title of a fault's code, with the type of a throw or the member that a rule is about."""
    if fault.origin:
        return f"{fault.code.title} {fault.subject.partition(' ')[0]}"
    detail = fault.subject.removeprefix(f"{fault.code.name} ")
    return fault.code.title if detail == fault.subject else f"{fault.code.title} (`{detail}`)"


def listed(opening: str, phrases: Iterable[str | None], most: int = 3) -> str:
    """The first few different phrases after an opening, or nothing if there are none."""
    first = list(dict.fromkeys(filter(None, phrases)))[:most]
    return opening + prose_list(first) if first else ""

"""The cases that cannot be judged fairly under a reading."""

from collections.abc import Collection
from functools import lru_cache

from streamcert.cases.case import Case
from streamcert.cases.chunks import joined_bytes
from streamcert.suites.shared.partial_json.timeline import Timeline

_BOM = "\ufeff".encode()


def unsettled_by(readings: Collection[str], case: Case) -> str | None:
    """Returns the reading under which a case cannot be judged, or None."""
    if "input" in case.options:
        return None
    data = joined_bytes(case.chunks)
    if "refuses-bom" in readings and data and _BOM.startswith(data[:3]):
        return "refuses-bom"
    if "refuses-duplicates" in readings and b"," in data and _has_duplicates(case):
        return "refuses-duplicates"
    if "unwraps" in readings and "path" not in case.options and b"[" in data:
        outline = Timeline(case.chunks).outline
        if (
            outline.root
            and outline.root.type == "object"
            and any(each.type == "array" for each in outline.nodes())
        ):
            return "unwraps"
    return None


@lru_cache(maxsize=8)  # each mode asks
def _has_duplicates(case: Case) -> bool:
    return any(
        len({each.key for each in node.members}) < len(node.members)
        for node in Timeline(case.chunks).outline.nodes()
    )

"""Tells which texts only an implementation with the feature `limits` has to get right."""

import re

from streamcert.cases.case import Case
from streamcert.cases.chunks import joined_bytes
from streamcert.suites.shared.partial_json.timeline import Timeline

_PORTABLE_DEPTH = 80  # LIM-4

_PORTABLE_NUMBER = 100  # characters

_MAY_NEED_LIMITS = re.compile(rb"[0-9]{16}|[eE][+-]?[0-9]{3}")


def needs_limits(case: Case) -> bool:
    """True if the spec settles the result for this text only under the feature `limits`."""
    data = joined_bytes(case.chunks)
    if "limits" in case.needs:
        return True
    if not _MAY_NEED_LIMITS.search(data) and data.count(b"[") + data.count(b"{") <= _PORTABLE_DEPTH:
        return False
    outline = Timeline(case.chunks, case.options.get("input") == "text").outline
    if any(node.type == "number" and len(node.text) > _PORTABLE_NUMBER for node in outline.nodes()):
        return True
    return outline.passes_limit or outline.has_big_integer or outline.depth > _PORTABLE_DEPTH

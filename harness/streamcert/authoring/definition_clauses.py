"""Checks that the definition names every clause that it implements."""

import inspect
import re
from collections.abc import Iterator

from partial_stream import definition
from streamcert.common.clauses import scan_spec

_PAGES = ("spec/input.md", "spec/views.md", "spec/envelopes.md")


def unnamed_clauses() -> Iterator[str]:
    """Yields a problem for each clause that the definition should name but does not, and for each unknown
    clause that it names.
    """
    found, source = scan_spec()[0], inspect.getsource(definition)
    families = "|".join({name.partition("-")[0] for name in found})
    named = {each[0]: each.start() for each in re.finditer(rf"\b(?:{families})-\d+", source)}
    for clause in found.values():
        if clause.page in _PAGES and clause.id not in named:
            yield (
                f"{clause.page}:{clause.line}: definition.py does not name {clause.id}: put the id beside "
                "its rule, or in the docstring among those that are left to others"
            )
    for name in sorted(named.keys() - found.keys()):
        line = source.count("\n", 0, named[name]) + 1
        yield f"reference/partial_stream/definition.py:{line}: the spec has no clause {name}"

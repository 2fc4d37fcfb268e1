"""Which cases name each clause."""

from collections.abc import Iterable

from streamcert.cases.case import Case
from streamcert.common.clauses import Clause, clauses


def cases_by_clause(cases: Iterable[Case]) -> dict[Clause, list[Case]]:
    """Every clause of the spec, in its order."""
    found: dict[str, list[Case]] = {name: [] for name in clauses()}
    for case in cases:
        for name in found.keys() & case.clauses:
            found[name].append(case)
    return {clauses()[name]: named for name, named in found.items()}

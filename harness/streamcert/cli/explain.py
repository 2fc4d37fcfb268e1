"""`streamcert explain`: print a clause."""

import click

from streamcert.common.errors import CannotRun

_MOST_CASES = 3


@click.command("explain")
@click.argument("names", nargs=-1, required=True, metavar="CLAUSE...")
def command(names: tuple[str, ...]) -> None:
    """Print a clause, such as VIEW-2, with its reason and its cases; or a family of them, such as VIEW."""
    from textwrap import fill

    from streamcert.authoring.coverage import cases_by_clause
    from streamcert.cli.screen import console
    from streamcert.common.clauses import clauses
    from streamcert.common.text import plural
    from streamcert.suites.loading import load_cases

    chosen = [clauses()[found] for name in names for found in _named(name, list(clauses()))]
    by_clause = cases_by_clause(load_cases())
    blocks = []
    for clause in chosen:
        cases = by_clause[clause]
        paragraphs = filter(None, [clause.text, clause.why and f"Why: {clause.why}"])
        lines = [
            fill(
                text,
                min(console().width, 100),
                initial_indent="  ",
                subsequent_indent="  ",
                break_on_hyphens=False,
            )
            for text in paragraphs
        ]
        if cases:
            lines.append(f"  {plural(len(cases), 'case')} (streamcert cases list -k {clause.id}), such as:")
            lines += [
                f"    {case.id}" for case in sorted(cases, key=lambda case: len(case.clauses))[:_MOST_CASES]
            ]
        blocks.append("\n".join([f"{clause.id} ({clause.page})", *lines]))
    click.echo("\n\n".join(blocks))


def _named(name: str, ids: list[str]) -> list[str]:
    wanted = name.strip().upper().replace("_", "-")
    families: dict[str, list[str]] = {}
    for each in ids:
        families.setdefault(each.partition("-")[0], []).append(each)
    if wanted in ids or wanted in families:
        return families.get(wanted, [wanted])
    if family := families.get(wanted.rstrip("-0123456789")):
        raise CannotRun(f"the spec has no clause {name}; that family goes from {family[0]} to {family[-1]}")
    raise CannotRun(f"the spec has no clause {name}; its families are {', '.join(sorted(families))}")

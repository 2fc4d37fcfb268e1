"""`streamcert diff`: what changed between two results."""

from pathlib import Path

import click

from streamcert.cli.options import FILE

_MOST_CASES = 3


@click.command("diff")
@click.argument("old", type=FILE, metavar="OLD.json")
@click.argument("new", type=FILE, metavar="NEW.json")
@click.option("--all", "lists_all", is_flag=True, help=f"Name every case, not {_MOST_CASES} of each finding.")
@click.pass_context
def command(ctx: click.Context, old: Path, new: Path, lists_all: bool) -> None:
    """Show what changed between two reports from `streamcert run --json`.

    It exits 1 if NEW.json has regressed or has a finding that OLD.json has not, and else 2 if either run is
    unfinished or checked nothing.
    """
    from streamcert.cli import screen
    from streamcert.reports.diff import Diff
    from streamcert.result.report import load_result

    diff, out = Diff(load_result(old), load_result(new)), screen.console()
    for line in diff.lines(None if lists_all else _MOST_CASES, out.width):
        out.print(line, soft_wrap=True)
    ctx.exit(diff.outcome()[1])

"""`streamcert verify`: whether a saved result holds together."""

from pathlib import Path

import click

from streamcert.cli.options import FILE

_NO_SIGNATURE = "This is not a signature: it does not show who made the report, or that the run took place."


@click.command("verify")
@click.argument("file", type=FILE, metavar="REPORT.json")
@click.option(
    "--cases",
    multiple=True,
    type=click.Path(path_type=Path),
    help="The case files or folders that it was run on, if not the bundled ones.",
)
@click.pass_context
def command(ctx: click.Context, file: Path, cases: tuple[Path, ...]) -> None:
    """Check that a report agrees with itself, and covers the cases that its digest names.

    It exits 1 if not. The report's own verdict does not matter. This is not a signature: anyone can make up a
    report that passes.
    """
    from streamcert.cli.screen import say
    from streamcert.common.text import visible
    from streamcert.reports import wording
    from streamcert.result.report import load_result
    from streamcert.verify import verify

    result = load_result(file)
    faults, unchecked = verify(result, cases)
    if faults:
        lines = [
            f"INCONSISTENT {file} differs from what streamcert would write.",
            *(f"  {x}" for x in faults),
        ]
    else:
        covered = "" if unchecked else ", and covers the cases that its digest names"
        lines = [
            f"CONSISTENT {file} agrees with itself{covered}.",
            f"It says: {wording.verdict_line(result)}",
        ]
    lines += [f"Not checked: whether it covers its cases. {unchecked}"] if unchecked else []
    say("\n".join(map(visible, [*lines, _NO_SIGNATURE])))
    ctx.exit(1 if faults else 0)

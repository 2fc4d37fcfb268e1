"""`streamcert report`: render a saved result."""

from pathlib import Path

import click

from streamcert.cli.options import FILE, report_options


@click.command("report")
@click.argument("file", type=FILE, metavar="RESULT.json")
@report_options
def command(file: Path, **paths: Path | None) -> None:
    """Render a report from `streamcert run --json` in other formats, or with no flag on the terminal.

    It exits 0 whatever the report's verdict.
    """
    from streamcert.cli import screen
    from streamcert.reports import terminal, write_reports
    from streamcert.result.report import load_result

    result = load_result(file)
    if any(paths.values()):
        write_reports(result, paths)
    else:
        terminal.print_result(result, screen.console())

"""`streamcert report`: render a saved result."""

from pathlib import Path

import click

from streamcert.cli import complain
from streamcert.cli.options import FILE, report_options


@click.command("report")
@click.argument("file", type=FILE, metavar="RESULT.json")
@report_options
def command(file: Path, **paths: Path | None) -> None:
    """Render a report from `streamcert run --json` in other formats, or with no flag on the terminal.

    It exits 0 whatever the report's verdict. A report that fails `streamcert verify` gets no badge.
    """
    from streamcert.cli import screen
    from streamcert.reports import terminal, write_reports
    from streamcert.result.agreement import disagreements
    from streamcert.result.report import load_result
    from streamcert.verify import require_verified

    result = load_result(file)
    if paths["badge"]:
        require_verified(result, file, "badge")
    elif disagreements(result):
        complain(f"warning: {file} does not agree with itself; `streamcert verify` says how")
    if any(paths.values()):
        write_reports(result, paths)
    else:
        terminal.print_result(result, screen.console())

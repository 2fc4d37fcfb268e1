"""`streamcert matrix`: several results side by side."""

from pathlib import Path

import click

from streamcert.cli.options import FILE


@click.command("matrix")
@click.argument("files", nargs=-1, required=True, type=FILE, metavar="RESULT.json...")
@click.option("--markdown", type=FILE, help="Write Markdown.")
@click.option("--html", type=FILE, help="Write one offline HTML page.")
def command(files: tuple[Path, ...], markdown: Path | None, html: Path | None) -> None:
    """Compare reports from `streamcert run --json`, by the guarantees that hold.

    With no flag, it prints Markdown. It refuses a report that fails `streamcert verify`.
    """
    from streamcert.common.files import write_text
    from streamcert.reports import matrix
    from streamcert.result.report import load_result
    from streamcert.verify import require_verified

    results = [load_result(file) for file in files]
    for file, result in zip(files, results, strict=True):
        require_verified(result, file, "row in a matrix")
    if markdown:
        write_text(markdown, matrix.render_markdown(results))
    if html:
        write_text(html, matrix.render_html(results))
    if not markdown and not html:
        click.echo(matrix.render_markdown(results), nl=False)

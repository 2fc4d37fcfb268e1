"""`streamcert adapters`: list the bundled adapters."""

import click

from streamcert.targets.bundled.catalog import ADAPTERS


@click.command("adapters")
def command() -> None:
    """List the bundled adapters for published parsers.

    Install a library, then judge it with `streamcert run --adapter NAME`. A PyPI package goes into the
    environment of streamcert itself, and an npm package into the folder that you run it from.
    """
    rows = [("NAME", "SUITE", "REGISTRY", "INSTALL")]
    rows += [
        (adapter.name, adapter.suite, adapter.registry, adapter.install) for adapter in ADAPTERS.values()
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        click.echo("  ".join(map(str.ljust, row, widths)).rstrip())

"""`streamcert convert`: one dialect to another, or to stream events."""

import click

from partial_stream.providers import DIALECTS
from streamcert.cli import complain

SOURCE = click.Choice([*DIALECTS, "events", "auto"], case_sensitive=False)


@click.command("convert")
@click.argument("file", default="-")
@click.option("--from", "source", type=SOURCE, default="auto", show_default=True, help="What FILE is.")
@click.option(
    "--to",
    "target",
    type=click.Choice([*DIALECTS, "events"], case_sensitive=False),
    required=True,
    help="What to write. Events are JSON lines.",
)
@click.pass_context
def command(ctx: click.Context, file: str, source: str, target: str) -> None:
    """Turn a provider's stream into another dialect, or into stream events, as it arrives.

    Without FILE, or with -, it reads stdin. A broken stream ends in the target's form of error, with exit
    status 1. A provider's own error is converted like the rest, with exit status 0.
    """
    from streamcert.tools.captures.converting import convert
    from streamcert.tools.captures.events import Events
    from streamcert.tools.captures.output import write
    from streamcert.tools.captures.source import Capture

    with Capture(file) as capture:
        events = Events(capture, source)
        for text in convert(events, target):
            write(text)
    if events.complaint:
        complain(events.complaint)
    ctx.exit(1 if events.problem else 0)

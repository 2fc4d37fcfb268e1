"""`streamcert convert`: one dialect to another, or to stream events."""

import click

from streamcert.cli import complain
from streamcert.dialects import DIALECTS
from streamcert.tools.captures.source import EVENTS

SOURCE = click.Choice([*DIALECTS, EVENTS, "auto"], case_sensitive=False)
stream_flag = click.option(
    "--stream",
    type=click.IntRange(1),
    metavar="N",
    help="Of several streams in FILE, this one, counted from 1.",
)


@click.command("convert")
@click.argument("file", default="-")
@click.option("--from", "source", type=SOURCE, default="auto", show_default=True, help="What FILE is.")
@click.option(
    "--to",
    "target",
    type=click.Choice([*DIALECTS, EVENTS], case_sensitive=False),
    required=True,
    help="What to write. Events are JSON lines.",
)
@stream_flag
@click.pass_context
def command(ctx: click.Context, file: str, source: str, target: str, stream: int | None) -> None:
    """Turn a provider's stream into another dialect, or into stream events, as it arrives.

    Without FILE, or with -, it reads stdin. A broken stream ends in the target's form of error, with exit
    status 1. A provider's own error is converted like the rest, with exit status 0. What the target cannot
    carry is named on stderr.
    """
    from streamcert.tools.captures.converting import convert
    from streamcert.tools.captures.events import Events
    from streamcert.tools.captures.output import write
    from streamcert.tools.captures.unwrapping import final_messages, open_stream

    with open_stream(file, source, stream) as capture:
        events = Events(capture, source)
        for text in convert(events, target):
            write(text)
        for words in final_messages(events):
            complain(words)
    ctx.exit(1 if events.problem else 0)

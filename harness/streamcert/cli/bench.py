"""streamcert bench"""

from pathlib import Path
from typing import Any

import click

from streamcert.cli.options import FILE, GroupedCommand, mode_option, target_options
from streamcert.cli.stopping import stop_as_on_ctrl_c
from streamcert.common.errors import CannotRun
from streamcert.targets.flags import Seconds


@click.command("bench", cls=GroupedCommand)
@target_options
@mode_option
@click.option(
    "--seconds",
    type=Seconds(),
    default=10,
    show_default=True,
    help="About how long it may take.",
)
@click.option("--json", type=FILE, help="Write the measurements.")
@click.pass_context
def command(ctx: click.Context, /, seconds: float, json: Path | None, **_: Any) -> None:
    """Measure how the time per chunk changes as the stream grows, without the cost of the transport.

    `streamcert run --bench` adds these timings to its report. They never affect the verdict.
    """
    from partial_stream.values import compact
    from streamcert.cli.targets import only_target
    from streamcert.common.files import write_text
    from streamcert.common.text import visible
    from streamcert.running.growth import measure
    from streamcert.running.session import open_session

    stop_as_on_ctrl_c()
    with open_session(only_target(ctx)[0]) as session:
        measured = measure(session, seconds)
    if not any(growth["points"] for growth in measured):
        raise CannotRun("it failed on the smallest stream; `streamcert run` will say how")
    click.echo(visible(f"{session.hello.name} {session.hello.version or ''}".rstrip()))
    for growth in measured:
        click.echo(
            f"\n{', '.join(filter(None, [growth['shape'], growth['mode']]))}\n  characters  µs a chunk"
        )
        for size, microseconds in growth["points"]:
            click.echo(f"  {size:10,}  {microseconds:10,.1f}")
        click.echo(
            f"  {growth['word']}" + (f": exponent {growth['exponent']:.2f}" if growth["exponent"] else "")
        )
    if json:
        write_text(json, compact({"name": session.hello.name, "growth": measured}) + "\n")

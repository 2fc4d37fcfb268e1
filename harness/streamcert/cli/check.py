"""`streamcert check`: is a captured stream well formed?"""

import click

from streamcert.cli.convert import stream_flag
from streamcert.dialects import DIALECTS
from streamcert.tools.captures.source import AUTO, ENVELOPES, EVENTS


@click.command("check")
@click.argument("file", default="-")
@click.option(
    "--as",
    "--from",
    "kind",
    type=click.Choice([ENVELOPES, EVENTS, *DIALECTS, AUTO], case_sensitive=False),
    default=AUTO,
    help="What FILE is. [default: auto, which detects it from its first lines]",
)
@click.option("--strict", is_flag=True, help="Also check that the provider's official SDKs can read it.")
@stream_flag
@click.pass_context
def command(ctx: click.Context, file: str, kind: str, strict: bool, stream: int | None) -> None:
    """Say whether a stream of envelopes, a provider's stream or a log of events is well formed.

    Without FILE, or with -, it reads stdin. Each problem is printed with its line and clause. A stream that
    reports an error in the right way is well formed.
    """
    from streamcert.cli.screen import echo
    from streamcert.common.text import plural, visible
    from streamcert.tools.captures.checking import CaptureCheck
    from streamcert.tools.captures.detection import kind_of
    from streamcert.tools.captures.unwrapping import open_stream

    with open_stream(file, kind, stream) as capture:
        check, count = CaptureCheck(capture, kind_of(capture, "--as") if kind == AUTO else kind, strict), 0
        for problem in check.problems():
            count += 1
            echo(visible(problem))
    verdict = (
        f"MALFORMED {capture.name}: {plural(count, 'problem')} in"
        if count
        else f"WELL FORMED {capture.name}:"
    )
    echo(visible(f"{verdict} {check.summary.rstrip('.')}."))
    ctx.exit(1 if count else 0)

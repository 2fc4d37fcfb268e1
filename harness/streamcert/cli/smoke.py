"""streamcert smoke"""

from typing import Any

import click

from streamcert.cli.options import GroupedCommand, mode_option, target_options
from streamcert.cli.stopping import stop_as_on_ctrl_c
from streamcert.common.errors import BadHello, CannotRun


@click.command("smoke", cls=GroupedCommand)
@target_options
@mode_option
@click.pass_context
def command(ctx: click.Context, /, **_: Any) -> None:
    """Check an adapter's side of the protocol, and explain the usual mistakes.

    It does not judge the implementation behind the adapter: `streamcert run` does.
    """
    from streamcert.cli.screen import echo
    from streamcert.cli.targets import only_target
    from streamcert.common.text import plural, visible
    from streamcert.running.session import open_session
    from streamcert.running.smoke import smoke

    def say(word: str, *lines: str) -> None:
        first, *others = map(visible, filter(None, lines))
        echo(word.ljust(6) + first, indent=6)
        for line in others:
            echo(" " * 6 + line, indent=0)

    stop_as_on_ctrl_c()
    target = only_target(ctx)[0]
    if not target.has_adapter:
        raise CannotRun(f"a {target.kind.name} has no adapter to check. Test it with `streamcert run`")
    try:
        session = open_session(target)
    except BadHello as error:
        say("FAIL", *str(error).split("\n"))
        ctx.exit(1)
    problems = 0
    with session:
        hello = session.hello
        say(
            "ok",
            f"hello: {hello.name} {hello.version or ''}".rstrip(),
            f"suites: {', '.join(hello.suites) or 'none'}",
            f"modes: {'not declared' if hello.modes is None else ', '.join(hello.modes)}",
            f"features: {', '.join(sorted(hello.features)) or 'none'}",
        )
        for outcome in smoke(session):
            if outcome.problem:
                problems += 1
                stderr = [f"stderr: {line}" for line in outcome.stderr.splitlines()]
                say("FAIL", f"{outcome.subject}: it {outcome.problem}", outcome.advice, *stderr)
            else:
                say("ok", outcome.subject)
    if not hello.suites:
        problems += 1
        say("FAIL", "it declares no suite, so nothing can be checked")
    click.echo(
        f"The adapter has {plural(problems, 'problem')}." if problems else "The adapter speaks the protocol."
    )
    ctx.exit(1 if problems else 0)

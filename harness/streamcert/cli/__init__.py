"""The command line. Each command is a module here with a `command`, loaded only when it is used."""

import atexit
import gc
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import Any

import click

from streamcert import __version__
from streamcert.common.errors import CannotRun

_COMMANDS = {
    "Test an implementation": {
        "run": "Run the cases against it, and report where it diverges.",
        "fuzz": "Search for divergences with generated documents.",
        "smoke": "Check an adapter's side of the protocol.",
        "bench": "Measure how its time grows with the stream.",
        "adapters": "List the bundled adapters for published parsers.",
    },
    "Work with results": {
        "report": "Render a JSON report in another format.",
        "diff": "Show what changed between two JSON reports.",
        "matrix": "Compare several implementations.",
        "verify": "Check that a JSON report agrees with itself and its cases.",
    },
    "Work with the spec": {
        "explain": "Print a clause.",
        "cases": "List, show, lint, draft and export cases.",
    },
    "Use the reference": {
        "parse": "Turn JSON, or a provider's stream, into envelopes.",
        "convert": "Turn one provider's dialect into another, or into events.",
        "check": "Say whether a captured stream is well formed.",
        "adapter": "Answer the adapter protocol on stdin and stdout.",
        "serve": "Answer the adapter protocol over HTTP.",
    },
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [name for section in _COMMANDS.values() for name in section]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for heading, section in _COMMANDS.items():
            with formatter.section(heading):
                formatter.write_dl([(name.ljust(8), summary) for name, summary in section.items()])

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _plain_errors(ctx):  # --help is printed from here
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with _plain_errors(ctx):
            return super().invoke(ctx)


@contextmanager
def _plain_errors(ctx: click.Context) -> Iterator[None]:
    """Turns errors that are not bugs in streamcert into a message and the exit status 2."""
    if sys.stdout is None:  # as in `streamcert … >&-`
        _discard_stdout()
        sys.stdout = open(1, "w", encoding="utf-8", closefd=False)  # noqa: SIM115
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
        return
    except CannotRun as error:
        complain(error)
    except KeyboardInterrupt:
        complain("interrupted")
    except OSError as error:
        if not isinstance(error, BrokenPipeError):  # as in `streamcert … | head`
            complain(error)
        try:
            sys.stdout.flush()
        except OSError:  # Python would try once more as it exits
            _discard_stdout()
    ctx.exit(2)


def _discard_stdout() -> None:
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)


def complain(error: object) -> None:
    from streamcert.cli.screen import echo
    from streamcert.common.text import visible

    echo("streamcert: " + "\n  ".join(map(visible, str(error).split("\n"))), stderr=True)


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(__version__, prog_name="streamcert")
@click.pass_context
def main(ctx: click.Context) -> None:
    """The conformance suite for streamed, partial JSON.

    Exit status: 0 passed, 1 diverged, 2 could not run.
    """
    gc.set_threshold(100_000)  # runs make many containers and few cycles, so collecting often only costs
    atexit.register(gc.freeze)  # This skips the last collection before the exit.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    if ctx.invoked_subcommand != "adapter":  # whose stderr is a report's
        _warn_if_outdated()


def _warn_if_outdated() -> None:
    from pathlib import Path

    from streamcert.common.resources import ROOT, unseen_change

    with suppress(OSError):  # a folder that cannot be read is no reason to stop
        if changed := unseen_change(Path.cwd()):
            complain(
                f"warning: {os.path.relpath(changed)} differs from the installed copy, "
                "and that copy is the one in use: "
                f"{ROOT}\nTo work on this checkout's spec, cases and reference, run `pip install -e .` in it."
            )

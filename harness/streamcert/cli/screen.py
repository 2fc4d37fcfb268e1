"""The terminal: whether it takes colour, and a progress bar."""

import os
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import click
from rich.console import Console
from rich.text import Text

from streamcert.common.text import visible
from streamcert.reports.layout import UNLIMITED, command_lines, wrapped

_PLAIN_WIDTH = 110  # for a pipe or a file, unless COLUMNS says otherwise


class _Console(Console):
    def on_broken_pipe(self) -> None:
        raise BrokenPipeError  # Rich would exit with 1, which here means "diverged"


def console(stderr: bool = False) -> Console:
    """With no escape codes at all when piped or under NO_COLOR."""
    is_plain = bool(os.environ.get("NO_COLOR")) or not (sys.stderr if stderr else sys.stdout).isatty()
    if is_plain:
        return _Console(
            stderr=stderr,
            force_terminal=False,
            color_system=None,
            width=shutil.get_terminal_size((_PLAIN_WIDTH, 0)).columns,
            markup=False,
            emoji=False,
        )
    return _Console(stderr=stderr, markup=False, emoji=False, highlight=False)


@contextmanager
def progress_bar(unit: str = "runs") -> Iterator[Callable[[int, int], None]]:
    """Yields a function of the runs done and their total. It draws only on a terminal."""
    out = console(stderr=True)
    if not out.is_terminal:
        yield lambda done, total: None
        return
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = (BarColumn(), MofNCompleteColumn(), unit, TimeRemainingColumn())
    with Progress(*columns, console=out, transient=True, refresh_per_second=4) as bar:
        task = bar.add_task("", total=None)

        shown = 0

        def advance(done: int, total: int) -> None:
            nonlocal shown
            if done - shown >= 50 or done < 200:
                shown = done
                bar.update(task, completed=done, total=total)

        yield advance


def say(text: str) -> None:
    """Prints text from any source as plain text, wrapped to the width of the terminal."""
    out = console()
    out.print(wrapped(Text("\n".join(map(visible, text.split("\n")))), out.width), soft_wrap=True)


def echo(text: str, stderr: bool = False, indent: int = 2) -> None:
    """Prints lines that are already safe to show, and wraps them only on a terminal.

    In a log, a message stays on one line, where it can be searched for. A command is wrapped so that it can
    still be copied.
    """
    out = console(stderr)
    width = out.width if out.file.isatty() else UNLIMITED
    for line in text.split("\n"):
        margin, rest = line[: len(line) - len(line.lstrip())], line.lstrip()
        if margin and rest.startswith("streamcert run "):
            line = "\n".join(margin + each for each in command_lines(rest, width - len(margin)))
        else:
            line = wrapped(Text(line), width, indent).plain
        click.echo(line, err=stderr)

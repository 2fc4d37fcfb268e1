"""The flags that several commands share."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

import click

from partial_stream.options import MODES
from streamcert.judging.guarantees import GUARANTEES
from streamcert.reports import FORMATS
from streamcert.suites import SUITES
from streamcert.targets.flags import Flag, Group
from streamcert.targets.kinds import FLAGS

Command = TypeVar("Command", bound=Callable[..., Any])
FILE = click.Path(dir_okay=False, path_type=Path)


class ModeChoice(click.Choice[str]):
    """In any case, and with underscores or hyphens."""

    def __init__(self) -> None:
        super().__init__(MODES)

    def normalize_choice(self, choice: object, ctx: click.Context | None) -> str:
        return str(choice).upper().replace("_", "-")


class _EarlierInput(click.types.StringParamType):
    name = "JSON"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        from streamcert.cases.chunks import from_wire
        from streamcert.cases.selection import EarlierRun
        from streamcert.common.files import loads
        from streamcert.common.schemas import violation

        try:
            given = loads(value)
        except ValueError as error:
            self.fail(f"it is not JSON: {error}", param, ctx)
        if found := violation("report.json#/$defs/earlier", given):
            self.fail(f'it must be like {{"chunks":["[1"],"options":{{}}}}: {found}', param, ctx)
        return EarlierRun(from_wire(given["chunks"]), given.get("options", {}))


def _group(*options: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def decorate(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


class _Option(click.Option):
    def __init__(self, *names: Any, group: Group, **settings: Any) -> None:
        super().__init__(*names, **settings)
        self.group = group


class GroupedCommand(click.Command):
    """Its help lists the options under headings."""

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        rows: dict[Group, list[tuple[str, str]]] = {group: [] for group in Group}
        for param in self.get_params(ctx):
            if isinstance(param, click.Option) and (record := param.get_help_record(ctx)):
                # The opposite of a switch only overrules the configuration file, and the docs say so.
                rows[getattr(param, "group", Group.OTHER)].append((record[0].partition(" / ")[0], record[1]))
        width = max(len(name) for group in rows.values() for name, _ in group)
        for group in filter(rows.__getitem__, Group):
            with formatter.section(group.value):
                formatter.write_dl([(name.ljust(width), text) for name, text in rows[group]])


def _option(group: Group, *names: str, **settings: Any) -> Callable[[Command], Command]:
    return click.option(*names, cls=_Option, group=group, **settings)


def _target_option(flag: Flag) -> Callable[[Command], Command]:
    def read(_: click.Context, __: click.Parameter, value: Any) -> Any:
        try:
            return flag.read(value) if value else None
        except ValueError as error:
            raise click.BadParameter(str(error)) from None

    name = f"--{flag.name}" if flag.metavar else f"--{flag.name}/--no-{flag.name}"
    return _option(
        flag.group,
        name,
        flag.field,
        metavar=flag.metavar or None,
        multiple=flag.is_repeated,
        help=flag.help,
        callback=read,
    )


def target_options(command: Command) -> Command:
    """Adds what describes a target. `cli.targets` reads it."""
    return _group(
        click.argument("names", nargs=-1, metavar="[TARGET]..."),
        *map(_target_option, FLAGS.values()),
        click.option(
            "--config", type=FILE, help="Read this, not the nearest streamcert.toml or pyproject.toml."
        ),
    )(command)


def mode_option(command: Command) -> Command:
    text = f"Only this mode: {', '.join(MODES)}."
    return _group(
        _option(Group.SELECTION, "--mode", multiple=True, type=ModeChoice(), metavar="MODE", help=text)
    )(command)


def suite_options(command: Command) -> Command:
    text = f"Only this suite: {', '.join(SUITES)}."
    return _group(
        _option(
            Group.SELECTION, "--suite", multiple=True, type=click.Choice(SUITES), metavar="NAME", help=text
        ),
        mode_option,
    )(command)


def report_options(command: Command) -> Command:
    return _group(
        *(_option(Group.REPORTS, f"--{name}", type=FILE, help=text) for name, text in FORMATS.items())
    )(command)


def run_options(command: Command) -> Command:
    selection, verdict = partial(_option, Group.SELECTION), partial(_option, Group.VERDICT)
    return _group(
        target_options,
        selection(
            "-k",
            multiple=True,
            metavar="TEXT",
            help="Only cases with this text in their id, or with this clause.",
        ),
        selection("--quick/--no-quick", help="Run each case only as it is written, with no other cuts."),
        suite_options,
        selection(
            "--cases",
            multiple=True,
            type=click.Path(exists=True, path_type=Path),
            help="Run these case files or folders, not the bundled ones.",
        ),
        selection(
            "--seed",
            type=int,
            default=0,
            metavar="N",
            help="The seed for the cuts that are sampled. [default: 0]",
        ),
        verdict(
            "--baseline", type=FILE, help="Let the known bugs in this file pass, and fail on anything worse."
        ),
        verdict("--update-baseline/--no-update-baseline", help="Write what this run finds to the baseline."),
        verdict(
            "--require",
            multiple=True,
            type=click.Choice(list(GUARANTEES)),
            metavar="NAME",
            help=f"Require only this guarantee: {', '.join(GUARANTEES)}.",
        ),
        verdict(
            "--level",
            type=click.Choice(["sound", "conformant"]),
            default="conformant",
            metavar="LEVEL",
            help="conformant, or sound, which allows lateness. [default: conformant]",
        ),
        verdict("--fail-fast/--no-fail-fast", help="Stop at the first divergence."),
        report_options,
        _option(Group.REPORTS, "--bench/--no-bench", help="Also measure how its time grows with the stream."),
        click.option(
            "--jobs",
            type=click.IntRange(1, 64),
            metavar="N",
            help="Processes or connections at once. [default: the cores; for --url, 1]",
        ),
        click.option(
            "--after",
            type=_EarlierInput(),
            help="Run this input before every run, to show leaked state. A finding's `rerun` has it.",
        ),
    )(command)


def run_flags() -> list[click.Parameter]:
    """Those of `run`, which are also the keys of the configuration file."""
    return run_options(click.Command("run")).params

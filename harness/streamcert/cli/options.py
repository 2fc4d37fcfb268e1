"""The flags that several commands share."""

import math
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from partial_stream.options import MODES
from streamcert.cases.case import EXTRAS
from streamcert.suites import SUITES
from streamcert.suites.guarantees import GUARANTEES

Command = TypeVar("Command", bound=Callable[..., Any])
FILE = click.Path(dir_okay=False, path_type=Path)


class Mode(click.Choice[str]):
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


class Seconds(click.FloatRange):
    def __init__(self) -> None:
        super().__init__(0, 86400, min_open=True)

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        if math.isnan(seconds := super().convert(value, param, ctx)):  # it passes every comparison
            self.fail("nan is not a number of seconds", param, ctx)
        return seconds


def _group(*options: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def decorate(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


def target_options(command: Command) -> Command:
    """What is under test. `targets.chosen` reads them."""
    return _group(
        click.argument("names", nargs=-1, metavar="[TARGET]..."),
        click.option("--reference/--no-reference", help="The built-in reference."),
        click.option("--exec", metavar="CMD", help="An adapter: one process, a message a line on stdio."),
        click.option("--url", metavar="URL", help="A server that answers in SSE or JSON lines."),
        click.option(
            "--body", metavar="BODY", help="Its own request: raw, none, or JSON with {text}, {mode}."
        ),
        click.option("--module", metavar="MOD:NAME", help="A class or generator, in Python or JavaScript."),
        click.option(
            "--function", metavar="MOD:NAME", help="A function from a prefix to a value, in either."
        ),
        click.option("--methods", metavar="FEED,END", help="Those of the class, if their names do not tell."),
        click.option("--kwarg", multiple=True, metavar="K=V", help="A further option for the code."),
        click.option("--bytes/--no-bytes", help="The code takes bytes."),
        click.option("--python", metavar="PATH", help="The interpreter or virtual environment to run it in."),
        click.option("--mode-name", multiple=True, metavar="MODE=NAME", help="Its own name for a mode."),
        click.option("--pipe", metavar="CMD", help="A filter from text to envelopes; {mode} is filled in."),
        click.option("--adapter", metavar="NAME", help="A published parser: see `streamcert adapters`."),
        click.option("--gateway", metavar="URL", help="A gateway, whose provider the harness plays."),
        click.option("--speaks", metavar="DIALECT", help="Its dialect to clients, such as openai-chat."),
        click.option("--upstream", metavar="DIALECT", help="Its provider's dialect, such as anthropic."),
        click.option(
            "--upstream-port", type=click.IntRange(1, 65535), metavar="N", help="Where it calls its provider."
        ),
        click.option(
            "--upstream-text",
            type=click.Choice(["content", "arguments"]),
            help="Where a proxy's provider puts the text. [default: found by probing]",
        ),
        click.option("--model", metavar="NAME", help="The model to ask it for. [default: streamcert]"),
        click.option("--key", metavar="KEY", help="Its API key. [default: $STREAMCERT_KEY]"),
        click.option("--header", multiple=True, metavar="'K: V'", help="Another header to send it."),
        click.option("--feature", multiple=True, metavar="NAME", help="Declare a feature on its behalf."),
        click.option("--choice", multiple=True, metavar="K=V", help="Declare a choice on its behalf."),
        click.option("--without", multiple=True, type=click.Choice(EXTRAS), help="Leave out this extra."),
        click.option("--exact/--no-exact", help="Allow none of the readings of the original text."),
        click.option(
            "--timeout",
            type=Seconds(),
            metavar="SECONDS",
            help="For a run. [default: 5]",
        ),
        click.option(
            "--config", type=FILE, help="In place of the nearest streamcert.toml or pyproject.toml."
        ),
    )(command)


mode_option = click.option("--mode", multiple=True, type=Mode(), help="Only this mode.")


def suite_options(command: Command) -> Command:
    return _group(
        click.option("--suite", multiple=True, type=click.Choice(SUITES), help="Only this suite."),
        mode_option,
    )(command)


def report_options(command: Command) -> Command:
    """One for each of `reports.FORMATS`."""
    return _group(
        click.option("--json", type=FILE, help="Write the JSON report, which is the certificate."),
        click.option("--junit", type=FILE, help="Write JUnit XML."),
        click.option("--markdown", type=FILE, help="Write Markdown, for a CI summary or a bug report."),
        click.option("--html", type=FILE, help="Write one offline HTML page."),
        click.option("--badge", type=FILE, help="Write an SVG badge."),
    )(command)


def run_options(command: Command) -> Command:
    return _group(
        target_options,
        suite_options,
        click.option(
            "-k", multiple=True, metavar="TEXT", help="Only cases with this in their id, or this clause."
        ),
        click.option(
            "--cases",
            multiple=True,
            type=click.Path(exists=True, path_type=Path),
            help="Run these case files or folders, not the bundled ones.",
        ),
        click.option("--quick/--no-quick", help="Only the chunks as written: no re-cutting."),
        click.option("--seed", type=int, default=0, help="For the cuts that are sampled. [default: 0]"),
        click.option(
            "--after",
            type=_EarlierInput(),
            help="Run this input before every run, to show state that leaks. A finding's rerun gives it.",
        ),
        click.option("--fail-fast/--no-fail-fast", help="Stop at the first divergence."),
        click.option(
            "--level",
            type=click.Choice(["sound", "conformant"]),
            default="conformant",
            show_default=True,
            help="What it must be to pass.",
        ),
        click.option(
            "--require",
            multiple=True,
            type=click.Choice(list(GUARANTEES)),
            help="Pass if just this guarantee holds, whatever the level.",
        ),
        click.option(
            "--jobs",
            type=click.IntRange(1, 64),
            help="Processes or connections at once. [default: the cores; for --url, 1]",
        ),
        click.option("--baseline", type=FILE, help="Known divergences, which pass."),
        click.option(
            "--update-baseline/--no-update-baseline", help="Write what this run finds to the baseline."
        ),
        click.option("--bench/--no-bench", help="Also measure how its time grows, for the reports."),
        report_options,
    )(command)


def run_flags() -> list[click.Parameter]:
    """Those of `run`, which are also the keys of the configuration file."""
    return run_options(click.Command("run")).params

"""streamcert run"""

import os
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from streamcert.cli import complain, stop_as_on_ctrl_c, uninterrupted
from streamcert.cli.options import FILE, report_options, suite_options, target_options
from streamcert.errors import CannotRun

if TYPE_CHECKING:
    from streamcert.certify import Policy
    from streamcert.cli.targets import Chosen
    from streamcert.result import Result
    from streamcert.session import Session


@click.command("run")
@target_options
@suite_options
@click.option("-k", multiple=True, metavar="TEXT", help="Only cases with this in their id, or this clause.")
@click.option(
    "--cases",
    multiple=True,
    type=click.Path(exists=True, path_type=Path),
    help="Run these case files or folders, not the bundled ones.",
)
@click.option("--quick", is_flag=True, help="Only the chunks as written: no re-cutting.")
@click.option("--seed", type=int, default=0, help="For the cuts that are sampled. [default: 0]")
@click.option("--fail-fast", is_flag=True, help="Stop at the first divergence.")
@click.option(
    "--level",
    type=click.Choice(["sound", "conformant"]),
    default="conformant",
    show_default=True,
    help="What it must be to pass.",
)
@click.option(
    "--jobs",
    type=click.IntRange(1, 64),
    help="Processes or connections at once. [default: 1; for --pipe, the cores]",
)
@click.option("--baseline", type=FILE, help="Known divergences, which pass.")
@click.option("--update-baseline", is_flag=True, help="Write what this run finds to the baseline.")
@click.option("--bench", is_flag=True, help="Also measure how its time grows, for the reports.")
@report_options
@click.pass_context
def command(ctx: click.Context, /, **_: Any) -> None:
    """Run the cases against an implementation, and report where it diverges.

    Name the implementation with a flag, or as TARGET: one in streamcert.toml or pyproject.toml, a bundled
    adapter, a URL, module:Class, module:function, or a command. With neither, every configured one is run.
    """
    from streamcert.certify import INTERRUPTED
    from streamcert.cli.targets import chosen
    from streamcert.result import exit_status

    stop_as_on_ctrl_c()
    statuses: list[int] = []
    for each in chosen(ctx):
        if statuses:
            click.echo()
        try:
            result = _run(each)
        except CannotRun as error:
            complain(error)
            statuses.append(2)
            continue
        statuses.append(exit_status(result))
        if result["verdict"]["unfinished"] == INTERRUPTED:
            ctx.exit(2)
    ctx.exit(max(statuses))


def _run(each: "Chosen") -> "Result":
    from streamcert.certify import certify
    from streamcert.cli import screen
    from streamcert.reports import terminal, write_reports
    from streamcert.selection import Selection

    target, flags = each
    policy = _policy(flags)
    selection = Selection(
        flags["suite"], flags["mode"], flags["k"], flags["cases"], flags["quick"], flags["seed"]
    )
    # Once there is a result, each of the last steps is taken whatever becomes of the others.
    with ExitStack() as last_steps:
        with screen.progress_bar() as progress, target.open() as session:
            result = certify(session, target.arguments(), selection, policy, progress)
            if flags["bench"] and not result["verdict"]["unfinished"]:
                _add_growth(result, session)
            last_steps.enter_context(uninterrupted())
        has_stdout = Path("-") not in flags.values()
        last_steps.callback(terminal.print_result, result, screen.console(stderr=not has_stdout))
        if policy.baseline and policy.baseline.is_updated:
            last_steps.callback(policy.baseline.save)
        write_reports(result, flags)
    return result


def _policy(flags: dict[str, Any]) -> "Policy":
    from streamcert.baseline import load_baseline
    from streamcert.certify import Policy
    from streamcert.reports import FORMATS

    updates = flags["update_baseline"]
    if updates and (not flags["baseline"] or flags["fail_fast"]):
        raise CannotRun("--update-baseline needs --baseline FILE, and does not go with --fail-fast")
    owners = {os.path.realpath(place): "cases" for place in flags["cases"]}
    for name in ("baseline", *FORMATS):
        if flags[name] and (owner := owners.setdefault(os.path.realpath(flags[name]), name)) != name:
            raise CannotRun(f"{flags[name]}: --{name} would overwrite the file of --{owner}")
    baseline = flags["baseline"] and load_baseline(flags["baseline"], may_be_new=updates)
    return Policy(flags["level"], flags["fail_fast"], baseline, updates)


def _add_growth(result: "Result", session: "Session") -> None:
    """Nothing that goes wrong here may cost the result."""
    from streamcert.growth import measure

    try:
        result["growth"] = measure(session)
    except (CannotRun, KeyboardInterrupt) as error:
        complain(f"growth was not measured: {str(error) or 'interrupted'}")

"""streamcert run"""

import os
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from streamcert.cli import complain
from streamcert.cli.options import GroupedCommand, run_options
from streamcert.cli.stopping import saving, stop_as_on_ctrl_c, uninterrupted, was_interrupted
from streamcert.common.errors import CannotRun

if TYPE_CHECKING:
    from streamcert.certify import Policy
    from streamcert.cli.targets import Chosen
    from streamcert.result.report import Result
    from streamcert.running.session import Session


@click.command("run", cls=GroupedCommand)
@run_options
@click.pass_context
def command(ctx: click.Context, /, **_: Any) -> None:
    """Run the cases against an implementation, and report where it diverges.

    \b
    Examples:
      streamcert run --function mylib:parse_partial
      streamcert run --module mylib:Parser --html report.html
      streamcert run --function lib:parse --baseline known.yaml --update-baseline

    TARGET can replace the flag that says what to test. It is a name from streamcert.toml or pyproject.toml,
    a bundled adapter, a URL, module:name, or a command. With no target, every configured one is run.
    """

    from streamcert.cli.targets import chosen
    from streamcert.result.report import exit_status

    stop_as_on_ctrl_c()
    statuses: list[int] = []
    targets = _updatable(chosen(ctx))
    for each in targets:
        if statuses:
            click.echo()
        try:
            result = _run(each)
        except CannotRun as error:
            complain(error)
            statuses.append(2)
            continue
        statuses.append(exit_status(result))
        if was_interrupted() and (result["verdict"]["unfinished"] or each is not targets[-1]):
            ctx.exit(2)
    ctx.exit(max(statuses))


def _updatable(targets: "list[Chosen]") -> "list[Chosen]":
    """Leaves out, and names, the configured targets that have no baseline for --update-baseline to write."""
    lacking = [
        each for each in targets if each.name and each.flags["update_baseline"] and not each.flags["baseline"]
    ]
    for each in lacking:
        complain(
            f"the target {each.name} has no baseline, so it was not run. Give it one with `baseline = FILE`."
        )
    if len(lacking) == len(targets):
        raise CannotRun("--update-baseline found no baseline to update")
    return [each for each in targets if all(each is not other for other in lacking)]


def _run(each: "Chosen") -> "Result":
    from streamcert.cases.selection import Selection
    from streamcert.certify import Driver
    from streamcert.cli import screen
    from streamcert.reports import terminal, write_reports
    from streamcert.running.session import open_session

    target, flags = each.target, each.flags
    policy = _policy(flags)
    selection = Selection(
        flags["suite"],
        flags["mode"],
        flags["k"],
        flags["cases"],
        flags["quick"],
        flags["seed"],
        flags["after"],
    )
    # Once there is a result, each of the last steps runs even if another one fails.
    with ExitStack() as last_steps:
        with screen.progress_bar() as progress, open_session(target) as session:
            result = Driver.of_target(target, session, selection, policy=policy).certify(progress=progress)
            if flags["bench"] and not result["verdict"]["unfinished"]:
                _add_growth(result, session)
            last_steps.enter_context(saving())
        has_stdout = Path("-") not in flags.values()
        last_steps.callback(terminal.print_result, result, screen.console(stderr=not has_stdout))
        if policy.baseline and policy.baseline.is_updated:
            last_steps.callback(uninterrupted()(policy.baseline.save))
        write_reports(result, flags)
    return result


def _policy(flags: dict[str, Any]) -> "Policy":
    from streamcert.certify import Policy
    from streamcert.findings.certificate import Requirement
    from streamcert.reports import FORMATS
    from streamcert.result.baseline import load_baseline, lock_path

    updates = flags["update_baseline"]
    if updates and (not flags["baseline"] or flags["fail_fast"] or flags["after"]):
        raise CannotRun(
            "--update-baseline needs --baseline FILE, and does not go with --fail-fast or --after"
        )
    owners = {os.path.realpath(place): "cases" for place in flags["cases"]}
    if flags["baseline"]:
        owners[os.path.realpath(lock_path(flags["baseline"]))] = "baseline"
    for name in ("baseline", *FORMATS):
        if flags[name] and (owner := owners.setdefault(os.path.realpath(flags[name]), name)) != name:
            raise CannotRun(f"{flags[name]}: --{name} would overwrite the file of --{owner}")
    baseline = flags["baseline"] and load_baseline(flags["baseline"], may_be_new=updates)
    return Policy(Requirement(flags["level"], flags["require"]), flags["fail_fast"], baseline, updates)


def _add_growth(result: "Result", session: "Session") -> None:
    """Measures growth. An error here is only a warning, so that the result is not lost."""
    from streamcert.running.growth import measure

    try:
        result["growth"] = measure(session)
    except (CannotRun, KeyboardInterrupt) as error:
        complain(f"growth was not measured: {str(error) or 'interrupted'}")

"""streamcert fuzz"""

import shlex
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from streamcert.cli.options import GroupedCommand, suite_options, target_options
from streamcert.cli.stopping import stop_as_on_ctrl_c
from streamcert.common.errors import CannotRun
from streamcert.targets.flags import Seconds


@click.command("fuzz", cls=GroupedCommand)
@target_options
@suite_options
@click.option(
    "--seconds",
    type=Seconds(),
    default=20,
    show_default=True,
    help="How long to search and shrink.",
)
@click.option("--seed", type=int, help="For what is generated. [default: a new one]")
@click.option(
    "--out",
    type=click.Path(file_okay=False, path_type=Path),
    default="streamcert-fuzz",
    show_default=True,
    help="The folder for the case files.",
)
@click.pass_context
def command(ctx: click.Context, /, seconds: float, seed: int | None, out: Path, **_: Any) -> None:
    """Search for divergences with generated documents, streams, damage, options and cuts.

    Each bug is shrunk, and saved as a case file that `streamcert run --cases` runs.
    """
    import random

    from streamcert.cases.selection import Selection
    from streamcert.cases.writing import as_yaml
    from streamcert.certify import Driver
    from streamcert.cli import screen
    from streamcert.cli.targets import only_target
    from streamcert.common.clauses import clauses
    from streamcert.common.files import write_text
    from streamcert.common.text import plural
    from streamcert.findings.bugs import example_order
    from streamcert.findings.finding import as_finding, rerun
    from streamcert.fuzz.saving import as_case
    from streamcert.fuzz.search import Search, shrinking_time
    from streamcert.reports import terminal
    from streamcert.running.session import open_session

    stop_as_on_ctrl_c()
    target, flags = only_target(ctx)
    seed = random.randrange(1_000_000) if seed is None else seed
    with screen.progress_bar("%") as progress, open_session(target) as session:
        selection = Selection(flags["suite"], flags["mode"], seed=seed)
        driver = Driver.of_target(target, session, selection, search_seconds=shrinking_time(seconds))
        search = Search(driver, lambda part: progress(min(int(part * 100), 100), 100))
        found = search.run(seconds)
    if not search.runs:
        raise CannotRun("nothing was checked: the implementation has none of the suites and modes asked for")

    console = screen.console()
    for number, bug in enumerate(sorted(found.bugs, key=lambda bug: min(map(example_order, bug.causes))), 1):
        finding = as_finding(bug, bug.symptoms, target.arguments(), Selection(), found.reproduction)
        head = min(bug.causes, key=example_order)
        if head.repeats == "no":  # There is no input to save.
            finding["rerun"] = shlex.join(["streamcert", "fuzz", *target.arguments(), "--seed", str(seed)])
        else:
            case = as_case(bug)
            path = out / f"{case.id.rpartition('/')[2]}.yaml"
            write_text(path, as_yaml([case], path))
            again = rerun(
                replace(head.example.run, case=case),
                target.arguments(),
                Selection(places=(path,)),
                head.earlier,
            )
            finding["example"]["case"] = case.id
            finding |= {"runs": 1, "cases": 1, "rerun": again}
        text = terminal.finding_text(finding, clauses()[finding["clause"]].text, console.width, f"{number}. ")
        console.print(text, end="\n\n", soft_wrap=True)
    extent = f"{plural(search.runs, 'run')} of {session.hello.name}, with --seed {seed}"
    if found.bugs:
        screen.say(f"DIVERGED {plural(len(found.bugs), 'finding')} in {extent}. The cases are in {out}.")
        ctx.exit(1)
    screen.say(f"{'UNFINISHED' if found.unfinished else 'PASSED'} no divergence in {extent}.")
    ctx.exit(2 if found.unfinished else 0)

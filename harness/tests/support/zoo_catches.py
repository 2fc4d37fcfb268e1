"""Which of the zoo's faults do some cases catch that the others do not? `tox -e zoo -- FILE...` runs it."""

from dataclasses import replace
from functools import cache
from itertools import chain
from pathlib import Path

import click

from streamcert.authoring.lint import Linter
from streamcert.cases.case import read_mode
from streamcert.cases.reading import find_case_files
from streamcert.cases.selection import Selection
from streamcert.common.errors import CannotRun
from streamcert.common.text import plural, visible
from streamcert.running.plan import Profile, plan, profile
from streamcert.running.session import Session
from streamcert.suites import suite_named
from streamcert.suites.hello import Detected
from streamcert.suites.loading import load_cases
from streamcert.targets.transports.direct import Direct
from zoo import FAULTY


@cache
def planned(suite, hello, modes, cases):
    """Shortest first, since a fault mostly shows in a short case too."""
    checks = plan(
        Profile(suite_named(suite), hello, Detected(tuple(map(read_mode, modes)))), cases, Selection()
    )
    return sorted((check for check in checks if not check.skip), key=lambda c: sum(map(len, c.case.chunks)))


def catchers(specimen, cases):
    """The id of each case that shows the specimen's fault, as it is found."""
    with Session(lambda: Direct(specimen.adapter)) as session:
        found = profile(session, suite_named(specimen.suite))
        alike = replace(session.hello, name="", choices=frozenset())  # specimens share their plans
        checks, caught = planned(specimen.suite, alike, found.detected.modes, cases), set()
        as_written = ((each, ()) for each in checks)
        recut = ((each, cut) for each in checks for cut in each.recuts)
        for check, cut in chain(as_written, recut):
            if check.case not in caught:
                faults = session.judge(found.run(check.case, check.mode, *cut)).faults
                if any(fault.kind == specimen.kind for fault in faults):
                    caught.add(check.case)
                    yield check.case.id


def answer(specimens, given, others):
    suites = {case.suite for case in given}
    specimens = [each for each in specimens if suite_named(each.suite).cases_of in suites]
    caught = alone = 0
    for specimen in specimens:
        if next(catchers(specimen, given), None):
            caught += 1
            if not next(catchers(specimen, others), None):
                alone += 1
                yield f"{specimen.name} ({specimen.kind}): only by {', '.join(catchers(specimen, given))}"
    yield (
        f"With {plural(len(given), 'case')}, {caught} of the {len(specimens)} faults that apply are caught: "
        f"{alone or 'none'} that the other {plural(len(others), 'case')} would miss."
    )


@click.command(help=__doc__)
@click.argument("paths", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("-k", "keywords", multiple=True, help="Only the cases with this in their id, or this clause.")
def main(paths, keywords):
    try:
        loaded = load_cases(paths)
        given = tuple(filter(Selection(keywords=keywords).takes, loaded))
        if not given:
            raise CannotRun("no case matches the selection")
        for problem in Linter().problems(find_case_files(paths)):  # a wrong case catches everything
            click.echo(f"warning: {visible(problem)}", err=True)
        everything = {case.id: case for case in [*load_cases((), {case.suite for case in given}), *loaded]}
        others = tuple(case for case in everything.values() if case not in given)
        for line in answer(FAULTY, given, others):
            click.echo(visible(line))
    except CannotRun as error:
        click.echo(visible(str(error)), err=True)
        raise SystemExit(2) from None


if __name__ == "__main__":
    main()

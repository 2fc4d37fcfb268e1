"""`streamcert cases`: list, show, lint, draft and export cases."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from streamcert.cli.convert import SOURCE
from streamcert.cli.options import FILE, ModeChoice
from streamcert.cli.parse import check_pick, parser_flags
from streamcert.common.errors import CannotRun
from streamcert.suites import DEFAULT_SUITE, SUITES, suite_named

if TYPE_CHECKING:
    from partial_stream.values import Chunk

_paths = click.argument("paths", nargs=-1, type=click.Path(exists=True, path_type=Path), metavar="[PATH]...")
_suites = click.option("--suite", "suites", multiple=True, type=click.Choice(SUITES), help="Only this suite.")
_keywords = click.option(
    "-k", "keywords", multiple=True, metavar="WORD", help="Only cases with this in their id, or this clause."
)
_NO_MATCH = "no case matches the selection"


@click.group("cases")
def command() -> None:
    """List, show, lint, draft and export cases.

    A PATH is a case file or a folder of them. Without one, the bundled cases are meant.
    """


@command.command("list")
@_paths
@_suites
@_keywords
def list_(paths: tuple[Path, ...], suites: tuple[str, ...], keywords: tuple[str, ...]) -> None:
    """Print each case's id, and why it is there."""
    from streamcert.cases.selection import Selection
    from streamcert.common.text import visible
    from streamcert.suites.loading import load_cases

    names, selection = suites or SUITES, Selection(keywords=keywords)
    loaded = load_cases(paths, names)
    cases = dict.fromkeys(case for name in names for case in suite_named(name).select(loaded, selection))
    if not cases:
        raise CannotRun(_NO_MATCH)
    for case in cases:
        click.echo(visible(f"{case.id}  {' '.join(case.why.split())}"))


@command.command()
@click.argument("name", metavar="ID")
@_paths
@click.option(
    "--mode", "modes", multiple=True, type=ModeChoice(), help="This mode, derived if it is not written."
)
def show(name: str, paths: tuple[Path, ...], modes: tuple[str, ...]) -> None:
    """Print one case, as a case file of its own."""
    from dataclasses import replace
    from difflib import get_close_matches

    from streamcert.authoring.expectations import with_expectations
    from streamcert.cases.writing import as_yaml
    from streamcert.common.text import visible
    from streamcert.suites.loading import load_cases

    cases = {case.id: case for case in load_cases(paths)}
    if name not in cases:
        near = [each for each in cases if name.lower() in each.lower()][:5] or get_close_matches(name, cases)
        raise CannotRun("\n".join([f"no case has the id {name}{'; did you mean:' if near else ''}", *near]))
    case = cases[name]
    if modes:
        _check_has_modes(case.suite)
        derived = with_expectations(case, modes).expect
        case = replace(case, expect={mode: case.expect.get(mode, derived[mode]) for mode in modes})
    click.echo(visible(f"# {case.file}:{case.line}"))
    click.echo(as_yaml([case]).partition("\n")[2].encode(), nl=False)


@command.command()
@_paths
@click.pass_context
def lint(ctx: click.Context, paths: tuple[Path, ...]) -> None:
    """Check case files and the spec's clauses, and print every problem.

    That is the schema, unique ids, real clauses, duplicate cases, drafts that are still marked for review,
    and exact agreement with the definition and the rest of the reference.
    """
    from itertools import chain

    from streamcert.authoring.definition_clauses import unnamed_clauses
    from streamcert.authoring.lint import Linter
    from streamcert.cases.reading import BUNDLED, find_case_files
    from streamcert.common.clauses import scan_spec
    from streamcert.common.text import plural, visible

    files, linter, count = find_case_files(paths or [BUNDLED]), Linter(), 0
    for problem in chain(scan_spec()[1], unnamed_clauses(), linter.problems(files)):
        count += 1
        click.echo(visible(problem))
    verdict = plural(count, "problem") if count else "No problems"
    click.echo(f"{verdict} in {plural(linter.cases, 'case')}, in {plural(len(files), 'file')}.")
    ctx.exit(1 if count else 0)


@command.command()
@_paths
@click.pass_context
def coverage(ctx: click.Context, paths: tuple[Path, ...]) -> None:
    """Count the cases of each clause. It fails if a MUST clause has none."""
    from streamcert.authoring.coverage import cases_by_clause
    from streamcert.common.text import plural
    from streamcert.suites.loading import load_cases

    by_clause = cases_by_clause(load_cases(paths))
    click.echo(f"{'CLAUSE':<11}{'LEVEL':<8}CASES")
    for clause, cases in by_clause.items():
        level = "MUST" if clause.is_must else "SHOULD" if "SHOULD" in clause.text else "MAY"
        click.echo(f"{clause.id:<11}{level:<8}{len(cases):>5}")
    musts = [clause for clause in by_clause if clause.is_must]
    if missing := [clause.id for clause in musts if not by_clause[clause]]:
        click.echo(f"No case names {plural(len(missing), 'MUST clause')}: {', '.join(missing)}.")
        ctx.exit(1)
    click.echo(f"Each of the {len(musts)} MUST clauses has a case.")


@command.command()
@_paths
@_suites
@_keywords
@click.option("-o", "--out", type=FILE, help="The file to write. [default: stdout]")
def export(
    paths: tuple[Path, ...], suites: tuple[str, ...], keywords: tuple[str, ...], out: Path | None
) -> None:
    """Write cases as plain JSON, with every mode spelled out."""
    from streamcert.authoring.export import as_document, exported
    from streamcert.cases.selection import Selection
    from streamcert.suites.loading import load_cases

    cases = list(exported(load_cases(paths, suites or SUITES), Selection(suites, keywords=keywords)))
    if not cases:
        raise CannotRun(_NO_MATCH)
    _write(as_document(cases), out)


@command.command()
@click.argument("chunks", nargs=-1, metavar="[CHUNK]...")
@click.option("--capture", metavar="FILE", help="Take the chunks from a provider's stream; - is stdin.")
@click.option("--from", "source", type=SOURCE, help="What the capture is. [default: auto]")
@click.option("--hex", "is_hex", is_flag=True, help="Each CHUNK is bytes, in hex.")
@click.option("--id", "name", default="drafts/new", show_default=True, help="The case's id.")
@click.option("--why", default="Say here what this case is about.", help="What the case is about.")
@click.option("--clause", "named", multiple=True, metavar="CLAUSE", help="A clause that it tests.")
@click.option(
    "--suite",
    type=click.Choice(SUITES),
    default=DEFAULT_SUITE,
    show_default=True,
    help="The case's suite.",
)
@click.option("--mode", "modes", multiple=True, type=ModeChoice(), help="Only this mode. [default: all]")
@parser_flags
@click.option("--option", multiple=True, metavar="K=V", help="An option of another suite, such as to=gemini.")
@click.option("-o", "--out", type=FILE, help="The file to create. [default: stdout]")
def new(
    name: str, why: str, named: tuple[str, ...], modes: tuple[str, ...], out: Path | None, **flags: Any
) -> None:
    """Draft a case from the given chunks, or from the chunks of a captured stream.

    Its expectations are what the reference implementation returns, and are marked for review.

    Its expectations are the reference's output, and are marked for review.
    """
    from streamcert.authoring.draft import draft
    from streamcert.cases.case import Case
    from streamcert.common.clauses import clauses
    from streamcert.tools.captures.settings import other_options, parser_options

    suite, named = flags["suite"], tuple(clause.upper() for clause in named)
    if (source := suite_named(suite).cases_of) != suite:
        raise click.UsageError(
            f"{suite} has no cases of its own. It runs those of {source}, so draft one there"
        )
    if unknown := [clause for clause in named if clause not in clauses()]:
        raise CannotRun(f"the spec has no clause {unknown[0]}")
    if name.split() != [name]:
        raise click.UsageError("--id must be one word, such as strings/cut-escape")
    if not why:
        raise click.UsageError("--why is empty. Say in a sentence what the case shows")
    if out and out.is_file():
        raise CannotRun(f"{out}: it exists, and a draft never replaces a file")
    options = parser_options(flags)
    if modes or options:
        _check_has_modes(suite)
    chunks, implied = _draft_input(flags)
    options = {**implied, **options, **other_options(flags["option"])}
    if "mode" in options:
        raise click.UsageError("--option cannot set the mode. Use --mode")
    case = Case(
        name, suite, tuple(chunks), options, why=why, clauses=named or (suite_named(suite).general_clause,)
    )
    _write(draft(case, modes, out), out)


def _draft_input(flags: dict[str, Any]) -> tuple[list["Chunk"], dict[str, str]]:
    """The chunks, and the options that come with them."""
    from streamcert.authoring.chunking import from_capture, from_words
    from streamcert.suites.base import InputKind
    from streamcert.tools.captures.parsing import Pick

    if bool(flags["chunks"]) == bool(flags["capture"]):
        raise click.UsageError("a case needs exactly one input: give either chunks or --capture FILE")
    if flags["source"] and not flags["capture"]:
        raise click.UsageError("--from needs --capture FILE, because it gives that file's format")
    suite = suite_named(flags["suite"])
    check_pick(
        flags, bool(flags["capture"]) and not suite.dialect_option and suite.input_kind is InputKind.JSON_TEXT
    )
    if flags["chunks"]:
        return from_words(flags["chunks"], flags["is_hex"]), {}
    return from_capture(
        flags["capture"], flags["source"] or "auto", suite, Pick(flags["text"], flags["call"])
    )


def _check_has_modes(suite: str) -> None:
    if not any(suite_named(suite).modes):
        raise click.UsageError(f"the {suite} suite has no modes, and none of the parser's options")


def _write(text: str, out: Path | None) -> None:
    from streamcert.common.files import write_text

    if out:
        write_text(out, text)
    else:
        click.echo(text.encode(), nl=False)

from itertools import count
from types import SimpleNamespace

import pytest

from command_line import SUBJECTS, run, streamcert
from streamcert.cases.chunks import join
from streamcert.cases.selection import Selection
from streamcert.cases.writing import as_yaml
from streamcert.certify import Driver
from streamcert.fuzz import search
from streamcert.fuzz.saving import as_case
from streamcert.running.session import Session, open_session
from streamcert.suites.loading import load_cases
from streamcert.targets.adapter import REFERENCE
from streamcert.targets.code import FunctionTarget
from streamcert.targets.transports.direct import Direct


@pytest.fixture
def ticks(monkeypatch):
    """A clock that counts its readings, so that a search is as long on every machine."""

    class Clock:
        monotonic = count().__next__

    monkeypatch.setattr(search, "time", Clock)


def test_the_reference_is_never_accused(ticks):
    with Session(lambda: Direct(REFERENCE)) as session:
        searching = search.Search(Driver(session, [], Selection(seed=1)))
        found = searching.run(500)
    assert (found.bugs, searching.runs > 1000) == ([], True)


def test_a_divergence_is_shrunk_and_saved_as_a_case_that_shows_it(monkeypatch, tmp_path):
    function = f"{SUBJECTS / 'importables.py'}:drops_a_rare_key"
    with open_session(FunctionTarget(function)) as session:
        driver = Driver(session, [], Selection(seed=1))
        # Hypothesis also draws constants from the source, so a seed does not fix the number of draws that
        # it takes, which is about 200. This clock allows 4,000, and runs out once a run has diverged.
        draws, tally = count(), driver.certificate.tally
        clock = SimpleNamespace(monotonic=lambda: next(draws) + 5000 * bool(tally.checked))
        monkeypatch.setattr(search, "time", clock)
        found = search.Search(driver).run(5000)
    [case] = map(as_case, found.bugs)
    assert len(join(case.chunks)) <= len('{"length":false}')
    path = tmp_path / "found.yaml"
    path.write_text(as_yaml([case]))
    assert [each.chunks for each in load_cases([path])] == [case.chunks]
    assert ("lost", "JSON-4") in run(
        "--function", function, "--cases", path, "--quick", cwd=tmp_path
    ).findings
    assert streamcert("cases", "lint", path, cwd=tmp_path).status == 0


def test_the_command_writes_its_cases_and_nothing_else(tmp_path):
    # It fails on any text, so the first that is generated will do.
    ran = streamcert("fuzz", "--function", "builtins:len", "--seconds", 1, "--seed", 1, cwd=tmp_path)
    assert (ran.status, [path.name for path in tmp_path.iterdir()]) == (1, ["streamcert-fuzz"])
    assert run("--function", "builtins:len", "--cases", "streamcert-fuzz", cwd=tmp_path).status == 1

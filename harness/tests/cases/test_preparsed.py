"""The JSON that a wheel carries for each bundled case file."""

from dataclasses import astuple

import pytest

from streamcert.cases import preparsed
from streamcert.cases.preparsed import preparse, read_preparsed
from streamcert.cases.reading import BUNDLED, find_case_files, scan_case_file
from streamcert.common.errors import CannotRun
from streamcert.common.resources import ROOT
from streamcert.common.yamlfile import read_yaml
from streamcert.suites import suite_named


def cases_in(file):
    """As text, which tells 1 from 1.0 and true, and shows the order of keys."""
    return [repr(astuple(case)) for _, case in scan_case_file(file, suite_named, validate=False)]


@pytest.fixture
def no_yaml(monkeypatch):
    monkeypatch.setattr(preparsed, "read_yaml", lambda path: pytest.fail(f"{path} was parsed again"))


@pytest.mark.skipif(ROOT.name != "data", reason="only a wheel has preparsed cases")
@pytest.mark.usefixtures("no_yaml")
def test_the_wheel_has_every_bundled_case_as_its_yaml_has_it():
    paths = find_case_files([BUNDLED])
    assert paths
    for path in paths:
        assert cases_in(read_preparsed(path)) == cases_in(read_yaml(path)), path


def test_odd_values_and_lines_come_back(tmp_path, request):
    path = tmp_path / "mine.yaml"
    path.write_text('# first\ncases:\n  - {z: -0.0, a: [1, 1.0, true]}\n\n  - "\\ud83d \\ud83d\\ude80"\n')
    preparse([path], tmp_path)
    request.getfixturevalue("no_yaml")
    file = read_preparsed(path, tmp_path)
    assert repr(file.value) == repr({"cases": [{"z": -0.0, "a": [1, 1.0, True]}, "\ud83d 🚀"]})
    assert [file.line(("cases", number)) for number in (0, 1)] == [3, 5]


def test_an_edited_file_is_parsed_anew(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text("a: 1\n")
    preparse([path], tmp_path)
    path.write_text("a: 2\n")
    assert read_preparsed(path, tmp_path).value == {"a": 2}


def test_a_broken_file_stops_no_build_and_is_named_when_it_is_read(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text("a: 1\na: 2\n")
    preparse([path], tmp_path)
    with pytest.raises(CannotRun, match=r"mine\.yaml:2: duplicate key 'a'"):
        read_preparsed(path, tmp_path)

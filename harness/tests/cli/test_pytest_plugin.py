import os
import shutil
import subprocess
import sys
from importlib.metadata import distribution
from xml.etree import ElementTree

import pytest

from case_samples import CASES
from command_line import SUBJECTS

BASELINE = """format: 1
divergences:
  - {suite: values, case: spaces/written, mode: REALTIME, kind: %s, reason: It trims.}
"""


def outcomes(folder, function, kind, *words):
    shutil.copy(SUBJECTS / "importables.py", folder)
    (folder / "cases.yaml").write_text(CASES)
    (folder / "known.yaml").write_text(BASELINE % kind)
    (folder / "test_it.py").write_text(
        "from streamcert.pytest_plugin import conformance_tests\n"
        f"test_spec = conformance_tests(function='importables:{function}',"
        " cases=['cases.yaml'], baseline='known.yaml')"
    )
    command = [sys.executable, "-m", "pytest", "-p", "xdist", "--junit-xml=out.xml", *words]
    environment = {**os.environ, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    subprocess.run(command, cwd=folder, env=environment, capture_output=True)
    return {
        case.get("name"): [(part.tag, f"{part.get('message')} {part.text}") for part in case]
        for case in ElementTree.parse(folder / "out.xml").iter("testcase")
    }


@pytest.mark.parametrize("words", [[], ["-n", "2"]])
def test_known_failures_are_xfails_and_new_ones_are_readable(tmp_path, words):
    found = outcomes(tmp_path, "trims", "late", *words)
    [(known, reason)] = found.pop("test_spec[values/spaces/written-REALTIME]")
    [(new, text)] = found.pop("test_spec[values/spaces/recut-REALTIME]")
    assert (known, new, found) == ("skipped", "failure", {})
    assert "It trims." in reason
    for words in (
        'expected  [" "]',
        "the answer MUST be the view",
        "rerun     streamcert run --function",
    ):
        assert words in text


def test_a_known_failure_that_passes_fails(tmp_path):
    found = outcomes(tmp_path, "view", "late")
    assert found["test_spec[values/spaces/recut-REALTIME]"] == []
    assert "XPASS(strict)" in found["test_spec[values/spaces/written-REALTIME]"][0][1]


def test_a_known_failure_does_not_excuse_another_kind(tmp_path):
    assert outcomes(tmp_path, "trims", "lost")["test_spec[values/spaces/written-REALTIME]"][0][0] == "failure"


def test_a_target_that_cannot_run_is_a_plain_error(tmp_path):
    [[(outcome, text)]] = outcomes(tmp_path, "missing", "late").values()
    assert (outcome, "no attribute 'missing'" in text, "Traceback" in text) == ("error", True, False)


def test_projects_that_do_not_import_it_never_load_it():
    assert {point.group for point in distribution("partial-stream-conformance").entry_points} == {
        "console_scripts"
    }

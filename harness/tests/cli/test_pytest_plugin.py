import os
import shutil
import subprocess
import sys
from importlib.metadata import distribution
from xml.etree import ElementTree

import pytest

from case_samples import CASES
from command_line import SUBJECTS, streamcert
from streamcert.pytest_plugin import conformance_tests
from toy_gateway import serving

BASELINE = """format: 1
divergences:
  - {suite: values, case: spaces/written, mode: REALTIME, kind: %s, reason: It trims.}
"""


def environment():
    """Without bytecode, since the tests rewrite a module within a second."""
    return {**os.environ, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "PYTHONDONTWRITEBYTECODE": "1"}


def pytest_in(folder, *words):
    command = [sys.executable, "-m", "pytest", "-q", *words]
    return subprocess.run(command, cwd=folder, env=environment(), capture_output=True, text=True)


def outcomes(folder, function, kind, *words):
    shutil.copy(SUBJECTS / "importables.py", folder)
    (folder / "cases.yaml").write_text(CASES)
    (folder / "known.yaml").write_text(BASELINE % kind)
    (folder / "test_it.py").write_text(
        "from streamcert.pytest_plugin import conformance_tests\n"
        f"test_spec = conformance_tests(function='importables:{function}',"
        " cases=['cases.yaml'], baseline='known.yaml')"
    )
    pytest_in(folder, "-p", "xdist", "--junit-xml=out.xml", *words)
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


def test_it_takes_the_code_itself_with_pytest_s_path_and_a_baseline_beside_it(tmp_path):
    for name, text in {
        "pytest.ini": "[pytest]\npythonpath = src",
        "src/mine/__init__.py": (SUBJECTS / "importables.py").read_text(),
        "tests/cases.yaml": CASES,
        "tests/known.yaml": BASELINE % "late",
        "tests/test_it.py": "import mine\n"
        "from streamcert.pytest_plugin import conformance_tests\n"
        "test_it = conformance_tests(mine.trims, k='written', cases='cases.yaml', baseline='known.yaml')\n"
        "class Here(mine.Plain): pass\n"
        "test_class = conformance_tests(module=Here, k=['written'], cases='cases.yaml', modes=['realtime'])",
    }.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    command = [sys.executable, "-m", "pytest", "-q", "--import-mode=importlib"]
    done = subprocess.run(command, cwd=tmp_path, env=environment(), capture_output=True, text=True)
    assert "1 passed, 1 xfailed" in done.stdout, done.stdout


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({"function": lambda text: text}, "needs a name at the top of a module"),
        ({"module": "a:b", "quik": True}, "no keyword 'quik'"),
        ({"module": "a:b", "kwargs": {"check": print}}, "must be plain data"),
        ({}, "exactly one of"),
    ],
)
def test_a_keyword_that_cannot_work_says_why(keywords, cause):
    with pytest.raises(TypeError, match=cause):
        conformance_tests(**keywords)


def test_it_gives_the_verdict_of_the_lock_as_run_does(tmp_path):
    """Both versions have one fingerprint. Only the lock tells that the second has it more often."""
    source = "from importables import view\ndef loads(text): return view(text.rstrip() if %s else text)"
    shutil.copy(SUBJECTS / "importables.py", tmp_path)
    (tmp_path / "cases.yaml").write_text(CASES)
    (tmp_path / "test_it.py").write_text(
        "from streamcert.pytest_plugin import conformance_tests\n"
        "test_it = conformance_tests(function='mine:loads', cases='cases.yaml', baseline='known.yaml')"
    )
    words = ["run", "--function", "mine:loads", "--cases", "cases.yaml", "--baseline", "known.yaml"]

    def statuses(condition, *flags):
        (tmp_path / "mine.py").write_text(source % condition)
        status = streamcert(*words, *flags, cwd=tmp_path, env=environment()).status
        return status, pytest_in(tmp_path).returncode

    assert statuses("'b' not in text", "--update-baseline") == (0, 0)
    assert statuses("True") == (1, 1)
    assert statuses("False") == (1, 1)  # The bug has gone, so the baseline is out of date.


def test_a_patch_library_on_the_path_does_not_become_part_of_the_reference(tmp_path):
    """Under pytest, the harness shares its process and its path with the project's own libraries."""
    for name in ("jsonpatch", "jsonpointer"):
        (tmp_path / f"{name}.py").write_text("raise ImportError('an old version')")
    (tmp_path / "test_it.py").write_text(
        "from streamcert.pytest_plugin import conformance_tests\n"
        "test_it = conformance_tests(reference=True, k='patch/pointers/', quick=True)"
    )
    done = pytest_in(tmp_path)
    assert done.returncode == 0, done.stdout


def test_a_known_throw_in_no_selected_case_is_not_said_to_have_gone_once_it_moves(tmp_path):
    source = (SUBJECTS / "unreliable.py").read_text()
    (tmp_path / "mine.py").write_text(source)
    target = {
        "module": "mine:ThrowsInTwoPlaces",
        "modes": ["REALTIME"],
        "baseline": "known.yaml",
        "quick": True,
    }
    words = [
        "--module",
        target["module"],
        "--mode",
        "REALTIME",
        "--quick",
        "-k",
        "literals/",
        "-k",
        "two-files",
    ]
    assert (
        streamcert("run", *words, "--baseline", "known.yaml", "--update-baseline", cwd=tmp_path).status == 0
    )
    (tmp_path / "mine.py").write_text(
        source.replace("raise LookupError(", "fail(") + "def fail(text): raise LookupError(text)"
    )
    (tmp_path / "test_it.py").write_text(
        "from streamcert.pytest_plugin import conformance_tests\n"
        f"test_it = conformance_tests(k='two-files', **{target})"
    )
    done = pytest_in(tmp_path)
    assert done.returncode == 0, done.stdout


def test_it_works_inside_a_test_class(tmp_path):
    shutil.copy(SUBJECTS / "importables.py", tmp_path)
    (tmp_path / "cases.yaml").write_text(CASES)
    (tmp_path / "test_it.py").write_text(
        "from streamcert.pytest_plugin import conformance_tests\n"
        "class TestParser:\n"
        "    test_good = conformance_tests(function='importables:view', cases='cases.yaml')\n"
        "    test_bad = conformance_tests(function='importables:trims', cases='cases.yaml')\n"
    )
    assert "2 failed, 2 passed" in pytest_in(tmp_path).stdout


def test_only_the_cases_that_pytest_selects_are_run(tmp_path):
    shutil.copy(SUBJECTS / "importables.py", tmp_path)
    (tmp_path / "mine.py").write_text(
        "from importables import view\n"
        "def loads(text):\n"
        "    with open('seen.txt', 'a') as file: print(text, file=file)\n"
        "    return view(text)\n"
    )
    (tmp_path / "test_it.py").write_text(
        "from streamcert.pytest_plugin import conformance_tests\n"
        "test_it = conformance_tests(function='mine:loads', quick=True)"
    )
    assert pytest_in(tmp_path, "-k", "strings/empty-REALTIME").returncode == 0
    few = len((tmp_path / "seen.txt").read_text().splitlines())
    pytest_in(tmp_path, "-k", "numbers/")
    assert few < 150 < len((tmp_path / "seen.txt").read_text().splitlines()) - few


def test_a_required_guarantee_that_no_case_tests_does_not_pass(tmp_path):
    shutil.copy(SUBJECTS / "importables.py", tmp_path)
    (tmp_path / "test_it.py").write_text(
        "from streamcert.pytest_plugin import conformance_tests\n"
        "test_it = conformance_tests(function='importables:view', k='strings/empty', require='strict')"
    )
    done = pytest_in(tmp_path)
    assert (done.returncode, "Required, but not checked: strict" in done.stdout) == (1, True)


@pytest.mark.parametrize("words", [[], ["-p", "xdist", "-n", "2"]])
def test_a_gateway_is_tested_though_only_one_process_can_be_its_provider(tmp_path, words):
    with serving() as toy:
        (tmp_path / "test_it.py").write_text(
            "from streamcert.pytest_plugin import conformance_tests\n"
            f"test_spec = conformance_tests(gateway={toy.url!r}, speaks='openai-chat', upstream='anthropic',"
            f" upstream_port={toy.upstream_port}, quick=True, k='endings/')"
        )
        done = pytest_in(tmp_path, *words)
    assert (done.returncode, " passed" in done.stdout) == (0, True), done.stdout

import json
import shlex
import shutil
import sys

import pytest

from command_line import STREAMCERT, SUBJECTS, streamcert
from in_process import invoke
from streamcert.cli.options import run_flags

TARGETS = """
k = ["strings/*space*"]
json = "out/report.json"

[{prefix}targets.good]
function = "importables:view"
kwarg = {{numbers = "hold"}}

[{prefix}targets.trims]
function = "importables:trims"
"""


@pytest.fixture(params=["streamcert.toml", "pyproject.toml"])
def project(request, tmp_path):
    shutil.copy(SUBJECTS / "importables.py", tmp_path)
    is_own = request.param == "streamcert.toml"
    text = (
        TARGETS.format(prefix="")
        if is_own
        else "[tool.streamcert]" + TARGETS.format(prefix="tool.streamcert.")
    )
    (tmp_path / request.param).write_text(text, encoding="utf-8-sig")
    return tmp_path


def test_a_bare_run_checks_every_target_from_any_folder_below(project):
    (project / "src").mkdir()
    assert streamcert("run", cwd=project / "src").status == 1
    good, trims = (
        json.loads((project / f"out/report.{name}.json").read_text()) for name in ("good", "trims")
    )
    assert (good["verdict"]["passed"], trims["verdict"]["passed"]) == (True, False)
    assert good["covers"]["suites"]["values"]["choices"]["numbers"] == "hold"


def test_a_name_picks_one_target_and_the_command_line_wins(project):
    assert streamcert("run", "trims", "--level", "sound", "--json", "one.json", cwd=project).status == 0
    assert json.loads((project / "one.json").read_text())["verdict"]["level"] == "sound"


def test_a_target_on_the_command_line_does_not_overwrite_the_files_of_others(project):
    assert streamcert("run", "--reference", "--quick", cwd=project).status == 0
    assert not (project / "out").exists()


@pytest.mark.parametrize(
    ("text", "words", "cause"),
    [
        (
            "reference = true\nquik = true",
            [],
            "streamcert.toml: quik is not a flag of `run`; did you mean quick?",
        ),
        (
            "[targets.a]\nreference = true\nlevel = 'high'",
            [],
            "streamcert.toml: targets.a.level: 'high' is not",
        ),
        ("[targets.a]\nexec = ['a', 'b']", [], "targets.a.exec: it must be text"),
        ("[targets.a]\nquick = true", [], "streamcert.toml: a target needs exactly one of"),
        ("[targets.a]\nreference = true", ["b"], "no target is named 'b'; it has a"),
        ("reference = true\ntimeout = nan", [], "not a number of seconds"),
        ("targets = 1", [], "must hold a table for each target"),
        ("a = \n", [], "streamcert.toml: not TOML: Invalid value (at line 1"),
    ],
)
def test_a_bad_configuration_names_the_cause(tmp_path, text, words, cause):
    (tmp_path / "streamcert.toml").write_text(text)
    ran = streamcert("run", *words, cwd=tmp_path)
    assert ran.status == 2
    assert cause in ran.err


@pytest.mark.parametrize(
    ("words", "arguments"),
    [
        (["reference"], ["--reference"]),
        (["importables:Plain"], ["--module", "importables:Plain"]),
        (["importables.py:view"], ["--function", "importables.py:view"]),
        (["--", *STREAMCERT, "adapter"], ["--exec", shlex.join([*STREAMCERT, "adapter"])]),
    ],
)
def test_a_target_that_is_not_configured_is_known_by_its_looks(tmp_path, words, arguments):
    shutil.copy(SUBJECTS / "importables.py", tmp_path)
    assert (
        streamcert("run", "--quick", "-k", "two-files", "--json", "out.json", *words, cwd=tmp_path).status
        == 0
    )
    assert json.loads((tmp_path / "out.json").read_text())["implementation"]["arguments"] == arguments


def test_a_flag_of_the_file_can_be_turned_off(tmp_path, monkeypatch):
    (tmp_path / "streamcert.toml").write_text(
        "reference = true\nquick = true\nk = ['two-files']\njson = 'out.json'"
    )
    monkeypatch.chdir(tmp_path)
    for words, is_quick in [([], True), (["--no-quick"], False)]:
        assert invoke("run", *words).exit_code == 0
        assert ("quick" in json.loads((tmp_path / "out.json").read_text())["verdict"]["caveats"]) == is_quick


def test_every_switch_of_run_has_its_opposite():
    switches = [option for option in run_flags() if getattr(option, "is_flag", False)]
    assert switches and [option.name for option in switches if not option.secondary_opts] == []


def test_the_file_names_a_face_as_the_flags_do(tmp_path, monkeypatch):
    shutil.copy(SUBJECTS / "faces.py", tmp_path)
    (tmp_path / "streamcert.toml").write_text(
        f"module = 'faces:OwnNames'\npython = '{sys.executable}'\nmethods = ['gobble', 'seal']\n"
        "mode-name = {REALTIME = 'Tokens', ALL-TOGETHER = 'Whole'}"
    )
    (tmp_path / "below").mkdir()
    monkeypatch.chdir(tmp_path / "below")
    assert "modes: REALTIME, ALL-TOGETHER" in invoke("smoke").output


def test_an_update_names_the_targets_without_a_baseline_and_updates_the_others(project):
    [file] = project.glob("*.toml")
    assert streamcert("run", "--update-baseline", cwd=project).status == 2
    file.write_text(file.read_text(encoding="utf-8") + 'baseline = "known.yaml"\n', encoding="utf-8")
    ran = streamcert("run", "--update-baseline", cwd=project)
    assert (ran.status, "the target good has no baseline" in ran.err) == (0, True)
    assert (project / "known.lock").exists() and streamcert("run", cwd=project).status == 0

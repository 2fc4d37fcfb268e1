"""Classes, generators and functions are judged as their authors wrote them, or the run says why not."""

import shlex
import shutil
import subprocess
import sys

import pytest

from command_line import SUBJECTS
from in_process import invoke
from partial_stream.options import MODES
from streamcert.cases.case import Case, Run
from streamcert.common.errors import CannotRun
from streamcert.running.session import open_session
from streamcert.targets.code import FunctionTarget, ModuleTarget
from streamcert.targets.reproduction import reproduction

needs_node = pytest.mark.skipif(not shutil.which("node"), reason="needs Node.js")
PYTHON, JAVASCRIPT = SUBJECTS / "faces.py", SUBJECTS / "faces.mjs"
TEXTS = [('[{"a":"q', 'r"},', '{"b":[true]}', "]"), ('{"a":"é', '😀"', ",oops")]


def a_run(mode, chunks, suite="envelopes"):
    return Run(suite, Case("test", suite, chunks), mode, {"mode": mode}, chunks, choices=CHOICES)


CHOICES = {
    "numbers": "prefix",
    "literals": "first-letter",
    "pending": "omit",
    "containers": "open",
    "empty": "skip",
}


def printed(target, hello, run, folder):
    """By the reproduction, with no streamcert in it."""
    program = reproduction(target, hello, run)
    assert "streamcert" not in program.replace(str(SUBJECTS), "")
    is_python = ".py:" in target.value
    command = [sys.executable, "-c"] if is_python else ["node", "--input-type=module", "--eval"]
    done = subprocess.run([*command, program], capture_output=True, text=True, cwd=folder)
    return done.stdout + done.stderr


def javascript(name, *rest):
    return pytest.param(f"{JAVASCRIPT}:{name}", *rest, marks=needs_node, id=f"js-{name}")


def python(name, *rest):
    return pytest.param(f"{PYTHON}:{name}", *rest, id=name)


@pytest.mark.parametrize(
    ("name", "features"),
    [
        *(python(name, set()) for name in ("PushFinish", "CallsBack", "Emitter", "Polled", "generator")),
        *(python(name, set()) for name in ("reads_ahead", "returns_a_list", "Pipeline")),
        *(
            python(name, set())
            for name in ("Iterable", "AwaitsItsCallback", "Queued", "list_for_a_text", "frames")
        ),
        python("FallsBack", {"bytes", "entity"}),
        python("make_awaited", {"entity"}),
        *(javascript(name, set()) for name in ("Positional", "callsBack", "Emitter", "Hooks", "nodeStream")),
        *(javascript(name, set()) for name in ("WebStream", "default")),
        javascript("ofABody", {"bytes"}),
    ],
)
def test_a_face_is_judged_and_reproduced_with_no_glue(name, features, tmp_path):
    target = ModuleTarget(name, folder=tmp_path)
    with open_session(target) as session:
        hello = session.hello
        assert hello.modes == (MODES if ".py:" in name else ("ONE-BY-ONE", "ALL-TOGETHER"))
        assert hello.features - {"limits"} == features
        for run in (a_run(mode, chunks) for mode in hello.modes for chunks in TEXTS):
            verdict = session.judge(run)
            assert verdict.reply.items and not verdict.faults, (run.mode, verdict.reply)
            assert (verdict.reply.timing == "steps") == ("list" not in name)
    output = printed(target, hello, a_run("ONE-BY-ONE", TEXTS[0]), tmp_path)
    assert output.count("COMPLETED") == 2 and "qr" in output, output
    assert "list" in name or output.index("qr") < output.rindex("[true]")  # each is shown at its chunk


@pytest.mark.parametrize("name", [python("Accumulates"), javascript("closes")])
def test_a_parser_of_values_may_keep_state_or_wrap_its_answer(name, tmp_path):
    target, run = ModuleTarget(name, folder=tmp_path), a_run("REALTIME", ('{"a":"q', 'r"}'), "values")
    with open_session(target) as session:
        assert session.hello.suites == ("values",)
        assert session.ask(run).steps[:2] == [[{"value": {"a": "q"}}], [{"value": {"a": "qr"}}]]
    output = printed(target, session.hello, run, tmp_path)
    assert output.index("'q'") < output.index("'qr'")


@pytest.mark.parametrize(
    ("name", "kind"), [python("Raises", "JSONDecodeError"), javascript("Throws", "SyntaxError")]
)
def test_a_throw_has_its_type_and_its_place_in_the_user_s_code(name, kind, tmp_path):
    target, file = ModuleTarget(name, folder=tmp_path), PYTHON if ".py:" in name else JAVASCRIPT
    [line] = [
        n for n, text in enumerate(file.read_text().splitlines(), 1) if "the place of the throw" in text
    ]
    with open_session(target) as session:
        fault = session.ask(run := a_run("ONE-BY-ONE", TEXTS[1])).fault
    assert (fault.kind, fault.origin) == ("crash", f"{kind} at {file.name}:{line}")
    assert kind in printed(target, session.hello, run, tmp_path)


def test_a_refusal_of_a_prefix_has_its_place_too(tmp_path):
    (tmp_path / "mine.py").write_text("import json\ndef loads(text):\n    return json.loads(text)\n")
    with open_session(FunctionTarget("mine:loads", folder=tmp_path)) as session:
        [refusal] = session.ask(a_run("REALTIME", ("[",), "values")).items
    assert refusal["origin"] == "JSONDecodeError at mine.py:3"


@pytest.mark.parametrize(
    ("flag", "name", "advice"),
    [
        ("--function", f"{PYTHON}:generator", "--module"),
        ("--function", f"{PYTHON}:PushFinish", "--module"),
        pytest.param("--function", f"{JAVASCRIPT}:default", "--module", marks=needs_node),
        ("--module", f"{PYTHON}:OddNames", "--methods gobble,seal"),
        ("--module", f"{PYTHON}:OddEnd", "--methods feed,seal"),
        ("--module", f"{PYTHON}:IgnoresTheMode", "--mode ONE-BY-ONE"),
        ("--module", f"{PYTHON}:OwnNames", "--mode-name REALTIME=Tokens --mode-name ALL-TOGETHER=Whole"),
    ],
    ids=lambda value: value.rpartition(":")[2],
)
def test_a_wrong_name_gets_the_command_line_that_works(flag, name, advice):
    refused = invoke("run", flag, name, "--quick")
    line = next(line for line in refused.stderr.splitlines() if "streamcert run" in line)
    assert (refused.exit_code, advice in line) == (2, True)
    assert invoke(*shlex.split(line)[1:], "--quick", "-k", "two-files").exit_code == 0


@pytest.mark.parametrize(
    ("file", "source", "cause"),
    [
        ("m.py", "import json\nimport not_there", "No module named 'not_there' (at m.py:2)"),
        ("m.py", "def f(:", "SyntaxError"),
        ("m.py", "import sys; sys.exit('usage: m')", "SystemExit: usage: m"),
        ("m.py", "import os; os.abort()", "dies of SIGABRT"),
        ("m.py", "def g(): pass", "no attribute 'f'. It has g"),
        ("m.py", "def f(chunks): yield from map(len, chunks)", "f(source) gives 1 for ["),
        ("m.py", "f = 1", "Name its class"),
        pytest.param("m.mjs", "import 'not-there';", "Cannot find package 'not-there'", marks=needs_node),
        pytest.param("m.cjs", "exports.g = 1;\nnull.x;", "(at m.cjs:2)", marks=needs_node),
        pytest.param("m.cjs", "exports.g = 1;", "no export f. It has g", marks=needs_node),
    ],
)
def test_what_cannot_be_loaded_or_called_says_why(tmp_path, file, source, cause):
    (tmp_path / file).write_text(source)
    with pytest.raises(CannotRun) as raised:
        open_session(ModuleTarget(f"{file}:f", folder=tmp_path))
    assert cause in str(raised.value)


def test_a_parameter_that_must_be_given_is_asked_for():
    with pytest.raises(CannotRun, match="--kwarg depth=VALUE"):
        open_session(ModuleTarget(f"{PYTHON}:NeedsMore"))
    with open_session(ModuleTarget(f"{PYTHON}:NeedsMore", kwargs={"depth": 3})) as session:
        assert session.hello.modes == MODES


def test_another_python_needs_nothing_installed(tmp_path):
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", tmp_path / "env"], check=True)
    [packages] = (tmp_path / "env").glob("lib/*/site-packages")
    (packages / "theirs-4.5.dist-info").mkdir()
    (packages / "theirs.py").write_text("import json\ndef loads(text): return json.loads(text)")
    ran = invoke("smoke", "--function", "theirs:loads", "--python", tmp_path / "env")
    assert (ran.exit_code, "theirs:loads 4.5" in ran.output) == (0, True)


@needs_node
@pytest.mark.parametrize(
    ("name", "fields"),
    [
        ("npm:@some/one:parse", '"main": "lib/index"'),
        ("npm:@some/one/inner/index:parse", '"exports": {"./inner/*": {"import": "./lib/*.js"}}'),
    ],
)
def test_a_package_is_found_from_the_working_directory(tmp_path, name, fields):
    package = tmp_path / "node_modules" / "@some" / "one"
    (package / "lib").mkdir(parents=True)
    (package / "package.json").write_text(f'{{"name": "@some/one", "version": "9.8.7", {fields}}}')
    (package / "lib" / "index.js").write_text("module.exports = (() => ({ parse: JSON.parse }))();")
    with open_session(target := FunctionTarget(name, folder=tmp_path)) as session:
        assert session.hello.version == "9.8.7"
    assert "[ 7 ]" in printed(target, session.hello, a_run("REALTIME", ("[7]",), "values"), tmp_path)


def test_a_class_with_no_end_is_not_blamed_for_what_only_the_end_tells():
    with open_session(ModuleTarget(f"{PYTHON}:Endless")) as session:
        assert session.hello.modes == MODES[:3]
        for chunks in [('[{"a":"q',), ("12",), *TEXTS]:
            assert not session.judge(a_run("REALTIME", chunks)).faults


@pytest.mark.parametrize("mode", ["BATCH", "REALTIME"], ids=["dies", "throws"])
def test_a_reply_has_the_stderr_of_its_own_run_alone(mode):
    texts = ['["first"]', '["second"]', '["boom"]', '["fourth"]', '["boom again"]', '["last"]']
    with open_session(
        ModuleTarget(f"{PYTHON}:chatters", mode_names={each: each for each in MODES})
    ) as session:
        assert session.hello.window > len(texts)
        replies = [verdict.reply for verdict in session.judge_all(a_run(mode, (text,)) for text in texts)]
    said = [[line for line in reply.stderr.splitlines() if "reading" in line] for reply in replies]
    assert said == [[f"reading {text}"] * ("boom" in text) for text in texts]


def test_an_import_that_does_not_finish_is_explained(tmp_path, monkeypatch):
    monkeypatch.setattr("streamcert.targets.transports.stdio.STARTUP", 0)
    (tmp_path / "mine.py").write_text("import threading\nthreading.Event().wait()")
    with pytest.raises(CannotRun, match=r"its import did not finish in 0.2 s(.|\n)*--timeout 60"):
        open_session(FunctionTarget("mine:loads", folder=tmp_path, timeout=0.2))

"""A worker hands over what the code gives, as it was when it was given."""

import ast
import shutil
from contextlib import closing

import pytest

from command_line import CHECKOUT, run
from streamcert.targets.code import FunctionTarget
from streamcert.targets.code.transport import Worker

needs_node = pytest.mark.skipif(not shutil.which("node"), reason="needs Node.js")
PREFIX = {"style": "prefix", "feed": "f(prefix)", "values": True}


def replies(folder, file, source, *runs, call=PREFIX):
    """With no probing, so that the code need not be a parser."""
    (folder / file).write_text(source)
    with closing(Worker(FunctionTarget(f"{file}:f", folder=folder))) as worker:
        return [
            worker.exchange({"op": "run", "id": 0, "chunks": chunks, "call": call}, 20) for chunks in runs
        ]


def steps(folder, file, source, chunks, **keywords):
    return replies(folder, file, source, chunks, **keywords)[0]["steps"]


def test_python_gives_each_prefix_and_keeps_prints_off_stdout(tmp_path):
    source = "import os\nprint('hi')\ndef f(data):\n  os.write(1, b'hi')\n  return data.decode()\n"
    first, refused, last, end = steps(tmp_path, "m.py", source, ["a\u2028", {"hex": "c3"}, {"hex": "a9"}])
    assert (first, last, end) == ([{"value": "a\u2028"}], [{"value": "a\u2028é"}], [])
    assert refused[0]["origin"] == "UnicodeDecodeError at m.py:5"


def test_python_copies_a_value_when_it_is_shown(tmp_path):
    source = "seen = []\ndef f(data):\n  seen.append(len(data))\n  return {'a': seen}\n"
    assert steps(tmp_path, "m.py", source, ["x", "y"]) == [
        [{"value": {"a": [1]}}],
        [{"value": {"a": [1, 2]}}],
        [],
    ]


def test_python_marks_what_is_not_json(tmp_path):
    value = r"[float('nan'), -1e999, {1}, (1,), {(1,): None, 2: True}, '\ud83d\ude00', '\ud83d']"
    assert steps(tmp_path, "m.py", f"def f(data): return {value}", ["x"])[0][0]["value"] == [
        "<not JSON: nan>",
        "<not JSON: -inf>",
        "<not JSON: {1}>",
        [1],
        {"<not JSON: (1,)>": None, "<not JSON: 2>": True},
        "<unjoined \ud83d \ude00>",
        "\ud83d",
    ]


def test_python_takes_a_model_or_a_dataclass_as_its_json(tmp_path):
    pytest.importorskip("pydantic")
    source = """import dataclasses, enum, pydantic
class Status(enum.Enum): DONE = "COMPLETED"
@dataclasses.dataclass(slots=True)
class Error: code: str
class Event(pydantic.BaseModel): status: Status; error: Error; data: object
def f(data): return Event(status=Status.DONE, error=Error("X"), data=[data])"""
    value = steps(tmp_path, "m.py", source, ["x"])[0][0]["value"]
    assert value == {"status": "COMPLETED", "error": {"code": "X"}, "data": ["x"]}


def test_python_survives_a_value_that_cannot_be_written(tmp_path):
    failed, passed = replies(tmp_path, "m.py", "def f(data): return 10 ** int(data)", ["9999"], ["1"])
    assert ("error" in failed, passed["steps"]) == (True, [[{"value": 10}], []])


def test_a_file_that_is_named_as_a_standard_module_is_the_one_loaded(tmp_path):
    assert steps(tmp_path, "enum.py", "def f(data): return 7", ["x"]) == [[{"value": 7}], []]


def test_the_python_worker_is_in_the_grammar_of_3_9():
    files = list((CHECKOUT / "harness" / "workers" / "python_worker").glob("*.py"))
    assert files and all(ast.parse(file.read_text(), feature_version=(3, 9)) for file in files)


@needs_node
def test_node_gives_each_prefix_and_keeps_prints_off_stdout(tmp_path):
    source = "console.log('hi'); export const f = (text) => (process.stdout.write('hi'), text);"
    long = "é" * 100_000  # more than one read of the pipe
    assert steps(tmp_path, "m.mjs", source, ["a\u2028", long]) == [
        [{"value": "a\u2028"}],
        [{"value": "a\u2028" + long}],
        [],
    ]


@needs_node
def test_node_tells_null_from_no_value_and_from_a_refusal(tmp_path):
    source = "export function f(t) { if (t == 'abc') throw Error('no'); if (t == 'a') return null; }"
    refusal = {"error": "Error: no", "origin": "Error at m.mjs:1"}
    assert steps(tmp_path, "m.mjs", source, ["a", "b", "c"]) == [
        [{"value": None}],
        [{"error": "no value"}],
        [refusal],
        [],
    ]


@needs_node
def test_node_marks_what_is_not_json(tmp_path):
    value = """[NaN, -Infinity, , {a: undefined}, 1n, new Set(), JSON.parse('{"__proto__":1}')]"""
    assert steps(tmp_path, "m.mjs", f"export const f = () => {value};", ["x"])[0][0]["value"] == [
        "<not JSON: NaN>",
        "<not JSON: -Infinity>",
        "<not JSON: undefined>",
        {},
        1,
        "<not JSON: Set(0) {}>",
        {"__proto__": 1},
    ]


@needs_node
def test_a_pulled_value_is_copied_into_the_step_that_showed_it(tmp_path):
    source = """export async function* f(stream) {
      const seen = [];
      for await (const chunk of stream) if (chunk) yield (seen.push(chunk), seen);
      throw Error("cut short");
    }"""
    call = {"style": "pull", "feed": "f(source)", "source": "async", "values": True}
    *shown, [refusal] = steps(tmp_path, "m.mjs", source, ["a", "", "b"], call=call)
    assert (shown, refusal["error"]) == (
        [[{"value": ["a"]}], [], [{"value": ["a", "b"]}]],
        "Error: cut short",
    )


@pytest.mark.parametrize("name", ["jsonschema", "yaml"])
def test_the_code_under_test_may_have_the_name_of_one_of_our_dependencies(tmp_path, monkeypatch, name):
    (tmp_path / "old").mkdir()
    (tmp_path / "old" / f"{name}.py").write_text("from partial_json_parser import loads")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "old"), prepend=":")
    ran = run("--function", f"{name}:loads", "-k", "two-files", "--quick", cwd=tmp_path)
    assert (ran.status, ran.report["summary"]["passed"] > 0) == (0, True)

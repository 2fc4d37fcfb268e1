"""The bundled adapters, on stand-ins for their libraries. harness/peers has the tests on the real ones."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from in_process import invoke
from streamcert.common.errors import CannotRun
from streamcert.targets import bundled

needs_node = pytest.mark.skipif(not shutil.which("node"), reason="needs Node.js")
EVERY_ADAPTER = [
    pytest.param(name, marks=[needs_node] if adapter.registry == "npm" else [])
    for name, adapter in bundled.ADAPTERS.items()
]


def talk(name, folder, *runs, **env):
    """The hello and the reply to each list of chunks, from an adapter that sees only what is in `folder`."""
    argv = bundled.command(name)
    if argv[0] == sys.executable:
        argv.insert(1, "-S")
    messages = [{"op": "hello", "protocol": 1}]
    messages += [{"op": "run", "id": i, "options": {}, "chunks": chunks} for i, chunks in enumerate(runs)]
    done = subprocess.run(
        argv,
        input="".join(json.dumps(message, ensure_ascii=False) + "\n" for message in messages).encode(),
        cwd=folder,
        env={"PYTHONPATH": str(folder), "PATH": str(folder), **env},
        capture_output=True,
        timeout=60,
    )
    assert done.returncode == 0, done.stderr
    return [json.loads(line, parse_constant=pytest.fail) for line in done.stdout.splitlines()]


def python_steps(folder, source, chunks):
    (folder / "jiter.py").write_text(source)
    return talk("jiter", folder, chunks)[1]["steps"]


def npm_package(root, name, source, **fields):
    folder = root / name
    folder.mkdir(parents=True)
    (folder / "package.json").write_text(json.dumps({"name": name, "version": "9.8.7", **fields}))
    (folder / "index.js").write_text(source)


def node_steps(folder, source, chunks, name="partial-json"):
    npm_package(folder / "node_modules", name, source, type="module")
    return talk(name, folder, chunks)[1]["steps"]


def test_an_unknown_name_gets_the_near_ones():
    with pytest.raises(CannotRun, match="Did you mean json-repair"):
        bundled.command("json_repair")


def test_only_node_adapters_need_node(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert bundled.command("jiter")[0] == sys.executable
    with pytest.raises(CannotRun, match="no `node` on PATH"):
        bundled.command("jsonriver")


def test_the_listing_has_a_line_for_each_adapter():
    lines = [line.split() for line in invoke("adapters").output.splitlines()]
    for name, adapter in bundled.ADAPTERS.items():
        assert [name, adapter.suite, adapter.registry, *adapter.install.split()] in lines


@pytest.mark.parametrize("name", EVERY_ADAPTER)
def test_a_missing_library_is_named_with_its_install_command(name, tmp_path):
    adapter = bundled.ADAPTERS[name]
    assert talk(name, tmp_path) == [{"error": f"{adapter.package} is not installed: {adapter.install}"}]


def test_a_broken_python_library_is_not_called_missing(tmp_path):
    (tmp_path / "jiter.py").write_text("import its_dependency")
    (hello,) = talk("jiter", tmp_path)
    assert hello["error"].startswith("jiter could not be loaded") and "its_dependency" in hello["error"]


def test_python_reports_the_installed_version(tmp_path):
    (tmp_path / "jiter.py").touch()
    (tmp_path / "jiter-9.8.7.dist-info").mkdir()
    (tmp_path / "jiter-9.8.7.dist-info" / "METADATA").write_text("Name: jiter\nVersion: 9.8.7\n")
    assert talk("jiter", tmp_path)[0]["version"] == "9.8.7"


def test_python_gives_each_prefix_and_keeps_prints_off_stdout(tmp_path):
    source = (
        "import os\nprint('hi')\ndef from_json(data, **_):\n  os.write(1, b'hi')\n  return data.decode()\n"
    )
    first, refused, last, end = python_steps(tmp_path, source, ["a\u2028", {"hex": "c3"}, {"hex": "a9"}])
    assert (first, last, end) == ([{"value": "a\u2028"}], [{"value": "a\u2028é"}], [])
    assert refused[0]["error"].startswith("UnicodeDecodeError")


def test_python_copies_a_value_when_it_is_shown(tmp_path):
    source = "seen = []\ndef from_json(data, **_):\n  seen.append(len(data))\n  return {'a': seen}\n"
    steps = python_steps(tmp_path, source, ["x", "y"])
    assert steps == [[{"value": {"a": [1]}}], [{"value": {"a": [1, 2]}}], []]


def test_python_marks_what_is_not_json(tmp_path):
    value = r"[float('nan'), -1e999, {1}, (1,), {(1,): None, 2: True}, '\ud83d\ude00', '\ud83d']"
    steps = python_steps(tmp_path, f"def from_json(data, **_): return {value}", ["x"])
    assert steps[0][0]["value"] == [
        "<not JSON: nan>",
        "<not JSON: -inf>",
        "<not JSON: {1}>",
        "<not JSON: (1,)>",
        {"<not JSON: (1,)>": None, "<not JSON: 2>": True},
        r"<not JSON: '\ud83d\ude00'>",
        "\ud83d",
    ]


def test_python_survives_a_value_that_cannot_be_written(tmp_path):
    (tmp_path / "jiter.py").write_text("def from_json(data, **_): return 10 ** int(data)")
    _, failed, passed = talk("jiter", tmp_path, ["9999"], ["1"])
    assert set(failed) == {"id", "error"}
    assert passed == {"id": 1, "steps": [[{"value": 10}], []]}


@needs_node
def test_node_gives_each_prefix_and_keeps_prints_off_stdout(tmp_path):
    source = "console.log('hi'); export const parse = (text) => (process.stdout.write('hi'), text);"
    long = "é" * 100_000  # more than one read of the pipe
    steps = node_steps(tmp_path, source, ["a\u2028", long])
    assert steps == [[{"value": "a\u2028"}], [{"value": "a\u2028" + long}], []]


@needs_node
def test_node_tells_null_from_no_value_and_from_a_refusal(tmp_path):
    source = "export function parse(t) { if (t == 'abc') throw Error('no'); if (t == 'a') return null; }"
    steps = node_steps(tmp_path, source, ["a", "b", "c"])
    assert steps == [[{"value": None}], [{"error": "no value"}], [{"error": "Error: no"}], []]


@needs_node
def test_node_marks_what_is_not_json(tmp_path):
    value = """[NaN, -Infinity, , {a: undefined}, 1n, new Set(), JSON.parse('{"__proto__":1}')]"""
    steps = node_steps(tmp_path, f"export const parse = () => {value};", ["x"])
    assert steps[0][0]["value"] == [
        "<not JSON: NaN>",
        "<not JSON: -Infinity>",
        "<not JSON: undefined>",
        {},
        "<not JSON: 1n>",
        "<not JSON: Set(0) {}>",
        {"__proto__": 1},
    ]


@needs_node
def test_a_pulled_value_is_copied_into_the_step_that_showed_it(tmp_path):
    source = """export async function* parse(stream) {
      const seen = [];
      for await (const chunk of stream) if (chunk) yield (seen.push(chunk), seen);
      throw Error("cut short");
    }"""
    steps = node_steps(tmp_path, source, ["a", "", "b"], name="jsonriver")
    assert steps == [[{"value": ["a"]}], [], [{"value": ["a", "b"]}], [{"error": "Error: cut short"}]]


@needs_node
@pytest.mark.parametrize(
    ("source", "fields"),
    [
        ("export default (text) => text;", {"type": "module", "exports": {".": {"import": "./index.js"}}}),
        ("export default (text) => text;", {"type": "module", "exports": "./index.js"}),
        ("exports.__esModule = true; exports.default = (text) => text;", {"main": "index"}),
    ],
    ids=["import only", "one export", "compiled to CommonJS"],
)
@pytest.mark.parametrize("place", ["node_modules", "on-node-path", "prefix/lib/node_modules"])
def test_node_finds_a_package_where_the_user_has_it(tmp_path, place, source, fields):
    if place.startswith("prefix") and not shutil.which("npm"):
        pytest.skip("needs npm")
    npm_package(tmp_path / place, "untruncate-json", source, **fields)
    (tmp_path / "src").mkdir()
    hello, reply = talk(
        "untruncate-json",
        tmp_path / "src",
        ["7"],
        NODE_PATH=str(tmp_path / "on-node-path"),
        PATH=os.environ["PATH"],
        HOME=str(tmp_path),
        npm_config_prefix=str(tmp_path / "prefix"),
        npm_config_update_notifier="false",
    )
    assert (hello["version"], reply["steps"]) == ("9.8.7", [[{"value": 7}], []])


@needs_node
def test_a_broken_node_library_is_not_called_missing(tmp_path):
    npm_package(tmp_path / "node_modules", "ai", "require('its-dependency')")
    (hello,) = talk("ai", tmp_path)
    assert hello["error"].startswith("ai could not be loaded") and "its-dependency" in hello["error"]

"""The bundled adapters, on stand-ins for their libraries. harness/peers has the tests on the real ones."""

import json
import shlex
import shutil
import sys

import pytest

from in_process import invoke
from streamcert.common.errors import CannotRun
from streamcert.running.session import open_session
from streamcert.targets.bundled import BundledTarget
from streamcert.targets.bundled import catalog as bundled

needs_node = pytest.mark.skipif(not shutil.which("node"), reason="needs Node.js")
EVERY_ADAPTER = [
    pytest.param(name, marks=[needs_node] if adapter.registry == "npm" else [])
    for name, adapter in bundled.ADAPTERS.items()
]


def hello(name, folder, monkeypatch, **env):
    """Its version, or why it cannot start, where only what is in `folder` can be imported."""
    bare = folder / "python"
    bare.write_text(f'#!/bin/sh\nexec {shlex.quote(sys.executable)} -S "$@"')
    bare.chmod(0o755)
    for variable, value in {
        "PYTHONPATH": str(folder),
        "NODE_PATH": "",
        "npm_config_prefix": str(folder),
        **env,
    }.items():
        monkeypatch.setenv(variable, value)
    try:
        with open_session(BundledTarget(name, folder=folder, python=str(bare))) as session:
            return session.hello.version
    except CannotRun as error:
        return str(error)


def npm_package(root, name, source, **fields):
    folder = root / name
    folder.mkdir(parents=True)
    (folder / "package.json").write_text(json.dumps({"name": name, "version": "9.8.7", **fields}))
    (folder / "index.js").write_text(source)


def test_an_unknown_name_gets_the_near_ones():
    with pytest.raises(CannotRun, match=r"Did you mean .*json-repair"):
        bundled.command("json_repair")


def test_only_node_adapters_need_node(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert bundled.command("streamingjson")[0] == sys.executable
    for name in ("jsonriver", "@streamparser/json"):
        with pytest.raises(CannotRun, match="no `node` on PATH"):
            BundledTarget(name).connect()


def test_the_listing_has_a_line_for_each_adapter():
    lines = [line.split() for line in invoke("adapters").output.splitlines()]
    for name, adapter in bundled.ADAPTERS.items():
        assert [name, adapter.suite, adapter.registry, *adapter.install.split()] in lines


@pytest.mark.parametrize("name", EVERY_ADAPTER)
def test_a_missing_library_is_named_with_its_install_command(name, tmp_path, monkeypatch):
    adapter, node = bundled.ADAPTERS[name], shutil.which("node")
    if node:  # and no npm, which is slow to say where the global packages are
        (tmp_path / "node").symlink_to(node)
    said = hello(name, tmp_path, monkeypatch, PATH=str(tmp_path))
    assert said.endswith(f"{adapter.package} is not installed: {adapter.install}")


@pytest.mark.parametrize("name", ["jiter", "streamingjson"])
def test_a_broken_python_library_is_not_called_missing(name, tmp_path, monkeypatch):
    (tmp_path / f"{name}.py").write_text("import its_dependency")
    said = hello(name, tmp_path, monkeypatch)
    assert "its_dependency" in said and "not installed" not in said


@pytest.mark.parametrize("name", ["jiter", "streamingjson"])
def test_python_reports_the_installed_version(name, tmp_path, monkeypatch):
    (tmp_path / f"{name}.py").write_text("import json\ndef from_json(data, **_): return json.loads(data)")
    (tmp_path / f"{name}-9.8.7.dist-info").mkdir()
    (tmp_path / f"{name}-9.8.7.dist-info" / "METADATA").write_text(f"Name: {name}\nVersion: 9.8.7\n")
    assert hello(name, tmp_path, monkeypatch) == "9.8.7"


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
def test_node_finds_a_package_where_the_user_has_it(tmp_path, monkeypatch, place, source, fields):
    if place.startswith("prefix") and not shutil.which("npm"):
        pytest.skip("needs npm")
    npm_package(tmp_path / place, "untruncate-json", source, **fields)
    (tmp_path / "src").mkdir()
    variables = {"NODE_PATH": str(tmp_path / "on-node-path"), "npm_config_prefix": str(tmp_path / "prefix")}
    quiet = {"HOME": str(tmp_path), "npm_config_update_notifier": "false"}
    assert hello("untruncate-json", tmp_path / "src", monkeypatch, **variables, **quiet) == "9.8.7"


@needs_node
@pytest.mark.parametrize("name", ["ai", "@streamparser/json"])
def test_a_broken_node_library_is_not_called_missing(name, tmp_path, monkeypatch):
    npm_package(tmp_path / "node_modules", name, "require('its-dependency')")
    said = hello(name, tmp_path, monkeypatch)
    assert "its-dependency" in said and "not installed" not in said

"""Rules about the source that `lint-imports` cannot check."""

import ast
from collections import Counter

from command_line import CHECKOUT
from streamcert.dialects import DIALECTS
from streamcert.suites import SUITES
from streamcert.targets.kinds import KINDS

HARNESS = CHECKOUT / "harness" / "streamcert"
# Where the same word is something else.
OTHER_MEANINGS = {
    "cli/parse.py": {"patch"},  # a value of --delta
    "targets/probing/features.py": {"patch"},
    "dialects/gemini/__init__.py": {"sse"},  # a value in the query of a request
    "targets/code/call.py": {"values"},  # a field of the message to a worker
    "tools/captures/source.py": {"envelopes"},  # a value of --as
}


def nodes(*folders):
    for path in (path for folder in folders for path in folder.rglob("*.py")):
        yield from ((path, node) for node in ast.walk(ast.parse(path.read_bytes())))


def test_a_suite_or_a_dialect_is_named_only_in_its_home():
    """The catalog of published libraries is data: it says which suite each of their adapters declares."""
    named = set()
    for path, node in nodes(HARNESS):
        name = path.relative_to(HARNESS).as_posix()
        if isinstance(node, ast.Constant) and node.value in (*SUITES, *DIALECTS):
            is_home = f"/{node.value.replace('-', '_')}/" in name and name.startswith(
                ("suites/", "dialects/")
            )
            is_a_list = name in ("suites/__init__.py", "dialects/__init__.py", "targets/bundled/catalog.py")
            is_the_delta_option = node.value == "patch" and name.startswith("suites/")
            if not (
                is_home or is_a_list or is_the_delta_option or node.value in OTHER_MEANINGS.get(name, ())
            ):
                named.add((name, node.value))
    assert not named


def test_no_code_compares_the_name_of_a_kind_of_target():
    compared = {
        (path.name, each.value)
        for path, node in nodes(HARNESS)
        if isinstance(node, ast.Compare)
        for each in ast.walk(node)
        if isinstance(each, ast.Constant) and each.value in KINDS and "dialects" not in path.parts
    }
    assert compared <= {("__init__.py", "adapter")}  # That is the command `streamcert adapter`.


def test_no_class_name_is_used_twice():
    found = nodes(HARNESS, CHECKOUT / "harness" / "workers", CHECKOUT / "reference" / "partial_stream")
    names = Counter(node.name for _, node in found if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []

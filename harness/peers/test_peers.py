"""The harness on pinned releases of published parsers: it finds their known faults, and no false ones.

Run these with `tox -e peers`, which installs the libraries.
"""

import json
import re
import shlex
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path
from typing import NamedTuple

import direct
import pytest

from partial_stream.values import compact, same
from streamcert.cases.chunks import as_bytes, from_wire
from streamcert.targets.bundled.catalog import ADAPTERS

PINS = {
    "PyPI": dict(re.findall(r"(?m)^(\S+)==(\S+)$", (direct.HERE / "requirements.txt").read_text())),
    "npm": json.loads((direct.HERE / "package.json").read_text())["dependencies"],
}
MANUAL = (direct.HERE.parents[1] / "docs" / "parsers.md").read_text(encoding="utf-8")


class Known(NamedTuple):
    """A fault that was reproduced without the harness."""

    adapter: str
    what: str
    topic: str  # the cases that are re-cut in search of it
    kind: str
    text: str  # a pattern for the text that had arrived
    shown: str  # and one for what the library had given by then, as compact JSON


KNOWN = [
    Known("jiter", "a number goes at its exponent", "numbers", "retracted", r":\d+[eE]$", r'"value":{}'),
    Known("pydantic-core", "a number goes at its point", "numbers", "retracted", r":\d+\.$", r'"value":{}'),
    Known("langchain-core", "a string goes at \\u", "escapes", "retracted", r':"[^"]+\\u$', r'"value":{}'),
    Known("partial-json-parser", "a last space is trimmed", "strings", "late", r':"[^"]*\w $', r'\w"}'),
    Known("partialjson", "half a key is shown", "keys", "invented", r'^{"\w+$', r'{"\w+":null}'),
    Known("streamingjson", "half a key is shown", "keys", "invented", r'^{"\w+$', r'{"\w+":null}'),
    Known("json-repair", "half a literal is a string", "literals", "invented", r'":t$', r':"t"}'),
    Known("partial-json", "all after [ ] is dropped", "whitespace", "lost", r'\[ \] , "b"', r'{"a":\[\]}}'),
    Known("best-effort-json-parser", "no exponents", "numbers", "corrupted", r"\[1[eE]\d", r"\[1,"),
    Known("untruncate-json", "\\u eats a quote", "escapes", "rejected", r'\\u\w{4}"$', "error"),
    Known("ai", "a minus in an array gives nothing", "numbers", "rejected", r"\[-$", "error"),
    Known("jsonriver", "half a pair is shown", "unicode", "corrupted", r"\\u[dD][89abAB]..$", r"\\ud...\""),
    Known(
        "jsonrepair", "a string's brace is structure", "strings", "rejected", r'":"[^"]*{[^"]*"}$', "error"
    ),
    Known("jsonrepair", "half a literal is a string", "literals", "invented", r"[:\[]t$", r'"t"'),
    Known("jsonriver-py", "a pair is never joined", "unicode", "corrupted", r"\\u[dD][c-fC-F]..", "not JSON"),
    Known("openai-js-partial", "all after [ ] is dropped", "whitespace", "lost", r"\[ \] ?,", r"\[\][\]}]"),
    Known("@streamparser/json", "U+FEFF is dropped", "unicode", "corrupted", "\ufeff", "^[^\ufeff]*$"),
    Known(
        "streaming-json-parser", "a whole literal waits", "literals", "late", r"(true|false|null)$", "value"
    ),
    Known(
        "openai-partial-stream",
        "an escaped quote is never completed",
        "escapes",
        "lost|status",
        r'^\[?{"\w+":"[^"\\]*\\"[^"\\]*"}\]?$',
        r"^(?!.*COMPLETED)",
    ),
    Known(
        "openai-partial-stream",
        "an object with an array is never completed",
        "duplicates",
        "lost|status",
        r'^{"\w+":\[[\d,]*\][^{}]*}$',
        r"^(?!.*COMPLETED)",
    ),
    Known(
        "openai-partial-stream",
        "a bare word gets no error",
        "invalid-literals",
        "accepted",
        r'":[a-zA-Z]+',
        r"^(?!.*ERROR)",
    ),
]
FAULTY = sorted({known.adapter for known in KNOWN})


def streamcert(*arguments):
    command = [sys.executable, "-m", "streamcert", *arguments]
    return subprocess.run(command, cwd=direct.NODE_FOLDER, capture_output=True, encoding="utf-8")


@cache
def report(*arguments):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "report.json"
        done = streamcert("run", *arguments, "--json", str(path))
        assert done.returncode in (0, 1), done.stdout + done.stderr
        return json.loads(path.read_text(encoding="utf-8"))


def as_written(name):
    return report("--adapter", name, "--quick")


def recut(name):
    """Only some topics, and one mode of five, to keep the time down."""
    topics = [f"-k{known.topic}/*" for known in KNOWN if known.adapter == name]
    modes = ["--mode", "REALTIME"] if ADAPTERS[name].suite == "envelopes" else []
    return report("--adapter", name, *topics, *modes)


def question(divergence):
    chunks, step = from_wire(divergence["chunks"]), divergence["step"]
    is_array = b"".join(map(as_bytes, chunks)).decode("utf-8-sig", "replace").lstrip().startswith("[")
    ended = step == len(chunks)
    return direct.Question(chunks[: step + 1], ended, divergence["mode"], divergence["options"], is_array)


def so_far(divergence, side):
    """One side of a divergence, in the form of `direct.ask`."""
    items = [item for step in divergence[side][: divergence["step"] + 1] for item in step]
    if divergence["suite"] == "values":
        items = [direct.REFUSAL if "error" in item else item for item in items[-1:]]
    text = re.sub(
        r'"(?:[^"\\]|\\.)*"',
        lambda s: f'"{direct.NOT_JSON}"' if "<unjoined" in s[0] else s[0],
        json.dumps(items),
    )
    return json.loads(re.sub("<not JSON: [^>]*>", direct.NOT_JSON, text))


def is_instance_of(known, divergence):
    text = b"".join(map(as_bytes, question(divergence).chunks)).decode(errors="replace")
    return (
        re.fullmatch(known.kind, divergence["kind"])
        and re.search(known.text, text)
        and re.search(known.shown, compact(so_far(divergence, "actual")))
    )


@pytest.mark.parametrize("known", KNOWN, ids=lambda known: f"{known.adapter}: {known.what}")
def test_the_harness_finds_a_known_fault(known):
    assert any(is_instance_of(known, divergence) for divergence in recut(known.adapter)["divergences"])


def replayable(name):
    divergences = []
    for result in (as_written(name), recut(name)):
        for finding in result["findings"]:
            divergences += [finding["example"], *finding["others"]]
        # A report clips what is long.
        divergences += [each for each in result["divergences"] if "…" not in compact(each["actual"])]
    return divergences


@pytest.mark.parametrize("name", FAULTY)
def test_every_divergence_happens_without_the_adapter(name):
    divergences = replayable(name)
    assert divergences
    for divergence, given in zip(
        divergences, direct.ask(name, list(map(question, divergences))), strict=True
    ):
        assert same(given, so_far(divergence, "actual")), (given, divergence)
        assert not same(given, so_far(divergence, "expected")), divergence


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("openai-partial-stream", "accepted corrupted early index invented late lost repeated status"),
        ("best-effort-json-parser", "choice rejected retracted"),
    ],
)
def test_every_kind_of_divergence_is_replayed(name, kinds):
    assert {divergence["kind"] for divergence in replayable(name)} >= set(kinds.split())


@pytest.mark.parametrize(
    ("name", "case"),
    [
        pytest.param("ai", "keys/proto-with-a-scalar", id="it refuses __proto__ on purpose"),
        pytest.param("ai", "keys/constructor-prototype", id="and constructor.prototype"),
        pytest.param("streaming-json-parser", "invalid-numbers/leading-zero", id="it checks whole numbers"),
    ],
)
def test_what_a_maintainer_would_keep_is_no_fault(name, case):
    (check,) = [check for check in as_written(name)["checks"] if check["case"] == case]
    assert check["passed"]
    assert not check["failed"]


def test_a_correct_library_is_not_accused():
    assert as_written("anthropic-js-partial")["verdict"]["level"] == "conformant"


@pytest.mark.parametrize(
    "name", [name for name in ADAPTERS if ADAPTERS[name].suite in ("envelopes", "values")]
)
def test_the_pinned_version_is_reported(name):
    pin = PINS[ADAPTERS[name].registry][ADAPTERS[name].package]
    assert as_written(name)["implementation"]["version"] == pin
    assert f"| `{name}` | {pin} |" in MANUAL


@pytest.mark.parametrize(
    ("name", "choices"),
    [
        ("jiter", {"numbers": "prefix", "literals": "hold", "pending": "omit"}),
        ("jsonriver", {"numbers": "hold", "literals": "hold", "pending": "omit"}),
        ("partialjson", {"numbers": "prefix", "literals": "first-letter", "pending": "null"}),
        ("ai", {"numbers": "prefix", "literals": "first-letter", "pending": "omit"}),
        ("openai-partial-stream", {"literals": "hold", "containers": "open", "empty": "emit"}),
    ],
)
def test_choices_are_detected(name, choices):
    (covered,) = as_written(name)["covers"]["suites"].values()
    assert "REALTIME" in covered["modes"]
    assert choices.items() <= covered["choices"].items()


def rows(*columns):
    """The cells of the manual's table that has these columns."""
    tables = [
        [[cell.strip() for cell in line.split("|")[1:-1]] for line in block.splitlines()]
        for block in MANUAL.split("\n\n")
        if block.startswith("|")
    ]
    ((head, _, *body),) = [table for table in tables if set(columns) <= set(table[0])]
    return [[row[head.index(column)] for column in columns] for row in body]


def spans(cell):
    return re.findall("`(.+?)`", cell)


@pytest.mark.parametrize(
    ("name", "text", "gives"), [row for row in rows("library", "text so far", "gives") if row[1]]
)
def test_a_most_serious_bug_in_the_manual(name, text, gives):
    text = spans(text)[0].replace("\\ufeff", "\ufeff")  # the character itself could not be seen there
    (items,) = direct.ask(*spans(name), [direct.Question((text,))])
    assert same(items, [{"value": json.loads(each)} for each in spans(gives)] or [direct.REFUSAL])


def test_the_bugs_of_openai_partial_stream_in_the_manual():
    table = rows("mode", "chunks", "sends")
    questions = [direct.Question(spans(text), True, mode, {}, text[1] == "[") for mode, text, _ in table]
    for (_, text, sends), items in zip(table, direct.ask("openai-partial-stream", questions), strict=True):
        sent = [
            f"{item['index']} {item['status']} {json.dumps(item['data'], separators=',:')}" for item in items
        ]
        assert [each for each in sent if each != "0 PARTIAL {}"] == spans(sends), text
    assert ["`openai-partial-stream`", str(len(table))] in rows("library", "bugs")


def test_the_totals_in_the_manual():
    counts = rows("findings", "bugs")
    totals = re.search(r"The (\d+) libraries get (\d+) \S+ and behind them are (\d+) bugs", MANUAL).groups()
    assert list(map(int, totals)) == [
        len(counts),
        *(sum(map(int, each)) for each in zip(*counts, strict=True)),
    ]


@pytest.mark.parametrize("line", re.findall(r"(?m)^streamcert (run .*)$", MANUAL))
def test_a_command_in_the_manual(line):
    assert report(*shlex.split(line)[1:], "-knumbers/*", "--quick")["summary"]["passed"]

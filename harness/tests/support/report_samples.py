"""Real results for the tests of reports, from a parser with faults that can be switched on."""

import json
import shlex
import sys
import tempfile
from functools import cache
from pathlib import Path

from in_process import invoke

HOSTILE = (
    "</script></title><img src=x onerror=alert(1)>\"'&amp;]]> ``` `a` | \\| **b** [c](d) @octocat #12 "
    "www.example.com https://example.com $x$ :smile: {{ 7*7 }} \x00\x1b[31m\ud800\uffff\u202e\r\n# heading"
)

CASES = """\
suite: envelopes
cases:
  - id: strings/grows
    why: A string grows.
    clauses: [VIEW-2]
    chunks: ['{"q":"a', 'b', 'c"}']
    expect:
      ONE-BY-ONE: [{after: 2, index: 0, status: COMPLETED, data: {q: abc}}]
  - id: numbers/one
    why: A number is kept.
    clauses: [VIEW-2, JSON-3]
    chunks: ['{"z":7', '}']
    expect:
      ONE-BY-ONE: [{after: 1, index: 0, status: COMPLETED, data: {z: 7}}]
  - id: bytes/one
    why: Bytes are read.
    clauses: [IN-2]
    chunks: [{hex: "7b7d"}]
    expect:
      ONE-BY-ONE: [{after: 0, index: 0, status: COMPLETED, data: {}}]
"""

# `corrupt` spoils the case strings/grows; `late` and `crash` spoil numbers/one.
ADAPTER = """\
import json, sys
from partial_stream import Parser

hostile, faults = %a, sys.argv[1:]
for line in sys.stdin:
    message = json.loads(line)
    if message["op"] == "hello":
        reply = {"name": "toy", "version": "1.0", "modes": ["REALTIME", "ONE-BY-ONE"]}
    else:
        parser, text = Parser(**message["options"]), "".join(message["chunks"])
        steps = [*map(parser.feed, message["chunks"]), parser.end()]
        for envelope in (envelope for step in steps for envelope in step):
            if "corrupt" in faults and envelope["data"] == {"q": "abc"}:
                envelope["data"] = {"q": hostile if "hostile" in faults else "abX"}
        if "late" in faults and text == '{"z":7}' and message["options"]["mode"] == "ONE-BY-ONE":
            steps = [[] for _ in message["chunks"]] + [sum(steps, [])]
        reply = {"id": message["id"], "steps": steps}
        if "crash" in faults and text == '{"z":7}':
            reply = {"id": message["id"], "error": hostile}
    print(json.dumps(reply), flush=True)
"""


def sample(faults="", flags="--quick", known=None):
    """A fresh copy of a result. `known` is a baseline's entries, as YAML."""
    return json.loads(_run(faults, flags, known))


@cache
def _run(faults, flags, known):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "cases.yaml").write_text(CASES)
        (folder / "toy.py").write_text(ADAPTER % HOSTILE)
        toy = shlex.join([sys.executable, str(folder / "toy.py"), *faults.split()])
        arguments = ["--exec", toy, "--cases", folder / "cases.yaml", "--json", folder / "result.json"]
        if known:
            (folder / "known.yaml").write_text(f"format: 1\ndivergences: [{known}]\n")
            arguments += ["--baseline", folder / "known.yaml"]
        ran = invoke("run", *arguments, *flags.split())
        assert (folder / "result.json").exists(), ran.output
        return (folder / "result.json").read_text(encoding="utf-8")


def baselined():
    return sample("late", known="{case: numbers/one, mode: ONE-BY-ONE, kind: late}")


def stale():
    return sample(known="{case: numbers/one, mode: ONE-BY-ONE, kind: late}")


def empty():
    return sample(flags="-k no-such-case")


def unfinished():
    """As after Ctrl-C, with nothing wrong so far."""
    result = sample()
    result["verdict"].update(
        passed=False, level=None, caveats=["unfinished"], unfinished="it was interrupted"
    )
    result["verdict"]["guarantees"] = dict.fromkeys(result["verdict"]["guarantees"])
    return result


def whole(result):
    """As if its cases were all the bundled ones."""
    result["verdict"].update(caveats=[], certified=result["verdict"]["level"] is not None)
    return result


def hostile():
    """With the same text in every field that an implementation or a case file can fill."""
    result = sample("corrupt hostile crash")
    result["implementation"].update(name=HOSTILE, version=HOSTILE[80:])
    result["verdict"]["unfinished"] = HOSTILE
    result["skipped"] = {HOSTILE: 1}
    result["covers"]["dialects"] = [HOSTILE]
    result["growth"] = [{**GROWTH[0], "shape": HOSTILE, "word": HOSTILE}]
    shown = [each for f in result["findings"] for each in (f["example"], *f.get("others", ()))]
    for each in shown + result["divergences"]:
        each.update(case=each["case"] + HOSTILE, stderr=HOSTILE, chunks=[HOSTILE, *each["chunks"][1:]])
    for check in result["checks"]:
        check.update(case=check["case"] + HOSTILE, topic=HOSTILE)
    for finding in result["findings"]:
        finding.update(
            rerun=HOSTILE, topics={HOSTILE: 1}, title=HOSTILE, reproduction=HOSTILE, reason=HOSTILE
        )
    return result


def huge(findings, cases):
    """Long divergences: `findings` clauses, each broken by `cases` cases."""
    result = sample("corrupt")
    finding, steps = result["findings"][0], [[{"data": "é" * 300}]] * 101
    long = {**finding["example"], "chunks": ["é" * 30] * 100, "step": 70, "expected": steps, "actual": steps}
    clauses = [f"BIG-{number}" for number in range(findings)]
    result["findings"] = [
        {**finding, "clause": clause, "cases": cases, "example": long, "others": []} for clause in clauses
    ]
    result["divergences"] = [
        {**long, "clause": clause, "case": f"big/{number}"} for clause in clauses for number in range(cases)
    ]
    return result


GROWTH = [
    {
        "shape": "records",
        "mode": "REALTIME",
        "points": [[1e3, 1], [1e4, 10], [1e5, 100]],
        "exponent": 2,
        "word": "quadratic",
    },
    {
        "shape": "string",
        "mode": "REALTIME",
        "points": [[1e3, 0], [1e4, 1], [1e5, 1]],
        "exponent": None,
        "word": "linear",
    },
]

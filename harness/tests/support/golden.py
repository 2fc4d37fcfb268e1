"""The finding ids, verdicts and exit statuses that the golden test pins.

`tox -e golden` writes them again.
"""

import json
from concurrent.futures import ProcessPoolExecutor
from itertools import islice
from pathlib import Path

from certifying import SPECIMENS, certified, having
from planning import cases
from streamcert.reports.wording import verdict_word
from streamcert.result.report import exit_status
from zoo import FAULTY
from zoo_catches import catchers

FILE = Path(__file__).parents[1] / "findings" / "golden.jsonl"
_CASES_FOR_A_FAULT = 3

# An implementation with several faults in each suite, and the cases that it is run on.
SEVERAL = {
    "envelopes": (
        ("DropsProto", "TrimsStrings", "CountsQuotes"),
        ("keys/proto-with-a-scalar", "escapes/*quote*", "strings/*space*"),
    ),
    "values": (("DropsANumberAtItsPoint", "ShowsHalfAPair"), ("numbers/*point*", "unicode/*pair*")),
    "patch": (("KeepsHalfAPatch", "ClampsAnIndex"), ("patch/add/", "patch/patches/")),
    "sse": (("TrimsValues", "KeepsTheType"), ("sse/fields/*space*", "sse/types/not-inherited")),
    "chat": (("TrimsContent", "JoinsLists"), ("chat/content/", "chat/context/")),
    "providers": (
        ("TrimsText", "StopsAfterAnError"),
        ("providers/anthropic/*text*", "providers/anthropic/*error*"),
    ),
    "transcode": (("LeavesOutEventLines", "DropsUsage"), ("transcode/text/*anthropic*",)),
}


def implementation(name):
    """A specimen of the zoo, or a suite's name for the one with several faults."""
    return having(name, *SEVERAL[name][0]) if name in SEVERAL else SPECIMENS[name]


def pinned():
    return {row["name"]: row for row in map(json.loads, FILE.read_text().splitlines())}


def outcome(result):
    ids = sorted(finding["id"] for finding in result["findings"])
    return {"verdict": verdict_word(result), "exit": exit_status(result), "ids": ids}


def _row(name, keywords):
    """A new specimen gets the shortest cases that catch it. The others keep theirs."""
    specimen = implementation(name)
    if name in SEVERAL:
        keywords = SEVERAL[name][1]
    keywords = keywords or list(islice(catchers(specimen, tuple(cases(specimen.suite))), _CASES_FOR_A_FAULT))
    return {"name": name, **outcome(certified(specimen, *keywords)), "k": list(keywords)}


def main():
    names, old = [*SEVERAL, *(each.name for each in FAULTY)], pinned() if FILE.exists() else {}
    with ProcessPoolExecutor() as pool:
        rows = pool.map(_row, names, [old.get(name, {}).get("k") for name in names])
        FILE.write_text("".join(f"{json.dumps(row)}\n" for row in sorted(rows, key=lambda row: row["name"])))


if __name__ == "__main__":
    main()

"""The harness's own speed, by the clock on the wall. `tox -e bench` runs it.

Given the `streamcert` command of another release, it takes turns with that, and prints the ratio too.
"""

import json
import shlex
import subprocess
import sys
import tempfile
import time
from pathlib import Path

TURNS = 5
TARGETS = (
    "--reference --quick",
    "--reference",
    "--exec 'streamcert adapter'",
    "--function partial_json_parser:loads",
)


def timed(command: list[str], flags: str, report: Path) -> tuple[float, int]:
    """The seconds of one `run`, and how many runs of cases it made."""
    words = shlex.split(flags.replace("streamcert", shlex.join(command)))
    started = time.perf_counter()
    done = subprocess.run([*command, "run", *words, "--json", str(report)], stdout=subprocess.DEVNULL)
    seconds = time.perf_counter() - started
    if done.returncode not in (0, 1):
        sys.exit(f"{command[0]} could not run {flags}")
    summary = json.loads(report.read_text())["summary"]
    return seconds, summary["passed"] + summary["failed"]


def row(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def main(other: list[str]) -> None:
    commands = [[sys.executable, "-m", "streamcert"], *[other] * bool(other)]
    headings = ["streamcert run", "seconds", "runs", "runs a second"]
    headings += ["the other's seconds", "its runs", "its runs a second", "ratio"] * bool(other)
    print()
    row(*headings)
    row(*["---"] * len(headings))
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "report.json")
        for flags in TARGETS:
            turns = [[timed(command, flags, report) for command in commands] for _ in range(TURNS)]
            best = [min(its) for its in zip(*turns, strict=True)]
            rates = [runs / seconds for seconds, runs in best]
            cells = [f"`{flags}`"]
            for (seconds, runs), rate in zip(best, rates, strict=True):
                cells += [f"{seconds:.1f}", f"{runs:,}", f"{rate:,.0f}"]
            row(*cells, *(f"{rates[0] / rate:.2f}" for rate in rates[1:]))


if __name__ == "__main__":
    main(sys.argv[1:])

"""The pytest plugin's time as a ratio to that of `streamcert run`. `tox -e bench` runs it."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

TURNS = 3
GENERATOR = """
from partial_stream import parse

def envelopes(chunks, mode="REALTIME"):
    yield from parse(chunks, mode=mode)
"""
# For each row: the flags of the command, and the same as keywords.
TARGETS = {
    "a function with a baseline": (
        ["--function", "partial_json_parser:loads", "--baseline", "known.yaml"],
        "function='partial_json_parser:loads', baseline='known.yaml'",
    ),
    "a generator": (["--module", "mine:envelopes"], "module='mine:envelopes'"),
}
RUN = [sys.executable, "-m", "streamcert", "run"]
PYTEST = [sys.executable, "-m", "pytest", "-q"]


def timed(command: list[str], folder: Path) -> float:
    started = time.perf_counter()
    subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - started


def main() -> None:
    print("\n| target | `run` | pytest | pytest's start-up | ratio |\n| --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "mine.py").write_text(GENERATOR)
        (folder / "test_empty.py").write_text("def test_nothing(): pass")
        for label, (flags, keywords) in TARGETS.items():
            if "--baseline" in flags:
                timed([*RUN, *flags, "--update-baseline"], folder)
            source = (
                "from streamcert.pytest_plugin import conformance_tests\n"
                f"test_it = conformance_tests({keywords})"
            )
            (folder / "test_it.py").write_text(source)
            commands = [[*RUN, *flags], [*PYTEST, "test_it.py"], [*PYTEST, "test_empty.py"]]
            turns = [[timed(command, folder) for command in commands] for _ in range(TURNS)]
            run, plugin, start = map(min, zip(*turns, strict=True))
            print(f"| {label} | {run:.1f} | {plugin:.1f} | {start:.1f} | {(plugin - start) / run:.2f} |")


if __name__ == "__main__":
    main()

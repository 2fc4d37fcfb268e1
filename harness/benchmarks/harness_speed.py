"""The harness's own speed, by the clock on the wall. `tox -e bench` runs it."""

import json
import shlex
import subprocess
import sys
import tempfile
import time
from pathlib import Path

STREAMCERT = [sys.executable, "-m", "streamcert"]
ADAPTER = shlex.join([*STREAMCERT, "adapter"])


def best_of(turns: int, *words: str) -> float:
    times = []
    for _ in range(turns):
        started = time.perf_counter()
        subprocess.run([*STREAMCERT, *words], check=True, stdout=subprocess.DEVNULL)
        times.append(time.perf_counter() - started)
    return min(times)


def main() -> None:
    print("\n| streamcert | seconds | runs | runs a second |\n| --- | --- | --- | --- |")
    print(f"| `--help` | {best_of(5, '--help'):.2f} | | |")
    targets = {"--reference": ["--reference"], "--exec 'streamcert adapter'": ["--exec", ADAPTER]}
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "report.json")
        for quick in (["--quick"], []):
            for name, flags in targets.items():
                seconds = best_of(3, "run", *flags, *quick, "--json", str(report))
                runs = json.loads(report.read_text())["summary"]["passed"]
                label = " ".join([name, *quick])
                print(
                    f"| `run {label}` | {seconds:.1f} | {runs:,} | {runs / seconds:,.0f} |",
                    flush=True,
                )


if __name__ == "__main__":
    main()

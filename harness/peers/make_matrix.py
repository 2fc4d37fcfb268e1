"""Runs every bundled adapter, and writes the matrix. `tox -e matrix` installs the libraries first."""

import os
import subprocess
import sys
from pathlib import Path

from streamcert.targets.bundled.catalog import ADAPTERS

CHECKOUT = Path(__file__).resolve().parents[2]
OUT = CHECKOUT / "build" / "matrix"
STREAMCERT = [sys.executable, "-m", "streamcert"]


def certify(name: str) -> Path:
    report = OUT / f"{ADAPTERS[name].stem}.json"
    words = [
        "run",
        "--adapter",
        name,
        "--bench",
        "--json",
        str(report),
        "--html",
        str(report.with_suffix(".html")),
    ]
    done = subprocess.run(
        [*STREAMCERT, *words], cwd=os.environ["STREAMCERT_PEERS"], stdout=subprocess.PIPE, text=True
    )
    if done.returncode not in (0, 1):
        sys.exit(f"{name} could not be run")
    print(done.stdout.splitlines()[-1], flush=True)
    return report


if __name__ == "__main__":
    reports = [str(certify(name)) for name in ADAPTERS]
    files = ["--markdown", str(CHECKOUT / "docs" / "matrix.md"), "--html", str(OUT / "matrix.html")]
    subprocess.run([*STREAMCERT, "matrix", *reports, *files], check=True)

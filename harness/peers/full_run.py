"""The report of a whole run of a bundled adapter."""

import json
import os
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

NODE_FOLDER = os.environ.get("STREAMCERT_PEERS", Path(__file__).parent)  # where package.json is installed


@cache
def report(name):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "report.json"
        command = [sys.executable, "-m", "streamcert", "run", "--adapter", name, "--json", str(path)]
        command += ["--timeout", "30"]  # an SDK is slow to import on a busy machine
        done = subprocess.run(command, cwd=NODE_FOLDER, capture_output=True, encoding="utf-8")
        assert done.returncode in (0, 1), done.stdout + done.stderr
        return json.loads(path.read_text(encoding="utf-8"))

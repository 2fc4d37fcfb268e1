"""The interpreters in which adapters and workers run."""

import os
import shutil
import sys
from pathlib import Path

from streamcert.common.errors import CannotRun


def python_for(given: str | None, folder: Path | None) -> str:
    """Returns the interpreter that --python names. A virtual environment stands for its interpreter."""
    if not given:
        return sys.executable
    name = os.path.expanduser(given)
    path = (folder or Path.cwd()).absolute() / name
    if not (
        found := shutil.which(path / "bin" / "python" if path.is_dir() else path if "/" in name else name)
    ):
        raise CannotRun(f"--python {given}: there is no such program or virtual environment")
    return str(found)


def node_for(subject: str) -> str:
    if not (node := shutil.which("node")):
        raise CannotRun(f"{subject} needs Node.js, and there is no `node` on PATH.")
    return node

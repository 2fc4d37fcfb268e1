"""The interpreters in which adapters and workers run."""

import shutil
import sys
from pathlib import Path

from streamcert.common.errors import CannotRun
from streamcert.targets.target import Target


def python_for(target: Target) -> str:
    if not target.python:
        return sys.executable
    path = (
        str((target.folder or Path.cwd()).absolute() / target.python)
        if "/" in target.python
        else target.python
    )
    if not (found := shutil.which(path)):
        raise CannotRun(f"--python {target.python}: there is no such program")
    return found


def node_for(subject: str) -> str:
    if not (node := shutil.which("node")):
        raise CannotRun(f"{subject} needs Node.js, and there is no `node` on PATH.")
    return node

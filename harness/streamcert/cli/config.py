"""Targets and flags from `streamcert.toml`, or from `[tool.streamcert]` in `pyproject.toml`."""

import tomllib
from dataclasses import dataclass
from pathlib import Path

from partial_stream.values import Json
from streamcert.common.errors import CannotRun
from streamcert.common.files import read_text


@dataclass(frozen=True)
class Config:
    path: Path
    flags: dict[str, Json]  # for every target, by the flag's name
    targets: dict[str, dict[str, Json]]


def find_config(start: Path) -> Config | None:
    """The nearest one, in this folder or above it."""
    for folder in (start, *start.parents):
        for path in (folder / "streamcert.toml", folder / "pyproject.toml"):
            # A pyproject.toml that does not mention streamcert is not parsed, so its errors do not matter.
            is_ours = path.is_file() and (path.name != "pyproject.toml" or "streamcert" in read_text(path))
            if is_ours and (config := read_config(path)):
                return config
    return None


def read_config(path: Path) -> Config | None:
    try:
        table = tomllib.loads(read_text(path))
    except (ValueError, RecursionError) as error:
        raise CannotRun(f"{path}: not TOML: {error}") from None
    if path.name == "pyproject.toml" or "tool" in table:
        tool = table.get("tool")
        if not isinstance(tool, dict) or "streamcert" not in tool:
            return None
        table = tool["streamcert"]
    targets = table.pop("targets", {}) if isinstance(table, dict) else None
    if not isinstance(targets, dict) or not all(isinstance(flags, dict) for flags in targets.values()):
        raise CannotRun(f"{path}: `targets` must hold a table for each target, as in [targets.NAME]")
    return Config(path, table, targets)

"""Reports. Each reads only a result, and keeps the text of users and implementations as text."""

from collections.abc import Mapping
from importlib import import_module
from pathlib import Path

from streamcert.common.errors import CannotRun
from streamcert.common.files import write_text
from streamcert.result.report import Result, dump_result

# Each is a flag, and but for `json` a module here with `render(result) -> str`.
FORMATS = ("json", "junit", "markdown", "html", "badge")


def write_reports(result: Result, paths: Mapping[str, Path | None]) -> None:
    """One that cannot be written does not stop the others."""
    failures = []
    for name in FORMATS:
        if path := paths.get(name):
            render = dump_result if name == "json" else import_module(f"{__name__}.{name}").render
            try:
                write_text(path, render(result))
            except CannotRun as error:
                failures.append(str(error))
    if failures:
        raise CannotRun("\n".join(failures))

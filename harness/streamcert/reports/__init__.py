"""Reports. Each reads only a result, and keeps the text of users and implementations as text."""

from collections.abc import Mapping
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from streamcert.common.errors import CannotRun
from streamcert.common.files import write_text

if TYPE_CHECKING:
    from streamcert.result.report import Result

# Each is a flag with its help. All but `json` are modules here with `render(result) -> str`.
FORMATS = {
    "html": "Write one offline HTML page.",
    "markdown": "Write Markdown, for a CI summary or a bug report.",
    "junit": "Write JUnit XML.",
    "json": "Write the JSON report, from which all others can be made.",
    "badge": "Write an SVG badge.",
}


def write_reports(result: "Result", paths: Mapping[str, Path | None]) -> None:
    """One that cannot be written does not stop the others."""
    from streamcert.result.report import dump_result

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

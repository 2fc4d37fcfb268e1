"""jsonpatch is given each line's patch. It works on a copy, and raises if the patch fails."""

import json
from types import ModuleType
from typing import Any

from stdio_loop import Chunks, Options, Step, answer, serve


def run(jsonpatch: ModuleType, chunks: Chunks, options: Options) -> list[Step]:
    document, rest = options.get("document"), ""

    def apply(line: str) -> Any:
        nonlocal document
        document = jsonpatch.JsonPatch(_read(line)).apply(document)
        return document

    steps = []
    for chunk in [*chunks, "\n"]:
        *lines, rest = (rest + chunk).split("\n")
        answers = (item for line in lines if line.strip(" \t\r") for item in answer(apply, line))
        steps.append([{"value": document, **item} for item in answers])
    return steps


def _read(line: str) -> list[Any]:
    """The library takes a list of operations, so it is for its caller to read one from the line."""
    patch = json.loads(line, parse_constant=int)  # which raises for NaN and Infinity
    if not isinstance(patch, list):
        raise ValueError("the line is no array")
    return patch


serve("jsonpatch", "jsonpatch", run, suite="patch", without=["append"])

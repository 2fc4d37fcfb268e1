"""Cases as their files have them."""

import hashlib
import json
import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from partial_stream.values import Json
from streamcert.cases.case import Case
from streamcert.cases.chunks import to_wire
from streamcert.cases.reading import BUNDLED
from streamcert.common.resources import ROOT
from streamcert.common.yamlfile import flow

_SCHEMA = ROOT / "spec" / "schemas" / "case-file.json"
_WIDE = 100  # chunks that are wider than this get a line each


def as_json(case: Case) -> dict[str, Json]:
    """Returns a case as its file has it, without the fields that have their default value."""
    fields = {
        "id": case.id,
        "why": case.why,
        "clauses": list(case.clauses),
        "options": dict(case.options) or None,
        "needs": sorted(case.needs) or None,
        "asks": case.asks,
        "recut": None if case.recut else False,
        "chunks": to_wire(case.chunks),
        "expect": case.expect.get(None, case.expect),
    }
    return {name: value for name, value in fields.items() if value is not None}


def as_yaml(cases: Sequence[Case], out: Path | None = None) -> str:
    """The text of a case file, laid out as the bundled ones are, to be saved at `out`."""
    lines = [f"# yaml-language-server: $schema={_schema_from(out)}", f"suite: {cases[0].suite}", "cases:"]
    for case in cases:
        for name, value in as_json(case).items():
            if name == "chunks" and len(flow(value)) > _WIDE:
                lines += ["    chunks:", *(f"      - {flow(chunk)}" for chunk in value)]
            elif name != "expect":
                lines.append(f"  {'-' if name == 'id' else ' '} {name}: {flow(value)}")
        if None not in case.expect:
            lines.append("    expect:")
        for mode, items in case.expect.items():
            indent = "    " if mode is None else "      "
            lines.append(f"{indent}{mode or 'expect'}:{'' if items else ' []'}")
            lines += [f"{indent}  - {flow(item)}" for item in items]
    return "\n".join(lines) + "\n"


def _schema_from(out: Path | None) -> str:
    """Returns the schema's address.

    For a bundled case it is a relative path, which works in every checkout.
    """
    if out and out.resolve().is_relative_to(BUNDLED.resolve()):
        return Path(os.path.relpath(_SCHEMA.resolve(), out.resolve().parent)).as_posix()
    return _SCHEMA.resolve().as_uri()


def digest(cases: Iterable[Case]) -> str:
    """Returns a digest of the content of the cases.

    The layout and encoding of their files do not affect it.
    """
    text = json.dumps([as_json(case) for case in sorted(cases, key=lambda case: case.id)], sort_keys=True)
    return f"sha256:{hashlib.sha256(text.encode()).hexdigest()}"

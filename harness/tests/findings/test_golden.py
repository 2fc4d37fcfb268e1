"""Users store finding ids, so one changes only on purpose, with `tox -e golden`."""

import re
from functools import cache
from pathlib import Path

import pytest

from certifying import certified
from golden import SEVERAL, implementation, outcome, pinned
from zoo import FAULTY

ROWS = pinned()
# Its delay was once taken for two readings, which the stored baseline therefore pins.
CORRECTED = {
    "envelopes/LagsByAChunk": [
        f"It no longer needs the reading `{name}` in envelopes."
        for name in ("error-at-token-end", "view-before-error")
    ]
}


@cache
def stored_baselines():
    text = (Path(__file__).parents[1] / "stored" / "baselines-2-zoo.yaml").read_text(encoding="utf-8")
    parts = re.split(r"(?m)^--- # (.*)\n", text)[1:]
    return dict(zip(parts[::2], parts[1::2], strict=True))


def test_every_faulty_implementation_is_pinned():
    assert stored_baselines().keys() <= ROWS.keys() == {*SEVERAL, *(each.name for each in FAULTY)}


@pytest.mark.parametrize("name", ROWS)
def test_the_verdict_is_as_pinned_even_with_no_search_for_causes(name, monkeypatch):
    monkeypatch.setattr("streamcert.findings.shrink.Shrinker.is_exhausted", True)
    row = ROWS[name]
    found = outcome(certified(implementation(name), *row["k"]))
    assert (found["verdict"], found["exit"]) == (row["verdict"], row["exit"])


@pytest.mark.parametrize("name", ROWS)
def test_the_ids_are_as_pinned_and_an_earlier_baseline_knows_every_bug(name, tmp_path):
    """One run serves both, since the search for causes is the slow part, and needs no baseline."""
    row, path = ROWS[name], None
    if name in stored_baselines():
        (path := tmp_path / "known.yaml").write_text(stored_baselines()[name], encoding="utf-8")
    result = certified(implementation(name), *row["k"], baseline=path)
    assert outcome(result)["ids"] == row["ids"]
    if path:
        assert (result["divergences"], result["stale"], result["changes"]) == (
            [],
            [],
            CORRECTED.get(name, []),
        )

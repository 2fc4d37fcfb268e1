"""Users store finding ids, so one changes only on purpose, with `tox -e golden`."""

import re
from functools import cache
from pathlib import Path

import pytest

from certifying import certified
from golden import SEVERAL, implementation, outcome, pinned
from streamcert.result.report import exit_status
from zoo import FAULTY

ROWS = pinned()


@cache
def stored_baselines():
    text = (Path(__file__).parents[1] / "stored" / "baselines-2-zoo.yaml").read_text(encoding="utf-8")
    parts = re.split(r"(?m)^--- # (.*)\n", text)[1:]
    return dict(zip(parts[::2], parts[1::2], strict=True))


def test_every_faulty_implementation_is_pinned():
    assert ROWS.keys() == {*SEVERAL, *(each.name for each in FAULTY)}


@pytest.mark.parametrize("name", ROWS)
def test_ids_and_verdicts_are_as_pinned(name):
    row = ROWS[name]
    assert {"name": name, **outcome(certified(implementation(name), *row["k"])), "k": row["k"]} == row


@pytest.mark.parametrize("name", stored_baselines())
def test_a_baseline_of_an_earlier_release_still_knows_every_bug(name, tmp_path):
    path = tmp_path / "known.yaml"
    path.write_text(stored_baselines()[name], encoding="utf-8")
    result = certified(implementation(name), *ROWS[name]["k"], baseline=path)
    assert (exit_status(result), result["stale"], result["changes"]) == (0, [], [])
    assert result["findings"]

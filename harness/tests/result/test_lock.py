"""The lock file reads back as it was written, and a damaged one gets a clear error."""

from pathlib import Path

import pytest

from streamcert.common.errors import CannotRun
from streamcert.result.baseline import load_baseline, lock_path
from streamcert.result.lock import Lock, cut_digest

LINES = [
    "format: 1",
    "sse sse/lines/cr - 0123456789 untimed: 0000000a",
    "values numbers/one REALTIME abcdef0123: 0000000b 0000000c",
    "  0000000c 4a2839: 11111111 22222222",
]
KEY = "values", "numbers/one", "REALTIME"


def test_it_reads_back_in_any_order_and_is_written_sorted():
    assert list(Lock.read([LINES[0], *LINES[2:], "", "# note", LINES[1]], "x").lines()) == LINES


@pytest.mark.parametrize(
    ("cut", "differences", "change"),
    [
        ("0000000c", ["11111111", "22222222"], (set(), set())),
        ("0000000c", ["11111111"], (set(), {"22222222"})),
        ("0000000c", ["11111111", "33333333"], ({"33333333"}, {"22222222"})),
        ("0000000b", ["11111111"], ({"11111111"}, set())),
        ("0000000d", ["11111111"], None),
    ],
)
def test_a_run_is_compared_with_its_own_differences(cut, differences, change):
    assert Lock.read(LINES, "x").records[KEY].compare(cut, differences) == change


def test_a_case_is_found_by_its_content():
    lock = Lock.read(LINES, "x")
    assert lock.find(("values", "numbers/renamed", "REALTIME"), "abcdef0123") is lock.records[KEY]
    assert lock.find(KEY, "an edited one") is None


def test_every_cut_of_a_text_has_its_own_digest():
    cuts = [("ab",), ("a", "b"), ("", "ab"), ("ab", ""), (b"ab",), (b"a", "b"), ("a", b"b"), (b"a", b"b")]
    assert len(set(map(cut_digest, cuts))) == len(cuts)


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ([], "known.lock:1: not a lock file"),
        (["format: 2"], "known.lock:1: a lock in format 2; upgrade"),
        ([*LINES[:2], "<<<<<<< HEAD"], "known.lock:3: .*a merge conflict"),
        ([*LINES, LINES[1]], "known.lock:5: sse/lines/cr is listed twice"),
        ([*LINES[:2], LINES[3]], "known.lock:3: not a line"),
        ([*LINES[:3], LINES[3][:-3]], "known.lock:4: not a line"),
    ],
)
def test_a_damaged_lock_is_refused_with_its_line(tmp_path, lines, cause):
    (tmp_path / "known.yaml").write_text("format: 2\nfindings: []\n")
    (tmp_path / "known.lock").write_text("\n".join(lines))
    with pytest.raises(CannotRun, match=cause):
        load_baseline(tmp_path / "known.yaml")


def test_baselines_that_differ_only_in_their_suffix_have_locks_of_their_own():
    names = [lock_path(Path(name)).name for name in ("known.yaml", "known.sse", "known.values", "known.lock")]
    assert names == ["known.lock", "known.sse.lock", "known.values.lock", "known.lock.lock"]

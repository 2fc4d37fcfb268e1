from streamcert.cases.case import Case
from streamcert.cases.chunks import joined_bytes
from streamcert.cases.cuts import cuts_for_mode, recuts
from streamcert.targets.transports.base import MAX_REPLY

SHORT = Case("short", "envelopes", ('["é', '"]'))
LONG = Case("long", "envelopes", ("[" + "12," * 200, "0]"))


def named(case, name, seed=0, with_bytes=True):
    return [
        chunks for cut, chunks in recuts(case, seed, with_bytes=with_bytes, truncated=True) if cut == name
    ]


def test_a_short_case_is_cut_in_every_way():
    assert named(SHORT, "whole") == [('["é"]',)]
    assert named(SHORT, "by character") == [tuple('["é"]')]
    assert named(SHORT, "by byte") == [(b"[", b'"', b"\xc3", b"\xa9", b'"', b"]")]
    assert named(SHORT, "with empty chunks") == [("", '["é', "", '"]', "")]
    assert named(SHORT, "in two") == [("[", '"é"]'), ('["', 'é"]'), ('["é"', "]")]  # and the written cut
    assert named(SHORT, "inside a character") == [(b'["\xc3', b'\xa9"]')]
    assert ('["é', '"') in named(SHORT, "truncated")


def test_bytes_go_only_to_an_implementation_that_takes_them():
    cuts = recuts(SHORT, 0, with_bytes=False, truncated=True)
    assert {type(chunk) for _, chunks in cuts for chunk in chunks} == {str}


def test_no_cut_changes_the_text():
    for case in (SHORT, LONG):
        for name, chunks in recuts(case, 0, with_bytes=True, truncated=True):
            text, whole = joined_bytes(chunks), joined_bytes(case.chunks)
            assert (whole.startswith(text), text == whole) == (True, name != "truncated")


def test_a_huge_case_is_not_cut_so_finely_that_its_views_pass_the_limit_of_a_reply():
    [chunks] = named(Case("huge", "envelopes", ('"' + "x" * 100_000 + '"',)), "by character")
    assert 1 < len(chunks) <= MAX_REPLY / 100_000


def test_the_seed_alone_decides_the_sample_of_a_long_case():
    assert named(LONG, "in two", seed=1) == named(LONG, "in two", seed=1) != named(LONG, "in two", seed=2)


def test_the_first_mode_has_every_cut_and_the_others_have_them_all_between_them():
    cuts = recuts(SHORT, 0, with_bytes=True, truncated=True)
    assert cuts_for_mode(cuts, 0) == cuts
    assert {cut for turn in range(1, 5) for cut in cuts_for_mode(cuts, turn)} == set(cuts)
    assert all({"whole", "by character"} <= dict(cuts_for_mode(cuts, turn)).keys() for turn in range(1, 5))

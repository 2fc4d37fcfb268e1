import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from line_formats import streams_of
from partial_stream.lines import LimitError, LineSplitter
from partial_stream.surrogates import concat


def split(chunks, **options):
    splitter = LineSplitter(**options)
    return [line for chunk in chunks for line in splitter.feed(chunk)] + [splitter.end()]


@given(
    streams_of("a", "\r", "\n", "\ufeff", "\u2028", "🚀", b"\xf0\x9f", b"\xed\xa0", b"\xff"), st.booleans()
)
def test_lines_are_those_of_the_whole_text(data, cr_ends_line):
    expected = re.split(
        "\r\n|\r|\n" if cr_ends_line else "\n", data.decode("utf-8", "replace").removeprefix("\ufeff")
    )
    assert split([data], cr_ends_line=cr_ends_line) == expected
    assert split([bytes([byte]) for byte in data], cr_ends_line=cr_ends_line) == expected


def test_text_does_not_finish_a_utf8_sequence():
    assert split([b"a\xc3", "b", b"\xa9"]) == ["a\ufffdb\ufffd"]


def test_halves_of_a_surrogate_pair_are_joined_and_lone_ones_kept():
    assert split(["\ud83d", "\ude80\n\ud83d"]) == ["🚀", "\ud83d"]
    assert concat("a\ud83d", "\ude80b") == "a🚀b"
    assert concat("a\ud83d", "b") == "a\ud83db"


def test_a_long_line_is_refused_before_it_ends_and_for_good():
    splitter = LineSplitter(max_line=3)
    lines = splitter.feed("abc\nabcd")
    assert next(lines) == "abc"
    for attempt in (lambda: next(lines), lambda: list(splitter.feed("\n")), splitter.end):
        with pytest.raises(LimitError, match="limit of 3 characters"):
            attempt()

import pytest

from partial_stream.lines import LimitError
from partial_stream.loading import MAX_DEPTH, depth, load_json


@pytest.mark.parametrize(
    "text", ["NaN", "[-Infinity]", "1e999", "9" * 5000, '"\t"', "{} {}", "\ufeff1"], ids=range(7)
)
def test_a_text_is_strict_json(text):
    with pytest.raises(ValueError):
        load_json(text)


def test_nesting_is_limited():
    assert depth(load_json("[" * MAX_DEPTH + '"["' + "]" * MAX_DEPTH)) == MAX_DEPTH
    for levels in (MAX_DEPTH + 1, 200_000):
        with pytest.raises(LimitError, match="limit of 300 levels"):
            load_json("[" * levels + "]" * levels)

import json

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


@pytest.mark.parametrize("levels", [MAX_DEPTH + 1, 5000, 200_000])
def test_the_first_fault_is_named_on_every_python(levels):
    for text in ("[" * levels, "[" * levels + "x", '{"a":' + "[" * levels + "]" * levels + ',"a":1}'):
        with pytest.raises(LimitError):
            load_json(text)
    with pytest.raises(ValueError, match="Expecting value"):
        load_json("[x" + "[" * levels)


def test_brackets_in_strings_or_side_by_side_are_no_nesting():
    value = [{"[": '\\"' + "[{" * MAX_DEPTH + "\\"}] * MAX_DEPTH
    assert load_json(json.dumps(value)) == value

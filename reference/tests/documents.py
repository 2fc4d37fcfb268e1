"""Hypothesis strategies for JSON texts, their cuts, and a parser's options."""

from hypothesis import strategies as st

from partial_stream import CHOICES, MODES

spaces = st.sampled_from(["", "", "", " ", "\n\t"])
# Few keys and values, so that duplicates, and duplicates with the same value, are common.
keys = st.sampled_from(['"a"', '"b"', '""', '"a/~"', '"\\u0061"'])
string_parts = ["x", " ", "é", "😀", "\\n", '\\"', "\\\\", "\\u00e9", "\\ud83d", "\\ude80", "]", "\uffff"]
strings = st.lists(st.sampled_from(string_parts), max_size=3).map(lambda parts: f'"{"".join(parts)}"')
words = st.sampled_from(["true", "false", "null"]) | st.sampled_from(
    ["0", "1", "-0", "-1", "12", "1.0", "1.50", "10e-1", "1E+2", "-0.5e1"]
)


def containers(values):
    spaced = st.tuples(spaces, values, spaces).map("".join)
    members = st.tuples(spaces, keys, spaces, st.just(":"), spaced).map("".join)
    arrays = st.lists(spaced, max_size=4).map(lambda items: f"[{','.join(items)}]")
    return arrays | st.lists(members, max_size=4).map(lambda items: "{" + ",".join(items) + "}")


documents = st.recursive(strings | words, containers, max_leaves=10)
choices = st.fixed_dictionaries({name: st.sampled_from(values) for name, values in CHOICES.items()})
modes = st.sampled_from(["REALTIME", "PROGRESSIVE", *MODES])
types = st.sampled_from(["string", "number", "boolean", "array", "object", "null"])
schemas = st.none() | st.builds(
    lambda a, b: {"properties": {"a": {"type": a, "properties": {"b": {"type": b}}}, "b": {"type": b}}},
    types,
    types,
)


@st.composite
def texts(draw):
    text = draw(documents)
    if draw(st.integers(0, 3)):
        return text
    at = draw(st.integers(0, len(text)))
    return (
        text[:at]
        + draw(st.sampled_from(['"', *",:[]{}\\-.x \n\ufeff", ""]))
        + text[at + draw(st.integers(0, 2)) :]
    )


@st.composite
def cut(draw, wholes):
    whole = draw(wholes)
    if draw(st.integers(0, 4)) == 0:
        return [whole[i : i + 1] for i in range(len(whole))]
    cuts = sorted(draw(st.lists(st.integers(0, len(whole)), max_size=8)))
    return [whole[a:b] for a, b in zip([0, *cuts], [*cuts, len(whole)], strict=True)]

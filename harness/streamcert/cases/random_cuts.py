"""A Hypothesis strategy that cuts an input into chunks."""

from itertools import pairwise

from hypothesis import strategies as st

from partial_stream.values import Chunk
from streamcert.cases.chunks import as_bytes
from streamcert.cases.cuts import Chunks


@st.composite
def random_cuts(draw: st.DrawFn, whole: Chunk, with_bytes: bool) -> Chunks:
    if with_bytes and draw(st.integers(0, 3)) == 3:
        whole = as_bytes(whole)
    if len(whole) < 500 and draw(st.booleans()):
        return tuple(whole[at : at + 1] for at in range(len(whole)))
    places = sorted(draw(st.lists(st.integers(0, len(whole)), max_size=6)))
    return tuple(whole[start:stop] for start, stop in pairwise([0, *places, len(whole)]))

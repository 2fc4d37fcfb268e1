"""What the tests of the SSE, patch and chat decoders share."""

import json
import re
from pathlib import Path

from hypothesis import strategies as st


def items(decoder, chunks):
    return [item for chunk in chunks for item in decoder.feed(chunk)] + list(decoder.end())


def assert_cuts_change_nothing(make, data):
    """Bytes one at a time, with empty chunks, and cut in two anywhere, give what the whole gives."""
    whole = items(make(), [data])
    assert items(make(), [piece for byte in data for piece in (bytes([byte]), b"", "")]) == whole
    for cut in range(len(data)):
        assert items(make(), [data[:cut], data[cut:]]) == whole
    assert items(make(), data.decode("utf-8", "replace")) == whole
    return whole


def streams_of(*pieces):
    """Byte streams made of the given pieces, in any order."""
    encoded = [piece.encode() if isinstance(piece, str) else piece for piece in pieces]
    return st.lists(st.sampled_from(encoded), max_size=12).map(b"".join)


def spec_example(page):
    """The input and the items of a spec page's example."""
    text = (Path(__file__).parents[2] / "spec" / page).read_text("utf-8")
    [(stream, lines)] = re.findall(r"```text\n(.*?)```\n\n```json\n(.*?)```", text, re.DOTALL)
    return stream, [json.loads(line) for line in lines.splitlines()]

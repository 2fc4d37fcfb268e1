"""A stream is read once for all its cuts.

What is expected of each must be what the reference gives for it.
"""

from itertools import pairwise
from random import Random

import pytest

from partial_stream.lines import MAX_LINE
from partial_stream.providers import DIALECTS, Transcoder, decoder
from streamcert.cases.chunks import as_bytes, join, text_if_whole
from streamcert.cases.random_source import RandomSource
from streamcert.dialects import dialect_named
from streamcert.judging.steps import drive
from streamcert.suites.shared.stream_events.decodings import reference_decoding
from streamcert.suites.transcode.judge import reference_transcoding

STRAYS = ["\r", "\n", "\r\n", "\ufeff", "\ud83d", "\ude80", "é", "{", "\0", "\x0b\x85\u2028"]


def chunkings(dialect, seed):
    """Of one damaged stream: as text, as bytes, and as a mix of the two."""
    random = Random(seed)
    whole = join(dialect_named(dialect).generate(RandomSource(random, frozenset(), False)))
    whole = whole.replace("\n", random.choice(["\n", "\r\n", "\r"]))
    for _ in range(random.randrange(3)):
        at = random.choice([0, len(whole), random.randint(0, len(whole))])
        whole = whole[:at] + random.choice(STRAYS) + whole[at:] * (random.random() < 0.7)
    for each in (whole, as_bytes(whole)):
        for count in (0, 3, len(each) // 2):
            places = sorted(random.choices(range(len(each) + 1), k=count))
            chunks = tuple(each[a:b] for a, b in pairwise([0, *places, len(each)]))
            yield chunks
    yield tuple(map(text_if_whole, chunks))


@pytest.mark.parametrize("dialect", DIALECTS)
def test_each_event_and_each_text_comes_in_its_own_step(dialect):
    for seed in range(15):
        target = DIALECTS[seed % len(DIALECTS)]
        for chunks in chunkings(dialect, seed):
            assert reference_decoding(dialect, chunks).steps == drive(decoder(dialect), chunks)
            way, output = (
                reference_transcoding(dialect, target, chunks),
                drive(Transcoder(dialect, target), chunks),
            )
            *steps, last, end = drive(decoder(target), output)
            assert (way.output, way.steps) == (output, [*steps, last + end])


def test_a_line_that_is_too_long_fails_before_it_ends():
    chunks = ("data: ", "x" * MAX_LINE, "x\n\n")
    steps = reference_decoding("gemini", chunks).steps
    assert [[event["type"] for event in step] for step in steps] == [[], ["Error"], [], []]

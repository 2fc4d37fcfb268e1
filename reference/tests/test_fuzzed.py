"""Awkward inputs, given to every reader under the fuzzer's own checks."""

import pytest

from fuzz_checks import READERS, check_with

INPUTS = [
    b"",
    b"\xed\xa0",
    b"\xef\xbb",
    b"[" * 5000,
    b"[[1" + b"0" * 400 + b"]]",
    b'["\\ud83d","\\ud83d\\ud83d\\ude80"]',
    b'{"a":"x","a":1e999}',
    b"data: " + b"[" * 5000 + b"\n\n",
    b"data: " + b"9" * 5000 + b"\n\n",
    b'data: {"choices":[{"delta":{"content":"\\ud83d"}}],"usage":{"prompt_tokens":1e999}}\n\n',
    b'[{"op":"add","path":"","value":NaN}]\n[{"op":"move","from":"","path":"/a"}]\n',
]


@pytest.mark.parametrize("data", INPUTS, ids=lambda data: ascii(data[:20]))
def test_no_reader_raises_or_depends_on_the_cuts(data):
    for reader in READERS.values():
        check_with(reader, 1 + len(data) // 100, data)

"""A whole HTTP response, as `curl -i` or `curl -v` prints it."""

import re
from itertools import islice

from partial_stream.providers.fields import error_in
from streamcert.common.text import clipped
from streamcert.tools.captures.source import BAD_BYTE, Capture

_STATUS = re.compile(r"(?:< )?HTTP/[0-9.]+ +([0-9]{3})\b")
_VERBOSE = re.compile(r"[*<>](?: |\s*\Z)|[{}] \[\d+ bytes data\]")
_HEADER = re.compile(r"(?!data:|event:)[\w!#$%&'*+.^`|~-]+:|[ \t]+\S")
_MOST_OF_AN_ERROR = 1000  # lines


def strip_headers(capture: Capture) -> None:
    """Removes the status line and the headers. An error status becomes the capture's `failure`."""
    status = 0

    def is_before_the_body(line: str) -> bool:
        nonlocal status
        if found := _STATUS.match(line):  # The last counts: a proxy or a redirect may answer first.
            status = int(found[1])
        return bool(found or line.isspace() or _VERBOSE.match(line) or _HEADER.match(line))

    first = next((line for line in capture.preview() if not line.isspace()), "")
    if not (_STATUS.match(first) or _VERBOSE.match(first)):
        return
    capture.skip(is_before_the_body)
    if not _STATUS.match(first):
        capture.put(numbered for numbered in capture.take() if not _VERBOSE.match(numbered[1]))
    if status >= 400:
        capture.failure = failure_of(status, "".join(islice(capture.preview(), _MOST_OF_AN_ERROR)))


def failure_of(status: int, body: str) -> str:
    body = re.sub(r"\A(?:event:.*\s+)?data:", "", BAD_BYTE.sub("\ufffd", body).strip())
    message = clipped(" ".join(str(error_in(body)).split()), 500) if body else "no message"
    return f"HTTP status {status}: {message}"

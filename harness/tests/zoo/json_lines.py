"""What the patchers and the chat clients share."""

import json
from codecs import BOM_UTF8

from streamcert.cases.chunks import as_bytes


class LineReader:
    """JSON lines, as an adapter would gather them. `item` is given each line."""

    buffer = b""

    def feed(self, chunk):
        *lines, self.buffer = (self.buffer + as_bytes(chunk)).split(b"\n")
        return [self.item(line) for line in lines if line.removeprefix(BOM_UTF8).strip()]

    def parse(self, line):
        return json.loads(line, parse_constant=lambda _: need(False))

    def end(self):
        return self.feed("\n")


def need(condition):
    if not condition:
        raise ValueError("cannot apply")

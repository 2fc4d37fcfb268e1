"""What the patchers and the chat clients share."""

from streamcert.cases.chunks import as_bytes


class LineReader:
    """JSON lines, as an adapter would gather them. `item` is given each line."""

    buffer = b""

    def feed(self, chunk):
        *lines, self.buffer = (self.buffer + as_bytes(chunk)).split(b"\n")
        return [self.item(line) for line in lines if line.strip()]

    def end(self):
        return self.feed("\n")


def need(condition):
    if not condition:
        raise ValueError("cannot apply")

"""SSE decoders. Each departs in one place from `Plain`, which shares no code with the reference."""

import codecs
import re
from itertools import takewhile

from zoo import correct, faulty


@correct("sse")
class Plain:
    encoding = "utf-8-sig"
    line_end = re.compile("\r\n|\r|\n")

    def __init__(self, options):
        self.utf8 = codecs.getincrementaldecoder(self.encoding)("replace")
        self.buffer, self.after_cr = "", False
        self.type, self.data, self.id, self.out = "", [], "", []

    def feed(self, chunk):
        for line in self.lines(self.decode(chunk.encode() if isinstance(chunk, str) else chunk)):
            self.line(line)
        out, self.out = self.out, []
        return out

    def end(self):
        return []

    def decode(self, data):
        return self.utf8.decode(data)

    def lines(self, text):
        if text:
            text, self.after_cr = text.removeprefix("\n" * self.after_cr), text.endswith("\r")
        *lines, self.buffer = self.line_end.split(self.buffer + text)
        return lines

    def line(self, line):
        if line:
            self.field(*self.split(line))
        else:
            self.dispatch()

    def split(self, line):
        name, _, value = line.partition(":")
        return name, value.removeprefix(" ")

    def field(self, name, value):
        if name == "data":
            self.data.append(value)
        elif name == "event":
            self.type = value
        elif name == "id" and "\0" not in value:
            self.id = value

    def dispatch(self):
        if self.data:
            self.out.append(self.event())
        self.type, self.data = "", []

    def event(self):
        return {"event": self.type or "message", "data": "\n".join(self.data), "id": self.id}


@correct("sse")
class GivesOwnIds(Plain):
    def event(self):
        return super().event() | {"event": self.type or None, "id": self.id or None}

    def dispatch(self):
        super().dispatch()
        self.id = ""


@correct("sse", features=[])
class GivesNoIds(Plain):
    def event(self):
        return {"event": self.type, "data": "\n".join(self.data), "retry": None}


@correct("sse")
class WaitsForTheLfAmongCrlfs(Plain):
    seen, held = "", ()

    def decode(self, data):
        text = super().decode(data)
        self.seen = (self.seen + text)[-3:]
        return text

    def feed(self, chunk):
        self.held = [*self.held, *super().feed(chunk)]
        ready = len(self.held) - (self.seen == "\r\n\r" and self.has_just_sent)
        events, self.held = self.held[:ready], self.held[ready:]
        return events

    def dispatch(self):
        self.has_just_sent = bool(self.data)
        super().dispatch()

    def end(self):
        return list(self.held)


@faulty("sse", "lost")
class KeepsTheBom(Plain):
    encoding = "utf-8"


@faulty("sse", "corrupted")
class DecodesEachChunkAlone(Plain):
    started = False

    def decode(self, data):
        self.started |= b":" in self.buffer.encode()
        return data.decode("utf-8", "replace") if self.started else super().decode(data)


@faulty("sse", "corrupted")
class SplitsAsPythonDoes(Plain):
    line_end = re.compile("\r\n|[\r\n\x0b\x0c\x1c-\x1e\x85\u2028\u2029]")


@faulty("sse", "lost")
class KnowsNoLoneCr(Plain):
    def lines(self, text):
        *lines, self.buffer = re.split("\r?\n", self.buffer + text)
        return lines


@faulty("sse", "invented")
class ForgetsTheCr(Plain):
    def lines(self, text):
        self.after_cr = False
        return super().lines(text)


@faulty("sse", "invented")
class ForgetsTheCrAtAnEmptyChunk(Plain):
    def lines(self, text):
        self.after_cr &= bool(text)
        return super().lines(text)


@faulty("sse", "late")
class WaitsForTheLf(Plain):
    line_end = re.compile(r"\r\n|\r(?!\Z)|\n")

    def lines(self, text):
        *lines, self.buffer = self.line_end.split(self.buffer + text)
        return lines

    def end(self):
        return self.feed("\n") if self.buffer.endswith("\r") else []


@faulty("sse", "corrupted")
class TrimsValues(Plain):
    def field(self, name, value):
        super().field(name, value.strip(" \t"))


@faulty("sse", "corrupted")
class SplitsAtEveryColon(Plain):
    def split(self, line):
        name, value = super().split(line)
        return name, value.split(":")[0]


@faulty("sse", "corrupted")
class MatchesNamesByPrefix(Plain):
    def field(self, name, value):
        super().field("data" if name.startswith("data") else name, value)


@faulty("sse", "corrupted")
class KeepsTheLastDataLine(Plain):
    def event(self):
        return super().event() | {"data": self.data[-1]}


@faulty("sse", "lost")
class DropsEmptyData(Plain):
    def dispatch(self):
        self.data = [] if self.data == [""] else self.data
        super().dispatch()


@faulty("sse", "invented")
class SendsBlocksWithoutData(Plain):
    def dispatch(self):
        self.data = self.data or [""] * bool(self.type)
        super().dispatch()


@faulty("sse", "corrupted")
class KeepsTheType(Plain):
    def dispatch(self):
        kept = self.type
        super().dispatch()
        self.type = kept


@faulty("sse", "corrupted")
class ForgetsTheId(Plain):
    def dispatch(self):
        super().dispatch()
        self.id = ""


@faulty("sse", "corrupted")
class NeverHasAnOwnId(Plain):
    def event(self):
        return super().event() | {"id": None}


@faulty("sse", "corrupted")
class TakesAnIdWithNul(Plain):
    def field(self, name, value):
        super().field(name, value)
        self.id = value if name == "id" else self.id


@faulty("sse", "invented")
class FlushesAtTheEnd(Plain):
    def end(self):
        return self.feed("\r\n\r\n")


@faulty("sse", "lost")
class StopsAtALongLine(Plain):
    def lines(self, text):
        return takewhile(lambda line: len(line) < 65536, super().lines(text))


@faulty("sse", "index")
class PopsFromTheBack(Plain):
    def feed(self, chunk):
        return super().feed(chunk)[::-1]


@faulty("sse", "lost")
class CountsItsLimitInBytes(Plain):
    def dispatch(self):
        self.data *= len("\n".join(self.data).encode()) <= 1 << 20
        super().dispatch()


@faulty("sse", "crash")
class TakesAnyDigitsForARetry(Plain):
    def field(self, name, value):
        if name == "retry" and value.isdigit():
            self.retry = int(value)
        super().field(name, value)


@faulty("sse", "corrupted")
class PrefersAColonWithASpace(Plain):
    def split(self, line):
        name, colon, value = line.partition(": ")
        return (name.partition(":")[0], value) if colon and ":" in name[1:] else super().split(line)


@faulty("sse", "corrupted")
class MissesALeadingNul(Plain):
    def field(self, name, value):
        super().field(name, value)
        if name == "id" and value.rfind("\0") == 0 and len(value) > 1:
            self.id = value


@faulty("sse", "corrupted")
class KeepsTenDataLines(Plain):
    def event(self):
        del self.data[10:]
        return super().event()


@faulty("sse", "invented")
class FlushesWholeJson(Plain):
    def end(self):
        return [event for event in self.feed("\n\n") if event["data"].endswith("}")]

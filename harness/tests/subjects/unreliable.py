"""Parsers whose faults are not simply a matter of their input."""

import hashlib
import os
from pathlib import Path
from typing import ClassVar

import partial_stream

DEFAULTS = {"entity": None, "path": "", "schema": None, "delta": "none"}


class Wrapper:
    def __init__(self, mode):
        self.inner = partial_stream.Parser(mode)

    def feed(self, chunk):
        return self.inner.feed(chunk)

    def end(self):
        return self.inner.end()


class SharesAnOffset(Wrapper):
    """After a text with `null`, the next parser counts from one."""

    carried = 0

    def __init__(self, mode):
        super().__init__(mode)
        self.offset, SharesAnOffset.carried = SharesAnOffset.carried, 0

    def feed(self, chunk):
        SharesAnOffset.carried |= "null" in chunk
        return [{**each, "index": each["index"] + self.offset} for each in super().feed(chunk)]


class FailsNowAndThen(Wrapper):
    """It loses about one run in five, whatever the input. A count in a file makes that repeatable."""

    share = 0.2

    def __init__(self, mode):
        super().__init__(mode)
        with Path("count").open("a") as file:
            file.write(".")
            self.is_unlucky = hashlib.sha256(b"%d" % file.tell()).digest()[0] < 256 * self.share

    def feed(self, chunk):
        envelopes = super().feed(chunk)
        return [] if self.is_unlucky and "lottery" in repr(envelopes) else envelopes


class FailsMostly(FailsNowAndThen):
    share = 0.8


class HasABrokenEnd(Wrapper):
    def end(self):
        return self.parser.end()


class ThrowsInTwoPlaces(Wrapper):
    def feed(self, chunk):
        if "true" in chunk:
            raise LookupError(os.environ.get("WORDING", "no such word"))
        if "false" in chunk:
            raise LookupError(os.environ.get("WORDING", "no such word"))
        return super().feed(chunk)


class BreaksAnOption(Wrapper):
    """$OPTION is the option that it mishandles, and $HOW says in which way."""

    def __init__(self, mode, entity=None, path="", schema=None, delta="none"):
        options = {"entity": entity, "path": path, "schema": schema, "delta": delta}
        options = {name: value for name, value in options.items() if value != DEFAULTS[name]}
        option, how = os.environ["OPTION"], os.environ["HOW"]
        if option in options and how == "refuses":
            raise ValueError(f"{option} is not supported")
        if option in options and how == "throws":
            self.settings[option] = options[option]
        if option in options and how == "calls it invalid":
            raise ValueError(f"invalid {option}")
        options.pop(option, None)
        self.inner = partial_stream.Parser(mode, **options)


class BreaksAMode(Wrapper):
    """$HOW says what it does when it is asked for the batch."""

    def __init__(self, mode):
        if mode == "BATCH" and os.environ["HOW"] == "refuses":
            raise NotImplementedError("there are no batches yet")
        if os.environ["HOW"] == "asserts":
            assert mode in ("REALTIME", "PROGRESSIVE", "ONE-BY-ONE", "ALL-TOGETHER"), (
                "there are no batches yet"
            )
        if mode == "BATCH" and os.environ["HOW"] == "converts":
            int(mode)
        if mode == "BATCH":
            self.held.clear()
        super().__init__(mode)


class HasNoEnd:
    def __init__(self, mode):
        self.inner = partial_stream.Parser(mode)

    def feed(self, chunk):
        return self.inner.feed(chunk)


class ThrowsAtTheEnd(Wrapper):
    """After a text with `true`. With $WORSE, what it sent before is spoilt or withheld as well."""

    is_doomed = False

    def feed(self, chunk):
        self.is_doomed |= "true" in chunk
        envelopes, worse = super().feed(chunk), self.is_doomed and os.environ.get("WORSE")
        return [each | {"data": 0} for each in envelopes if worse == "spoilt"] if worse else envelopes

    def end(self):
        if self.is_doomed:
            raise LookupError("at the end")
        return super().end()


class CachesByLength(Wrapper):
    """The first text of each length decides what every later one gives."""

    cache: ClassVar = {}

    def feed(self, chunk):
        envelopes = super().feed(chunk)
        return self.cache.setdefault(len(chunk), envelopes) if "cached" in chunk else envelopes

"""Correct parsers for `envelopes`. Between them they take every leeway that the spec gives."""

import re
from decimal import Decimal

from partial_stream.changes import NOTHING
from partial_stream.schema import load_schema
from streamcert.cases.case import FEATURES
from zoo import correct
from zoo.reader import MISSING, Invalid, Reader, fingerprint, rebuilt

PORTABLE = [feature for feature in FEATURES if feature != "limits"]
FIXED_CHOICES = [feature for feature in FEATURES if feature != "choices"]


@correct("envelopes")
class Plain(Reader):
    """Its deltas replace the whole value. Only for schemas does it lean on the reference."""

    def __init__(self, options):
        super().__init__(options)
        self.schema = None if options.get("schema") is None else load_schema(options["schema"])
        self.is_deferred = self.mode in ("ALL-TOGETHER", "BATCH")
        self.sent, self.failed = 0, False
        self.last = None  # the fingerprint of the open entity's last view
        self.copies = {}  # what the reader of deltas has of each entity

    def feed(self, chunk):
        return self.step(chunk)

    def end(self):
        return self.step(None)

    def step(self, chunk):
        if self.failed:
            return []
        try:
            self.read(chunk)
        except Invalid as error:
            self.failed = True
            return self.fail(str(error))
        return self.close() if self.ended else self.progress()

    def progress(self):
        if self.is_deferred:
            return []
        return self.finals() + (self.partials() if self.mode != "ONE-BY-ONE" else [])

    def close(self):
        if not self.found:
            return [self.error(0, "INVALID_SCHEMA", "nothing at the path")]
        return self.batch() if self.mode == "BATCH" else self.finals()

    def fail(self, message):
        error = self.error(len(self.entities), "INVALID_JSON", message)
        return [error] if self.is_deferred else [*self.finals(), error]

    def batch(self):
        failing = self.failing()
        if failing:
            return [self.error(failing[0], "INVALID_SCHEMA", "no match")]
        return [self.envelope(0, "COMPLETED", self.entities)]

    def failing(self):
        return [index for index, entity in enumerate(self.entities) if not self.is_valid(entity)]

    def finals(self):
        indexes, self.sent = range(self.sent, len(self.entities)), len(self.entities)
        return [envelope for index in indexes for envelope in self.final(index, self.entities[index])]

    def final(self, index, entity):
        self.last = None
        if self.is_valid(entity):
            return [self.envelope(index, "COMPLETED", entity)]
        return [self.error(index, "INVALID_SCHEMA", "no match")]

    def is_valid(self, entity):
        return not (self.schema and self.schema.failure(entity))

    def partials(self):
        view = self.view()
        if view is MISSING or self.is_skipped(view) or not self.is_new(view):
            return []
        return [self.envelope(self.sent, "PARTIAL", view)]

    def is_skipped(self, view):
        return self.choices["empty"] == "skip" and view in ({}, [], "")

    def is_new(self, view):
        before, self.last = self.last, self.fingerprint(view)
        return self.last != before

    def fingerprint(self, view):
        return fingerprint(view)

    def placeholder(self, levels):
        if self.schema and self.choices["pending"] == "zero":
            zero = self.schema.zero([len(container) if key is None else key for container, key in levels])
            return MISSING if zero is NOTHING else zero
        return super().placeholder(levels)

    def envelope(self, index, status, data):
        envelope = {"index": index, "status": status, "data": data, **self.label()}
        if self.options.get("delta", "none") != "none":
            envelope["delta"] = self.delta(self.copies.get(index, MISSING), data)
            self.copies[index] = data
            if (self.options["delta"], status) == ("only", "PARTIAL"):
                del envelope["data"]
        return envelope

    def delta(self, old, new):
        return [{"op": "add" if old is MISSING else "replace", "path": "", "value": new}]

    def error(self, index, code, message):
        error = {"code": code, "message": message}
        return {"index": index, "status": "ERROR", "data": None, **self.label(), "error": error}

    def label(self):
        return {} if self.options.get("entity") is None else {"entity": self.options["entity"]}


class Rewrites(Plain):
    """Passes each envelope through `rewrite` on its way out."""

    def step(self, chunk):
        return [self.rewrite(envelope) for envelope in super().step(chunk)]


@correct("envelopes")
class DiffsItsViews(Plain):
    def delta(self, old, new):
        return super().delta(old, new) if old is MISSING else list(self.diff(old, new, ""))

    def diff(self, old, new, path):
        if fingerprint(old) == fingerprint(new):
            return
        if isinstance(old, str) and isinstance(new, str) and new.startswith(old):
            yield {"op": "append", "path": path, "value": self.suffix(old, new)}
        elif isinstance(old, dict) and isinstance(new, dict) and old.keys() <= new.keys():
            for key, value in new.items():
                yield from self.member_diff(old.get(key, MISSING), value, f"{path}/{self.escape_token(key)}")
        elif isinstance(old, list) and isinstance(new, list) and len(old) <= len(new):
            for index, value in enumerate(new[: len(old)]):
                yield from self.diff(old[index], value, f"{path}/{index}")
            yield from ({"op": "add", "path": f"{path}/-", "value": value} for value in new[len(old) :])
        else:
            yield {"op": "replace", "path": path, "value": new}

    def member_diff(self, old, new, path):
        return [{"op": "add", "path": path, "value": new}] if old is MISSING else self.diff(old, new, path)

    def suffix(self, old, new):
        return new[len(old) :]

    def escape_token(self, key):
        return key.replace("~", "~0").replace("/", "~1")


@correct("envelopes")
class ShowsZeroForMinus(Plain):
    def number_view(self, text):
        return -0.0 if text == "-" else super().number_view(text)


@correct("envelopes")
class ReplacesLoneSurrogates(DiffsItsViews):
    def join(self, units):
        return re.sub("[\ud800-\udfff]", "\ufffd", super().join(units))


@correct("envelopes")
class KeepsErrorsToTheEnd(Plain):
    kept = ()

    def feed(self, chunk):
        envelopes = super().feed(chunk)
        if self.is_deferred and envelopes:
            self.kept, envelopes = envelopes, []
        return envelopes

    def end(self):
        return [*self.kept, *super().end()]


@correct("envelopes")
class ReadsBytes(Plain):
    """Outside a string, the first byte of a longer character is enough to refuse it."""

    has_begun = False

    def read(self, chunk):
        super().read(chunk)
        self.has_begun |= bool(self.text)
        may_be_bom = not self.has_begun and b"\xef\xbb\xbf".startswith(self.undecoded)
        if self.undecoded and self.kind not in ("key", "string") and not may_be_bom:
            raise Invalid("a byte that begins no token")


@correct("envelopes")
class WaitsForWholeSequences(Plain):
    """Like Go's utf8.FullRune at its laziest: it counts bytes before it looks at them."""

    def utf8(self, data):
        try:
            return super().utf8(data)
        except UnicodeDecodeError as error:
            lead = data[error.start]
            if lead < 0xF8 and len(data) - error.start <= (lead >= 0xC0) + (lead >= 0xE0) + (lead >= 0xF0):
                return data[: error.start].decode(), error.start
            raise


@correct("envelopes")
class RefusesHugeExponentsAtOnce(Plain):
    def read(self, chunk):
        super().read(chunk)
        if self.kind == "number" and re.search("[eE][+]?[0-9]+$", self.token):
            self.make_number(self.token)


@correct("envelopes", features=FIXED_CHOICES)
class SendsNoEmptyText(Plain):
    own = (("empty", "emit"),)

    def is_skipped(self, view):
        return view == "" and self.options.get("input") == "text"


@correct("envelopes", features=PORTABLE)
class WritesLikeGo(Rewrites):
    """Sorted keys, every number a float, every field present, and some of its own."""

    max_depth = 100

    def rewrite(self, envelope):
        full = {"trace": [1], "error": None, "delta": None, "entity": None, "data": None, **envelope}
        if full["error"]:
            full["error"] = {**full["error"], "message": "json: 無効\n", "offset": 3}
        return rebuilt(full, self.as_go)

    def as_go(self, value):
        if isinstance(value, dict):
            return dict(sorted(value.items(), reverse=True))
        return float(value) if type(value) is int else value


@correct("envelopes", features=PORTABLE)
class WritesLikeJavaScript(Rewrites):
    def rewrite(self, envelope):
        return rebuilt(envelope, as_javascript)


def as_javascript(value):
    """A whole double below 1e21 is written as its shortest digits, padded with zeros."""
    is_whole = isinstance(value, float) and value.is_integer() and abs(value) < 1e21
    return int(Decimal(repr(value))) if is_whole else value


@correct("envelopes", features=[])
class HoldsEverything(Plain):
    own = (("numbers", "hold"), ("literals", "hold"), ("pending", "omit"), ("containers", "hold"))


@correct("envelopes", features=FIXED_CHOICES)
class ShowsEverything(ShowsZeroForMinus):
    own = (("literals", "zero"), ("pending", "null"), ("empty", "emit"))


@correct("envelopes")
class HasOtherDefaults(Plain):
    own = (("numbers", "hold"), ("pending", "omit"), ("containers", "hold"), ("empty", "emit"))


@correct("envelopes", modes=["PROGRESSIVE", "BATCH"], features=["path", "entity"])
class HasTwoModes(Plain):
    own = (("containers", "hold"), ("empty", "emit"))


@correct("envelopes", modes=["ONE-BY-ONE"], features=["schema"])
class ShowsNoViews(Plain):
    def view(self):
        raise NotImplementedError

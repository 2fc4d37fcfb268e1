"""Parsers for `envelopes` that read the text well, and send the wrong envelopes or at the wrong time."""

import json

from zoo import faulty, reads
from zoo.envelope_parsers import DiffsItsViews, Plain, Rewrites
from zoo.reader import MISSING
from zoo.reading_faults import bare, having

# Indexes and statuses


def rewrites(name, register, change):
    register(type(name, (Rewrites,), {"rewrite": lambda self, envelope: envelope | change(self, envelope)}))


def where(status, /, **fields):
    return lambda _, envelope: fields if envelope["status"] == status else {}


rewrites("CountsFromOne", bare("index"), lambda _, envelope: {"index": envelope["index"] + 1})
rewrites("NeverCounts", bare("index"), lambda *_: {"index": 0})
rewrites("CountsInAByte", bare("index"), lambda _, envelope: {"index": envelope["index"] % 256})
rewrites("GivesViewsIndexZero", bare("index"), where("PARTIAL", index=0))
rewrites("GivesErrorsIndexZero", bare("index"), where("ERROR", index=0))
rewrites("WritesIndexesAsText", bare("malformed"), lambda _, envelope: {"index": str(envelope["index"])})
rewrites("MisspellsCompleted", bare("malformed"), where("COMPLETED", status="COMPLETE"))
rewrites("NeverCompletes", bare("status"), where("COMPLETED", status="PARTIAL"))
rewrites("CompletesEveryView", bare("early"), where("PARTIAL", status="COMPLETED"))
rewrites("SendsErrorsAsText", bare("malformed"), where("ERROR", error="bad JSON"))
rewrites("SendsDataWithErrors", reads("data-with-errors", "malformed"), where("ERROR", data={}))
rewrites("HasNoMessage", bare("malformed"), where("ERROR", error={"code": "INVALID_JSON", "message": ""}))
rewrites(
    "HasOneCode", having("schema", "status"), where("ERROR", error={"code": "INVALID_JSON", "message": "x"})
)
rewrites("HasTheOtherCode", bare("status"), where("ERROR", error={"code": "INVALID_SCHEMA", "message": "x"}))
rewrites("HasADefaultLabel", reads("own-label", "malformed"), lambda *_: {"entity": "item"})
rewrites("DoesNotLabelErrors", having("entity", "malformed"), where("ERROR", entity=None))
rewrites("DropsAnEmptyLabel", having("entity", "malformed"), lambda _, e: {"entity": e.get("entity") or None})
rewrites("CompletesWithNoDelta", having("delta", "malformed"), where("COMPLETED", delta=None))


@bare("malformed")
class OmitsNullData(Rewrites):
    def rewrite(self, envelope):
        is_kept = envelope["status"] == "ERROR" or envelope["data"] is not None
        return envelope if is_kept else {"index": envelope["index"], "status": envelope["status"]}


@bare("index")
class SendsTheLastFirst(Plain):
    def finals(self):
        return super().finals()[::-1]


@bare("index")
class SendsTheViewFirst(Plain):
    def progress(self):
        return sorted(super().progress(), key=lambda envelope: envelope["status"] != "PARTIAL")


@bare("status")
class CompletesOnlyOnChange(Plain):
    def final(self, index, entity):
        is_new = self.is_new(entity)
        return super().final(index, entity) * is_new


@bare("lost")
class CompletesOneEntityAChunk(Plain):
    def finals(self):
        return super().finals()[-1:]


@bare("lost")
class SkipsFalsyEntities(Plain):
    def final(self, index, entity):
        return super().final(index, entity) if entity else []


@bare("lost")
class SkipsAnEntityEqualToTheLast(Plain):
    def final(self, index, entity):
        return super().final(index, entity) * (not index or entity != self.entities[index - 1])


@bare("lost")
class CountsQuotes(Plain):
    """It takes the text to be inside a string whenever an odd number of quotes have come."""

    quotes = 0

    def feed(self, chunk):
        self.quotes += chunk.count('"')
        envelopes = super().feed(chunk)
        return envelopes if self.failed or self.quotes % 2 == (self.kind in ("key", "string")) else []


@bare("repeated")
class CompletesAgainAtTheEnd(Plain):
    def close(self):
        self.sent = max(self.sent - 1, 0)
        return super().close()


# Modes and timing


@bare("repeated")
class SendsEveryView(Plain):
    def is_new(self, view):
        return True


@bare("repeated")
class ComparesViewsAsText(Plain):
    def fingerprint(self, view):
        return json.dumps(view)


@bare("repeated")
class SendsAViewForEachCharacter(Plain):
    def feed(self, chunk):
        return [envelope for char in chunk or [""] for envelope in self.step(char)]


@bare("late")
class ComparesViewsByLength(Plain):
    def fingerprint(self, view):
        return len(super().fingerprint(view))


@bare("late")
class ComparesViewsLoosely(Plain):
    """In Python, 1 == True."""

    def fingerprint(self, view):
        return super().fingerprint(view).replace("true", "1").replace("false", "0")


@bare("late")
class SkipsFalsyViews(Plain):
    def is_skipped(self, view):
        return not view


@bare("late")
class KeepsTheLastViewAcrossEntities(Plain):
    def final(self, index, entity):
        last = self.last
        envelopes, self.last = super().final(index, entity), last
        return envelopes


@bare("late")
class LagsByAChunk(Plain):
    held = ()

    def feed(self, chunk):
        envelopes, self.held = list(self.held), super().feed(chunk)
        return envelopes

    def end(self):
        return [*self.held, *super().end()]


@bare("late")
class SendsAllAtTheEnd(LagsByAChunk):
    def feed(self, chunk):
        self.held = [*self.held, *self.step(chunk)]
        return []


@bare("late")
class SendsNoViewAfterACompleted(Plain):
    def progress(self):
        return [] if self.is_deferred else self.finals() or super().progress()


@bare("late")
class WaitsForTheEndOfALiteral(Plain):
    def literal(self):
        value = yield from super().literal()
        yield from self.peek()
        return value


@bare("late")
class WaitsForAStringsFirstCharacter(Plain):
    def string_view(self, units):
        return super().string_view(units) or MISSING


@bare("early")
class ShowsNumbersInProgressive(Plain):
    def view(self):
        mode, self.mode = self.mode, "REALTIME" if self.kind == "number" else self.mode
        view, self.mode = super().view(), mode
        return view


@reads("all-together-at-close", "early")
class SendsAllTogetherAtTheLastBracket(Plain):
    def progress(self):
        return self.finals() if self.mode == "ALL-TOGETHER" and not self.open else super().progress()


@bare("status")
class SendsViewsOneByOne(Plain):
    def progress(self):
        return super().progress() + (self.partials() if self.mode == "ONE-BY-ONE" else [])


@bare("corrupted")
class UnwrapsABatchOfOne(Plain):
    def batch(self):
        return [self.envelope(0, "COMPLETED", *self.entities)] if len(self.entities) == 1 else super().batch()


@reads("no-empty-batch", "lost")
class SendsNoEmptyBatch(Plain):
    def batch(self):
        return super().batch() if self.entities else []


@bare("retracted")
class DropsANumberAtItsPoint(Plain):
    def number_view(self, text):
        return super().number_view(text) if text[-1].isdigit() else MISSING


@bare("invented")
class GuessesPendingValues(Plain):
    def placeholder(self, levels):
        return "..."


@bare("invented")
class ShowsNullForAMinus(Plain):
    def number_view(self, text):
        return None if text == "-" else super().number_view(text)


# Errors


@bare("accepted")
class FailsInSilence(Plain):
    def fail(self, message):
        return super().fail(message)[:-1]


@bare("accepted")
class ClosesWhatIsCutShort(Plain):
    def fail(self, message):
        view = self.view() if self.ended else MISSING
        return super().fail(message) if view is MISSING else [self.envelope(self.sent, "COMPLETED", view)]


@bare("accepted")
class TakesAnUnclosedArray(Plain):
    def fail(self, message):
        return self.close() if self.ended and self.open and self.base is None else super().fail(message)


@bare("accepted")
class TakesNoInput(Plain):
    def fail(self, message):
        is_empty = self.ended and not (self.entities or self.open or self.kind)
        return [] if is_empty else super().fail(message)


@bare("crash")
class Throws(Plain):
    def fail(self, message):
        raise ValueError(message)


@bare("lost")
class DropsEntitiesBeforeAnError(Plain):
    def fail(self, message):
        return super().fail(message)[-1:]


@bare("status")
class SendsWhatItHadWithTheError(Plain):
    def fail(self, message):
        return (self.finals() if self.mode == "ALL-TOGETHER" else []) + super().fail(message)


@bare("status")
class FailsAgainAtTheEnd(Plain):
    def end(self):
        return self.fail("again") if self.failed else super().end()


@bare("late")
class FailsOnlyAtTheEnd(FailsAgainAtTheEnd):
    def feed(self, chunk):
        return [envelope for envelope in super().feed(chunk) if envelope["status"] != "ERROR"]


# Entities and paths


@bare("corrupted")
class TakesAnArrayAsOneEntity(Plain):
    def holds_entities(self, first):
        return False


@bare("lost")
class HasOnlyObjectsAsEntities(Plain):
    def final(self, index, entity):
        return super().final(index, entity) * isinstance(entity, dict)


@having("path", "invented")
class TakesEveryValueAtThePath(Plain):
    def is_target(self, place):
        return place == self.target


@having("path", "corrupted")
class MatchesThePathAtAnyDepth(Plain):
    def is_target(self, place):
        return not self.found and place[-len(self.target) :] == self.target


@having("path", "corrupted")
class UnescapesThePathInTheWrongOrder(Plain):
    def unescape_token(self, token):
        return token.replace("~0", "~").replace("~1", "/")


@having("path", "accepted")
class SaysNothingOfAMissingPath(Plain):
    def close(self):
        return super().close() if self.found else []


# Schemas


@having("schema", "accepted")
class IgnoresTheSchemaInBatch(Plain):
    def failing(self):
        return []


@having("schema", "index")
class ReportsTheLastFailureOfABatch(Plain):
    def failing(self):
        return super().failing()[::-1]


@having("schema", "accepted")
class TakesAFalseSchemaAsNone(Plain):
    def is_valid(self, entity):
        return not self.options.get("schema") or super().is_valid(entity)


@having("schema", "accepted")
class ValidatesOnlyObjects(Plain):
    def is_valid(self, entity):
        return not isinstance(entity, dict) or super().is_valid(entity)


@having("schema", "lost")
class StopsAtTheFirstFailure(Plain):
    def final(self, index, entity):
        return [] if any(each < index for each in self.failing()) else super().final(index, entity)


@having("schema", "late")
class ValidatesViews(Plain):
    def is_skipped(self, view):
        return super().is_skipped(view) or not self.is_valid(view)


@having("schema", "corrupted")
class StripsUnknownMembers(Plain):
    def final(self, index, entity):
        known = isinstance(self.options.get("schema"), dict) and self.options["schema"].get("properties")
        if known and isinstance(entity, dict) and self.is_valid(entity):
            entity = {key: value if key in known else None for key, value in entity.items()}
        return super().final(index, entity)


@having("schema", "choice")
class GivesEveryTypeAnEmptyString(Plain):
    def placeholder(self, levels):
        return MISSING if super().placeholder(levels) is MISSING else ""


# Deltas


@having("delta", "malformed")
class BeginsWithReplace(Plain):
    def delta(self, old, new):
        return [{"op": "replace", "path": "", "value": new}]


@having("delta", "corrupted")
class AppendsTheWholeString(DiffsItsViews):
    def suffix(self, old, new):
        return new


@having("delta", "corrupted")
class CountsUtf16Units(DiffsItsViews):
    def suffix(self, old, new):
        return new[len(old.encode("utf-16-le", "surrogatepass")) // 2 :]


@having("delta", "malformed")
class DoesNotEscapePointers(DiffsItsViews):
    def escape_token(self, key):
        return key


@having("delta", "malformed")
class DiffsAgainstThePreviousEntity(DiffsItsViews):
    def envelope(self, index, status, data):
        self.copies.setdefault(index, self.copies.get(index - 1, MISSING))
        return super().envelope(index, status, data)


@having("delta", "malformed")
class SendsDataDespiteOnly(Plain):
    def envelope(self, index, status, data):
        return super().envelope(index, status, data) | {"data": data}


# Text input


@having("text", "corrupted")
class TrimsText(Plain):
    def finish(self, entity):
        super().finish(entity.strip() if "input" in self.options else entity)


@having("text", "lost")
class SendsNothingForNoText(Plain):
    def final(self, index, entity):
        return [] if "input" in self.options and not entity else super().final(index, entity)


# State that outlives its run or its entity


@bare("index")
class SharesItsCounter(Rewrites):
    count = 0

    def rewrite(self, envelope):
        index = SharesItsCounter.count
        SharesItsCounter.count += envelope["status"] == "COMPLETED"
        return envelope | {"index": index}


@bare("invented")
class KeepsMembersOfThePreviousEntity(Plain):
    def finish(self, entity):
        both = self.entities and isinstance(entity, dict) and isinstance(self.entities[-1], dict)
        super().finish(self.entities[-1] | entity if both else entity)


@bare("mutated")
class ReusesItsView(Plain):
    """An adapter that does not copy what it is given writes out the later state."""

    def partials(self):
        envelopes = super().partials()
        if envelopes and len(self.open) == self.base + 1 and not self.kind:
            envelopes[0]["data"] = self.open[-1][0]
        return envelopes


# Choices


@faulty("envelopes", "early", features=[], choices={"numbers": "hold"})
class PromisesToHoldNumbers(Plain):
    pass


@faulty("envelopes", "choice", features=[], choices={"literals": "first-letter"})
class PromisesFirstLetters(Plain):
    own = (("literals", "hold"),)


@faulty("envelopes", "choice", features=[], choices={"empty": "skip"})
class PromisesToSkipEmptyViews(Plain):
    own = (("empty", "emit"),)


@having("choices", "choice")
class IgnoresChoices(Plain):
    def __init__(self, options):
        super().__init__(options | {"choices": {}})


@bare("choice")
class SkipsOnlyEmptyObjects(Plain):
    def is_skipped(self, view):
        return view == {}

"""Parsers that take a reading of the original text, and ones that keep to it only sometimes."""

from contextlib import suppress

from zoo import reads
from zoo.envelope_parsers import Plain, Rewrites
from zoo.reader import MISSING, Invalid
from zoo.reading_faults import RefusesABom, bare, having
from zoo.sending_faults import SendsAllTogetherAtTheLastBracket


class Knows(Rewrites):
    """It knows what each envelope is about, and leaves out any field that `change` makes MISSING."""

    has_array = False
    last_data = None

    def holds_entities(self, first):
        self.has_array = first == "["
        return self.has_array

    def rewrite(self, envelope):
        about = "batch" if self.mode == "BATCH" else "element" if self.has_array else "alone"
        changed = envelope | self.change(envelope, "error" if envelope["status"] == "ERROR" else about)
        self.last_data = envelope["data"]
        return {name: value for name, value in changed.items() if value is not MISSING}


def changes(name, register, change):
    register(type(name, (Knows,), {"change": lambda self, *given: change(self, *given) or {}}))


def on(*abouts, **fields):
    return lambda _, envelope, about: about in abouts and fields


def as_text(envelope):
    return {"error": f"{envelope['error']['code']}: {envelope['error']['message']}"}


changes("HasNoIndexAlone", reads("no-index-alone", "malformed"), on("alone", index=MISSING))
changes("HasANullIndexOnABatch", reads("no-index-on-a-batch", "malformed"), on("batch", index=None))
changes(
    "HasNoIndexOnErrors", reads("no-index-on-errors", "malformed", ["schema"]), on("error", index=MISSING)
)
changes("HasNoDataOnErrors", reads("data-with-errors", "malformed"), on("error", data=MISSING))
changes("HasTextAsItsDelta", reads("own-delta", "malformed"), on("alone", "element", delta="more"))
changes(
    "LabelsOnlyElements",
    reads("label-on-elements", "malformed", ["entity"]),
    on("alone", "batch", "error", entity=MISSING),
)
changes("GivesElementsItsOwnLabel", reads("own-label", "malformed"), on("element", entity="item"))
changes(
    "SendsBareErrors",
    reads("no-label-without-index", "malformed", ["entity"]),
    on("error", index=MISSING, data=MISSING, entity=MISSING),
)
changes(
    "PutsTheCodeInText",
    reads("error-as-text", "malformed"),
    lambda _, e, about: about == "error" and as_text(e),
)
changes(
    "PutsTheCodeBesideText",
    reads("error-as-text", "malformed", ["schema"]),
    lambda _, e, about: about == "error" and {"error": e["error"]["message"], "code": e["error"]["code"]},
)
changes(
    "SendsTheLastViewWithErrors",
    reads("data-with-errors", "malformed"),
    lambda self, _, about: about == "error" and {"data": self.last_data},
)
changes(
    "NamesTheLastEntity",
    reads("index-of-the-last", "index"),
    lambda self, e, about: about == "error" and self.base is None and {"index": max(e["index"] - 1, 0)},
)


@reads("data-with-errors", "malformed", ["schema"])
class SendsTheRejectedEntity(Plain):
    def final(self, index, entity):
        return [envelope | {"data": entity} for envelope in super().final(index, entity)]


@reads("batch-at-close", "early")
class SendsTheBatchAtTheLastBracket(Plain):
    is_whole = is_sent = False

    def after(self):
        self.is_whole = True
        yield from super().after()

    def progress(self):
        return self.close() if self.mode == "BATCH" and self.is_whole else super().progress()

    def batch(self):
        was_sent, self.is_sent = self.is_sent, True
        return [] if was_sent else super().batch()


@reads("unwraps", "corrupted")
class UnwrapsAnArray(Plain):
    """It gives up on the object at the root once that turns out to have an array as a member."""

    def value(self, place, is_entity=False):
        if len(place) == 1 and self.base == 0 and (yield from self.skip()) == "[":
            self.found, self.base, self.target, self.is_unwrapped = False, None, place, True
        return (yield from super().value(place, is_entity))

    def finish(self, entity):
        if self.open or not hasattr(self, "is_unwrapped"):
            super().finish(entity)


@reads("empty-strings", "choice")
class SendsEmptyStrings(Plain):
    def is_skipped(self, view):
        return view in ({}, [])


@reads("empty-by-mode", "choice")
class SendsEmptyViewsInRealtime(Plain):
    def is_skipped(self, view):
        return self.mode == "PROGRESSIVE" and super().is_skipped(view)


@reads("view-before-error", "repeated")
class ShowsWhatCameBeforeAnError(Plain):
    def fail(self, message):
        *finals, error = super().fail(message)
        views = self.partials() if self.mode in ("REALTIME", "PROGRESSIVE") and not self.ended else []
        return [*finals, *views, error]


@reads("error-at-token-end", "late")
class ChecksAWordAtItsEnd(Plain):
    def literal(self):
        try:
            return (yield from super().literal())
        except Invalid:
            while (yield from self.peek()).isalpha():
                self.at += 1
            raise


@reads("number-before-error", "accepted")
class EndsANumberAtAnyCharacter(Plain):
    def ends_number(self, char):
        return (char and char not in "0123456789") or super().ends_number(char)


# A reading that is kept only sometimes is a fault, and so is what goes beyond one.

changes(
    "HasNoIndexAloneInProgressive",
    bare("malformed"),
    lambda self, _, about: (about, self.mode) == ("alone", "PROGRESSIVE") and {"index": MISSING},
)
changes(
    "HasAnIndexOnlyOnLoneScalars",
    bare("choice"),
    lambda _, e, about: about == "alone" and isinstance(e["data"], dict) and {"index": MISSING},
)
changes("HasNoIndexOnElements", bare("malformed"), on("alone", "element", index=MISSING))
changes("SendsOtherDataWithErrors", bare("malformed"), on("error", data={"reason": "bad"}))
changes(
    "ChangesItsOwnLabel",
    bare("malformed"),
    lambda _, e, about: {"entity": "row" if e["index"] > 2 else "item"},
)
changes("DropsItsOwnLabel", bare("choice"), lambda _, e, about: e["index"] < 3 and {"entity": "item"})
changes(
    "LabelsOnlyObjects",
    having("entity", "malformed"),
    lambda _, e, about: not isinstance(e["data"], dict) and {"entity": MISSING},
)
changes(
    "HasTextAsErrorsOnlyAtTheEnd",
    bare("malformed"),
    lambda self, e, about: about == "error" and self.ended and as_text(e),
)


@bare("rejected")
class RefusesABomOnlyBeforeAnArray(RefusesABom):
    def before(self):
        with suppress(Invalid):
            yield from self.take("\ufeff")
            self.has_bom = True

    def holds_entities(self, first):
        if first == "[" and hasattr(self, "has_bom"):
            raise Invalid("a byte order mark")
        return first == "["


@bare("choice")
class SendsOnlyShortListsAtTheirEnd(SendsAllTogetherAtTheLastBracket):
    def progress(self):
        return [] if self.mode == "ALL-TOGETHER" and len(self.entities) > 2 else super().progress()

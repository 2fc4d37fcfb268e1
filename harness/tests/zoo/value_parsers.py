"""Parsers for `values`: correct ones, and then ones with a fault each."""

import json
import re
import unicodedata
from contextlib import suppress

from zoo import correct, faulty
from zoo.envelope_parsers import as_javascript
from zoo.reader import MISSING, Invalid, Reader, rebuilt

NO_FEATURES = {"features": []}
STRICT = {"features": ["strict"]}


@correct("values")
class Incremental(Reader):
    """It has both modes, is told of the end, and says nothing while it has nothing."""

    nothing = ()
    refusal = None

    def holds_entities(self, first):
        return False

    def feed(self, chunk):
        try:
            if not self.refusal:
                self.read(chunk)
        except Invalid as error:
            self.refusal = str(error)
        return self.refuse() if self.refusal else self.answer()

    def end(self):
        return self.feed(None)

    def refuse(self):
        return [{"error": self.refusal}]

    def answer(self):
        view = self.entities[0] if self.entities else self.view()
        return list(self.nothing) if view is MISSING else [{"value": view}]


@correct("values", **STRICT)
class Function(Incremental):
    """As a function of the prefix behaves: one mode, no end, and it throws while it has nothing."""

    fixed_mode = "REALTIME"
    nothing = ({"error": "unexpected end"},)

    def __init__(self, options):
        super().__init__({"mode": self.fixed_mode})

    def end(self):
        return []

    def answer(self):
        if self.kind == "number" and not self.open and self.number.fullmatch(self.token):
            return [{"value": self.make_number(self.token)}]
        return super().answer()


@correct("values", features=["bytes", "strict"])
class LikeJiter(Function):
    fixed_mode = "PROGRESSIVE"


@correct("values", **NO_FEATURES)
class ReturnsNone(Function):
    nothing = ({"value": None, "error": None},)
    own = (("numbers", "hold"), ("literals", "hold"))


@correct("values", **NO_FEATURES)
class ReturnsEmptyString(Function):
    nothing = ({"value": ""},)
    own = (("literals", "zero"), ("pending", "null"))


@correct("values", **NO_FEATURES)
class ReturnsEmptyObject(Function):
    fixed_mode = "PROGRESSIVE"
    nothing = ({"value": {}},)
    own = (("containers", "hold"),)


@correct("values", **NO_FEATURES)
class ThrowsOnEmptyViews(Function):
    def view(self):
        view = super().view()
        return MISSING if view in ({}, [], "") else view


@correct("values", features=["bytes"])
class Lenient(Function):
    def refuse(self):
        return [{"value": ["repaired"]}]


@correct("values", **NO_FEATURES)
class LikeJavaScript(Function):
    def number_view(self, text):
        return 0 if text == "-" else super().number_view(text)

    def answer(self):
        return rebuilt(super().answer(), as_javascript)


@correct("values", features=["bytes", "strict"])
class AnswersOnlyChanges(Incremental):
    own = (("numbers", "hold"), ("containers", "hold"), ("empty", "emit"))
    last = None

    def feed(self, chunk):
        answer = super().feed(chunk)
        before, self.last = self.last, json.dumps(answer)
        return [] if self.last == before else answer


@correct("values", **STRICT)
class RefusesUnfinishedRootNumbers(Function):
    """`json.loads` first: so `3` is shown, and `3.` is held (VAL-3)."""

    own = (("numbers", "hold"),)


@faulty("values", "corrupted", **NO_FEATURES)
class TrimsThePrefix(Function):
    def string_view(self, units):
        return super().string_view(units).strip()


@faulty("values", "late", **NO_FEATURES)
class TrimsTheEndOfThePrefix(Function):
    def string_view(self, units):
        return super().string_view(units).rstrip(" ")


@faulty("values", "corrupted", **NO_FEATURES)
class ShowsHalfAPair(Function):
    def string_view(self, units):
        return self.join(units)


@faulty("values", "corrupted", **NO_FEATURES)
class ShowsTheBackslash(Function):
    def escape(self):
        self.token += "\\"
        char = yield from super().escape()
        self.token = self.token[:-1]
        return char


@faulty("values", "rejected", **NO_FEATURES)
class ThrowsInsideAnEscape(Function):
    def escape(self):
        self.answer = lambda: [{"error": "bad escape"}]
        char = yield from super().escape()
        del self.answer
        return char


@faulty("values", "retracted", **NO_FEATURES)
class DropsAStringInsideAnEscape(Function):
    def escape(self):
        kind, self.kind = self.kind, None
        char = yield from super().escape()
        self.kind = kind
        return char


@faulty("values", "retracted", **NO_FEATURES)
class DropsANumberAtItsPoint(Function):
    def number_view(self, text):
        return super().number_view(text) if text[-1].isdigit() else MISSING


@faulty("values", "rejected", **NO_FEATURES)
class ThrowsAtALoneMinus(Function):
    def answer(self):
        return [{"error": "bad number"}] if (self.kind, self.token) == ("number", "-") else super().answer()


@faulty("values", "retracted", **NO_FEATURES)
class ReturnsNoneAfterAColon(Function):
    def answer(self):
        return [{"value": None}] if self.text.endswith(":") and not self.kind else super().answer()


@faulty("values", "invented", **NO_FEATURES)
class ShowsUnfinishedKeys(Function):
    own = (("pending", "null"),)

    def view(self):
        if self.kind != "key":
            return super().view()
        level = self.open[-1]
        self.open[-1] = [{**level[0], self.join(self.token): None}, None]
        view, self.open[-1] = super().view(), level
        return view


@faulty("values", "invented", **NO_FEATURES)
class FillsPendingKeysWithTheirNames(Function):
    def placeholder(self, levels):
        return levels[-1][1]


@faulty("values", "invented", **NO_FEATURES)
class ShowsLiteralsAsStrings(Function):
    def literal_view(self, text):
        return text


@faulty("values", "invented", **NO_FEATURES)
class AddsNullAfterAComma(Function):
    def tip(self):
        is_awaited = self.open and isinstance(self.open[-1][0], list) and self.text.endswith(",")
        return None if is_awaited and not self.kind else super().tip()


@faulty("values", "lost", **NO_FEATURES)
class DropsProto(Function):
    def put(self, members, key, value):
        if key != "__proto__":
            members[key] = value


@faulty("values", "lost", **NO_FEATURES)
class DropsNullElements(Function):
    def append(self, array, value):
        array += [] if value is None else [value]


@faulty("values", "corrupted", **NO_FEATURES)
class KeepsTheFirstDuplicate(Function):
    def put(self, members, key, value):
        members.setdefault(key, value)


@faulty("values", "corrupted", **NO_FEATURES)
class IgnoresSignedExponents(Function):
    def make_number(self, text):
        return super().make_number(re.sub("[eE][+].*", "", text))


@faulty("values", "corrupted", **NO_FEATURES)
class Normalises(Function):
    def make_string(self, units):
        return unicodedata.normalize("NFC", self.join(units))


@faulty("values", "corrupted", **NO_FEATURES)
class ParsesNestedJson(Function):
    def make_string(self, units):
        with suppress(ValueError):
            if units.startswith("{"):
                return json.loads(units)
        return self.join(units)


@faulty("values", "rejected", **NO_FEATURES)
class WantsAContainer(Function):
    def answer(self):
        is_scalar = self.entities and not isinstance(self.entities[0], dict | list)
        return [{"error": "expected an object"}] if is_scalar else super().answer()


@faulty("values", "rejected", **NO_FEATURES)
class KnowsNoCarriageReturn(Function):
    whitespace = " \t\n"


@faulty("values", "lost", **NO_FEATURES)
class SwallowsFalsyDocuments(Incremental):
    def answer(self):
        return [answer for answer in super().answer() if answer["value"]]


@faulty("values", "corrupted", features=["bytes"])
class DecodesEachChunkAlone(Function):
    def utf8(self, data):
        return data.decode(errors="replace"), len(data)


@faulty("values", "accepted", **STRICT)
class IgnoresTrailingText(Function):
    def after(self):
        yield


@faulty("values", "late", **STRICT)
class RefusesOnlyAtTheEnd(Incremental):
    def feed(self, chunk):
        answer = super().feed(chunk)
        return [] if self.refusal and chunk is not None else answer


@faulty("values", "early", modes=["PROGRESSIVE"], **NO_FEATURES)
class IsNotProgressive(Function):
    pass


@faulty("values", "choice", **NO_FEATURES)
class HoldsNumbersOnlyInObjects(Function):
    def number_view(self, text):
        return MISSING if self.open and self.open[-1][1] is not None else super().number_view(text)


@faulty("values", "late", **NO_FEATURES)
class AnswersOnlyWhenWhole(Incremental):
    def view(self):
        return MISSING


@faulty("values", "malformed", **NO_FEATURES)
class AnswersBare(Function):
    def answer(self):
        return [answer.get("value") for answer in super().answer()]

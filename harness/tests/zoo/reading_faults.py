"""Parsers for `envelopes` that misread the text: its bytes, strings, numbers, keys or grammar."""

import codecs
import html
import re
import struct
import unicodedata
from contextlib import suppress
from functools import partial

from zoo import faulty, reads
from zoo.envelope_parsers import Plain
from zoo.reader import Invalid, Reader

# Most declare no features, so that the cases which everyone runs must catch them.
bare = partial(faulty, "envelopes", features=[])


def having(feature, kind):
    return faulty("envelopes", kind, features=[feature])


# Decoding


@having("bytes", "corrupted")
class DecodesEachChunkAlone(Plain):
    def utf8(self, data):
        return data.decode(errors="replace"), len(data)


@having("bytes", "accepted")
class ReplacesBadBytes(Plain):
    def utf8(self, data):
        return codecs.utf_8_decode(data, "replace")


@having("bytes", "accepted")
class TakesEncodedSurrogates(Plain):
    def utf8(self, data):
        return codecs.utf_8_decode(data, "surrogatepass")


@having("bytes", "accepted")
class ForgetsHalfASequenceAtTheEnd(Plain):
    def end(self):
        self.undecoded = b""
        return super().end()


@reads("refuses-bom", "rejected")
class RefusesABom(Plain):
    def before(self):
        yield from ()


@bare("corrupted")
class StripsABomFromEachChunk(Plain):
    def feed(self, chunk):
        return super().feed(chunk.removeprefix("\ufeff"))


@bare("corrupted")
class TrimsEachChunk(Plain):
    def feed(self, chunk):
        return super().feed(chunk.strip(" "))


@bare("corrupted")
class SkipsBlankChunks(Plain):
    def feed(self, chunk):
        return [] if chunk.isspace() else super().feed(chunk)


@bare("rejected")
class EndsAtAnEmptyChunk(Plain):
    def feed(self, chunk):
        return super().feed(chunk or None)


@bare("rejected")
class Reads4KiBOfAChunk(Plain):
    def feed(self, chunk):
        return super().feed(chunk[:4096])


@bare("corrupted")
class SkipsARepeatedChunk(Plain):
    previous = None

    def feed(self, chunk):
        previous, self.previous = self.previous, chunk
        return [] if chunk == previous else super().feed(chunk)


@bare("corrupted")
class ReplacesEachHalfOfAPair(Plain):
    def join(self, units):
        return re.sub("[\ud800-\udfff]", "\ufffd", units)


@bare("corrupted")
class DropsLoneSurrogates(Plain):
    def join(self, units):
        return re.sub("[\ud800-\udfff]", "", super().join(units))


@bare("corrupted")
class ShowsHalfAPair(Plain):
    def string_view(self, units):
        return self.join(units)


@bare("corrupted")
class MistakesFormFeed(Plain):
    escapes = Reader.escapes | {"f": "f"}


@bare("corrupted")
class KeepsTheBackslashOfASolidus(Plain):
    escapes = Reader.escapes | {"/": "\\/"}


@bare("corrupted")
class UnescapesTwice(Plain):
    def make_string(self, units):
        return self.join(units).replace("\\n", "\n")


@bare("rejected")
class KnowsOnlyLowerCaseHex(Plain):
    hex_digits = "0123456789abcdef"


@bare("rejected")
class RefusesDelete(Plain):
    plain = re.compile(r'[^"\\\x00-\x1f\x7f]+')


@bare("rejected")
class RefusesLineSeparators(Plain):
    plain = re.compile('[^"\\\\\x00-\x1f\u2028\u2029]+')


# What a host language or a helpful author does to strings


def changes_strings(name, change):
    class Changes(Plain):
        def make_string(self, units):
            made = super().make_string(units)
            return change(made) if isinstance(made, str) else made

    bare("corrupted")(type(name, (Changes,), {}))


changes_strings("TrimsStrings", str.strip)
changes_strings("ComposesStrings", partial(unicodedata.normalize, "NFC"))
changes_strings("DecomposesStrings", partial(unicodedata.normalize, "NFD"))
changes_strings("EndsStringsAtNul", lambda text: text.partition("\0")[0])
changes_strings("TranslatesNewlines", lambda text: text.replace("\r\n", "\n"))
changes_strings("CollapsesSpaces", partial(re.sub, "  +", " "))
changes_strings("DecodesHtmlEntities", html.unescape)
changes_strings("StraightensQuotes", partial(re.sub, "[“”]", '"'))
changes_strings("StripsFences", lambda text: text.replace("```", ""))
changes_strings("StripsCommentsInStrings", partial(re.sub, r"/\*.*?\*/", ""))
changes_strings("MendsCommasInStrings", partial(re.sub, r",\s*([\]}])", r"\1"))
changes_strings("MendsPythonWordsInStrings", partial(re.sub, r"\bNone\b", "null"))
changes_strings("DropsZeroWidthSpaces", lambda text: text.replace("\u200b", ""))
changes_strings("ReplacesNoBreakSpaces", lambda text: text.replace("\xa0", " "))
changes_strings("DropsReplacementCharacters", lambda text: text.replace("\ufffd", ""))
changes_strings("CoercesDigits", lambda text: int(text) if re.fullmatch("[0-9]{1,9}", text) else text)
changes_strings("CoercesWords", lambda text: {"true": True, "false": False}.get(text, text))
changes_strings("RevivesDates", partial(re.sub, r"^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)Z$", r"\1.000Z"))
changes_strings("StripsColours", partial(re.sub, r"\x1b\[[0-9;]*m", ""))
changes_strings("JoinsDocumentsInStrings", lambda text: text.replace("}{", "},{"))
changes_strings("CutsLongStrings", lambda text: text[:1024])

# Numbers


def changes_numbers(name, change, register=None):
    class Changes(Plain):
        def make_number(self, text):
            value = super().make_number(text)
            with suppress(OverflowError):
                return change(value, text)
            return value

    (register or bare("corrupted"))(type(name, (Changes,), {}))


def wrapped(value, bits):
    return (value + 2 ** (bits - 1)) % 2**bits - 2 ** (bits - 1) if isinstance(value, int) else value


def single(value, _):
    return struct.unpack("f", struct.pack("f", value))[0] if isinstance(value, float) else value


def scaled(value, text):
    mantissa, _, exponent = text.lower().partition("e")
    return float(mantissa) * 10.0 ** int(exponent) if exponent and abs(value) < 1e300 else value


def summed(value, text):
    found = re.fullmatch(r"([0-9]+)\.([0-9]+)", text)
    return int(found[1]) + int(found[2]) / 10 ** len(found[2]) if found else value


changes_numbers("AddsTheFraction", summed)
changes_numbers("Reads64Characters", lambda value, text: float(text[:64]) if text[64:] else value)
changes_numbers("HasSinglePrecision", single)
changes_numbers("MultipliesByPowersOfTen", scaled)
changes_numbers("Has32BitIntegers", lambda value, _: wrapped(value, 32))
changes_numbers("WritesFifteenDigits", lambda value, _: float(f"{value:.15g}") if value < 1e300 else value)
changes_numbers("WritesSixDecimals", lambda value, _: round(value, 6))
changes_numbers("LosesTheSignOfFractions", lambda value, text: abs(value) if text[:2] == "-0" else value)
changes_numbers("Has64BitIntegers", lambda value, _: wrapped(value, 64), having("limits", "corrupted"))
changes_numbers("HasOnlyDoubles", lambda value, _: float(value), having("limits", "corrupted"))


@bare("rejected")
class KnowsNoCapitalExponent(Plain):
    number = re.compile(Reader.number.pattern.replace("eE", "e"))


@bare("rejected")
class RefusesZerosInExponents(Plain):
    number = re.compile(Reader.number.pattern.replace("[+-]?[0-9]+", "[+-]?(0|[1-9][0-9]*)"))


@bare("accepted")
class EndsANumberAtTheEndOfInput(Plain):
    def ends_number(self, char):
        return not char or super().ends_number(char)


@having("limits", "accepted")
class ClampsHugeNumbers(Plain):
    def make_number(self, text):
        with suppress(Invalid):
            return super().make_number(text)
        return 1.7976931348623157e308


@having("limits", "accepted")
class NestsOneTooDeep(Plain):
    max_depth = 257


@bare("rejected")
class Nests64Deep(Plain):
    max_depth = 64


# Keys and members


def changes_keys(name, change, kind="corrupted"):
    class Changes(Plain):
        def make_key(self, units):
            return change(super().make_key(units))

    bare(kind)(type(name, (Changes,), {}))


changes_keys("TrimsKeys", str.strip)
changes_keys("LowersKeys", str.lower)
# These make two keys one.
changes_keys("ComposesKeys", partial(unicodedata.normalize, "NFC"), "lost")
changes_keys("ReadsKeysAsIntegers", lambda key: str(int(key)) if re.fullmatch("[0-9]+", key) else key, "lost")


def drops_members(name, is_dropped):
    class Drops(Plain):
        def put(self, members, key, value):
            if not is_dropped(key, value):
                super().put(members, key, value)

    bare("lost")(type(name, (Drops,), {}))


drops_members("DropsProto", lambda key, _: key == "__proto__")
drops_members("DropsInheritedNames", lambda key, _: key in ("constructor", "toString"))
drops_members("DropsTheEmptyKey", lambda key, _: not key)
drops_members("DropsDollarKeys", lambda key, _: key.startswith("$"))
drops_members("DropsNullMembers", lambda _, value: value is None)
drops_members("DropsEmptyArrays", lambda _, value: value == [])


@bare("corrupted")
class KeepsTheFirstDuplicate(Plain):
    def put(self, members, key, value):
        members.setdefault(key, value)


@bare("corrupted")
class MergesDuplicateObjects(Plain):
    def put(self, members, key, value):
        both = isinstance(value, dict) and isinstance(members.get(key), dict)
        members[key] = members[key] | value if both else value


@reads("refuses-duplicates", "rejected")
class RefusesDuplicates(Plain):
    def key(self):
        key = yield from super().key()
        if key in self.open[-1][0]:
            raise Invalid("a duplicate key")
        return key


@bare("retracted")
class BlanksADuplicate(Plain):
    own = (("pending", "null"),)

    def is_pending(self, members, key):
        return self.mode == "REALTIME"


@bare("lost")
class DropsRepeatedElements(Plain):
    def append(self, array, value):
        if not (isinstance(value, str) and value in array):
            array.append(value)


@bare("corrupted")
class HasOneKindOfTable(Plain):
    def put(self, members, key, value):
        members[key] = [] if value == {} else value


# A grammar that takes too much


def has_numbers(name, old, new, first=Reader.number_first):
    patterns = {
        each: re.compile(getattr(Reader, each).pattern.replace(old, new))
        for each in ("number", "number_start")
    }
    bare("accepted")(type(name, (Plain,), {**patterns, "number_first": first}))


has_numbers("TakesLeadingZeros", "0|[1-9][0-9]*", "[0-9]+")
has_numbers("TakesAPlusSign", "-?(", "[-+]?(", "+" + Reader.number_first)
has_numbers("TakesATrailingPoint", r"\.[0-9]+", r"\.[0-9]*")
has_numbers("TakesAnyDigits", "[0-9]", r"\d")


@bare("accepted")
class TakesTrailingCommas(Plain):
    def goes_on(self, closer):
        if not (yield from super().goes_on(closer)):
            return False
        is_closed = (yield from self.skip()) == closer
        self.at += is_closed
        return not is_closed


@bare("accepted")
class TakesEitherCloser(Plain):
    def goes_on(self, closer):
        return super().goes_on("]}")


@bare("accepted")
class TakesMissingCommas(Plain):
    def goes_on(self, closer):
        return (yield from self.skip()) == '"' or (yield from super().goes_on(closer))


@bare("accepted")
class TakesRawTabs(Plain):
    plain = re.compile(r'[^"\\\x00-\x08\x0a-\x1f]+')


@bare("accepted")
class TakesTheLastControlCharacter(Plain):
    plain = re.compile(r'[^"\\\x00-\x1e]+')


@bare("accepted")
class TakesEscapedApostrophes(Plain):
    escapes = Reader.escapes | {"'": "'"}


@bare("accepted")
class TakesUnderscoresInHex(Plain):
    hex_digits = Reader.hex_digits + "_"

    def code_unit(self, digits):
        return super().code_unit(digits.replace("_", "0"))


@bare("accepted")
class TakesFormFeedAsSpace(Plain):
    whitespace = Reader.whitespace + "\f"


@bare("accepted")
class TakesNoBreakSpaceAsSpace(Plain):
    whitespace = Reader.whitespace + "\xa0"


@bare("accepted")
class TakesPythonWords(Plain):
    words = (*Reader.words, ("True", True), ("False", False), ("None", None))


@bare("accepted")
class TakesManyBoms(Plain):
    def before(self):
        while (yield from self.peek()) == "\ufeff":
            self.at += 1


@bare("accepted")
class SkipsLeadingProse(Plain):
    def before(self):
        if (yield from self.skip()) not in '"tfn' + self.number_first:
            while (yield from self.peek()) not in "[{":
                self.at += 1


@bare("accepted")
class IgnoresTrailingText(Plain):
    def after(self):
        yield

"""A JSON reader for specimens to build on: a coroutine that shares no code with the reference.

Each decision is a small method or attribute, so that a specimen can get just that one wrong.
"""

import codecs
import json
import math
import re

MISSING = object()
ESCAPES = dict(zip('"\\/bfnrt', '"\\/\b\f\n\r\t', strict=True))
DEFAULTS = {
    "numbers": "prefix",
    "literals": "first-letter",
    "pending": "zero",
    "containers": "open",
    "empty": "skip",
}


class Invalid(Exception):
    pass


class Reader:
    whitespace = " \t\n\r"
    escapes = ESCAPES
    words = (("true", True), ("false", False), ("null", None))
    plain = re.compile(r'[^"\\\x00-\x1f]+')
    hex_digits = "0123456789abcdefABCDEF"
    number_first = "-0123456789"
    number = re.compile(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")
    number_start = re.compile(r"-?((0|[1-9][0-9]*)(\.([0-9]+([eE][+-]?[0-9]*)?)?|[eE][+-]?[0-9]*)?)?")
    max_depth = 256
    own = ()  # its choices, where they are not the defaults

    def __init__(self, options):
        self.options, self.mode = options, options.get("mode", "REALTIME")
        self.choices = {**DEFAULTS, **dict(self.own), **options.get("choices", {})}
        self.target = [self.unescape_token(token) for token in options.get("path", "").split("/")[1:]]
        self.text, self.at, self.ended, self.undecoded = "", 0, False, b""
        self.open = []  # a container and its pending key, for each level
        self.kind, self.token = None, ""  # the unfinished key, string, number or literal
        self.base = None  # how many levels lie outside the open entity
        self.found, self.entities = False, []
        self.reading = self.raw_text() if options.get("input") == "text" else self.document()

    def read(self, chunk):
        """None is the end. Raises Invalid."""
        text, is_utf8 = ("", not self.undecoded) if chunk is None else self.decode(chunk)
        self.text, self.at, self.ended = self.text[self.at :] + text, 0, chunk is None and is_utf8
        next(self.reading, None)
        if not is_utf8:
            raise Invalid("not UTF-8")

    def decode(self, chunk):
        data = self.undecoded + (chunk.encode() if isinstance(chunk, str) else chunk)
        try:
            text, used = self.utf8(data)
        except UnicodeDecodeError as error:
            return data[: error.start].decode(), False
        self.undecoded = data[used:]
        return text, True

    def utf8(self, data):
        return codecs.utf_8_decode(data)

    def unescape_token(self, token):
        return token.replace("~1", "/").replace("~0", "~")

    # The grammar

    def peek(self):
        while self.at == len(self.text) and not self.ended:
            yield
        return self.text[self.at : self.at + 1]

    def skip(self):
        while (char := (yield from self.peek())) and char in self.whitespace:
            self.at += 1
        return char

    def take(self, allowed):
        char = yield from self.peek()
        if not char or char not in allowed:
            raise Invalid(f"unexpected {char!r}")
        self.at += 1
        return char

    def punctuation(self, allowed):
        yield from self.skip()
        return (yield from self.take(allowed))

    def document(self):
        yield from self.before()
        yield from self.value([])
        yield from self.after()

    def before(self):
        if (yield from self.peek()) == "\ufeff":
            self.at += 1

    def after(self):
        if (yield from self.skip()):
            raise Invalid("text after the document")

    def raw_text(self):
        self.found, self.base, self.kind = True, 0, "string"
        while (yield from self.peek()):
            self.token, self.at = self.token + self.text[self.at :], len(self.text)
        self.finish(self.token)

    def value(self, place, is_entity=False):
        first, holds_entities = (yield from self.skip()), False
        if self.is_target(place):
            self.found, holds_entities = True, self.holds_entities(first)
            is_entity = not holds_entities
        if is_entity:
            self.base = len(self.open)
        if first in ("[", "{"):
            value = yield from self.container(first, place, holds_entities)
        else:
            value = yield from self.leaf(first)
        self.kind, self.token = None, ""
        if is_entity:
            self.finish(value)
        return value

    def is_target(self, place):
        return not self.found and place == self.target

    def holds_entities(self, first):
        return first == "["

    def finish(self, entity):
        self.base = None
        self.entities.append(entity)

    def container(self, bracket, place, holds_entities):
        if len(self.open) == self.max_depth:
            raise Invalid("past the limit of nesting")
        level, closer = ([[], None], "]") if bracket == "[" else ([{}, None], "}")
        self.open.append(level)
        self.at += 1
        if (yield from self.skip()) == closer:
            self.at += 1
        else:
            yield from self.member(level, place, holds_entities)
            while (yield from self.goes_on(closer)):
                yield from self.member(level, place, holds_entities)
        return self.open.pop()[0]

    def goes_on(self, closer):
        return (yield from self.punctuation("," + closer)) == ","

    def member(self, level, place, is_entity):
        container = level[0]
        if isinstance(container, list):
            self.append(container, (yield from self.value([*place, str(len(container))], is_entity)))
            return
        level[1] = yield from self.key()
        yield from self.punctuation(":")
        self.put(container, level[1], (yield from self.value([*place, level[1]])))
        level[1] = None

    def append(self, array, value):
        array.append(value)

    def put(self, members, key, value):
        members[key] = value

    def key(self):
        yield from self.skip()
        key = yield from self.string("key")
        self.kind, self.token = None, ""
        return self.make_key(key)

    def leaf(self, first):
        if first == '"':
            return self.make_string((yield from self.string("string")))
        if first and first in self.number_first:
            return self.make_number((yield from self.numeral()))
        return (yield from self.literal())

    def string(self, kind):
        yield from self.take('"')
        self.kind = kind
        while True:
            yield from self.peek()
            if found := self.plain.match(self.text, self.at):
                self.token, self.at = self.token + found[0], found.end()
            elif (yield from self.take('"\\')) == '"':
                return self.token
            else:
                char = yield from self.escape()
                self.token += char

    def escape(self):
        letter = yield from self.take([*self.escapes, "u"])
        if letter != "u":
            return self.escapes[letter]
        digits = ""
        while len(digits) < 4:
            digits += yield from self.take(self.hex_digits)
        return self.code_unit(digits)

    def code_unit(self, digits):
        return chr(int(digits, 16))

    def numeral(self):
        self.kind = "number"
        while (char := (yield from self.peek())) and self.number_start.fullmatch(self.token + char):
            self.token, self.at = self.token + char, self.at + 1
        if not self.number.fullmatch(self.token) or not self.ends_number(char):
            raise Invalid("a bad number")
        return self.token

    def ends_number(self, char):
        return char in ",]}" + self.whitespace if char else not self.open

    def literal(self):
        words = dict(self.words)
        while self.token not in words:
            following = [word[len(self.token)] for word in words if word.startswith(self.token)]
            letter = yield from self.take(following)
            self.kind, self.token = "literal", self.token + letter
        return words[self.token]

    def make_key(self, units):
        return self.join(units)

    def make_string(self, units):
        return self.join(units)

    def join(self, units):
        return units.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "surrogatepass")

    def make_number(self, text):
        if re.fullmatch("-?[0-9]{1,4000}", text):
            return int(text)
        if math.isinf(float(text)):
            raise Invalid("past the limit of a number")
        return float(text)

    # Views

    def view(self):
        if self.base is None:
            return MISSING
        levels = self.open[self.base :]
        view = self.tip() if self.mode == "REALTIME" else MISSING
        if self.mode == "PROGRESSIVE" and self.choices["containers"] == "hold":
            levels = levels[:1]
        for container, key in reversed(levels):
            if view is MISSING and key is not None and self.is_pending(container, key):
                view = self.placeholder(levels)
            copy = container.copy()
            if view is not MISSING and key is None:
                self.append(copy, view)
            elif view is not MISSING:
                self.put(copy, key, view)
            view = copy
        return view

    def tip(self):
        if self.kind == "string":
            return self.string_view(self.token)
        if self.kind == "number" and self.choices["numbers"] == "prefix":
            return self.number_view(self.token)
        if self.kind == "literal" and self.choices["literals"] != "hold":
            return self.literal_view(self.token)
        return MISSING

    def string_view(self, units):
        return self.make_string(units[:-1] if "\ud800" <= units[-1:] <= "\udbff" else units)

    def number_view(self, text):
        found = self.number.match(text)
        try:
            return self.make_number(found[0]) if found else MISSING
        except Invalid:
            return MISSING

    def literal_view(self, text):
        value = next(value for word, value in self.words if word.startswith(text))
        return False if value is True and self.choices["literals"] == "zero" else value

    def is_pending(self, members, key):
        return self.mode == "REALTIME" and key not in members

    def placeholder(self, levels):
        return {"null": None, "blank": ""}.get(self.choices["pending"], MISSING)


def rebuilt(value, change):
    """A copy in which `change` has been applied to each value, from the inside out."""
    if isinstance(value, dict):
        return change({key: rebuilt(item, change) for key, item in value.items()})
    return change([rebuilt(item, change) for item in value] if isinstance(value, list) else value)


def fingerprint(value):
    """Text that is equal where values are equal as JSON."""
    whole = rebuilt(value, lambda each: int(each) if isinstance(each, float) and each.is_integer() else each)
    return json.dumps(whole, sort_keys=True)

"""Patchers. Each departs in one place from `Plain`, which shares no code with the reference."""

import copy
import json
import re

from partial_stream.values import same
from zoo import correct, faulty
from zoo.json_lines import LineReader, need


@correct("patch")
class Plain(LineReader):
    """The document is the one element of `box`, so that the root has a parent too."""

    def __init__(self, options):
        self.box = [copy.deepcopy(options.get("document"))]

    def item(self, line):
        saved = copy.deepcopy(self.box)
        try:
            patch = self.parse(line)
            need(isinstance(patch, list))
            for operation in patch:
                self.apply(operation)
        except (ValueError, LookupError, TypeError, OverflowError) as error:
            self.roll_back(saved)
            return {"error": repr(error), "value": self.snapshot()}
        return {"value": self.snapshot()}

    def roll_back(self, saved):
        self.box = saved

    def snapshot(self):
        return copy.deepcopy(self.box[0])

    def apply(self, operation):
        op, path = operation["op"], operation["path"]
        need(isinstance(path, str))
        if op in ("move", "copy"):
            getattr(self, op)(operation["from"], path)
        elif op == "remove":
            self.remove(path)
        else:
            need(op in ("add", "replace", "test", "append"))
            getattr(self, op)(path, operation["value"])

    def tokens(self, path):
        need(re.fullmatch("(/([^/~]|~[01])*)*", path))
        return [self.unescape(token) for token in path.split("/")[1:]]

    def unescape(self, token):
        return token.replace("~1", "/").replace("~0", "~")

    def index(self, array, token):
        need(re.fullmatch("-|0|[1-9][0-9]*", token))
        return len(array) if token == "-" else int(token)

    def place(self, path):
        parent, key = self.box, 0
        for token in self.tokens(path):
            parent = parent[key]
            need(isinstance(parent, dict | list))
            key = self.index(parent, token) if isinstance(parent, list) else token
        return parent, key

    def get(self, path):
        parent, key = self.place(path)
        return parent[key]

    def add(self, path, value):
        parent, key = self.place(path)
        if isinstance(parent, list) and path:
            self.insert(parent, key, value)
        else:
            parent[key] = value

    def insert(self, array, index, value):
        need(index <= len(array))
        array.insert(index, value)

    def remove(self, path):
        parent, key = self.place(path)
        return parent.pop(key)

    def replace(self, path, value):
        self.get(path)
        parent, key = self.place(path)
        parent[key] = value

    def move(self, source, path):
        need(not path.startswith(source + "/"))
        self.add(path, self.remove(source))

    def copy(self, source, path):
        self.add(path, copy.deepcopy(self.get(source)))

    def test(self, path, value):
        need(same(self.get(path), value))

    def append(self, path, value):
        target = self.get(path)
        need(isinstance(target, str | list))
        self.replace(path, target + ([value] if isinstance(target, list) else value))


@correct("patch", features=[])
class SortsKeysAndWritesNullErrors(Plain):
    def item(self, line):
        item = {"error": None, "applied": True} | super().item(line)
        return json.loads(json.dumps(item, sort_keys=True), parse_int=float)


@correct("patch")
class GuardsItsPrototypes(Plain):
    def tokens(self, path):
        need(not {"__proto__", "constructor", "prototype"}.intersection(super().tokens(path)))
        return super().tokens(path)


@correct("patch", without=["append", "root", "damaged"])
class WorksInPlace(Plain):
    """An RFC 6902 library that is handed a document and a list."""

    def parse(self, line):
        return list(json.loads(line))

    def apply(self, operation):
        need(operation["op"] != "append" and (operation["path"] != "" or operation["op"] == "test"))
        super().apply(operation)


@faulty("patch", "corrupted")
class KeepsHalfAPatch(Plain):
    def roll_back(self, saved):
        pass


@faulty("patch", "mutated")
class ReturnsItsOwnDocument(Plain):
    def snapshot(self):
        return self.box[0]


@faulty("patch", "corrupted")
class UnescapesInTheWrongOrder(Plain):
    def unescape(self, token):
        return token.replace("~0", "~").replace("~1", "/")


@faulty("patch", "accepted")
class ParsesIndexesLoosely(Plain):
    def index(self, array, token):
        return len(array) if token == "-" else int(token)


@faulty("patch", "accepted")
class ClampsAnIndex(Plain):
    def insert(self, array, index, value):
        array.insert(index, value)


@faulty("patch", "accepted")
class TakesTrueForOne(Plain):
    def test(self, path, value):
        need(self.get(path) == value)


@faulty("patch", "rejected")
class TestsTheText(Plain):
    def test(self, path, value):
        need(json.dumps(self.get(path)) == json.dumps(value))


@faulty("patch", "rejected")
class TakesNullForNoValue(Plain):
    def apply(self, operation):
        need(operation["op"] != "add" or operation["value"] is not None)
        super().apply(operation)


@faulty("patch", "corrupted")
class CopiesOneLevel(Plain):
    def copy(self, source, path):
        self.add(path, copy.copy(self.get(source)))


@faulty("patch", "rejected")
class ComparesPathsAsText(Plain):
    def move(self, source, path):
        need(path == source or not path.startswith(source))
        super().move(source, path)


@faulty("patch", "corrupted")
class SpreadsAnAppendedArray(Plain):
    def append(self, path, value):
        spreads = isinstance(self.get(path), list) and isinstance(value, list)
        for element in value if spreads else [value]:
            super().append(path, element)


@faulty("patch", "accepted")
class AppendsAnythingAsText(Plain):
    def append(self, path, value):
        super().append(path, str(value) if isinstance(self.get(path), str) else value)


@faulty("patch", "corrupted")
class LosesTheProtoKey(Plain):
    def add(self, path, value):
        if path != "/__proto__":
            super().add(path, value)


@faulty("patch", "lost")
class DropsAnUnendedLine(Plain):
    def end(self):
        return []


@faulty("patch", "accepted")
class TakesNan(Plain):
    def parse(self, line):
        return json.loads(line, parse_constant=lambda _: None)


@faulty("patch", "accepted")
class LetsANewlineEndAnIndex(Plain):
    def index(self, array, token):
        return int(token) if re.match("(0|[1-9][0-9]*)$", token) else super().index(array, token)


@faulty("patch", "rejected")
class ReadsOneDigit(Plain):
    def index(self, array, token):
        need(len(token) == 1)
        return super().index(array, token)


@faulty("patch", "corrupted")
class TakesAFalsyDocumentForNone(Plain):
    def __init__(self, options):
        super().__init__(options if options.get("document") in ([], {}) or options.get("document") else {})


@faulty("patch", "rejected")
class CopiesNothingFalsy(Plain):
    def copy(self, source, path):
        need(self.get(source))
        super().copy(source, path)


@faulty("patch", "accepted")
class TakesFalseForZeroInObjects(Plain):
    def test(self, path, value):
        if not (isinstance(value, dict) and self.get(path) == value):
            super().test(path, value)


@faulty("patch", "accepted")
class TestsOnlyTheEnds(Plain):
    def test(self, path, value):
        found = self.get(path)
        if isinstance(found, list) and isinstance(value, list) and len(found) == len(value):
            found, value = found[:1] + found[-1:], value[:1] + value[-1:]
        need(same(found, value))


@faulty("patch", "accepted")
class ChecksOnlyTheLastToken(Plain):
    def tokens(self, path):
        need(re.fullmatch("(/.*)?/([^/~]|~[01])*|", path, re.DOTALL))
        return [self.unescape(token) for token in path.split("/")[1:]]


@faulty("patch", "corrupted")
class RollsBackToTheStart(Plain):
    def __init__(self, options):
        super().__init__(options)
        self.first = copy.deepcopy(self.box)

    def roll_back(self, saved):
        self.box = copy.deepcopy(self.first)


@faulty("patch", "corrupted")
class KeepsFifteenDigits(Plain):
    def snapshot(self):
        return json.loads(json.dumps(self.box[0]), parse_float=lambda text: round(float(text), 15))

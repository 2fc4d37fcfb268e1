"""Chat clients. Each departs in one place from `Plain`, which shares no code with the reference."""

import json

from zoo import correct, faulty
from zoo.json_lines import LineReader, need


def given(fields):
    need(isinstance(fields, dict))
    return {name: value for name, value in fields.items() if value is not None}


@correct("chat")
class Plain(LineReader):
    session_names = ("session_state", "sessionState")

    def __init__(self, options):
        self.state = {"role": None, "content": "", "context": {}, "sessionState": None}

    def feed(self, chunk):
        return [item for item in super().feed(chunk) if item is not None]

    def item(self, line):
        if "error" in self.state:
            return None
        before, self.state = self.state, dict(self.state)
        try:
            fields = given(self.parse(line))
            parts = [fields] if self.is_error(fields) else [fields, *self.choices(fields)]
            if any(map(self.is_error, parts)):
                self.state["error"] = "the server failed"
            else:
                for part in parts:
                    self.read(part)
        except (ValueError, TypeError):
            self.roll_back(before)
            return self.unreadable()
        return self.state

    def roll_back(self, before):
        self.state = before

    def unreadable(self):
        self.state = self.state | {"error": "unreadable"}
        return self.state

    def is_error(self, fields):
        present = fields.keys() & {"code", "message", "delta", "choices"}
        return "error" in fields or present == {"code", "message"}

    def typed(self, fields, name, kind):
        need(isinstance(fields.get(name, kind()), kind))
        return fields.get(name, kind())

    def choices(self, fields):
        choices = [given(choice) for choice in self.typed(fields, "choices", list)]
        return [choice for choice in choices if self.is_first(choice.get("index", 0))][:1]

    def is_first(self, index):
        return index == 0 and index is not False

    def read(self, part):
        delta = given(self.typed(part, "delta", dict))
        self.typed(delta, "role", str)
        self.set_role(part.get("delta") or {})
        self.add_content(self.typed(delta, "content", str))
        self.merge(self.typed(part, "context", dict))
        self.merge(self.typed(delta, "context", dict))
        for name in self.session_names:
            if name in part:
                self.set_session(part[name])

    def set_role(self, delta):
        self.state["role"] = delta.get("role") or self.state["role"]

    def add_content(self, text):
        self.state["content"] += text

    def merge(self, context):
        self.state["context"] = self.state["context"] | context

    def set_session(self, value):
        self.state["sessionState"] = value


@correct("chat", features=[])
class LeavesOutFirstValues(Plain):
    def feed(self, chunk):
        first = Plain({}).state
        return [
            {name: value for name, value in item.items() if value != first.get(name)} | {"done": False}
            for item in super().feed(chunk)
        ]


@faulty("chat", "corrupted")
class TrimsContent(Plain):
    def add_content(self, text):
        super().add_content(str.strip(text, " \n"))


@faulty("chat", "lost")
class LetsNullEraseTheRole(Plain):
    def set_role(self, delta):
        super().set_role(delta)
        if delta.get("role", "") is None:
            self.state["role"] = None


@faulty("chat", "corrupted")
class JoinsLists(Plain):
    def merge(self, context):
        old = self.state["context"]
        super().merge(context)
        self.state["context"] |= {k: old[k] + v for k, v in context.items() if isinstance(old.get(k), list)}


@faulty("chat", "mutated")
class MergesInPlace(Plain):
    def merge(self, context):
        self.state["context"].update(context)


@faulty("chat", "lost")
class KnowsOneSpelling(Plain):
    session_names = ("sessionState",)


@faulty("chat", "lost")
class SkipsFalsySessions(Plain):
    def set_session(self, value):
        super().set_session(value or self.state["sessionState"])


@faulty("chat", "corrupted")
class TakesTheFirstChoice(Plain):
    def choices(self, fields):
        return [given(choice) for choice in fields.get("choices", [])[:1]]


@faulty("chat", "rejected")
class NeedsAChoice(Plain):
    def choices(self, fields):
        need(fields.get("choices") != [])
        return super().choices(fields)


@faulty("chat", "rejected")
class StopsAtALongLine(Plain):
    def item(self, line):
        return super().item(line if len(line) < 65536 else b"")


@faulty("chat", "status")
class MissesBareErrors(Plain):
    def is_error(self, fields):
        return "error" in fields


@faulty("chat", "accepted")
class SkipsBadLines(Plain):
    def unreadable(self):
        return None


@faulty("chat", "invented")
class GoesOnAfterAnError(Plain):
    def item(self, line):
        self.state = {name: value for name, value in self.state.items() if name != "error"}
        return super().item(line)


@faulty("chat", "lost")
class DropsAnUnendedLine(Plain):
    def end(self):
        return [item for item in super().end() if "error" in item]


@faulty("chat", "repeated")
class SendsTheStateAgainAtTheEnd(Plain):
    sent = ()

    def feed(self, chunk):
        items = super().feed(chunk)
        self.sent = items[-1:] or self.sent
        return items

    def end(self):
        return [*super().end(), *self.sent]


@faulty("chat", "late")
class ReadsTheWholeBody(Plain):
    body = ()

    def feed(self, chunk):
        self.body = (*self.body, chunk)
        return []

    def end(self):
        return [item for chunk in (*self.body, "\n") for item in Plain.feed(self, chunk)]


@faulty("chat", "rejected")
class CountsItsLimitInBytes(Plain):
    def parse(self, line):
        need(len(line) <= 1 << 20)
        return super().parse(line)


@faulty("chat", "accepted")
class TakesNan(Plain):
    def parse(self, line):
        return json.loads(line, parse_constant=lambda _: None)


@faulty("chat", "accepted")
class TakesFalsyFieldsForAbsent(Plain):
    def typed(self, fields, name, kind):
        return super().typed(fields, name, kind) if fields.get(name) else kind()


@faulty("chat", "status")
class MissesAnEmptyError(Plain):
    def is_error(self, fields):
        return super().is_error({name: value for name, value in fields.items() if name != "error" or value})


@faulty("chat", "corrupted")
class TakesFalseForIndexZero(Plain):
    def is_first(self, index):
        return index == 0


@faulty("chat", "corrupted")
class KeepsHalfALine(Plain):
    def roll_back(self, before):
        self.state["content"] = before["content"]


@faulty("chat", "accepted")
class ChecksChoicesOnlyUpToItsOwn(Plain):
    def choices(self, fields):
        for choice in map(given, self.typed(fields, "choices", list)):
            if self.is_first(choice.get("index", 0)):
                return [choice]
        return []


@faulty("chat", "corrupted")
class ReadsEveryFirstChoice(Plain):
    def choices(self, fields):
        each = [{"choices": [choice]} for choice in self.typed(fields, "choices", list)]
        return [choice for alone in each for choice in Plain.choices(self, alone)]


@faulty("chat", "lost")
class ReadsTenLinesAChunk(Plain):
    def feed(self, chunk):
        return super().feed(chunk)[:10]

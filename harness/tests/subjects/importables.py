"""Classes, objects and functions for --module and --function."""

import ctypes
import json
import re

import partial_stream
from streamcert.suites.values import ValueStream
from streamcert.targets.adapter import REFERENCE


class Plain:
    """Knows no option but the mode, and talks."""

    def __init__(self, mode):
        print("a new parser")
        self._parser = partial_stream.Parser(mode)

    def feed(self, chunk):
        return self._parser.feed("" + chunk)

    def end(self):
        return self._parser.end()


class ForgetsTheLabel(Plain):
    def __init__(self, mode, entity=None):
        super().__init__(mode)


class ReusesItsEnvelope(partial_stream.Parser):
    def __init__(self, **options):
        super().__init__(**options)
        self._reused = {}

    def feed(self, chunk):
        envelopes = super().feed(chunk)
        if envelopes and envelopes[-1]["status"] == "PARTIAL":
            self._reused.update(envelopes.pop())
            envelopes.append(self._reused)
        return envelopes


class RoundsDown(Plain):
    def feed(self, chunk):
        envelopes = super().feed(chunk)
        return [
            {**each, "data": int(each["data"])} if type(each["data"]) is float else each for each in envelopes
        ]


class Segfaults(Plain):
    def feed(self, chunk):
        return ctypes.string_at(0) if "tru" in chunk else super().feed(chunk)


class DiesWhenDeep(Plain):
    def feed(self, chunk):
        return ctypes.string_at(0) if "[" * 30 in chunk else super().feed(chunk)


class TwoMethods:
    def hello(self):
        return {"name": "two methods"}

    def run(self, message):
        return REFERENCE(message)


def one_function(message):
    return REFERENCE(message)


def view(prefix, mode="REALTIME", **choices):
    answer = ValueStream({"mode": mode, "choices": choices}).feed(prefix)
    if answer and "error" in answer[0]:
        raise ValueError(answer[0]["error"])
    return answer[0]["value"] if answer else None


def view_of_bytes(prefix):
    return view(b"" + prefix)


def completed_text(prefix):
    return json.dumps(view(prefix))


def trims(prefix):
    return view(prefix.rstrip())


def drops_a_rare_key(prefix):
    value = view(prefix)
    return {key: item for key, item in value.items() if key != "length"} if isinstance(value, dict) else value


def leaves_pairs_apart(prefix):
    text = json.dumps(view(prefix))
    return json.loads(re.sub(r"\\u(d[89a-f]..)", lambda escape: chr(int(escape[1], 16)), text))

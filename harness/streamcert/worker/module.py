"""A class shaped like `Parser`, or an object that answers the two messages, as an adapter."""

import inspect
import traceback
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

from partial_stream.options import MODES
from partial_stream.values import Chunk, Json
from streamcert.adapter import Answer, drive_quietly, encode
from streamcert.chunks import from_wire
from streamcert.errors import CannotRun
from streamcert.files import loads
from streamcert.protocol import HELLO, PROTOCOL


class _Trial(NamedTuple):
    """The least that shows whether a class has a feature: it acts on the option, rightly or not."""

    options: dict[str, Json]
    chunk: Chunk
    shows: Callable[[list[Json]], object]


_TRIALS = {
    "bytes": _Trial({}, b'{"a":1}', lambda sent: sent[-1]["data"] in ({"a": 1}, [{"a": 1}])),
    "entity": _Trial({"entity": "e"}, '{"a":1}', lambda sent: sent[-1].get("entity")),
    "path": _Trial(
        {"path": "/a"}, '{"a":[{"b":1}]}', lambda sent: sent[-1]["data"] in ({"b": 1}, [{"b": 1}])
    ),
    "schema": _Trial({"schema": {"required": ["b"]}}, '{"a":1}', lambda sent: sent[-1]["status"] == "ERROR"),
    "delta": _Trial({"delta": "patch"}, '{"a":1}', lambda sent: sent[-1].get("delta")),
    "text": _Trial({"input": "text"}, "hi", lambda sent: sent[-1]["status"] == "COMPLETED"),
}


def module_adapter(target: Any, hello: dict[str, Json]) -> Answer:
    if inspect.isclass(target) and not hasattr(target, "feed"):
        target = target()
    if not inspect.isclass(target):
        if hasattr(target, "hello") and hasattr(target, "run"):
            return lambda message: _call(getattr(target, message["op"]), message)
        for answer in (getattr(target, "handle", None), getattr(target, "answer", None), target):
            with suppress(Exception):
                if callable(answer) and isinstance(answer(HELLO), dict):
                    return lambda message, answer=answer: answer(message)  # type: ignore[misc]
    if not callable(target):
        raise CannotRun(
            f"{hello['name']} has neither `feed` and `end`, nor `hello` and `run`, and is not callable"
        )
    return _ParserClass(target, hello)


def _call(method: Any, message: Json) -> Json:
    return method(message) if inspect.signature(method).parameters else method()


class _ParserClass:
    """Its attributes `name`, `version`, `modes`, `features` and `choices`, if any, stand for a hello."""

    def __init__(self, parser: Any, hello: dict[str, Json]) -> None:
        self._parser = parser
        declared = {}
        for field in ("name", "version", "modes", "features", "choices"):
            if isinstance(value := getattr(parser, field, None), str | dict | list | tuple | set | frozenset):
                declared[field] = value if isinstance(value, str | dict) else list(value)
        self._modes = declared.get("modes") or self._find_modes()
        features = declared["features"] if "features" in declared else self._find_features()
        self._hello = {"protocol": PROTOCOL, **hello, **declared, "modes": self._modes, "features": features}

    def __call__(self, message: Json) -> Json:
        if message["op"] == "hello":
            return self._hello
        options, chunks = message["options"], from_wire(message["chunks"])
        try:
            if message.get("quiet"):
                return {"id": message["id"], "steps": drive_quietly(self._parser(**options), chunks)}
            return {"id": message["id"], **self._run(options, chunks)}
        except Exception:
            traceback.print_exc(limit=-3)  # for the report, which shows the last lines of stderr
            raise

    def _run(self, options: dict[str, Json], chunks: tuple[Chunk, ...]) -> dict[str, Json]:
        parser = self._parser(**options)
        steps, texts = [], []
        for chunk in [*chunks, None]:
            steps.append(list((parser.end() if chunk is None else parser.feed(chunk)) or ()))
            texts.append(encode(steps[-1]))
        whole = f"[{','.join(texts)}]"
        if encode(steps) == whole:
            return {"steps": steps}
        changed = next(step for step, text in enumerate(texts) if encode(steps[step]) != text)
        return {"steps": loads(whole), "mutated": changed}  # ENV-6

    def _find_modes(self) -> list[str]:
        modes, refusal = [], None
        for mode in MODES:
            try:
                self._parser(mode=mode)
            except (ValueError, TypeError, NotImplementedError) as error:
                refusal = error
                continue
            except Exception:  # the run reports it
                pass
            modes.append(mode)
        if not modes:
            raise CannotRun(f"the class cannot be made with the keyword `mode`: {refusal!r}")
        return modes

    def _find_features(self) -> list[str]:
        features = [name for name, trial in _TRIALS.items() if self._shows(*trial)]
        if self._shows({}, "[" * 256, lambda sent: sent[-1]["status"] != "ERROR", "]" * 256) and self._shows(
            {}, "[" * 257, lambda sent: sent[-1]["status"] == "ERROR", "]" * 257
        ):
            features.append("limits")
        shows_empty = [
            self._shows({"choices": {"empty": value}}, "{", lambda sent: sent[0]["status"] == "PARTIAL")
            for value in ("emit", "skip")
        ]
        return features + ["choices"] * (shows_empty == [True, False])

    def _shows(
        self, options: Json, chunk: Chunk, shows: Callable[[list[Json]], object], *more: Chunk
    ) -> bool:
        try:
            steps = self._run({"mode": self._modes[0], **options}, (chunk, *more))["steps"]
            return bool(shows([envelope for step in steps for envelope in step]))
        except Exception:
            return False

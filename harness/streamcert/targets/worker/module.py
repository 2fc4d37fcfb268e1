"""Makes an adapter of what `--module` names: a class with `feed` and `end`, or a handler of messages."""

import inspect
import traceback
from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import Any

from partial_stream.options import CHOICES, DEFAULT_CHOICES, MODES
from partial_stream.scanner import MAX_DEPTH
from partial_stream.values import Chunk, Json
from streamcert.cases.chunks import from_wire
from streamcert.common.errors import CannotRun
from streamcert.common.files import encode, loads
from streamcert.targets.adapter import Answer, drive_quietly
from streamcert.targets.protocol import HELLO, PROTOCOL

# For each feature that is an option: its keyword, and a value that changes the envelopes of _SAMPLE.
_OPTIONS: dict[str, tuple[str, Json]] = {
    "entity": ("entity", "label"),
    "path": ("path", "/a"),
    "schema": ("schema", {"required": ["z"], "properties": {"b": {"type": "string"}}}),
    "delta": ("delta", "patch"),
    "text": ("input", "text"),
    "choices": ("choices", {name: values[-1] for name, values in CHOICES.items()}),
}
_PAST_A_DOUBLE = str(2**53 + 1)
_SAMPLE = ("{", '"a":[{"x":1}],"b":', '"y","c":1', "}")


def module_adapter(target: Any, hello: dict[str, Json], tries: bool) -> Answer:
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
    return _ParserClass(target, hello, tries)


def _call(method: Any, message: Json) -> Json:
    return method(message) if inspect.signature(method).parameters else method()


class _ParserClass:
    """Its attributes `name`, `version`, `modes`, `features` and `choices`, if any, stand for a hello."""

    def __init__(self, parser: Any, hello: dict[str, Json], tries: bool) -> None:
        self._parser = parser
        declared = {}
        for field in ("name", "version", "modes", "features", "choices", "without"):
            if isinstance(value := getattr(parser, field, None), str | dict | list | tuple | set | frozenset):
                declared[field] = value if isinstance(value, str | dict) else list(value)
        self._modes = declared.get("modes") or (self._find_modes() if tries else list(MODES))
        features = (
            self._find_features() if tries and "features" not in declared else declared.get("features", [])
        )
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

    def _run(self, options: dict[str, Json], chunks: Sequence[Chunk]) -> dict[str, Json]:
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
        """An option counts if the class names it or acts on it, rightly or not, and does not refuse it."""
        plain, named = self._sent(_SAMPLE), _keywords(self._parser)
        features = []
        for feature, (keyword, value) in _OPTIONS.items():
            answers = [self._sent(_SAMPLE, **{keyword: value})]
            if feature == "choices":  # its own may be those very ones
                answers.append(self._sent(_SAMPLE, choices=DEFAULT_CHOICES))
            if None not in answers and (keyword in named or any(answer != plain for answer in answers)):
                features.append(feature)
        if plain and self._sent([chunk.encode() for chunk in _SAMPLE]) == plain:
            features.append("bytes")
        deepest, too_deep = (self._sent(["[" * depth + "]" * depth]) for depth in (MAX_DEPTH, MAX_DEPTH + 1))
        is_exact = _PAST_A_DOUBLE in (self._sent([f"[{_PAST_A_DOUBLE}]"]) or "")
        if is_exact and deepest and "ERROR" not in deepest and "ERROR" in (too_deep or ""):
            features.append("limits")
        return features

    def _sent(self, chunks: Sequence[Chunk], **options: Json) -> str | None:
        """Its envelopes as text, or None if it throws."""
        try:
            return encode(self._run({"mode": self._modes[0], **options}, chunks)["steps"])
        except Exception:
            return None


def _keywords(parser: Any) -> Collection[str]:
    try:
        return inspect.signature(parser).parameters
    except (TypeError, ValueError):  # native code may not say
        return ()

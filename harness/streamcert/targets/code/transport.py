"""Code in a worker process, which is sent with each run the expressions that call it."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import fields, replace

from partial_stream.sse import SseDecoder
from partial_stream.values import Chunk, Json
from streamcert.cases.chunks import as_bytes, to_wire
from streamcert.common.errors import CannotRun
from streamcert.common.files import loads
from streamcert.common.resources import ROOT
from streamcert.judging.faults import Fault, Kind, Steps
from streamcert.judging.framing import looks_like_sse
from streamcert.judging.reply import Reply
from streamcert.suites import ENVELOPES_SUITE, VALUES_SUITE
from streamcert.suites.hello import Hello
from streamcert.targets.code import CodeTarget, FunctionTarget, ModuleTarget
from streamcert.targets.code.call import CallPlan, CodeHello
from streamcert.targets.code.description import CodeDescription, ObjectDescription
from streamcert.targets.code.discover_call import CallFinder
from streamcert.targets.code.languages import JAVASCRIPT, language_of
from streamcert.targets.code.refusals import refusal_in
from streamcert.targets.probing.isolation import Isolation
from streamcert.targets.probing.samples import ARRAY, ProbeReply
from streamcert.targets.programs import node_for, python_for
from streamcert.targets.protocol import Request, read_hello, read_reply, throw_in
from streamcert.targets.target import WORKER_VARIABLE
from streamcert.targets.transports.base import STARTUP
from streamcert.targets.transports.stdio import Stdio

_WINDOW = 64
_MOST_CALLS_KEPT = 1000
_MOST_HANGS = 3  # After this many probes hang, an input that has hung is not sent again.


class Worker(Stdio):
    def __init__(self, target: CodeTarget, package: str | None = None) -> None:
        """Takes the code to test, and in `package` the name of its distribution, if that is known."""
        self._target, self._language = target, language_of(target.value)
        self._calls: dict[str, Json] = {}  # by their options
        self._forms: dict[str, str] = {}
        self._hangs: dict[tuple[Chunk, ...], ProbeReply] = {}
        self._hang_count = 0
        self._isolation = Isolation(self.close)
        settings = {"name": self._name(), "package": package, "may_be_adapter": not target.is_function}
        command = [*self._program(), json.dumps(settings)]
        super().__init__(command, target.timeout, target.folder, target.import_path, {WORKER_VARIABLE: "1"})

    def hello(self) -> Hello:
        probed = self._target.probed
        if not probed.hello:
            subject = f"cannot load {self._target.value}"
            slow = (
                f"{subject}: its import did not finish in {self._startup:g} s, "
                f"which is --timeout plus {STARTUP:g} s.\n"
                "If the import is only slow, allow more time, "
                f"as with --timeout {max(60, 6 * self._target.timeout):g}.\n"
                "If the module waits for input or starts a server when it is imported, make it do that only\n"
                "when it is run as a program."
            )
            answer = self.greet(f"{subject}: its process", if_silent=slow)
            if isinstance(answer, dict) and "unloadable" in answer:
                raise self.unloadable(answer["unloadable"], answer.get("missing"))
            is_plain = isinstance(answer, dict) and answer.keys() == {"about"}  # and no adapter of its own
            probed.hello = self._discovered(answer["about"]) if is_plain else read_hello(answer)
        return probed.hello

    def unloadable(self, cause: str, missing: str | None) -> CannotRun:
        return CannotRun(cause)

    def send(self, request: Request) -> None:
        hello, message = self._target.probed.hello or self.hello(), request.message
        if isinstance(hello, CodeHello):
            if (key := repr(message["options"])) not in self._calls:
                if len(self._calls) > _MOST_CALLS_KEPT:
                    self._calls.clear()
                self._calls[key] = hello.expressions(message["options"])
            lean = {"op": "run", "id": message["id"], "chunks": message["chunks"], "call": self._calls[key]}
            request = Request(request.run, {**lean, "quiet": True} if message.get("quiet") else lean)
        super().send(request)

    def receive(self, timeout: float) -> Reply:
        return self._as_called(super().receive(timeout))

    def _as_called(self, reply: Reply) -> Reply:
        """Marks a reply as untimed, or as having no end, if the way in which the code is called cannot show
        these.
        """
        hello = self._target.probed.hello
        reply.partial = reply.partial and self._as_called(reply.partial)
        if not isinstance(hello, CodeHello) or hello.call.style == "prefix":
            return reply
        if not hello.call.of_values:
            reply.has_end = hello.call.style == "pull" or bool(hello.call.end)
            reply.steps = _read_texts(reply.steps)
        if not hello.call.keeps_cuts:
            return replace(reply, steps=[reply.items], timing="unknown cuts")
        return reply if hello.is_timed else replace(reply, steps=[reply.items], timing="order")

    def _name(self) -> str:
        name = self._target.value
        if self._language is JAVASCRIPT:
            return name if ":" in name.removeprefix("npm:") else f"{name}:default"
        if not all(name.rpartition(":")[::2]):
            raise CannotRun(f"{name!r} is not of the form package.module:name, file.py:name or file.mjs:name")
        return name

    def _program(self) -> list[str]:
        workers, target = ROOT / "harness" / "workers", self._target
        if self._language is not JAVASCRIPT:
            return [python_for(target.python, target.folder), str(workers / "python_worker" / "__main__.py")]
        return [node_for(target.value), str(workers / "node_worker" / "main.mjs")]

    def _discovered(self, about: CodeDescription) -> Hello:
        target = self._target
        finder = CallFinder(target, self._language, about, self._probe, self._look)
        call, spelling, notes = finder.find()
        self.keeps_cuts = call.keeps_cuts
        declared = {name: value for name, value in about["declared"].items() if name != "modes"}
        features = None if "features" in declared else finder.features(call, spelling)
        said = read_hello(
            {
                "name": target.value,
                "version": about["version"],
                "suites": [VALUES_SUITE if call.of_values else ENVELOPES_SUITE],
                "modes": None if call.of_values else list(spelling),
                "features": features and sorted(features.names),
                "window": _WINDOW,
                **declared,
            }
        )
        self._forms = {}
        for options in [{"mode": name} for name in spelling.values()] or [{}]:
            self._probe(call, options, ARRAY)
        if target.is_guessed:
            is_plain = call.style == "prefix" and not call.make and call.takes_bytes == target.takes_bytes
            target.probed.kind = (FunctionTarget if is_plain else ModuleTarget).kind.name
        notes += features.notes if features else []
        if call.style == "push" and not (call.end or call.of_values):
            notes.append("No method that ends the input was found, so text that is cut off was not tested.")
        said = replace(said, notes=tuple(notes))
        usual = {field.name: getattr(said, field.name) for field in fields(said)}
        return CodeHello(**usual, about=about, call=call, spelling=spelling, forms=self._forms)

    def _probe(self, call: CallPlan, options: Mapping[str, Json], chunks: Sequence[Chunk]) -> ProbeReply:
        outcome = self._exchange_probe(call, options, chunks)
        forms = self._forms
        self._isolation.after(outcome.reply, lambda: self._exchange_probe(call, options, chunks).reply)
        self._forms = forms  # The repeated probe may call the code in another way.
        return outcome

    def _exchange_probe(
        self, call: CallPlan, options: Mapping[str, Json], chunks: Sequence[Chunk]
    ) -> ProbeReply:
        if self._hang_count >= _MOST_HANGS and tuple(chunks) in self._hangs:
            return self._hangs[tuple(chunks)]
        message = {
            "op": "run",
            "id": 0,
            "probe": True,
            "chunks": to_wire(chunks),
            "call": call.expressions(options),
        }
        answer = self.exchange(message, self._target.timeout)
        if isinstance(answer, Fault):
            outcome = ProbeReply(Reply(fault=answer, broken=True))
            if answer.kind == Kind.HANG:
                self._hangs[tuple(chunks)] = outcome
                self._hang_count += 1
            return outcome
        self._forms = self._forms | answer.get("forms", {})
        reply = read_reply(message, answer)
        reply.steps = _read_texts(reply.steps)
        return ProbeReply(
            reply if call.keeps_cuts else replace(reply, timing="unknown cuts"), *refusal_in(answer, options)
        )

    def _look(self, expression: str) -> ObjectDescription | Fault:
        message = {"op": "look", "id": 0, "make": expression}
        answer = self.exchange(message, self._target.timeout)
        if isinstance(answer, Fault):
            raise CannotRun(f"{expression} {answer.message}")
        made: ObjectDescription = answer
        return made if "methods" in answer else throw_in(answer)


def _read_texts(steps: Steps) -> Steps:
    """Parses envelopes that the code gives as text, either as JSON or as SSE events."""
    if not any(type(item) is str for step in steps for item in step):
        return steps
    events = SseDecoder()

    def read(item: Json) -> list[Json]:
        if not isinstance(item, str):
            return [item]
        if looks_like_sse(as_bytes(item)):
            texts = [event["data"] for event in events.feed(item) if event["data"] != "[DONE]"]
        else:
            texts = [item]
        try:
            return list(map(loads, texts))
        except ValueError:
            return [item]

    return [[each for item in step for each in read(item)] for step in steps]

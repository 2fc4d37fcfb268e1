"""A server that reads a model's stream, and answers with envelopes. The harness is its model."""

from dataclasses import replace

from partial_stream.options import VIEW_MODES
from streamcert.common.errors import CannotRun, WrongFlags
from streamcert.dialects import dialect_named
from streamcert.judging.reply import Reply
from streamcert.targets.probing.modes import NoEnvelopes, ProbedHello
from streamcert.targets.probing.samples import Ask, data_of
from streamcert.targets.protocol import Request
from streamcert.targets.provider import HOST, Provider
from streamcert.targets.servers import ARGUMENTS, CONTENT, ServerTarget
from streamcert.targets.servers.model_stream import ModelPlayback
from streamcert.targets.servers.server import Server

_MEMBERS = ("{", *(f'"k{number}":"v",' for number in range(12)), '"z":"v"}')


class Proxy(Server):
    def __init__(self, target: ServerTarget) -> None:
        super().__init__(target)
        self._dialect = dialect_named(target.upstream)
        self._text_in, self._at_once = target.upstream_text or CONTENT, False
        self._provider = Provider(self._dialect, target.upstream_port)
        self.keeps_cuts, self.may_count_events = True, False  # Each chunk is a delta of its own.

    def send(self, request: Request) -> None:
        self._provider.start()
        chunks = list(map(str, request.run.chunks))
        self._provider.playback = ModelPlayback(self._dialect.name, chunks, self._text_in, self._at_once)
        super().send(request)

    def receive(self, timeout: float) -> Reply:
        """Returns a reply with no steps, because it is unknown which delta the proxy had read when it sent an
        item.
        """
        reply = super().receive(timeout)
        return replace(reply, steps=[reply.items], timing="order") if self.keeps_cuts else reply

    def close(self) -> None:
        super().close()
        self._provider.stop()

    def _probed(self, ask: Ask) -> ProbedHello:
        given, problems = self._target.upstream_text, []
        usual = [CONTENT, ARGUMENTS] if self._dialect.streams_arguments else [CONTENT]
        for self._text_in in [given] if given else usual:
            try:
                hello = super()._probed(ask)
            except WrongFlags as problem:
                problems.append(problem)
                self._defaults = {}
            else:
                self.keeps_cuts = self._keeps_deltas_apart(ask, hello)
                return hello
        if not self._provider.was_called:
            advice = f"It must send its requests to http://{HOST}:{self._target.upstream_port}"
            raise CannotRun(
                f"the proxy never called the upstream. {advice}.\n{str(problems[0]).splitlines()[0]}"
            )
        # An error from a try that got envelopes is more useful than one from a try with the text in the wrong
        # place.
        raise min(problems, key=lambda problem: isinstance(problem, NoEnvelopes))

    def _keeps_deltas_apart(self, ask: Ask, hello: ProbedHello) -> bool:
        """False for a proxy that joins all the deltas of one read, and so makes its own cuts."""
        modes = [mode for mode in VIEW_MODES if mode in hello.spelling]
        if not modes:
            return True
        self._at_once = True
        views = data_of(ask(hello.own({"mode": modes[0]}), _MEMBERS).reply, "PARTIAL")
        self._at_once = False
        return 2 * len(views) > len(_MEMBERS)

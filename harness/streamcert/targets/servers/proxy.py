"""A server that reads a model's stream, and answers with envelopes. The harness is its model."""

from dataclasses import replace

from partial_stream.options import VIEW_MODES
from streamcert.common.errors import CannotRun, Misnamed
from streamcert.suites.reply import Reply
from streamcert.targets.probing.modes import NoEnvelopes, ProbedHello
from streamcert.targets.probing.samples import Ask, data_of
from streamcert.targets.protocol import Request
from streamcert.targets.servers.provider import ARGUMENTS, CONTENT, HOST, Provider
from streamcert.targets.servers.server import Server
from streamcert.targets.target import WHOLE_ARGUMENTS, Target

_MEMBERS = ("{", *(f'"k{number}":"v",' for number in range(12)), '"z":"v"}')


class Proxy(Server):
    def __init__(self, target: Target) -> None:
        assert target.upstream
        super().__init__(target)
        self._upstream = target.upstream
        self._text_in = target.upstream.text_in or CONTENT
        self._provider: Provider | None = None
        self.keeps_cuts, self.may_count_events = True, False  # each chunk is a delta of its own

    def send(self, request: Request) -> None:
        provider = self._playing()
        provider.chunks, provider.text_in = list(map(str, request.run.chunks)), self._text_in
        super().send(request)

    def receive(self, timeout: float) -> Reply:
        """Nothing says which delta it had read when it sent an item."""
        reply = super().receive(timeout)
        return replace(reply, steps=[reply.items], timing="order") if self.keeps_cuts else reply

    def close(self) -> None:
        super().close()
        if self._provider:
            provider, self._provider = self._provider, None
            provider.stop()

    def _playing(self) -> Provider:
        self._provider = self._provider or Provider(self._upstream)
        return self._provider

    def _probed(self, ask: Ask) -> ProbedHello:
        provider, troubles = self._playing(), []
        usual = [CONTENT] if self._upstream.dialect in WHOLE_ARGUMENTS else [CONTENT, ARGUMENTS]
        for self._text_in in [self._upstream.text_in] if self._upstream.text_in else usual:  # noqa: B020
            try:
                hello = super()._probed(ask)
            except Misnamed as trouble:
                troubles.append(trouble)
                self._defaults = {}
            else:
                self.keeps_cuts = self._keeps_deltas_apart(ask, hello)
                return hello
        if not provider.calls:
            advice = f"It must send its requests to http://{HOST}:{self._upstream.port}"
            raise CannotRun(
                f"the proxy never called the upstream. {advice}.\n{str(troubles[0]).splitlines()[0]}"
            )
        # One that found envelopes has more to say than one that looked in the wrong place.
        raise min(troubles, key=lambda trouble: isinstance(trouble, NoEnvelopes))

    def _keeps_deltas_apart(self, ask: Ask, hello: ProbedHello) -> bool:
        """One that joins whatever comes in one read makes cuts of its own."""
        modes = [mode for mode in VIEW_MODES if mode in hello.spelling]
        if not modes:
            return True
        self._playing().at_once = True
        views = data_of(ask(hello.own({"mode": modes[0]}), _MEMBERS).reply, "PARTIAL")
        self._playing().at_once = False
        return 2 * len(views) > len(_MEMBERS)

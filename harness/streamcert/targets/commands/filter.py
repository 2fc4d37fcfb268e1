"""A filter, with its own spelling of the modes."""

from dataclasses import replace

from partial_stream.options import MODES
from partial_stream.values import Json
from streamcert.suites.hello import Hello
from streamcert.targets.probing.modes import ModeFinder, NoEnvelopes, ProbedHello, only_mode
from streamcert.targets.probing.samples import Behaviour, asking
from streamcert.targets.protocol import Request
from streamcert.targets.target import Target
from streamcert.targets.transports.pipe import Pipe


class Filter(Pipe):
    def __init__(self, target: Target) -> None:
        super().__init__(target.value, target.folder, target.import_path)
        self._target = target

    def hello(self) -> Hello:
        probed = self._target.probed
        if not probed.hello:
            spelling, notes = self._modes()
            probed.hello = ProbedHello(
                self._target.value, modes=tuple(spelling), spelling=spelling, notes=tuple(notes)
            )
        return probed.hello

    def send(self, request: Request) -> None:
        if isinstance(hello := self._target.probed.hello, ProbedHello):
            request = request._replace(run=replace(request.run, options=hello.own(request.run.options)))
        super().send(request)

    def _modes(self) -> tuple[dict[str, Json], list[str]]:
        """Returns the spelling of each mode, and a note for each mode that is missing."""
        target = self._target
        ask = asking(self, target.timeout)
        if "{mode}" in target.value or "{options}" in target.value:
            finder = ModeFinder(target, ask, keeps_cuts=False)
            return finder.find(), finder.notes
        mode = target.modes[0] if len(target.modes) == 1 else MODES[0]
        behaviour = Behaviour(ask, {"mode": mode}, keeps_cuts=False)
        if behaviour.has_no_data:
            raise NoEnvelopes(behaviour.complaint())
        if len(target.modes) != 1 and behaviour.modes()[0] != mode:
            only_mode(
                replace(target, modes=()), behaviour, "the command has no {mode}, and is not in REALTIME."
            )
        return {mode: mode}, []

"""An adapter in this very process: for code that is trusted not to hang or die, such as the reference."""

from partial_stream.values import Json
from streamcert.judging.reply import Reply
from streamcert.suites.hello import Hello
from streamcert.targets.adapter import Responder, thrown
from streamcert.targets.protocol import HELLO, Request, read_hello, read_reply
from streamcert.targets.transports.base import Transport


class Direct(Transport):
    serialises = False

    def __init__(self, answer: Responder) -> None:
        self._answer = answer
        self._message: Json = None

    def hello(self) -> Hello:
        return read_hello(self._answer(HELLO))

    def send(self, request: Request) -> None:
        self._message = request.message

    def receive(self, timeout: float) -> Reply:
        try:
            answer = self._answer(self._message)
        except Exception as error:
            answer = thrown(self._message, error)
        return read_reply(self._message, answer)

    def close(self) -> None:
        self._message = None

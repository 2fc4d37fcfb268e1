"""If a server does not take the request that it was given, this looks for a usual one that it does take."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from partial_stream.options import MODES
from streamcert.common.errors import BadHello
from streamcert.suites.hello import Hello
from streamcert.targets.probing.flag_check import claims_every_mode, hello_if_it_works, with_modes_checked
from streamcert.targets.probing.modes import ModeIgnored, NoEnvelopes
from streamcert.targets.probing.samples import ARRAY, asking, has_no_data
from streamcert.targets.servers import ServerTarget
from streamcert.targets.target import BRIEF_TIMEOUT
from streamcert.targets.transports.base import Transport

_BODIES = ('{"chunks":{chunks},"mode":"{mode}"}', '{"text":{text},"mode":"{mode}"}')


def checked_hello(target: ServerTarget, transport: Transport) -> Hello:
    def suggest(cause: str) -> None:
        transport.close()
        for other in _usual_requests(target):
            with suppress(ModeIgnored):
                if (hello := hello_if_it_works(other)) and len(hello.modes or ()) > 1:
                    raise other.wrong_flags(cause, "It answers this request")

    try:
        hello = transport.hello()
    except (BadHello, ModeIgnored, NoEnvelopes) as error:
        suggest(str(error).splitlines()[0])
        raise
    if not claims_every_mode(hello):
        return hello
    ask = asking(transport, min(target.timeout, BRIEF_TIMEOUT))
    reply, is_refusal, _ = ask({"mode": MODES[0]}, ARRAY)
    if reply.broken:
        return hello  # The cases will show what is wrong.
    if "'op': 'run'" in repr(reply.items):
        suggest(cause := "the server echoes our request.")
        raise target.wrong_flags(cause, "It may take the text as its body", body="raw")
    if not has_no_data(reply):
        return with_modes_checked(target, transport, hello, suggest)
    cause = "the server does not take the protocol's request"
    suggest(f"{cause}.")
    if is_refusal and reply.fault and all(ask({"mode": mode}, ARRAY).is_refusal for mode in MODES[1:]):
        raise target.wrong_flags(
            f"{cause}: it {reply.fault.message}", "Give its own request, such as", body=_BODIES[1]
        )
    return hello


def _usual_requests(target: ServerTarget) -> Iterator[ServerTarget]:
    if target.body is None:
        yield from (replace(target, body=body) for body in _BODIES)
    mark = "&" if "?" in target.value else "?"
    url = target.value if "{mode}" in target.value else f"{target.value}{mark}mode={{mode}}"
    for body in dict.fromkeys([target.body] if target.upstream else [target.body or "raw", "raw", *_BODIES]):
        if (url, body) != (target.value, target.body):
            yield replace(target, value=url, body=body)
